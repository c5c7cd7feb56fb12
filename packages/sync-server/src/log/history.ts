// Reads of events as they are stored. Whoever asked upcasts them.
import { type CheckedQuery, type LedgerEvent, LedgerlineError, type StoredFilter, utf8Length } from '@ledgerline/shared'
import { type EventRow, type Position, readHead, type Search, type ServerStorage } from '../storage/contract.ts'
import { checkCursor } from './cursor.ts'
import { eventJson } from './pages.ts'
import type { Settings } from './settings.ts'

export interface StoredPage {
  readonly events: LedgerEvent[]
  readonly next: number | null
  /** Where the log stood, and the `from` with which a forward reader gets only what comes later. */
  readonly head: Position
  readonly resume: number
}

export function toEvent(row: EventRow): LedgerEvent {
  return JSON.parse(eventJson(row, new Date(row.timestampMs).toISOString()))
}

export async function findOne(storage: ServerStorage, space: string, search: Search): Promise<EventRow | undefined> {
  return (await storage.readEvents(space, search, { maxEvents: 1, maxBytes: 0 }))[0]
}

/** The first position to read; nothing for the newest, when going backward. */
async function startOf(
  storage: ServerStorage,
  space: string,
  query: CheckedQuery,
  head: Position,
): Promise<number | undefined> {
  const { from, after, backward, filter } = query
  const ofEntity = filter.entityKey === undefined ? undefined : { entity: filter.entity, entityKey: filter.entityKey }
  if (after !== undefined) {
    const row = await findOne(storage, space, { ...ofEntity, eventId: after })
    if (!row)
      throw new LedgerlineError(
        'unknown-event',
        `The ${ofEntity ? 'entity' : 'space'} has no event with the ID ${after}.`,
      )
    return (ofEntity ? row.version : row.sequence) + (backward ? -1 : 1)
  }
  if (from !== -1) return from ?? (backward ? undefined : 1)
  return ofEntity ? ((await findOne(storage, space, { ...ofEntity, backward: true }))?.version ?? 0) : head.sequence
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
  const start = await startOf(storage, space, query, head)
  const size = { maxEvents: limit + 1, maxBytes: limits.maxRequestBytes / 2 }
  const read = (end?: number): Promise<EventRow[]> =>
    storage.readEvents(space, { ...filter, backward, min: backward ? end : start, max: backward ? start : end }, size)

  // The index on time gives every match to be sorted. Inside a long span, the next few sequences fill a page sooner.
  const near =
    start !== undefined && isOnlyTimed(filter) ? await read(start + (backward ? -2 : 2) * size.maxEvents) : []
  const rows = near.length === size.maxEvents ? near : await read()

  const positionOf = (row: EventRow): number => (filter.entityKey === undefined ? row.sequence : row.version)
  const kept = rows.slice(0, limit)
  const last = kept.at(-1)
  const beyond = last ? positionOf(last) + (backward ? -1 : 1) : (start ?? 0)
  const bytes = rows.reduce(
    (sum, { data, tags, metadata }) => sum + utf8Length(data + (tags ?? '') + (metadata ?? '')),
    0,
  )
  const following = rows[limit]
  const next = following ? positionOf(following) : bytes > size.maxBytes && beyond > 0 ? beyond : null
  const resume = next ?? (filter.entityKey === undefined ? Math.max(beyond, head.sequence + 1) : beyond)
  return { events: kept.map(toEvent), next, head, resume }
}

/** The entity's newest event for which `isEarly` holds, by bisection. It must hold for all before that one. */
export async function findLastEarly(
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
