import type { StandardSchemaV1 } from '@standard-schema/spec'
import { freezeJson } from '../data/freeze.ts'
import { isCount, isObject, type Json } from '../data/json.ts'
import { checkName } from '../data/names.ts'
import { LedgerlineError, messageOf, quote } from '../errors.ts'
import type { Codec, CommandContext, ConflictPolicy, EventContext, MetadataRule, SnapshotPolicy } from './types.ts'

/** What events and commands share: a schema for their payload, and its version. */
export interface PayloadRules {
  readonly schema: StandardSchemaV1 | undefined
  readonly version: number
  readonly upgrade: ((payload: Json, fromVersion: number) => unknown) | undefined
}

export interface EventRules extends PayloadRules {
  readonly evolve: (state: unknown, data: unknown, context: EventContext) => unknown
  readonly codec: Codec<unknown> | undefined
  readonly tags: ((data: unknown, context: EventContext) => readonly string[]) | undefined
}

type Upcaster = (data: Json, schemaVersion: number) => readonly { event: string; data?: unknown }[] | undefined

export interface EntityRules {
  readonly name: string
  readonly version: number
  readonly initial: unknown
  readonly events: ReadonlyMap<string, EventRules>
  readonly upcasters: ReadonlyMap<string, Upcaster>
  readonly snapshots: SnapshotPolicy<unknown>
  readonly allowRawAppends: boolean
}

export interface CommandRules extends PayloadRules {
  readonly name: string
  readonly policy: ConflictPolicy
  /** All of its entities, none, or those in these roles. */
  readonly mustExist: boolean | readonly string[]
  readonly metadata: MetadataRule | undefined
  /** Set for an entity's own command; `entities` is set for one over several. */
  readonly owner: EntityRules | undefined
  readonly entities: ((input: unknown, context: CommandContext) => unknown) | undefined
  readonly decide: (input: unknown, context: CommandContext) => unknown
}

/** A model with its types erased and its defaults filled in, in maps, so that no name is special. */
export interface Rules {
  readonly entities: ReadonlyMap<string, EntityRules>
  readonly entityOf: ReadonlyMap<unknown, EntityRules | 'ambiguous'>
  /** By wire name, former ones too. */
  readonly commands: ReadonlyMap<string, CommandRules>
  /** As the model gives them, for `compileProjections`. */
  readonly projections: unknown
}

type Definition = Record<string, unknown>

export function demand(holds: unknown, where: string, problem: string): asserts holds {
  if (!holds) throw new LedgerlineError('invalid-model', `${where} ${problem}.`)
}

export function definitionsIn(value: unknown, where: string): [string, Definition][] {
  demand(isObject(value), where, 'must be an object')
  return Object.entries(value).map(([name, definition]) => {
    demand(isObject(definition), `${where}: ${quote(name)}`, 'must be an object')
    // The length is checked at each append, against the configured limit.
    return [checkName(name, `${where}: the name`, Infinity), definition]
  })
}

export function functionAt<Fn>(definition: Definition, field: string, where: string): Fn {
  demand(typeof definition[field] === 'function', where, `needs a function "${field}"`)
  return definition[field] as Fn
}

function optionalFunctionAt<Fn>(definition: Definition, field: string, where: string): Fn | undefined {
  return definition[field] === undefined ? undefined : functionAt(definition, field, where)
}

export function versionOf({ version = 1 }: Definition, where: string): number {
  demand(isCount(version) && version > 0, where, 'has a version that is not a positive integer')
  return version
}

function compilePayload(definition: Definition, schemaField: string, where: string, hasUpcaster = false): PayloadRules {
  const schema = definition[schemaField] as StandardSchemaV1 | undefined
  demand(schema === undefined || schema?.['~standard'], where, `has a "${schemaField}" that is not a Standard Schema`)
  const version = versionOf(definition, where)
  return {
    schema,
    version,
    upgrade: (version > 1 && !hasUpcaster ? functionAt : optionalFunctionAt)<PayloadRules['upgrade']>(
      definition,
      'upgrade',
      where,
    ),
  }
}

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string')
}

function compileCommand(name: string, definition: Definition, owner?: EntityRules): Omit<CommandRules, 'metadata'> {
  const where = `The command ${quote(name)}`
  const policy = definition.onConflict ?? 'redecide'
  const isPolicy = policy === 'redecide' || policy === 'keep' || policy === 'ask'
  demand(isPolicy, where, 'has an onConflict that is not "redecide", "keep" or "ask"')
  const { mustExist = false } = definition
  demand(
    typeof mustExist === 'boolean' || (!owner && isTextList(mustExist)),
    where,
    `has a mustExist that is not true${owner ? ' or false' : ', false or an array of roles'}`,
  )
  return {
    ...compilePayload(definition, 'input', where),
    name,
    policy,
    mustExist,
    owner,
    entities: owner ? undefined : functionAt(definition, 'entities', where),
    decide: functionAt(definition, 'decide', where),
  }
}

