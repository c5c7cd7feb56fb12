import { messageOf } from '@ledgerline/shared'
import type { Conflict } from '../../results.ts'
import type { Device } from '../data/source.ts'
import { type Child, fill, h } from '../ui/dom.ts'
import { visible } from '../ui/json-text.ts'
import { Split } from '../ui/split.ts'
import { commandName, eventList, facts, inputSection, note, reasonNote, section, tag } from './pieces.ts'
import type { View, ViewContext } from './view.ts'

function cells({ command, reason }: Conflict): Child[] {
  return [commandName(command), tag('bad', visible(reason.code)), h('span.reason', {}, visible(reason.message))]
}

/** Dismissing gives up a user's work, so it takes a second press, on another button. */
function actions(device: Device, appendKey: string): HTMLElement {
  const failure = h('div', { role: 'alert' })
  const row = h('div.actions')
  // By a double click's second half, the button under the pointer may be the next conflict's.
  const button = (label: string, act: () => void): HTMLElement =>
    h('button.button', { type: 'button', onclick: ({ detail }: MouseEvent) => detail < 2 && act() }, label)
  const attempt = (action: 'retry' | 'dismiss'): void => {
    fill(failure)
    device[action](appendKey).catch((thrown) => fill(failure, note('bad', `It stays here: ${messageOf(thrown)}`)))
  }
  const offer = (...buttons: HTMLElement[]): void => {
    fill(row, retry, ...buttons)
    buttons[0]?.focus()
  }
  const retry = button('Retry', () => attempt('retry'))
  const confirm = button('Dismiss for good', () => attempt('dismiss'))
  // "Keep it" takes the place and the focus of "Dismiss", so that a double press dismisses nothing.
  const dismiss = button('Dismiss', () => offer(keep, confirm))
  const keep = button('Keep it', () => offer(dismiss))
  offer(dismiss)
  return h('div', {}, row, failure)
}

function details(context: ViewContext, device: Device, conflict: Conflict): Child[] {
  const { command, reason, events, beatenBy, appendKey } = conflict
  return [
    h('h2', {}, commandName(command)),
    reasonNote(reason),
    actions(device, appendKey),
    section('It would have made', eventList(context, events)),
    beatenBy.length > 0 && section('Beaten by', eventList(context, beatenBy)),
    inputSection(command),
    facts({ 'Append key': h('code', {}, visible(appendKey)) }),
  ]
}

export function createInboxView(context: ViewContext, device: Device): View {
  const split = new Split<Conflict>({
    name: 'inbox',
    label: 'Conflicts',
    signal: context.signal,
    keyOf: ({ appendKey }) => appendKey,
    render: cells,
    details: (conflict) => details(context, device, conflict),
  })
  const hint = 'A pending append that cannot be kept waits here, with its reason.'
  return {
    name: 'Inbox',
    element: split.element,
    tone: 'bad',
    count: () => device.inbox.length,
    update: () => split.show(device.inbox, ['No conflicts', hint]),
  }
}
