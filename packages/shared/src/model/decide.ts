import { derivedUuid } from '../data/digest.ts'
import { isObject, type JsonObject, toJson } from '../data/json.ts'
import type { Limits } from '../data/limits.ts'
import { checkKey } from '../data/names.ts'
import { LedgerlineError, messageOf, quote } from '../errors.ts'
import { showEntity } from '../wire/chain.ts'
import { checkDistinct } from '../wire/read-append.ts'
import type { EntityRef, EventContent, IssuedCommand } from '../wire/types.ts'
import type { CommandRules, EntityRules, Rules } from './rules.ts'
import type { CommandContext, Rejection } from './types.ts'
import { readOwnEvents, validatePayload } from './validate.ts'

/** An entity that a command reads or writes. */
export interface Target extends EntityRef {
  readonly role: string
  readonly rules: EntityRules
}

export interface Origin {
  readonly appendKey: string
  readonly actor: string
  readonly now: number
}

/** A command whose input is checked and whose entities are known. It can be decided on any state, repeatedly. */
export interface PreparedCommand {
  readonly rules: CommandRules
  readonly input: unknown
  readonly origin: Origin
  readonly targets: readonly Target[]
}

export interface DecidedWrite extends EntityRef {
  readonly events: readonly EventContent[]
}

/** The command's definition, unless the model does not know it or its version. */
export function findCommand(rules: Rules, { name, version = 1 }: IssuedCommand): CommandRules | undefined {
  const command = rules.commands.get(name)
  return command && version <= command.version ? command : undefined
}

/** `entities` and `decide` each count from the start, so the first `id()` of both is the same. */
function contextFor({ appendKey, actor, now }: Origin): CommandContext {
  let calls = 0
  return { actor, now, id: () => derivedUuid(appendKey, calls++) }
}

function modelError(command: CommandRules, problem: string, cause?: unknown): LedgerlineError {
  return new LedgerlineError('model-error', `The command ${quote(command.name)} ${problem}`, { cause })
}

function callModel(command: CommandRules, call: () => unknown): unknown {
  let result: unknown
  try {
    result = call()
  } catch (cause) {
    throw modelError(command, `threw: ${messageOf(cause)}`, cause)
  }
  if (result instanceof Promise) {
    // Nobody else will await it, and an unhandled rejection would end a server's process.
    result.catch(() => {})
    throw modelError(command, 'returned a promise; it must be synchronous.')
  }
  return result
}

function namedTargets(rules: Rules, command: CommandRules, roles: unknown, limits: Limits): Target[] {
  const named = isObject(roles) ? Object.entries(roles) : []
  if (named.length === 0) throw modelError(command, 'named no entities.')
  return named.map(([role, ref]) => {
    const entity = isObject(ref) ? rules.entityOf.get(ref.entity) : undefined
    if (!isObject(ref) || !entity || entity === 'ambiguous') {
      throw modelError(command, `named, as ${quote(role)}, an entity that is not in the model exactly once.`)
    }
    const entityKey = checkKey(ref.key, `The key of ${quote(role)}`, limits.maxNameBytes)
    return { role, rules: entity, entity: entity.name, entityKey }
  })
}

export async function prepareCommand(
  rules: Rules,
  command: CommandRules,
  issued: IssuedCommand,
  origin: Origin,
  limits: Limits,
): Promise<PreparedCommand> {
  const subject = { code: 'invalid-input', root: 'input', of: command.name } as const
  const { version = 1 } = issued
  const readInput = (): unknown => {
    // The model's code gets a copy: what is stored and sent must stay as the caller gave it.
    const copy = toJson(issued.input, 'input')
    return version < command.version ? command.upgrade?.(copy, version) : copy
  }
  const input = await validatePayload(command.schema, readInput, subject)
  const { owner } = command
  if (owner) {
    const entityKey = checkKey(issued.entityKey, 'The entity key', limits.maxNameBytes)
    return { rules: command, input, origin, targets: [{ role: '', rules: owner, entity: owner.name, entityKey }] }
  }
  const roles = callModel(command, () => command.entities?.(input, contextFor(origin)))
  const targets = namedTargets(rules, command, roles, limits)
  checkDistinct(targets)
  return { rules: command, input, origin, targets }
}

/** Throws a rejection if an entity that the command needs has no events. */
export function checkExistence({ rules, targets }: PreparedCommand, versionOf: (target: Target) => number): void {
  const { mustExist } = rules
  for (const role of typeof mustExist === 'boolean' ? [] : mustExist) {
    if (!targets.some((target) => target.role === role))
      throw modelError(rules, `has ${quote(role)} in mustExist, and named no entity in that role.`)
  }
  const needs = ({ role }: Target): boolean => (typeof mustExist === 'boolean' ? mustExist : mustExist.includes(role))
  const missing = targets.find((target) => needs(target) && versionOf(target) === 0)
  if (!missing) return
  const message = `There is no ${showEntity(missing)}.`
  throw new LedgerlineError('rejected', message, { reason: { code: 'does-not-exist', message } })
}

function decideContext({ rules, origin, targets }: PreparedCommand, states: readonly unknown[]): CommandContext {
  const context = Object.assign(contextFor(origin), rules.owner && { entityKey: targets[0]?.entityKey })
  if (rules.policy === 'keep') {
    return Object.defineProperty(context, 'state', {
      get: () => {
        throw new Error('a "keep" command cannot read state, because it is kept whatever the state has become')
      },
    })
  }
  const state = rules.owner ? states[0] : Object.fromEntries(targets.map(({ role }, index) => [role, states[index]]))
  return Object.assign(context, { state })
}

function eventsByTarget({ rules, targets }: PreparedCommand, decision: unknown): unknown[] {
  if (rules.owner) return [decision]
  if (!isObject(decision)) throw modelError(rules, 'must return events by role, or a rejection.')
  const byRole = new Map(Object.entries(decision))
  const events = targets.map(({ role }) => byRole.get(role) ?? [])
  for (const { role } of targets) byRole.delete(role)
  for (const role of byRole.keys())
    throw modelError(rules, `returned events for ${quote(role)}, which it did not name.`)
  return events
}

/** Decides on `states`, which are in the order of the targets. A rejection is thrown, with the code `rejected`. */
export async function decideCommand(
  prepared: PreparedCommand,
  states: readonly unknown[],
  limits: Limits,
): Promise<DecidedWrite[]> {
  const { rules, input, targets } = prepared
  const decision = callModel(rules, () => rules.decide(input, decideContext(prepared, states)))
  const reason = (decision as Rejection | undefined)?.$rejection
  if (reason) throw new LedgerlineError('rejected', reason.message, { reason })

  const events = eventsByTarget(prepared, decision)
  const { appendKey, actor } = prepared.origin
  const context = { ...contextFor(prepared.origin), command: rules.name, input, appendKey }
  const metadata = rules.metadata && (callModel(rules, () => rules.metadata?.(context)) as JsonObject | undefined)
  const writes: DecidedWrite[] = []
  for (const [index, { entity, entityKey, rules: owner }] of targets.entries()) {
    writes.push({
      entity,
      entityKey,
      events: await readOwnEvents(owner, events[index], { entityKey, actor, metadata }, limits),
    })
  }
  return writes
}
