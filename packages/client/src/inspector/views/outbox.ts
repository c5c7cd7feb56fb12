import { countEvents, sameJson } from '@ledgerline/shared'
import { eventsOf } from '../../ledger/appends.ts'
import type { Pending } from '../../storage/records.ts'
import { type Device, isReading } from '../data/source.ts'
import { showCount } from '../data/wording.ts'
import { type Child, h } from '../ui/dom.ts'
import { jsonLine, visible } from '../ui/json-text.ts'
import { Split } from '../ui/split.ts'
import { chainLink, commandName, eventList, facts, holdReasons, inputSection, note, section, tag } from './pieces.ts'
import type { View, ViewContext } from './view.ts'

const maxListedGuards = 20
const cancelling = 'It is hidden until the server has said whether a copy came first.'
const policies = {
  redecide: 'redecide: it is decided again',
  keep: 'keep: it goes to the head',
  ask: 'ask: it goes to the inbox',
}

function wasChanged({ firstEvents, writes }: Pending): boolean {
  return firstEvents !== undefined && !sameJson(firstEvents, eventsOf(writes))
}

function standing(append: Pending): HTMLElement {
  if (append.cancelled) return tag('bad', 'cancelling')
  if (append.hold) return tag('bad', 'held')
  return tag('pending', wasChanged(append) ? 'decided again' : 'pending')
}

function cells(append: Pending): Child[] {
  const { command, writes } = append
  const count = h('span.muted', {}, showCount(countEvents(writes), 'event'))
  return [commandName(command), standing(append), command ? jsonLine(command.input) : h('span'), count]
}

function details(context: ViewContext, append: Pending): Child[] {
  const { command, writes, hold, cancelled, firstEvents = [], onStale } = append
  const guards = writes.filter(({ events }) => events.length === 0).slice(0, maxListedGuards)
  return [
    h('h2', {}, commandName(command), standing(append)),
    hold && note('bad', cancelled ? `${cancelled.message} ${cancelling}` : holdReasons[hold]),
    section('Events', eventList(context, eventsOf(writes))),
    wasChanged(append) && section('When it was saved', eventList(context, firstEvents)),
    inputSection(command),
    facts({
      Guards: guards.length > 0 && h('span.links', {}, ...guards.map((guard) => chainLink(context, guard))),
      'If stale': onStale === 'decide' ? 'The server decides it' : policies[append.policy],
      Issued: command?.issuedAt !== undefined && new Date(command.issuedAt).toJSON(),
      'Had seen': append.seenSequence > 0 ? `The log up to #${append.seenSequence}` : 'An empty log',
      'Append key': h('code', {}, visible(append.appendKey)),
    }),
  ]
}

export function createOutboxView(context: ViewContext, device: Device): View {
  const split = new Split<Pending>({
    name: 'outbox',
    label: 'Pending appends',
    signal: context.signal,
    keyOf: ({ appendKey }) => appendKey,
    render: cells,
    details: (append) => details(context, append),
  })
  const empty = ['The outbox is empty', 'Appends wait here until the server’s log has them.'] as const
  return {
    name: 'Outbox',
    element: split.element,
    tone: 'pending',
    count: () => device.status?.pending ?? 0,
    update: () => split.show(device.outbox, isReading(context.source) ? ['Reading the log', ''] : empty),
  }
}
