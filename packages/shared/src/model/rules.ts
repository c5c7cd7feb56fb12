import type { StandardSchemaV1 } from '@standard-schema/spec'
import { freezeJson, isObject, type Json } from '../data/json.ts'
import { isCount } from '../data/limits.ts'
import { checkName } from '../data/names.ts'
import { LedgerlineError, messageOf, quote } from '../errors.ts'
import type { CommandContext, ConflictPolicy, EventContext } from './types.ts'

/** What events and commands share: a schema for their payload, and its version. */
export interface PayloadRules {
  readonly schema: StandardSchemaV1 | undefined
  readonly version: number
  readonly upgrade: ((payload: Json, fromVersion: number) => unknown) | undefined
}

export interface EventRules extends PayloadRules {
  readonly evolve: (state: unknown, data: unknown, context: EventContext) => unknown
}

export interface EntityRules {
  readonly name: string
  readonly version: number
  readonly initial: unknown
  readonly events: ReadonlyMap<string, EventRules>
  readonly allowRawAppends: boolean
}

export interface CommandRules extends PayloadRules {
  readonly name: string
  readonly policy: ConflictPolicy
  /** Set for an entity's own command; `entities` is set for one over several. */
  readonly owner: EntityRules | undefined
  readonly entities: ((input: unknown, context: CommandContext) => unknown) | undefined
  readonly decide: (input: unknown, context: CommandContext) => unknown
}

/** A model with its types erased and its defaults filled in, in maps, so that no name is special. */
export interface Rules {
  readonly entities: ReadonlyMap<string, EntityRules>
  readonly entityOf: ReadonlyMap<unknown, EntityRules | 'ambiguous'>
  /** By wire name. */
  readonly commands: ReadonlyMap<string, CommandRules>
}

type Definition = Record<string, unknown>

function demand(holds: unknown, where: string, problem: string): asserts holds {
  if (!holds) throw new LedgerlineError('invalid-model', `${where} ${problem}.`)
}

function definitionsIn(value: unknown, where: string): [string, Definition][] {
  demand(isObject(value), where, 'must be an object')
  return Object.entries(value).map(([name, definition]) => {
    demand(isObject(definition), `${where}: ${quote(name)}`, 'must be an object')
    // The length is checked at each append, against the configured limit.
    return [checkName(name, `${where}: the name`, Infinity), definition]
  })
}

function functionAt<Fn>(definition: Definition, field: string, where: string): Fn {
  demand(typeof definition[field] === 'function', where, `needs a function "${field}"`)
  return definition[field] as Fn
}

function versionOf({ version = 1 }: Definition, where: string): number {
  demand(isCount(version) && version > 0, where, 'has a version that is not a positive integer')
  return version
}

function compilePayload(definition: Definition, schemaField: string, where: string): PayloadRules {
  const schema = definition[schemaField] as StandardSchemaV1 | undefined
  demand(schema === undefined || schema?.['~standard'], where, `has a "${schemaField}" that is not a Standard Schema`)
  const version = versionOf(definition, where)
  return { schema, version, upgrade: version > 1 ? functionAt(definition, 'upgrade', where) : undefined }
}

function compileCommand(name: string, definition: Definition, owner?: EntityRules): CommandRules {
  const where = `The command ${quote(name)}`
  const policy = definition.onConflict ?? 'redecide'
  const isPolicy = policy === 'redecide' || policy === 'keep' || policy === 'ask'
  demand(isPolicy, where, 'has an onConflict that is not "redecide", "keep" or "ask"')
  return {
    ...compilePayload(definition, 'input', where),
    name,
    policy,
    owner,
    entities: owner ? undefined : functionAt(definition, 'entities', where),
    decide: functionAt(definition, 'decide', where),
  }
}

function compileEntity(name: string, definition: Definition): EntityRules {
  const where = `The entity ${quote(name)}`
  const events = new Map<string, EventRules>()
  for (const [event, eventDefinition] of definitionsIn(definition.events, `${where}'s events`)) {
    const eventWhere = `The event ${quote(event)} of ${name}`
    const evolve = functionAt<EventRules['evolve']>(eventDefinition, 'evolve', eventWhere)
    events.set(event, { ...compilePayload(eventDefinition, 'data', eventWhere), evolve })
  }
  const makeInitial = functionAt<() => unknown>(definition, 'initial', where)
  let initial: unknown
  try {
    initial = freezeJson(makeInitial(), 'state')
  } catch (cause) {
    throw new LedgerlineError('invalid-model', `${where} has no valid initial state: ${messageOf(cause)}`, { cause })
  }
  const allowRawAppends = definition.allowRawAppends === true
  return { name, version: versionOf(definition, where), initial, events, allowRawAppends }
}

export function compileModel(model: unknown): Rules {
  demand(isObject(model) && model.kind === 'model', 'The model', 'must come from defineModel')
  const entities = new Map<string, EntityRules>()
  const entityOf = new Map<unknown, EntityRules | 'ambiguous'>()
  const commands = new Map<string, CommandRules>()
  const addCommand = (name: string, definition: Definition, owner?: EntityRules): void => {
    demand(!commands.has(name), `The name ${quote(name)}`, 'belongs to two commands')
    commands.set(name, compileCommand(name, definition, owner))
  }

  for (const [name, definition] of definitionsIn(model.entities, "The model's entities")) {
    const entity = compileEntity(name, definition)
    entities.set(name, entity)
    entityOf.set(definition, entityOf.has(definition) ? 'ambiguous' : entity)
    for (const [command, own] of definitionsIn(definition.commands ?? {}, `The commands of ${name}`)) {
      addCommand(`${name}.${command}`, own, entity)
    }
  }
  for (const [name, definition] of definitionsIn(model.commands, "The model's commands")) addCommand(name, definition)
  return { entities, entityOf, commands }
}

export function entityRules(rules: Rules, name: unknown): EntityRules {
  const entity = rules.entities.get(name as string)
  if (!entity) throw new LedgerlineError('unknown-entity', `The model has no entity ${quote(String(name))}.`)
  return entity
}
