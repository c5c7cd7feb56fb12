import { isUuid } from '../data/ids.ts'
import { isCount, isObject, type Json, toJson } from '../data/json.ts'
import type { Limits } from '../data/limits.ts'
import { checkKey } from '../data/names.ts'
import { LedgerlineError, quote } from '../errors.ts'
import type { DecidedWrite } from '../model/decide.ts'
import { entityRules, type Rules } from '../model/rules.ts'
import { readOwnEvents } from '../model/validate.ts'
import type { Runtime } from '../runtime.ts'
import { type ChainEnd, showEntity } from '../wire/chain.ts'
import { checkDistinct, expectShape, readEntityRef, readEventContent } from '../wire/read-append.ts'
import type { EntityRef, EventContent, IssuedCommand } from '../wire/types.ts'
import type { Expectation } from './types.ts'

interface Settings {
  readonly rules: Rules
  readonly limits: Limits
  readonly runtime: Runtime
}

export interface CheckedWrite extends DecidedWrite {
  readonly expect: Expectation
}

/** Looks a command up in the model, and stamps it as issued now. */
export function issueCommand(
  { entity, entityKey, command, input }: { entity?: string; entityKey?: string; command: string; input: Json },
  { rules, limits, runtime }: Settings,
): IssuedCommand {
  const owner = entity === undefined ? undefined : entityRules(rules, entity)
  const name = owner ? `${owner.name}.${command}` : command
  const definition = rules.commands.get(name)
  if (definition?.name !== name || definition.owner !== owner) {
    const where = owner
      ? `The entity ${owner.name} has no command`
      : 'The model has no command over several entities named'
    throw new LedgerlineError('unknown-command', `${where} ${quote(String(command))}.`)
  }
  return {
    name,
    ...(owner && { entityKey: checkKey(entityKey, 'The entity key', limits.maxNameBytes) }),
    input: toJson(input, 'input', limits.maxNesting),
    issuedAt: runtime.now(),
    ...(definition.version > 1 && { version: definition.version }),
  }
}

function isExpectation(value: unknown): value is Expectation {
  if (!isObject(value)) return value === 'new' || value === 'any'
  return (
    Object.keys(value).length === 1 && (isCount(value.version) || value.previousId === null || isUuid(value.previousId))
  )
}

function readPlainEvents(values: unknown, limits: Limits): EventContent[] {
  expectShape(Array.isArray(values), 'events', 'an array')
  return values.map((value, index) => readEventContent(value, `events[${index}]`, limits))
}

/** With no model, only the shape of the events is checked. */
export async function readRawWrites(
  values: unknown,
  { rules, limits, actor }: { readonly rules: Rules | undefined; readonly limits: Limits; readonly actor: string },
): Promise<CheckedWrite[]> {
  expectShape(Array.isArray(values) && values.length > 0, 'writes', 'a non-empty array')
  const writes: CheckedWrite[] = []
  for (const [index, value] of values.entries()) {
    const path = `writes[${index}]`
    expectShape(isObject(value), path, 'an object')
    const ref = readEntityRef(value, path, limits)
    const { expect } = value
    expectShape(isExpectation(expect), '"expect"', '"new", "any", { previousId } or { version }')
    const events = rules
      ? await readOwnEvents(entityRules(rules, ref.entity), value.events, { entityKey: ref.entityKey, actor }, limits)
      : readPlainEvents(value.events, limits)
    writes.push({ ...ref, expect, events })
  }
  checkDistinct(writes)
  return writes
}

export function resolveEntity({ entity, entityKey }: EntityRef, { rules, limits }: Settings): EntityRef {
  return {
    entity: entityRules(rules, entity).name,
    entityKey: checkKey(entityKey, 'The entity key', limits.maxNameBytes),
  }
}

export function isExpected({ expect }: CheckedWrite, { head, version }: ChainEnd): boolean {
  if (typeof expect === 'string') return expect === 'any' || version === 0
  return 'version' in expect ? expect.version === version : expect.previousId === head
}

export function checkExpectation(write: CheckedWrite, end: ChainEnd): void {
  if (isExpected(write, end)) return
  const found = `is at version ${end.version}, with the newest event ${end.head}`
  throw new LedgerlineError('stale', `Expected ${JSON.stringify(write.expect)}, but ${showEntity(write)} ${found}.`)
}
