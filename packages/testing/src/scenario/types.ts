import type {
  EntityName,
  EntityTypes,
  EventContent,
  EventOf,
  InputOf,
  Model,
  ProjectionName,
  Reason,
  RowOf,
  StateOf,
} from '@ledgerline/shared'
import type { PartOf } from '../part-of.ts'

type TypesOf<Of extends Model, Name extends EntityName<Of>> = EntityTypes<Of['entities'][Name]>
type OwnEvent<Of extends Model, Name extends EntityName<Of>> = EventOf<TypesOf<Of, Name>['events']>
/** An event of a command over several entities, which must say whose it is. */
type PlacedEvent<Of extends Model> = {
  [Name in EntityName<Of>]: OwnEvent<Of, Name> & { readonly entity: Name; readonly entityKey: string }
}[EntityName<Of>]

export interface EventOptions {
  /** The default is `anonymous`, or `someone else` for `meanwhile`. */
  readonly actor?: string
}

export interface CommandOptions {
  /** The default is `anonymous`. */
  readonly actor?: string
  /** What `decide` gets as `now`. The default is 0. */
  readonly now?: number | Date
}

type CommandArgs<Input> = undefined extends Input
  ? [input?: Input, options?: CommandOptions]
  : [input: Input, options?: CommandOptions]

/** Checks of what the device shows at the end. Each runs at once; await the last. */
export interface ViewChecks<Of extends Model, Next> {
  /** The state has these properties. */
  thenState<Name extends EntityName<Of>>(entity: Name, entityKey: string, state: PartOf<StateOf<Of, Name>>): Next
  /** The projection has exactly these rows, by key. */
  thenRows<Name extends ProjectionName<Of>>(projection: Name, rows: Readonly<Record<string, RowOf<Of, Name>>>): Next
}

export interface ViewChecked<Of extends Model> extends Promise<void>, ViewChecks<Of, ViewChecked<Of>> {}

export interface Checks<Of extends Model, Event> extends ViewChecks<Of, Checked<Of, Event>> {
  /** The command ends with exactly these events. Tags and metadata count only where they are given. */
  thenEvents(events: readonly Event[]): Checked<Of, Event>
  /**
   * The command is refused at once, and nothing is saved. A string is the code. `{}` stands for any rejection or bad
   * input, but not for a mistake such as a misspelt command or a `decide` that throws.
   */
  thenRejected(reason: string | Partial<Reason>): Checked<Of, Event>
  /** The command was saved, and what happened `meanwhile` has put it in the inbox. A string is the code. */
  thenConflict(reason: string | Partial<Reason>): Checked<Of, Event>
}

export interface Checked<Of extends Model, Event> extends Promise<void>, Checks<Of, Event> {}

export interface When<Of extends Model, Event> extends Checks<Of, Event> {
  /** Events that reach the server while the command is pending. The device rebases once, after all of them. */
  meanwhile<Name extends EntityName<Of>>(
    entity: Name,
    entityKey: string,
    events: readonly OwnEvent<Of, Name>[],
    options?: EventOptions,
  ): When<Of, Event>
}

/** A history. No step changes it, so tests can share one. */
export interface Given<Of extends Model> extends ViewChecks<Of, ViewChecked<Of>> {
  /** Confirmed events, as today's model makes them. */
  given<Name extends EntityName<Of>>(
    entity: Name,
    entityKey: string,
    events: readonly OwnEvent<Of, Name>[],
    options?: EventOptions,
  ): Given<Of>
  /** Confirmed events, as an older model stored them. They pass through upcasters and upgrades. */
  givenStored(
    entity: EntityName<Of>,
    entityKey: string,
    events: readonly EventContent[],
    options?: EventOptions,
  ): Given<Of>

  /** A command, as `store.execute` takes it. */
  when<Name extends EntityName<Of>, Command extends keyof TypesOf<Of, Name>['commands'] & string>(
    entity: Name,
    entityKey: string,
    command: Command,
    ...args: CommandArgs<InputOf<TypesOf<Of, Name>['commands'][Command]>>
  ): When<Of, OwnEvent<Of, Name>>
  when<Command extends keyof Of['commands'] & string>(
    command: Command,
    ...args: CommandArgs<NonNullable<Of['commands'][Command]['~types']>['input']>
  ): When<Of, PlacedEvent<Of>>
}
