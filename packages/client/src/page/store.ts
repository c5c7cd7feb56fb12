import type {
  AppendEvent,
  EntityName,
  EntityView,
  LedgerCalls,
  LedgerEvent,
  LedgerlineError,
  ListOptions,
  Model,
  StateOf,
} from '@ledgerline/shared'
import type { Conflict, Outcome, Status } from '../results.ts'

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
  dismiss(appendKey: string): Promise<void>
}

/** One user's ledger for one space. Calls take effect in the order they are made. */
export interface Store<Of extends Model = Model> extends LedgerCalls<Of, Receipt> {
  /** Gives `undefined` for a key that this device does not know, or whose receipt has expired. */
  outcome(appendKey: string): Promise<Outcome | 'pending' | undefined>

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

  readonly conflicts: Conflicts

  status(): Promise<Status>
  watchStatus(listener: (status: Status) => void, onError?: OnError): Unsubscribe
  /** Events that the server lost and this device cannot send again, for export. At most 10,000 at a time, from `offset`. */
  lostEvents(offset?: number): Promise<LedgerEvent[]>

  /** Asks the server now, and resolves when caught up with an empty outbox. It waits through being offline or paused. */
  sync(): Promise<void>
  /** Stops all traffic. Reading and writing go on. */
  pause(): Promise<void>
  resume(): Promise<void>
  /** Finishes the writes called so far and frees the store. Pending appends stay on disk. */
  close(): Promise<void>
}
