import type { ChainEnd, EntityRef, LedgerEvent, Reason, StoredFilter } from '@ledgerline/shared'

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

/** A stored event, with its sequence and the token and time of its commit. */
export interface EventRow extends NewRow, Position {
  readonly timestampMs: number
}

/**
 * Events by field: each is the JSON text of an array, with a value for each event, in order. `timestamp` is in
 * milliseconds. Null stands for an absent value and for `schemaVersion` 1, and a column of nothing else may be null.
 */
export type Columns = { readonly [Field in keyof LedgerEvent]-?: string | null }

/** The one outcome of an append. */
export interface AppendRecord {
  readonly intent: string | null
  readonly refusal: Reason | null
  /** Of its first event; with none, the head at the time. */
  readonly sequence: number
  readonly eventIds: readonly string[]
}

/**
 * Whose append a key stands for. Events take a key for everyone. A record with no events, such as a refusal, counts
 * only for a sender with the same actor, so that nobody can take a key without leave to write. Only where either
 * actor is unknown does the same intent stand in for it: a sender that cancels an append can name any intent.
 *
 * A storage may ignore senders altogether. Every record then takes its key for everyone.
 */
export interface AppendSender {
  readonly appendKey: string
  /** Empty for an append with no actor. Here and in `intent`, null is unknown, and the same as nothing. */
  readonly actor: string | null
  readonly intent: string | null
}

/** What a server must know to judge a group of appends. */
export interface LookUp {
  readonly appendKeys: readonly string[]
  /** Who asks for these keys. For a key with no sender, every record counts. */
  readonly senders?: readonly AppendSender[]
  readonly entities: readonly EntityRef[]
  readonly eventIds: readonly string[]
  /** Refusals recorded before this time no longer count. */
  readonly refusalsSinceMs: number
}

export interface Found {
  /** The newest position, read no later than the rest. */
  readonly position: Position
  /** One for each asked entity, in order. One with no events has a null head, at version 0. */
  readonly heads: readonly ChainEnd[]
  readonly usedEventIds: ReadonlySet<string>
  /**
   * By append key. Of the records that count for a sender, one with its intent goes first, and then one with no events.
   * If a key has several senders, or none, the one with events goes first.
   */
  readonly records: ReadonlyMap<string, AppendRecord>
}

/** The outcomes of a group of appends. */
export interface Commit {
  /** Where the log stood when they were judged. While it still stands there, no head has moved. */
  readonly judgedAt: Position
  /** The heads that they were judged on. */
  readonly heads: readonly (EntityRef & { readonly head: string | null })[]
  readonly rows: readonly NewRow[]
  /** By append key. Their sequences count from the start of this commit; storage adds the head that it commits on. */
  readonly records: ReadonlyMap<string, AppendRecord>
  /** One for each record. Only a record that counts for its sender stands in its way, and the others are kept. */
  readonly senders?: readonly AppendSender[]
  readonly token: string
  readonly timestampMs: number
  /** Refusals recorded before this time may be dropped, and do not stand in the way of a new record. */
  readonly refusalsSinceMs: number
}

/** Bounds a read. It ends with the row that takes its payloads past `maxBytes`, so it is never empty for size. */
export interface ReadSize {
  readonly maxEvents: number
  readonly maxBytes: number
}

/** Which events to read. With `entityKey` a position is a version, and otherwise a sequence. */
export interface Search extends StoredFilter {
  /** Positions, inclusive. */
  readonly min?: number
  readonly max?: number
  readonly backward?: boolean
}

/** What a server keeps beside a space's log: snapshots, projections, and consumers' progress, on named shelves. */
export interface Row {
  /** In ASCII. */
  readonly key: string
  readonly value: string
}

/** Under a Durable Object's limit on a row, even at three bytes a character. */
export const maxRowChars = 650_000

export interface RowRange {
  /** Only these keys, each named once. It takes the place of `min` and `max`. */
  readonly keys?: readonly string[]
  /** Keys, inclusive. */
  readonly min?: string
  readonly max?: string
  readonly backward?: boolean
  readonly limit: number
}

export type SqlValue = string | number | null

export interface Statement {
  readonly text: string
  readonly params: readonly SqlValue[]
}

export interface RowChange {
  /** The change is made only if this row has the expected value, or is absent for null. It then gets `value`. */
  readonly guard?: Row & { readonly shelf: string; readonly expected: string | null }
  /** Shelves to empty first. */
  readonly clear?: readonly string[]
  /** A null value removes the row. */
  readonly rows?: readonly { readonly shelf: string; readonly key: string; readonly value: string | null }[]
  /** The app's own SQL. A store that has none throws. */
  readonly statements?: readonly Statement[]
}

/**
 * Where a server keeps its logs. Reads see only commits that are durable, each commit whole, and create nothing.
 * `serverStorageSuite`, from `ledgerline/testing`, checks an adapter against this contract.
 */
export interface ServerStorage {
  /** The newest position of each space, in order. An unknown one stands at sequence 0 with an empty token. */
  readHeads(spaces: readonly string[]): Promise<Position[]>
  readToken(space: string, sequence: number): Promise<string | undefined>
  /** In order of position. */
  readEvents(space: string, search: Search, size: ReadSize): Promise<EventRow[]>
  /**
   * A quicker way to a long page, for a store that can write JSON itself: the events after one sequence, through
   * another, a few hundred. Gives nothing if their payloads are over `maxBytes`, and may for any other reason.
   */
  readColumns?(space: string, after: number, through: number, maxBytes: number): Promise<Columns | undefined>
  countEvents(space: string, search: Search): Promise<number>
  /** The different names of the events, of one kind of entity or of all, in any order. */
  readEventNames(space: string, entity: string | undefined, maxNames: number): Promise<string[]>
  /** The spaces with events that follow `afterSpace`, in any fixed order that starts after the empty string. */
  readSpaces(afterSpace: string, maxSpaces: number): Promise<string[]>
  /** The keys of one kind of entity that follow `afterKey`, in any fixed order that starts after the empty string. */
  readKeys(space: string, entity: string, afterKey: string, maxKeys: number): Promise<string[]>
  /** Reads `records` no earlier than the rest, so that an append that shows in `heads` is never found unrecorded. */
  lookUp(space: string, asked: LookUp): Promise<Found>
  /**
   * Stores all of it durably and gives the sequence that its rows follow. If one of its heads has moved, or one
   * of its append keys or event IDs is taken, it stores nothing and gives `undefined`.
   */
  commit(space: string, commit: Commit): Promise<number | undefined>
  /** In order of key. */
  readRows(space: string, shelf: string, range: RowRange): Promise<Row[]>
  /** All or nothing. Gives false if the guard does not hold. */
  writeRows(space: string, change: RowChange): Promise<boolean>
  /** The same logs, as seen from a transaction that the app has open. Most stores have no such thing. */
  within?(transaction: unknown): ServerStorage
  close(): Promise<void>
}

export async function readHead(storage: ServerStorage, space: string): Promise<Position> {
  return (await storage.readHeads([space]))[0] as Position
}

/** A row's key that sorts as the number does. */
export function numberKey(count: number): string {
  return String(count).padStart(16, '0')
}
