import type { LedgerEvent } from '@ledgerline/shared'
import type { ShownEvent } from '../data/chain.ts'
import { type Filter, readFilter, searchTextOf } from '../data/filter.ts'
import type { HeldLog } from '../data/held-log.ts'
import { isReading, type Source } from '../data/source.ts'
import { showCount, showNumber, showTime } from '../data/wording.ts'
import { type Child, h, setText } from '../ui/dom.ts'
import { jsonBlock, jsonLine, visible } from '../ui/json-text.ts'
import { createSearchBox } from '../ui/search-box.ts'
import { Split } from '../ui/split.ts'
import { chainLink, entityName, eventName, facts, section, tag } from './pieces.ts'
import type { View, ViewContext } from './view.ts'

function cells(event: ShownEvent): Child[] {
  const { sequence, timestamp, version, actor = '', data } = event
  return [
    h('span.sequence', {}, sequence === undefined ? tag('pending', 'pending') : `${sequence}`),
    h('span.what', {}, eventName(event.event)),
    h('span.whose', {}, entityName(event), h('span.version', {}, `v${version}`)),
    jsonLine(data),
    h('span.actor', {}, visible(actor)),
    h('span.time', {}, timestamp && showTime(timestamp)),
  ]
}

function details(context: ViewContext, event: ShownEvent): Child[] {
  const { sequence, version, metadata, schemaVersion, tags } = event
  const standing = sequence === undefined ? tag('pending', 'pending') : tag('good', `confirmed #${sequence}`)
  return [
    h('h2', {}, h('bdi', {}, visible(event.event)), standing),
    h('p.byline', {}, chainLink(context, event, version), h('span.muted', {}, ` · version ${version}`)),
    jsonBlock(event.data),
    facts({
      Actor: event.actor,
      Time: event.timestamp,
      Tags: tags?.length ? jsonLine(tags) : undefined,
      Schema: schemaVersion !== undefined && `version ${schemaVersion}`,
      'Event ID': h('code', {}, event.eventId),
      'Previous ID': event.previousId ? h('code', {}, event.previousId) : 'None: it is the first',
      'Append key': h('code', {}, visible(event.appendKey)),
    }),
    metadata && section('Metadata', jsonBlock(metadata)),
  ]
}

/** Gives the events that match. While the log only grows, each is tested once. */
function matcher(filter: Filter): (log: HeldLog) => readonly LedgerEvent[] {
  let [of, tested, found]: [LedgerEvent[] | undefined, number, LedgerEvent[]] = [undefined, 0, []]
  return ({ events, texts }) => {
    if (events !== of) [of, tested, found] = [events, 0, []]
    for (; tested < events.length; tested++) {
      const event = events[tested] as LedgerEvent
      if (filter(event, texts[tested] as string)) found.push(event)
    }
    return found
  }
}

/** A store with no server has all its events pending, so their texts are worth keeping too. */
const pendingTexts = new WeakMap<ShownEvent, string>()

function pendingTextOf(event: ShownEvent): string {
  const text = pendingTexts.get(event) ?? searchTextOf(event)
  pendingTexts.set(event, text)
  return text
}

function summaryOf(source: Source, matching: number | undefined): string {
  const { log, head, pending } = source
  if (isReading(source)) return head ? `Reading ${showNumber(log.sequence)} of ${showNumber(head)}` : 'Reading'
  const held = showCount(log.events.length + pending.length, 'event')
  const all = log.dropped > 0 ? `the newest ${held}` : held
  return matching === undefined ? all : `${showNumber(matching)} of ${all}`
}

export function createLogView(context: ViewContext): View {
  const { source, signal } = context
  let filter: Filter | undefined
  let match: ReturnType<typeof matcher> | undefined
  const search = createSearchBox('Filter events', 'Filter by any text, or key: event: actor:', () => {
    filter = readFilter(search.input.value)
    match = filter && matcher(filter)
    split.list.element.scrollTop = 0
    update()
  })
  const split = new Split<ShownEvent>({
    name: 'log',
    label: 'Events',
    signal,
    top: [search.element],
    keyOf: ({ eventId }) => eventId,
    stampOf: ({ eventId, sequence, version }) => `${eventId} ${sequence} ${version}`,
    render: cells,
    details: (event) => details(context, event),
  })

  function update(): void {
    const confirmed: readonly ShownEvent[] = match?.(source.log) ?? source.log.events
    // Until the log is read, it may come to hold some of the pending events.
    const pending = isReading(source) ? [] : source.pending
    const rows = confirmed.concat(pending.filter((event) => filter?.(event, pendingTextOf(event)) ?? true)).reverse()
    setText(search.summary, summaryOf(source, filter && rows.length))
    if (isReading(source)) split.show(rows, ['Reading the log', ''])
    else if (filter)
      split.show(rows, ['No event matches', 'Fields: entity, key, event, actor, tag and id. #12 is a sequence.'])
    else split.show(rows, ['No events yet', 'They appear here as they are written.'])
  }
  return { name: 'Log', element: split.element, update }
}
