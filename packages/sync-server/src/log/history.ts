// Reads of events as they are stored. Whoever asked upcasts them.
import {
  type CheckedMoment,
  type CheckedQuery,
  type EntityRef,
  type HistoryPage,
  type LedgerEvent,
  type StoredFilter,
  unknownEvent,
  utf8Length,
} from '@ledgerline/shared'
import { type EventRow, type Position, readHead, type Search, type ServerStorage } from '../storage/contract.ts'
import { checkCursor } from './cursor.ts'
import { eventJson } from './pages.ts'
import type { Settings } from './settings.ts'

export type StoredPage = HistoryPage<LedgerEvent, Position>

export function toEvent(row: EventRow): LedgerEvent {
  return JSON.parse(eventJson(row, new Date(row.timestampMs).toISOString()))
}

export async function findOne(storage: ServerStorage, space: string, search: Search): Promise<EventRow | undefined> {
  return (await storage.readEvents(space, search, { maxEvents: 1, maxBytes: 0 }))[0]
}

function entityOf({ entity, entityKey }: StoredFilter): StoredFilter | undefined {
  return entityKey === undefined ? undefined : { entity, entityKey }
}

/** The first position to read. */
async function startOf(storage: ServerStorage, space: string, query: CheckedQuery, newest: number): Promise<number> {
  const { from, after, backward, filter } = query
  if (after === undefined) return from === -1 ? newest : (from ?? (backward ? newest : 1))
  const ofEntity = entityOf(filter)
  const row = await findOne(storage, space, { ...ofEntity, eventId: after })
  if (!row) throw unknownEvent(filter, after)
  return (ofEntity ? row.version : row.sequence) + (backward ? -1 : 1)
}

function isOnlyTimed({ sinceMs, untilMs, ...others }: StoredFilter): boolean {
  return (sinceMs ?? untilMs) !== undefined && Object.values(others).every((value) => value === undefined)
}

/** With `seen`, it throws `diverged` unless the log still holds that position. */
export async function readStoredPage(
  { storage, limits }: Settings,
  space: string,
  query: CheckedQuery,
  seen?: Position,
): Promise<StoredPage> {
  const { filter, backward, limit } = query
  if (seen) await checkCursor(storage, space, seen)
  const head = await readHead(storage, space)
  const ofEntity = entityOf(filter)
  const newest = ofEntity
    ? ((await findOne(storage, space, { ...ofEntity, backward: true }))?.version ?? 0)
    : head.sequence
  const start = await startOf(storage, space, query, newest)
  const size = { maxEvents: limit + 1, maxBytes: limits.maxRequestBytes / 2 }
  const read = (end?: number): Promise<EventRow[]> =>
    storage.readEvents(space, { ...filter, backward, min: backward ? end : start, max: backward ? start : end }, size)

  // The index on time gives every match to be sorted. Inside a long span, the next few sequences fill a page sooner.
  const nearEnd = start + (backward ? -2 : 2) * size.maxEvents
  const near = isOnlyTimed(filter) ? await read(nearEnd) : undefined
  const rows =
    near && (near.length === size.maxEvents || (backward ? nearEnd <= 1 : nearEnd >= newest)) ? near : await read()

  const positionOf = (row: EventRow): number => (ofEntity ? row.version : row.sequence)
  const kept = rows.slice(0, limit)
  const last = kept.at(-1)
  const beyond = last ? positionOf(last) + (backward ? -1 : 1) : start
  const bytes = rows.reduce(
    (sum, { data, tags, metadata }) => sum + utf8Length(data + (tags ?? '') + (metadata ?? '')),
    0,
  )
  const following = rows[limit]
  const next = following ? positionOf(following) : bytes > size.maxBytes && beyond > 0 ? beyond : null
  const resume = next ?? Math.max(beyond, newest + 1)
  return { events: kept.map(toEvent), next, head, resume }
}

/** The entity's newest event for which `isEarly` holds, by bisection. It must hold for all before that one. */
async function findLastEarly(
  storage: ServerStorage,
  space: string,
  entity: Pick<Search, 'entity' | 'entityKey'>,
  isEarly: (row: EventRow) => boolean,
): Promise<EventRow | undefined> {
  const newest = await findOne(storage, space, { ...entity, backward: true })
  if (!newest || isEarly(newest)) return newest
  let early: EventRow | undefined
  for (let [low, high] = [1, newest.version - 1]; low <= high; ) {
    const middle = Math.floor((low + high) / 2)
    const row = await findOne(storage, space, { ...entity, min: middle })
    if (row && isEarly(row)) [early, low] = [row, middle + 1]
    else high = middle - 1
  }
  return early
}

/** The entity's newest event at a moment. For a time it is the one before the first that is stamped later. */
export async function findLastAt(
  storage: ServerStorage,
  space: string,
  entity: EntityRef,
  { field, max }: CheckedMoment,
): Promise<EventRow | undefined> {
  if (field !== 'timestampMs') return findLastEarly(storage, space, entity, (row) => row[field] <= max)
  // Times can step back, so they cannot be bisected. The half allows for Postgres, whose finer times are shown rounded.
  const later = await findOne(storage, space, { ...entity, sinceMs: Math.floor(max) + 0.5 })
  return findOne(storage, space, { ...entity, backward: true, max: later && later.version - 1 })
}
