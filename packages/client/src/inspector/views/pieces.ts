// What several views say in the same way.
import type { AppendEvent, EntityRef, IssuedCommand, Reason } from '@ledgerline/shared'
import type { Pending } from '../../storage/records.ts'
import type { Tone } from '../data/source.ts'
import { showCount } from '../data/wording.ts'
import { type Child, h } from '../ui/dom.ts'
import { jsonBlock, jsonLine, visible } from '../ui/json-text.ts'
import type { ViewContext } from './view.ts'

const maxListedEvents = 20
/** Red and amber are left out: they mean a conflict and pending. */
const hues = [155, 255, 330, 205, 295, 120]
const turns = new Map<string, number>()
const maxColouredNames = 1000

export const holdReasons: Record<NonNullable<Pending['hold']>, string> = {
  undecidable: 'This version of the model cannot decide it again. It waits for a newer one.',
  rejected: 'It no longer holds, but a copy that was sent could yet commit. It is hidden until the server answers.',
  overtaken: 'The log may have it already. It is hidden until the server answers.',
}

export function tag(tone: Tone, text: string): HTMLElement {
  return h('span.tag', { 'data-tone': tone }, text)
}

/** Names take the colours in turn, so that a pattern shows in a list and the first few never look alike. */
export function eventName(name: string): HTMLElement {
  const element = h('span.event-name', {}, visible(name))
  if (!turns.has(name) && turns.size < maxColouredNames) turns.set(name, turns.size)
  element.style.setProperty('--hue', `${hues[(turns.get(name) ?? 0) % hues.length]}`)
  return element
}

export function entityName({ entity, entityKey }: EntityRef): HTMLElement {
  return h('span.entity-name', {}, h('bdi.muted', {}, visible(entity)), ' ', h('bdi', {}, visible(entityKey)))
}

export function chainLink({ showChain }: ViewContext, ref: EntityRef, version?: number): HTMLElement {
  const onclick = (): void => showChain(ref, version)
  return h('button.link', { type: 'button', title: 'Show its chain', onclick }, entityName(ref))
}

export function commandName(command: IssuedCommand | undefined): HTMLElement {
  const { name = 'Raw append', entityKey } = command ?? {}
  return h('span.command', {}, h('bdi', {}, visible(name)), ' ', entityKey && h('bdi.muted', {}, visible(entityKey)))
}

export function section(title: string, ...content: Child[]): HTMLElement {
  return h('div.section', {}, h('h3', {}, title), ...content)
}

export function inputSection(command: IssuedCommand | undefined): Child {
  return command && section('Input', jsonBlock(command.input))
}

export function note(tone: Tone, ...content: Child[]): HTMLElement {
  return h('p.note', { 'data-tone': tone }, ...content)
}

export function reasonNote({ code, message }: Reason): HTMLElement {
  return note('bad', h('strong', {}, visible(code)), ' ', visible(message))
}

/** Leaves out those with no value. */
export function facts(values: Record<string, Child>): HTMLElement {
  const pairs = Object.entries(values).filter(([, value]) => value)
  const show = (value: Child): Child => (typeof value === 'string' ? visible(value) : value)
  return h('dl.facts', {}, ...pairs.flatMap(([name, value]) => [h('dt', {}, name), h('dd', {}, show(value))]))
}

type ListedEvent = AppendEvent & { readonly sequence?: number; readonly version?: number; readonly actor?: string }

export function eventList(context: ViewContext, events: readonly ListedEvent[]): HTMLElement {
  if (events.length === 0) return h('p.muted', {}, 'No events')
  const items = events.slice(0, maxListedEvents).map((event) => {
    const { sequence, actor, version, data } = event
    const origin = sequence !== undefined && h('span.muted', {}, `#${sequence}`, actor && ` by ${visible(actor)}`)
    return h('li', {}, eventName(event.event), chainLink(context, event, version), jsonLine(data), origin)
  })
  const rest = events.length - items.length
  return h('ul.events', {}, ...items, rest > 0 && h('li.muted', {}, `and ${showCount(rest, 'more event')}`))
}
