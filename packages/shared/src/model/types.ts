import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Json, JsonObject } from '../data/json.ts'
import type { Reason } from '../errors.ts'

/** What happens to a pending command when its entity has moved on. */
export type ConflictPolicy = 'redecide' | 'keep' | 'ask'

/** A command's "no". Made by `reject`. */
export interface Rejection {
  readonly $rejection: Reason
}

/** What a schema takes. Without a schema, nothing. */
export type InputOf<Schema> = Schema extends StandardSchemaV1 ? StandardSchemaV1.InferInput<Schema> : undefined
/** What a schema gives, after its defaults and transforms. */
export type OutputOf<Schema> = Schema extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<Schema> : undefined

/** The same on every replica, whenever the command is decided. */
export interface CommandContext {
  /** Who issued the command. */
  readonly actor: string
  /** When it was issued, by the device's clock, in milliseconds since 1970. */
  readonly now: number
  /** A UUID derived from the append key. Each call gives the next. */
  readonly id: () => string
}

/** The same for an event while it is pending and once it is confirmed. */
export interface EventContext {
  readonly entityKey: string
  readonly actor: string
}

/**
 * No value has this type. The compiler reads a callback's result before it has inferred what the result
 * should be, and would widen `'open'` to `string`. With this as an alternative, literals stay literals.
 */
export interface KeepLiterals {
  readonly '~never': never
  readonly [key: string]: '' | 0 | true | KeepLiterals
}

interface Versioned {
  /** Raise it when the payload's shape changes. The default is 1. */
  readonly version?: number
  /** Turns a payload written at an older version into one for this version. */
  readonly upgrade?: (payload: Json, fromVersion: number) => unknown
}

/** Turns an event's data into bytes and back, such as with Protobuf. It must give the same bytes every time. */
export interface Codec<Data> {
  readonly encode: (data: Data) => Uint8Array
  readonly decode: (bytes: Uint8Array) => Data
}

export interface EventDefinition<State, Schema> extends Versioned {
  /** Checks the data of new events. Data is stored and folded as given: transforms are not applied. */
  readonly data?: Schema & StandardSchemaV1
  /** With one, `data` may be any value that it can encode. */
  readonly codec?: Codec<InputOf<Schema>>
  /** Tags to find the event by. They are fixed when it is made. */
  readonly tags?: (data: InputOf<Schema>, context: EventContext) => readonly string[]
  /** Gives the next state. Pure; `state` is frozen. */
  readonly evolve: (state: State, data: InputOf<Schema>, context: EventContext) => State | KeepLiterals
}

/** One of an entity's events, as a command or a raw append gives it. */
export type EventOf<Events> = {
  [Name in keyof Events & string]: {
    readonly event: Name
    readonly tags?: readonly string[]
    readonly metadata?: JsonObject
  } & (Events[Name] extends StandardSchemaV1 ? { readonly data: InputOf<Events[Name]> } : { readonly data?: null })
}[keyof Events & string]

interface EntityCommandContext<State> extends CommandContext {
  readonly entityKey: string
  readonly state: State
}

interface CommandOptions<Schema> extends Versioned {
  readonly input?: Schema & StandardSchemaV1
  /** The default is `redecide`. A `keep` command is given no state. */
  readonly onConflict?: ConflictPolicy
  /** Its earlier names, under which older apps may still have it pending. */
  readonly formerly?: readonly string[]
}

export interface EntityCommandDefinition<State, Events, Schema> extends CommandOptions<Schema> {
  /** Rejects the command, with the code `does-not-exist`, while the entity has no events. */
  readonly mustExist?: boolean
  /** Gives the events that the command causes, or a rejection. Pure and synchronous. */
  readonly decide: (
    input: OutputOf<Schema>,
    context: EntityCommandContext<State>,
  ) => readonly EventOf<Events>[] | Rejection | KeepLiterals
}

/** When a server or a device saves an entity's state, so that it need not fold the events before. */
export interface SnapshotPolicy<State> {
  /** At each multiple of this version. The default is 500. */
  readonly every?: number
  /** And after each event for which this gives true. */
  readonly when?: (state: State, event: { readonly event: string; readonly version: number }) => boolean
  /** How many to keep for each entity. More make `getAt` quicker. The default is 2. */
  readonly keep?: number
}

