import type {
  AppendEvent,
  EntityName,
  EntityView,
  HistoryCalls,
  Json,
  LedgerCalls,
  LedgerEvent,
  LedgerlineError,
  ListOptions,
  Model,
  ProjectionCalls,
  ProjectionName,
  ProjectionStatus,
  RowOf,
  RowOptions,
  RowView,
  SeenPlace,
  StateOf,
} from '@ledgerline/shared'
import type { Conflict, Imported, Outcome, PendingAppend, Status, StorageInfo } from '../results.ts'

/** Proof that an append is on disk. */
export interface Receipt {
  readonly appendKey: string
  /** As decided on this device. The outcome tells whether they stayed so. */
  readonly events: readonly AppendEvent[]
  /** Rejects only if the store closes first; `store.outcome` still works after it is opened again. */
  readonly settled: Promise<Outcome>
}

type Unsubscribe = () => void
/** Hears why a watcher could not start, or has stopped. Without one, the error is logged. */
type OnError = (error: LedgerlineError) => void

export interface Conflicts {
  /** Oldest first. */
  list(): Promise<Conflict[]>
  watch(listener: (conflicts: Conflict[]) => void, onError?: OnError): Unsubscribe
  /** Runs it again on the state as it is now, under a new key. If it is rejected, it stays in the inbox. */
  retry(appendKey: string, input?: unknown): Promise<Receipt>
  /** Takes one conflict, or many at once, out of the inbox. If a key is not a conflict's, none is taken. */
  dismiss(appendKey: string | readonly string[]): Promise<void>
}

/**
 * One user's ledger for one space. Calls take effect in the order they are made. Reads of events need `history()`
 * among its `features`, and reads of rows need `projections()`. Both include pending work.
 */
export interface Store<Of extends Model = Model>
  extends LedgerCalls<Of, Receipt>,
    HistoryCalls<Of, SeenPlace>,
    ProjectionCalls<Of> {
  /** The same reads of events, without the pending ones. */
  readonly confirmed: HistoryCalls<Of>

  /** Gives `undefined` for a key that this device does not know, or whose receipt has expired. */
  outcome(appendKey: string): Promise<Outcome | 'pending' | undefined>

  /** The outbox, oldest first. */
  pending(): Promise<PendingAppend[]>
  /**
   * Takes a pending append back, and gives its outcome: a conflict with the code `cancelled`, or confirmed if it was too
   * late. It leaves the view at once. If a copy may have been sent, this waits until the server has answered.
   */
  cancel(appendKey: string): Promise<Outcome>

  /** Calls the listener with the current value, and then with each change. */
  watch<Name extends EntityName<Of>>(
    entity: Name,
    entityKey: string,
    listener: (view: EntityView<StateOf<Of, Name>>) => void,
    onError?: OnError,
  ): Unsubscribe

  /** A row that has not changed is the same object as in the last call. */
  watchList<Name extends EntityName<Of>>(
    entity: Name,
    options: ListOptions<StateOf<Of, Name>>,
    listener: (views: EntityView<StateOf<Of, Name>>[]) => void,
    onError?: OnError,
  ): Unsubscribe

  /** The first call comes once the projection has caught up. A row that has not changed is the same object. */
  watchRows<Name extends ProjectionName<Of>>(
    projection: Name,
    options: RowOptions<RowOf<Of, Name>>,
    listener: (rows: RowView<RowOf<Of, Name>>[]) => void,
    onError?: OnError,
  ): Unsubscribe
  watchProjectionStatus(
    projection: ProjectionName<Of>,
    listener: (status: ProjectionStatus) => void,
    onError?: OnError,
  ): Unsubscribe

  /** Runs one read-only query over the views `events`, `entities` and `projections`. It needs `pglite()` as the storage. */
  sql<Row = Record<string, unknown>>(text: string, params?: readonly Json[]): Promise<Row[]>
  /** Calls the listener with the query's rows, and again when they have changed. */
  watchSql<Row = Record<string, unknown>>(
    text: string,
    params: readonly Json[],
    listener: (rows: Row[]) => void,
    onError?: OnError,
  ): Unsubscribe

  readonly conflicts: Conflicts

  status(): Promise<Status>
  watchStatus(listener: (status: Status) => void, onError?: OnError): Unsubscribe
  /** Events that the server lost and this device cannot send again, for export. At most 10,000 at a time, from `offset`. */
  lostEvents(offset?: number): Promise<LedgerEvent[]>
  /** Clears `status.recovery`, in every tab. The lost events stay. */
  acknowledgeRecovery(): Promise<void>

  storageInfo(): Promise<StorageInfo>
  /** The outbox and the inbox, as text for a file. */
  exportUnsynced(): Promise<string>
  /**
   * Adds an export of the same user and space, all or nothing. Appends keep their keys, so none can count twice.
   * With `adopt` it may be another's, such as a guest's: its commands are decided again as this user, in this space.
   */
  importUnsynced(text: string, options?: { readonly adopt?: boolean }): Promise<Imported>
  importUnsynced(text: string): Promise<Imported>

  /** Asks the server now, and resolves when caught up with an empty outbox. It waits through being offline or paused. */
  sync(): Promise<void>
  /** Stops all traffic, for every tab. Reading and writing go on. */
  pause(): Promise<void>
  resume(): Promise<void>
  /** Finishes the writes called so far and frees the store. Pending appends stay on disk. */
  close(): Promise<void>
  /**
   * Deletes this user's copy of the space from the device, and ends the store in every tab.
   * It rejects with `work-pending` while the outbox or the inbox holds anything, unless `discardPending` is set.
   */
  destroy(options?: { readonly discardPending?: boolean }): Promise<void>
}
