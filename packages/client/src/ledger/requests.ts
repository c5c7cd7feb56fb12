import {
  checkDistinct,
  checkKey,
  type DecidedWrite,
  entityRules,
  expectShape,
  type Folded,
  type IssuedCommand,
  isCount,
  isObject,
  isUuid,
  type Json,
  LedgerlineError,
  quote,
  readEntityRef,
  readOwnEvents,
  showEntity,
  toJson,
} from '@ledgerline/shared'
import type { Settings } from './settings.ts'

/** What a raw append expects of its entity, as this device sees it. */
export type Expectation = 'new' | 'any' | { readonly previousId: string | null } | { readonly version: number }

/** A call that changes the outbox or the inbox, as it arrives from the page: JSON, and not yet checked. */
export type WriteRequest =
  | {
      readonly kind: 'execute'
      readonly appendKey?: string
      readonly entity?: string
      readonly entityKey?: string
      readonly command: string
      readonly input: Json
    }
  | { readonly kind: 'append'; readonly appendKey?: string; readonly writes: Json }
  | { readonly kind: 'retry'; readonly appendKey: string; readonly input?: Json }
  | { readonly kind: 'dismiss'; readonly appendKey: string }

export interface RawWrite extends DecidedWrite {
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
  if (!definition || definition.owner !== owner) {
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

export async function readRawWrites(values: unknown, { rules, limits }: Settings): Promise<RawWrite[]> {
  expectShape(Array.isArray(values) && values.length > 0, 'writes', 'a non-empty array')
  const writes: RawWrite[] = []
  for (const [index, value] of values.entries()) {
    const path = `writes[${index}]`
    expectShape(isObject(value), path, 'an object')
    const ref = readEntityRef(value, path, limits)
    const { expect } = value
    expectShape(isExpectation(expect), '"expect"', '"new", "any", { previousId } or { version }')
    writes.push({ ...ref, expect, events: await readOwnEvents(entityRules(rules, ref.entity), value.events, limits) })
  }
  checkDistinct(writes)
  return writes
}

export function checkExpectation(write: RawWrite, { head, version }: Folded): void {
  const { expect } = write
  if (expect === 'any') return
  if (expect === 'new' ? version === 0 : 'version' in expect ? expect.version === version : expect.previousId === head)
    return
  const found = `is at version ${version}, with the newest event ${head}`
  throw new LedgerlineError('stale', `Expected ${JSON.stringify(expect)}, but ${showEntity(write)} ${found}.`)
}
