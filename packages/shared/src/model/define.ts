import { compileModel } from './rules.ts'
import type {
  Command,
  CommandDefinition,
  Entity,
  EntityDefinition,
  InputOf,
  MetadataRule,
  Model,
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

/** Gathers entities and commands under their names. Throws `invalid-model` if one is malformed. */
export function defineModel<
  Entities extends Record<string, Entity>,
  Commands extends Record<string, Command> = Record<never, never>,
>(definition: {
  readonly entities: Entities
  readonly commands?: Commands
  readonly metadata?: MetadataRule
}): Model<Entities, Commands> {
  const model = {
    kind: 'model',
    metadata: definition.metadata,
    entities: definition.entities,
    commands: definition.commands ?? ({} as Commands),
  } as const
  compileModel(model)
  return model
}

/** Return this from `decide` to say no. Apps tell reasons apart by `code` and show `message`. */
export function reject(code: string, message: string = code): Rejection {
  return { $rejection: { code: String(code), message: String(message) } }
}
