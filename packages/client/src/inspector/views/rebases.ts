import { sameJson } from '@ledgerline/shared'
import { type AppendChange, arrivalsOf, type Rebase } from '../data/rebases.ts'
import type { Device, Tone } from '../data/source.ts'
import { showCount, showNumber, showTime } from '../data/wording.ts'
import { type Child, h } from '../ui/dom.ts'
import { Split } from '../ui/split.ts'
import { commandName, eventList, holdReasons, note, reasonNote, section, tag } from './pieces.ts'
import type { View, ViewContext } from './view.ts'

const kinds: Record<AppendChange['kind'], readonly [Tone, string]> = {
  conflict: ['bad', 'to the inbox'],
  redecided: ['pending', 'decided again'],
  overruled: ['pending', 'changed by the server'],
  held: ['bad', 'held'],
  requeued: ['pending', 'queued again'],
  moved: ['plain', 'moved'],
}

function titleOf({ timeMs, from, to }: Rebase): string {
  if (timeMs === undefined) return 'Before the inspector was mounted'
  if (from.log !== to.log) return 'Onto the server’s new log'
  return from.sequence === to.sequence ? `At #${to.sequence}` : `From #${from.sequence} onto #${to.sequence}`
}

function cells(rebase: Rebase): Child[] {
  const tags = rebase.counts.map(([kind, count]) => tag(kinds[kind][0], `${showNumber(count)} ${kinds[kind][1]}`))
  const time = h('span.time', {}, rebase.timeMs !== undefined && showTime(rebase.timeMs))
  return [h('span.command', {}, titleOf(rebase)), time, h('span.tags', {}, ...tags)]
}

function card(context: ViewContext, { kind, append, before, after, reason }: AppendChange): HTMLElement {
  const side = (name: string, events: AppendChange['before']): HTMLElement =>
    h(`div.${name.toLowerCase()}`, {}, h('h4', {}, name), eventList(context, events))
  return h(
    'li.card',
    {},
    h('div.card-title', {}, commandName(append.command), tag(...kinds[kind])),
    reason && reasonNote(reason),
    kind === 'held' && append.hold && note('bad', holdReasons[append.hold]),
    sameJson(before, after)
      ? eventList(context, after)
      : h('div.sides', {}, side('Before', before), side('After', after)),
  )
}

function details(context: ViewContext, device: Device, rebase: Rebase): Child[] {
  const { from, to, changes, counts } = rebase
  const isOfHeldLog = from.log === to.log && to.log === device.logNumber
  const arrivals = isOfHeldLog ? arrivalsOf(rebase, context.source.log) : []
  const unlisted = counts.reduce((sum, [, count]) => sum + count, 0) - changes.length
  return [
    h('h2', {}, titleOf(rebase)),
    arrivals.length > 0 && section('What arrived', eventList(context, arrivals)),
    section('What it changed', h('ul.cards', {}, ...changes.map((change) => card(context, change)))),
    unlisted > 0 && h('p.muted', {}, `and ${showCount(unlisted, 'more append')}`),
  ]
}

export function createRebasesView(context: ViewContext, device: Device): View {
  const split = new Split<Rebase>({
    name: 'rebases',
    label: 'Rebases',
    signal: context.signal,
    keyOf: ({ id }) => id,
    // The events that arrived are read a moment after the rebase is known.
    stampOf: ({ id, to }) => `${id} ${context.source.log.sequence >= to.sequence}`,
    render: cells,
    details: (rebase) => details(context, device, rebase),
  })
  const hint = 'Go offline, change an entity here and on another device, then come back online.'
  return {
    name: 'Rebases',
    element: split.element,
    tone: 'plain',
    count: () => device.rebases.length,
    update: () => split.show(device.rebases, ['No rebase yet', hint]),
  }
}
