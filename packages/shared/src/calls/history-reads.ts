// The reads of a history, checked and upcast in one way over a server's storage and over a device's.
import { isUuid } from '../data/ids.ts'
import { isCount, isObject } from '../data/json.ts'
import type { Limits } from '../data/limits.ts'
import { checkKey } from '../data/names.ts'
import { checkOption, LedgerlineError } from '../errors.ts'
import { entityRules, type Rules } from '../model/rules.ts'
import type { EntityRef } from '../wire/types.ts'
import {
  type CheckedQuery,
  presentEvents,
  readEventQuery,
  readLimit,
  readTime,
  type StoredFilter,
} from './event-query.ts'
import type { PlacedEvent } from './history.ts'
import type { HistoryPage, HistoryReads, Walk } from './history-walks.ts'
import type { EntityView } from './types.ts'

/** An entity's events up to the first whose `field` is over `max`. */
export interface CheckedMoment {
  readonly field: 'version' | 'sequence' | 'timestampMs'
  readonly max: number
}

/** Events as they are stored. `Head` says where the log stands, in the source's own terms. */
export interface HistorySource<Head> {
  /** With `walk.seen`, it throws `diverged` unless the log is still that one. */
  page(query: CheckedQuery, walk?: Walk<Head>): Promise<HistoryPage<PlacedEvent, Head>>
  count(filter: StoredFilter): Promise<number>
  eventNames(entity: string | undefined): Promise<string[]>
  keys(entity: string, after: string, limit: number): Promise<string[]>
  getAt(ref: EntityRef, moment: CheckedMoment): Promise<EntityView>
}

export const maxEventNames = 10_000

export function unknownEvent({ entityKey }: StoredFilter, eventId: string): LedgerlineError {
  const where = entityKey === undefined ? 'space' : 'entity'
  return new LedgerlineError('unknown-event', `The ${where} has no event with the ID ${eventId}.`)
}

function readMoment(moment: unknown): CheckedMoment {
  const [[field, value] = [], extra] = isObject(moment) ? Object.entries(moment) : []
  if (field === 'time' && !extra) return { field: 'timestampMs', max: readTime(value, 'time') }
  checkOption(
    (field === 'version' || field === 'sequence') && isCount(value) && !extra,
    'The moment must be { version }, { sequence } or { time }',
  )
  return { field, max: value }
}

export function historyReads<Head>(
  { rules, limits }: { readonly rules: Rules | undefined; readonly limits: Limits },
  source: HistorySource<Head>,
): HistoryReads<Head> {
  const key = (value: unknown, what: string): string => checkKey(value, what, limits.maxNameBytes)
  const kind = (entity: unknown): string => (rules ? entityRules(rules, entity).name : key(entity, 'entity'))
  const refOf = (entity: unknown, entityKey: unknown): EntityRef => ({
    entity: kind(entity),
    entityKey: key(entityKey, 'entityKey'),
  })
  const check = (query: unknown): CheckedQuery => {
    const checked = readEventQuery(query ?? {}, rules, limits)
    if (checked.filter.entity !== undefined) kind(checked.filter.entity)
    return checked
  }
  const read = async (query: CheckedQuery, walk?: Walk<Head>): Promise<HistoryPage<unknown, Head>> => {
    const page = await source.page(query, walk)
    return { ...page, events: presentEvents(rules, page.events, query, 'decoded') }
  }
  return {
    page: async (query, walk) => read(check(query), walk ?? undefined),
    async event(eventId) {
      checkOption(isUuid(eventId), 'An event ID is a UUID in lower case')
      return (await read({ ...check({}), filter: { eventId } })).events[0]
    },
    async count(filter) {
      const { filter: stored, event, from, after } = check(filter)
      checkOption(from === undefined && after === undefined, 'count takes a filter, and no start')
      return source.count({ ...stored, events: event === undefined ? undefined : [event] })
    },
    eventNames: async (entity) => source.eventNames((entity ?? undefined) === undefined ? undefined : kind(entity)),
    async keys(entity, given) {
      const page = given ?? {}
      checkOption(isObject(page), 'keys takes { after, limit }')
      const after = page.after === undefined ? '' : key(page.after, 'after')
      return source.keys(kind(entity), after, readLimit(page.limit, limits))
    },
    async times(entity, entityKey) {
      const ref = refOf(entity, entityKey)
      const edge = async (direction: string): Promise<PlacedEvent | undefined> =>
        (await source.page(check({ ...ref, direction, limit: 1 }))).events[0]
      const first = await edge('forward')
      return first && { createdAt: first.timestamp, modifiedAt: ((await edge('backward')) ?? first).timestamp }
    },
    getAt: async (entity, entityKey, moment) => source.getAt(refOf(entity, entityKey), readMoment(moment)),
  }
}
