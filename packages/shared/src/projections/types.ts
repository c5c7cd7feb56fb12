import type { SeenEvent } from '../calls/history.ts'
import type { Condition, FieldOf, ListOptions } from '../calls/list-query.ts'
import type { Failure } from '../errors.ts'
import type { Entity, KeepLiterals, Model, Projection, StateOf } from '../model/types.ts'

/** A projection's rows, as they are after the events so far. A key is any name; values are JSON, and frozen. */
export interface Rows<Value> {
  get(key: string): Value | undefined
  set(key: string, value: Value): void
  /** A row that does not exist yet starts as `initial`. */
  update(key: string, change: (value: Value) => Value | KeepLiterals): void
  delete(key: string): void
}

type Projected<Entities extends Record<string, Entity>, WithStates> = {
  [Name in keyof Entities & string]: SeenEvent<Model<Entities>, Name> & {
    readonly actor: string
  } & (WithStates extends true
      ? { readonly before: StateOf<Model<Entities>, Name>; readonly after: StateOf<Model<Entities>, Name> }
      : unknown)
}[keyof Entities & string]

// biome-ignore lint/suspicious/noConfusingVoidType: `void` alone would let an async function pass.
type Nothing = void | undefined

export interface ProjectionDefinition<Entities extends Record<string, Entity>, Value, WithStates> {
  /** Raise it to have the rows built again. Most changes to `project` are noticed without it. The default is 1. */
  readonly version?: number
  /** Whose events it takes, under the names that they have in the model. */
  readonly entities: Entities
  /** Gives each event its entity's state `before` and `after` it, at the price of a second copy of those states. */
  readonly withStates?: WithStates
  readonly initial: () => Value
  /** Top-level fields to filter or order by. An array is one index over up to three fields. */
  readonly indexes?: readonly (NoInfer<FieldOf<Value>> | readonly NoInfer<FieldOf<Value>>[])[]
  /** Changes the rows for one event. Pure and synchronous: it may be called again for the same event. */
  readonly project: (event: Projected<NoInfer<Entities>, NoInfer<WithStates>>, rows: Rows<NoInfer<Value>>) => Nothing
}

/** The name of one of a model's projections. */
export type ProjectionName<Of extends Model> = keyof Of['projections'] & string
/** The value of a row of one of a model's projections. */
export type RowOf<Of extends Model, Name extends ProjectionName<Of>> =
  Of['projections'][Name] extends Projection<infer Value> ? Value : never

export interface RowView<Value = unknown> {
  readonly key: string
  readonly value: Value
  /** Pending events have written to it. */
  readonly pending: boolean
}

/** Which rows. With no order they go by key, and so do ties, in the direction of the first field. */
export interface RowOptions<Value = Record<string, unknown>> extends ListOptions<Value> {
  readonly key?: string | Condition<string>
}

export interface ProjectionStatus {
  /** The confirmed events that its rows reflect, and those that there are. */
  readonly sequence: number
  readonly head: number
  /** The first event that it could not take. */
  readonly error: Failure | null
}

/** What a device's store and a server's space both offer. */
export interface ProjectionCalls<Of extends Model> {
  /** Waits until the projection has caught up, so it reflects every write that has resolved. */
  rows<Name extends ProjectionName<Of>>(
    projection: Name,
    options?: RowOptions<RowOf<Of, Name>>,
  ): Promise<RowView<RowOf<Of, Name>>[]>
  /** Answers at once, and starts the backfill if one is due. */
  projectionStatus(projection: ProjectionName<Of>): Promise<ProjectionStatus>
}