export interface EntityDefinition<State, Events, Commands> {
  /** Raise it to have saved states folded again, after a change that samples may not show. The default is 1. */
  readonly version?: number
  /** The state before the first event. States are JSON. */
  readonly initial: () => State
  readonly events: { readonly [Name in keyof Events]: EventDefinition<NoInfer<State>, Events[Name]> }
  readonly commands?: {
    readonly [Name in keyof Commands]: EntityCommandDefinition<NoInfer<State>, NoInfer<Events>, Commands[Name]>
  }
  /**
   * By stored name: turns a retired event, or an old version of a current one, into any number of current events.
   * Giving nothing leaves it to that event's `upgrade`. Raise `version` when one changes.
   */
  readonly upcasters?: {
    readonly [stored: string]: (
      data: Json,
      schemaVersion: number,
    ) => readonly EventOf<NoInfer<Events>>[] | undefined | KeepLiterals
  }
  readonly snapshots?: SnapshotPolicy<NoInfer<State>>
  /** Lets a server with this model accept events that no command decided. */
  readonly allowRawAppends?: boolean
}

/** A kind of thing. Made by `defineEntity`. */
export interface Entity<State = unknown, Events = unknown, Commands = unknown> {
  readonly kind: 'entity'
  /** Carries the types; absent at run time. */
  readonly '~types'?: { readonly state: State; readonly events: Events; readonly commands: Commands }
}

export type EntityTypes<Of extends Entity> = NonNullable<Of['~types']>

/** The entities that a command names, each under a role of its choosing. */
export type Roles = { readonly [role: string]: { readonly entity: Entity; readonly key: string } }

type StatesByRole<Named extends Roles> = {
  readonly [Role in keyof Named]: EntityTypes<Named[Role]['entity']>['state']
}

type EventsByRole<Named extends Roles> = {
  readonly [Role in keyof Named]?: readonly EventOf<EntityTypes<Named[Role]['entity']>['events']>[]
}

export interface CommandDefinition<Schema, Named extends Roles> extends CommandOptions<Schema> {
  /** Rejects the command, with the code `does-not-exist`, while an entity has no events: any, or one of these roles. */
  readonly mustExist?: boolean | readonly (keyof NoInfer<Named> & string)[]
  /** Names every entity that the command reads or writes, each once. */
  readonly entities: (input: OutputOf<Schema>, context: CommandContext) => Named
  /** Gives the events for each role. A role that gets none is guarded: the append goes stale if it moves. */
  readonly decide: (
    input: OutputOf<Schema>,
    context: CommandContext & { readonly state: StatesByRole<Named> },
  ) => NoInfer<EventsByRole<Named>> | Rejection | KeepLiterals
}

/** A command over several entities. Made by `defineCommand`. */
export interface Command<Input = unknown> {
  readonly kind: 'command'
  /** Carries the types; absent at run time. */
  readonly '~types'?: { readonly input: Input }
}

/** Gives metadata, such as correlation and causation IDs, for every event of a command. Pure and synchronous. */
export type MetadataRule = (
  context: CommandContext & { readonly command: string; readonly input: unknown; readonly appendKey: string },
) => JsonObject | undefined

/** A read model: keyed rows, built from the events of several entities. Made by `defineProjection`. */
export interface Projection<Value = unknown> {
  readonly kind: 'projection'
  /** Carries the types; absent at run time. */
  readonly '~types'?: { readonly value: Value }
}

/** An app's entities, commands and projections. Made by `defineModel`. */
export interface Model<
  Entities extends Record<string, Entity> = Record<string, Entity>,
  Commands extends Record<string, Command> = Record<string, Command>,
  Projections extends Record<string, Projection> = Record<string, Projection>,
> {
  readonly kind: 'model'
  readonly entities: Entities
  readonly commands: Commands
  readonly projections: Projections
}

/** The name of one of a model's entities. */
export type EntityName<Of extends Model> = keyof Of['entities'] & string
/** The state of one of a model's entities. */
export type StateOf<Of extends Model, Name extends EntityName<Of>> = EntityTypes<Of['entities'][Name]>['state']
