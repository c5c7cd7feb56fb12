import type { Json } from '../data/json.ts'
import type { EntityName, EntityTypes, EventOf, InputOf, Model, StateOf } from '../model/types.ts'
import type { ListOptions } from './list-query.ts'

/** An entity as the app sees it: its confirmed events, then, on a device, the pending ones. */
export interface EntityView<State = unknown> {
  readonly entityKey: string
  readonly state: State
  /** How many events it has; 0 if it does not exist yet. */
  readonly version: number
  /** The ID of its newest event. */
  readonly head: string | null
  /** How many pending appends write or guard it. */
  readonly pending: number
}

/** An event of the caller's own append. It has no ID here, because a rebase mints new ones. */
export interface AppendEvent {
  readonly entity: string
  readonly entityKey: string
  readonly event: string
  readonly data: Json
}

/** What a raw append expects of its entity. */
export type Expectation = 'new' | 'any' | { readonly previousId: string | null } | { readonly version: number }

export interface WriteOptions {
  /** Makes the call safe to repeat: a known key gives its first receipt. The default is a new UUID. */
  readonly appendKey?: string
}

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

/** What a device's store and a server's space both offer. */
export interface LedgerCalls<Of extends Model, Receipt> {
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

  /** Writes events that no command decided. It throws `stale` unless the entity is as expected. */
  append<Name extends EntityName<Of>>(
    entity: Name,
    entityKey: string,
    events: RawEvents<Of, Name>,
    options: WriteOptions & { readonly expect: Expectation },
  ): Promise<Receipt>
  /** The same for several entities, all or nothing. */
  append(writes: readonly RawWrite<Of>[], options?: WriteOptions): Promise<Receipt>

  /** An entity with no events has its initial state, at version 0. */
  get<Name extends EntityName<Of>>(entity: Name, entityKey: string): Promise<EntityView<StateOf<Of, Name>>>
  list<Name extends EntityName<Of>>(
    entity: Name,
    options?: ListOptions<StateOf<Of, Name>>,
  ): Promise<EntityView<StateOf<Of, Name>>[]>
}
