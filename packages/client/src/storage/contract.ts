import { checkOption, type LedgerEvent, LedgerlineError } from '@ledgerline/shared'
import type { ConflictRecord, Meta, Pending, ReceiptRecord, Stamp } from './records.ts'

/** One local transaction. In each pair, removals come first. */
export interface Change {
  readonly meta?: Meta
  /** Drops what follows a position in a log. The position is 0, or one where an `events` ended. */
  readonly dropEvents?: readonly { readonly log: number; readonly after: number }[]
  /** `after` is the log's length. */
  readonly events?: { readonly log: number; readonly after: number; readonly events: readonly LedgerEvent[] }
  /** By `order`. */
  readonly outbox?: { readonly remove: readonly number[]; readonly put: readonly Pending[] }
  readonly inbox?: { readonly remove: readonly number[]; readonly put: readonly ConflictRecord[] }
  /** A key's newest receipt replaces its older ones. */
  readonly receipts?: { readonly stamp: Stamp; readonly put: readonly ReceiptRecord[] }
  /** Receipts older by both clocks may be dropped, oldest first. */
  readonly forgetReceiptsBefore?: Stamp
  readonly clearStates?: boolean
  /** Opaque text by bucket name. */
  readonly states?: ReadonlyMap<string, string>
}

export interface Loaded {
  /** Absent in a new store. */
  readonly meta: Meta | undefined
  /** Both by `order`. */
  readonly outbox: readonly Pending[]
  readonly inbox: readonly ConflictRecord[]
}

/** One user's copy of one space, held by one engine. Calls never overlap a `commit`. */
export interface LocalStorage {
  load(): Promise<Loaded>
  /** The next events of a log: a bounded number, and none only at its end. `wanted` hints that fewer will do. */
  readEvents(log: number, after: number, wanted?: number): Promise<LedgerEvent[]>
  readStates(buckets: readonly string[]): Promise<(string | undefined)[]>
  readReceipts(appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>>
  /**
   * All or nothing. A change that puts into the outbox or touches the inbox is flushed to disk before it
   * resolves. A crash may lose the others, newest first, since the server can supply them again.
   */
  commit(change: Change): Promise<void>
  close(): Promise<void>
  /** Deletes all that this store holds, and closes it. */
  destroy(): Promise<void>
}

export interface StoreName {
  readonly user: string
  readonly space: string
}

export interface OpenOptions {
  /** The caller has been elected owner. An adapter that can fence off an earlier holder does so, and does not wait. */
  readonly takeOver?: boolean
  /** The store was open a moment ago. If it is gone, reject with `storage-cleared` and create nothing. */
  readonly mustExist?: boolean
  /** To be called when the store can commit no more: another engine has it, or the database has gone away. */
  readonly onLost?: (error: LedgerlineError) => void
}

/**
 * Where a device keeps its ledgers: `indexedDb()`, `pglite()`, `sqlite()`, `memory()`, or an adapter that passes
 * `ledgerStorageSuite`. Records are JSON, and must come back whole: later releases may add fields.
 */
export interface LedgerStorage {
  /**
   * Tabs whose storages have the same ID share their stores. Absent if no other tab can reach the data.
   * Only with an ID does a page keep, in `localStorage`, the writes that are unanswered as it goes.
   */
  readonly id?: string
  /** Rejects with `store-locked` while another engine has the store, and `newer-format` if a later release wrote it. */
  open(name: StoreName, options?: OpenOptions): Promise<LocalStorage>
}

export function checkStorage(storage: LedgerStorage): LedgerStorage {
  checkOption(
    typeof storage?.open === 'function',
    "storage must be a device's storage, such as indexedDb() or memory()",
  )
  return storage
}

export function storeLocked(): LedgerlineError {
  return new LedgerlineError('store-locked', 'This store is open elsewhere. Close it there and try again.')
}

export function storageCleared(): LedgerlineError {
  return new LedgerlineError(
    'storage-cleared',
    "This device's data was deleted, with any work that had not synced. Reload to start afresh.",
  )
}

export function newerFormat(cause?: unknown): LedgerlineError {
  return new LedgerlineError('newer-format', 'A newer release of the app has upgraded this store. Use that one.', {
    cause,
  })
}

export function isOlder(stamp: Stamp, than: Stamp): boolean {
  return stamp.deviceMs < than.deviceMs && stamp.logMs < than.logMs
}
