import type { ChainEnd, EntityRef, Reason } from '@ledgerline/shared'

/** A place in a space's log. The token tells this log from another that reached the same sequence. */
export interface Position {
  readonly sequence: number
  readonly token: string
}

export const logStart: Position = { sequence: 0, token: '' }

/** An event to store. Payloads are JSON text, and come back unchanged. */
export interface NewRow extends EntityRef {
  readonly version: number
  readonly event: string
  readonly data: string
  readonly eventId: string
  readonly previousId: string | null
  readonly appendKey: string
  readonly actor: string | null
  readonly schemaVersion: number
  readonly tags: string | null
  readonly metadata: string | null
}

export interface EventRow extends NewRow, Position {
  readonly timestampMs: number
}

/** The one outcome of an append key. */
export interface AppendRecord {
  readonly intent: string | null
  readonly refusal: Reason | null
  /** Of its first event; with none, the head at the time. */
  readonly sequence: number
  readonly eventIds: readonly string[]
}

export interface LookUp {
  readonly appendKeys: readonly string[]
  readonly entities: readonly EntityRef[]
  readonly eventIds: readonly string[]
  /** Refusals recorded before this time no longer count. */
  readonly refusalsSinceMs: number
}

export interface Found {
  readonly position: Position
  /** By `entityId`. An entity with no events has no entry. */
  readonly heads: ReadonlyMap<string, ChainEnd>
  readonly usedEventIds: ReadonlySet<string>
  readonly records: ReadonlyMap<string, AppendRecord>
}

/** The outcomes of a group of appends. */
export interface Commit {
  /** What they were judged on. */
  readonly asked: LookUp
  readonly found: Found
  readonly rows: readonly NewRow[]
  /** Their sequences count from the start of this commit; storage adds the head that it commits on. */
  readonly records: ReadonlyMap<string, AppendRecord>
  readonly token: string
  readonly timestampMs: number
}

/** Bounds a read. It ends with the row that takes its payloads past `maxBytes`, so it is never empty for size. */
export interface ReadSize {
  readonly maxEvents: number
  readonly maxBytes: number
}

/** Where a server keeps its logs. Reads see only commits that are durable, and each commit whole. */
export interface LogStorage {
  /** The newest position; `logStart` for an unknown space. */
  readHead(space: string): Promise<Position>
  readToken(space: string, sequence: number): Promise<string | undefined>
  /** Events after a sequence, in order. */
  readEvents(space: string, afterSequence: number, size: ReadSize): Promise<EventRow[]>
  /** One entity's events after a version, in order. */
  readEntity(space: string, entity: EntityRef, afterVersion: number, size: ReadSize): Promise<EventRow[]>
  /** Reads `records` last, so that an append whose events show in `heads` is never found unrecorded. */
  lookUp(space: string, asked: LookUp): Promise<Found>
  /**
   * Stores all of it durably and gives the sequence that its rows follow. If an asked head has moved, or one
   * of its append keys or event IDs was taken meanwhile, it stores nothing and gives `undefined`.
   */
  commit(space: string, commit: Commit): Promise<number | undefined>
  close(): Promise<void>
}

/** Storage for `createSyncServer`, from `memory()` or `sqlite()`. */
export interface ServerStorage {
  readonly kind: 'server-storage'
}

/** Keeps the contract out of the published types, so that it can still change. */
export function seal(storage: LogStorage): ServerStorage {
  return Object.assign(storage, { kind: 'server-storage' } as const)
}

export function unseal(storage: ServerStorage): LogStorage {
  return storage as ServerStorage & LogStorage
}
