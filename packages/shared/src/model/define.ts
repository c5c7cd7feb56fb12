import type { ProjectionDefinition } from '../projections/types.ts'
import { compileModel } from './rules.ts'
import type {
  Command,
  CommandDefinition,
  Entity,
  EntityDefinition,
  InputOf,
  MetadataRule,
  Model,
  Projection,
  Rejection,
  Roles,
} from './types.ts'

/** Describes a kind of thing: its first state, the events that change it and the commands that cause them. */
export function defineEntity<State, Events, Commands = Record<never, never>>(
  definition: EntityDefinition<State, Events, Commands>,
): Entity<State, Events, Commands> {
  return { ...definition, kind: 'entity' }
}

/** Describes a command that reads and writes several entities in one atomic append. */
export function defineCommand<Schema, Named extends Roles>(
  definition: CommandDefinition<Schema, Named>,
): Command<InputOf<Schema>> {
  return { ...definition, kind: 'command' }
}

/** Describes a read model: keyed rows that follow the events of some entities. */
export function defineProjection<Entities extends Record<string, Entity>, Value, WithStates extends boolean = false>(
  definition: ProjectionDefinition<Entities, Value, WithStates>,
): Projection<Value> {
  return { ...definition, kind: 'projection' }
}

/**
 * Gathers entities, commands and projections under their names. Throws `invalid-model` if an entity or a command is
 * malformed. Projections are checked by the store or server that runs them.
 */
export function defineModel<
  Entities extends Record<string, Entity>,
  Commands extends Record<string, Command> = Record<never, never>,
  Projections extends Record<string, Projection> = Record<never, never>,
>(definition: {
  readonly entities: Entities
  readonly commands?: Commands
  readonly projections?: Projections
  readonly metadata?: MetadataRule
}): Model<Entities, Commands, Projections> {
  const model = {
    kind: 'model',
    metadata: definition.metadata,
    entities: definition.entities,
    commands: definition.commands ?? ({} as Commands),
    projections: definition.projections ?? ({} as Projections),
  } as const
  compileModel(model)
  return model
}

/** Return this from `decide` to say no. Apps tell reasons apart by `code` and show `message`. */
export function reject(code: string, message: string = code): Rejection {
  return { $rejection: { code: String(code), message: String(message) } }
}