function compileEvent(definition: Definition, where: string, hasUpcaster: boolean): EventRules {
  const { codec, data } = definition
  const isCodec = isObject(codec) && typeof codec.encode === 'function' && typeof codec.decode === 'function' && data
  demand(codec === undefined || isCodec, where, 'has a codec, and so needs "encode", "decode" and a "data" schema')
  return {
    ...compilePayload(definition, 'data', where, hasUpcaster),
    evolve: functionAt(definition, 'evolve', where),
    codec: codec as EventRules['codec'],
    tags: optionalFunctionAt(definition, 'tags', where),
  }
}

function compileSnapshots(policy: unknown, where: string): EntityRules['snapshots'] {
  const isSize = (size: unknown): boolean => size === undefined || (isCount(size) && size > 0)
  demand(
    isObject(policy) && isSize(policy.every) && isSize(policy.keep),
    where,
    'needs positive integers as snapshots.every and snapshots.keep',
  )
  return { ...policy, when: optionalFunctionAt(policy, 'when', `${where}'s snapshots`) }
}

function compileEntity(name: string, definition: Definition): EntityRules {
  const where = `The entity ${quote(name)}`
  const { upcasters: given = {}, snapshots = {} } = definition
  demand(isObject(given), `${where}'s upcasters`, 'must be an object')
  const upcasters = new Map(
    Object.keys(given).map((event) => [event, functionAt<Upcaster>(given, event, `${where}'s upcasters`)]),
  )
  const events = new Map<string, EventRules>()
  for (const [event, own] of definitionsIn(definition.events, `${where}'s events`)) {
    events.set(event, compileEvent(own, `The event ${quote(event)} of ${name}`, upcasters.has(event)))
  }
  const makeInitial = functionAt<() => unknown>(definition, 'initial', where)
  let initial: unknown
  try {
    initial = freezeJson(makeInitial(), 'state')
  } catch (cause) {
    throw new LedgerlineError('invalid-model', `${where} has no valid initial state: ${messageOf(cause)}`, { cause })
  }
  const allowRawAppends = definition.allowRawAppends === true
  return {
    name,
    version: versionOf(definition, where),
    initial,
    events,
    upcasters,
    snapshots: compileSnapshots(snapshots, where),
    allowRawAppends,
  }
}

export function compileModel(model: unknown): Rules {
  demand(isObject(model) && model.kind === 'model', 'The model', 'must come from defineModel')
  const entities = new Map<string, EntityRules>()
  const entityOf = new Map<unknown, EntityRules | 'ambiguous'>()
  const commands = new Map<string, CommandRules>()
  const metadata = optionalFunctionAt<MetadataRule>(model, 'metadata', 'The model')
  const addCommand = (name: string, definition: Definition, owner?: EntityRules): void => {
    const prefix = owner ? `${owner.name}.` : ''
    const command = { ...compileCommand(prefix + name, definition, owner), metadata }
    const { formerly = [] } = definition
    demand(isTextList(formerly), `The command ${quote(command.name)}`, 'has a "formerly" that is not an array of names')
    // A pending append shows its command's name behind its entity's, so a former name may be given in either way.
    for (const known of [name, ...formerly.map((old) => (old.startsWith(prefix) ? old.slice(prefix.length) : old))]) {
      demand(!commands.has(prefix + known), `The name ${quote(prefix + known)}`, 'belongs to two commands')
      commands.set(prefix + known, command)
    }
  }

  for (const [name, definition] of definitionsIn(model.entities, "The model's entities")) {
    const entity = compileEntity(name, definition)
    entities.set(name, entity)
    entityOf.set(definition, entityOf.has(definition) ? 'ambiguous' : entity)
    for (const [command, own] of definitionsIn(definition.commands ?? {}, `The commands of ${name}`)) {
      addCommand(command, own, entity)
    }
  }
  for (const [name, definition] of definitionsIn(model.commands, "The model's commands")) addCommand(name, definition)
  return { entities, entityOf, commands, projections: model.projections ?? {} }
}

export function entityRules(rules: Rules, name: unknown): EntityRules {
  const entity = rules.entities.get(name as string)
  if (!entity) throw new LedgerlineError('unknown-entity', `The model has no entity ${quote(String(name))}.`)
  return entity
}

/** Changes with whatever tells that an entity's events now fold to another state. */
export function fingerprintOfEntity({ name, version, events, upcasters }: EntityRules): string {
  const defined = Array.from(events, ([event, rules]) => `${event}@${rules.version}`)
  return JSON.stringify([name, version, defined.sort(), [...upcasters.keys()].sort()])
}
