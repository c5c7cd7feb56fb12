import {
  type CheckedQuery,
  checkKey,
  checkOption,
  entityRules,
  type HistoryCalls,
  isCount,
  isObject,
  isUuid,
  type Model,
  type ModelEvent,
  plain,
  presentEvents,
  readEventQuery,
  readLimit,
  readTime,
} from '@ledgerline/shared'
import type { StoredPage } from './log/history.ts'
import type { OwnCall } from './log/own-calls.ts'
import { nextPage, type Spaces } from './log/spaces.ts'
import type { Config } from './options.ts'
import type { Position } from './storage/contract.ts'

export interface SpaceHandle extends Config {
  readonly spaces: Spaces
  readonly space: string
  run<Result>(call: OwnCall): Promise<Result>
}

function readMoment(moment: unknown): Extract<OwnCall, { kind: 'getAt' }>['moment'] {
  const [[field, value] = [], extra] = isObject(moment) ? Object.entries(moment) : []
  if (field === 'time' && !extra) return { field: 'timestampMs', max: readTime(value, 'time') }
  checkOption(
    (field === 'version' || field === 'sequence') && isCount(value) && !extra,
    'The moment must be { version }, { sequence } or { time }',
  )
  return { field, max: value }
}

/** The reads of one space's history. Events arrive as stored and are upcast here, where a codec's values can live. */
export function historyOf<Of extends Model>({ rules, limits, spaces, space, run }: SpaceHandle): HistoryCalls<Of> {
  const key = (value: unknown, what: string): string => checkKey(value, what, limits.maxNameBytes)
  const kind = (entity: unknown): string => (rules ? entityRules(rules, entity).name : key(entity, 'entity'))
  const check = (query: unknown = {}): CheckedQuery => {
    const checked = readEventQuery(plain(query, 'query'), rules, limits)
    if (checked.filter.entity !== undefined) kind(checked.filter.entity)
    return checked
  }
  const read = async (
    query: CheckedQuery,
    seen?: Position,
  ): Promise<Omit<StoredPage, 'events'> & { events: ModelEvent[] }> => {
    const page = await run<StoredPage>({ kind: 'events', query, seen })
    return { ...page, events: presentEvents(rules, page.events, query, 'decoded') }
  }
  const edge = async (entity: string, entityKey: string, direction: string): Promise<string | undefined> =>
    (
      await run<StoredPage>({
        kind: 'events',
        query: check({ entity, entityKey: key(entityKey, 'entityKey'), direction, limit: 1 }),
      })
    ).events[0]?.timestamp

  const calls: HistoryCalls<Model> = {
    async events(query) {
      const { events, next } = await read(check(query))
      return { events: events as never, next }
    },
    async *eachEvent(query) {
      const first = check(query)
      for (
        let page = await read(first);
        ;
        page = await read({ ...first, after: undefined, from: page.next }, page.head)
      ) {
        yield* page.events as never[]
        if (page.next === null) return
      }
    },
    async *subscribe({ signal = new AbortController().signal, ...query } = {}) {
      const first = check(query)
      checkOption(!first.backward, 'A subscription goes forward')
      for (
        let page = await read(first);
        ;
        page = await read({ ...first, after: undefined, from: page.resume }, page.head)
      ) {
        for (const event of page.events) if (!signal.aborted) yield event as never
        if (page.next === null) await nextPage(spaces, space, { from: page.head, limit: 1 }, [signal])
        if (signal.aborted) return
      }
    },
    async event(eventId) {
      checkOption(isUuid(eventId), 'An event ID is a UUID in lower case')
      return (await read({ ...check(), filter: { eventId } })).events[0]
    },
    async count(filter) {
      const { filter: stored, event, from, after } = check(filter)
      checkOption(from === undefined && after === undefined, 'count takes a filter, and no start')
      return run({ kind: 'count', filter: { ...stored, events: event === undefined ? undefined : [event] } })
    },
    eventNames: async (entity) => run({ kind: 'eventNames', entity: entity === undefined ? undefined : kind(entity) }),
    keys: async (entity, { after, limit } = {}) =>
      run({
        kind: 'keys',
        entity: kind(entity),
        after: after === undefined ? '' : key(after, 'after'),
        limit: readLimit(limit, limits),
      }),
    async times(entity, entityKey) {
      const createdAt = await edge(entity, entityKey, 'forward')
      return createdAt === undefined
        ? undefined
        : { createdAt, modifiedAt: (await edge(entity, entityKey, 'backward')) ?? createdAt }
    },
    getAt: async (entity, entityKey, moment) =>
      run({ kind: 'getAt', entity: kind(entity), entityKey: key(entityKey, 'entityKey'), moment: readMoment(moment) }),
  }
  return calls as unknown as HistoryCalls<Of>
}
