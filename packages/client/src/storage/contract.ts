import { type LedgerEvent, LedgerlineError } from '@ledgerline/shared'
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
  /** The next events of a log: a bounded number, and none only at its end. */
  readEvents(log: number, after: number): Promise<LedgerEvent[]>
  readStates(buckets: readonly string[]): Promise<(string | undefined)[]>
  readReceipts(appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>>
  /**
   * All or nothing. A change that puts into the outbox or touches the inbox is flushed to disk before it
   * resolves. A crash may lose the others, newest first, since the server can supply them again.
   */
  commit(change: Change): Promise<void>
  close(): Promise<void>
}

export interface StoreName {
  readonly user: string
  readonly space: string
}

/** Where a device keeps its ledger: `indexedDb()` or `memory()`. */
export interface LedgerStorage {
  readonly kind: 'ledger-storage'
}

type Open = (name: StoreName) => Promise<LocalStorage>

/** Keeps the contract out of the published types, so that it can still change. */
export function defineStorage(open: Open): LedgerStorage {
  return { kind: 'ledger-storage', open } as LedgerStorage
}

/** Rejects with `store-locked` while another engine has the store. */
export function openStorage(storage: LedgerStorage, name: StoreName): Promise<LocalStorage> {
  if (storage?.kind !== 'ledger-storage') {
    throw new LedgerlineError('invalid-options', 'storage must be indexedDb() or memory(), from "ledgerline/worker".')
  }
  return (storage as LedgerStorage & { open: Open }).open(name)
}

export function storeLocked(): LedgerlineError {
  return new LedgerlineError(
    'store-locked',
    'This store is open elsewhere, such as in another tab. Close it there and try again.',
  )
}

export function isOlder(stamp: Stamp, than: Stamp): boolean {
  return stamp.deviceMs < than.deviceMs && stamp.logMs < than.logMs
}
