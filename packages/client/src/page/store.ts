import type {
  EntityName,
  EntityTypes,
  EventOf,
  InputOf,
  LedgerEvent,
  LedgerlineError,
  Model,
  StateOf,
} from '@ledgerline/shared'
import type { ListOptions } from '../engine/list-query.ts'
import type { Expectation } from '../ledger/requests.ts'
import type { AppendEvent, Conflict, EntityView, Outcome, Status } from '../results.ts'

/** Proof that an append is on disk. */
export interface Receipt {
  readonly appendKey: string
  /** As decided on this device. The outcome tells whether they stayed so. */
  readonly events: readonly AppendEvent[]
  /** Rejects only if the store closes first; `store.outcome` still works after it is opened again. */
  readonly settled: Promise<Outcome>
}

export interface WriteOptions {
  /** Makes the call safe to repeat: a key that this device has seen gives its first receipt. The default is a new UUID. */
  readonly appendKey?: string
}

type Unsubscribe = () => void
/** Hears why a watcher could not start, or has stopped. Without one, the error is logged. */
type OnError = (error: LedgerlineError) => void

type TypesOf<Of extends Model, Name extends EntityName<Of>> = EntityTypes<Of['entities'][Name]>
type InputArgs<Input> = undefined extends Input
  ? [input?: Input, options?: WriteOptions]
  : [input: Input, options?: WriteOptions]
type RawEvents<Of extends Model, Name extends EntityName<Of>> = readonly EventOf<TypesOf<Of, Name>['events']>[]

/** One entity's part of a raw append. With no events it is a guard. */
export type RawWrite<Of extends Model> = {
  [Name in EntityName<Of>]: {
    readonly entity: Name
    readonly entityKey: string
    readonly events: RawEvents<Of, Name>
    readonly expect: Expectation
  }
}[EntityName<Of>]

export interface Conflicts {
  /** Oldest first. */
  list(): Promise<Conflict[]>
  watch(listener: (conflicts: Conflict[]) => void, onError?: OnError): Unsubscribe
  /** Runs it again on the state as it is now, under a new key. If it is rejected, it stays in the inbox. */
  retry(appendKey: string, input?: unknown): Promise<Receipt>
  dismiss(appendKey: string): Promise<void>
}

/** One user's ledger for one space. Calls take effect in the order they are made. */
export interface Store<Of extends Model = Model> {
  /** Decides one of an entity's commands, and resolves when it is on disk. A rejection throws, and stores nothing. */
  execute<Name extends EntityName<Of>, Command extends keyof TypesOf<Of, Name>['commands'] & string>(
    entity: Name,
    entityKey: string,
    command: Command,
    ...args: InputArgs<InputOf<TypesOf<Of, Name>['commands'][Command]>>
  ): Promise<Receipt>
  /** The same for a command over several entities. */
  execute<Command extends keyof Of['commands'] & string>(
    command: Command,
    ...args: InputArgs<NonNullable<Of['commands'][Command]['~types']>['input']>
  ): Promise<Receipt>

  /** Writes events that no command decided. If others move the entity first, it goes to the inbox, unless it expects `any`. */
  append<Name extends EntityName<Of>>(
    entity: Name,
    entityKey: string,
    events: RawEvents<Of, Name>,
    options: WriteOptions & { readonly expect: Expectation },
  ): Promise<Receipt>
  /** The same for several entities, all or nothing. */
  append(writes: readonly RawWrite<Of>[], options?: WriteOptions): Promise<Receipt>

  /** Gives `undefined` for a key that this device does not know, or whose receipt has expired. */
  outcome(appendKey: string): Promise<Outcome | 'pending' | undefined>

  /** An entity with no events has its initial state, at version 0. */
  get<Name extends EntityName<Of>>(entity: Name, entityKey: string): Promise<EntityView<StateOf<Of, Name>>>
  /** Calls the listener with the current value, and then with each change. */
  watch<Name extends EntityName<Of>>(
    entity: Name,
    entityKey: string,
    listener: (view: EntityView<StateOf<Of, Name>>) => void,
    onError?: OnError,
  ): Unsubscribe

  list<Name extends EntityName<Of>>(
    entity: Name,
    options?: ListOptions<StateOf<Of, Name>>,
  ): Promise<EntityView<StateOf<Of, Name>>[]>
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
