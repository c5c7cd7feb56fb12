import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Json, showPath, toJson } from '../data/json.ts'
import type { Limits } from '../data/limits.ts'
import { LedgerlineError, messageOf, quote } from '../errors.ts'
import { contentOf } from '../wire/chain.ts'
import { readEventContent } from '../wire/read-append.ts'
import type { EventContent } from '../wire/types.ts'
import type { EntityRules, PayloadRules } from './rules.ts'

const maxIssuesShown = 5

function showIssue(root: string, { path = [], message }: StandardSchemaV1.Issue): string {
  const keys = path.map((step) => (typeof step === 'object' ? step.key : step))
  return `${showPath(root, keys)}: ${message}`
}

/** Brings a payload to the current version and checks it. Gives the schema's output. */
export async function validatePayload(
  rules: PayloadRules,
  payload: Json,
  version: number,
  subject: { readonly code: 'invalid-input' | 'invalid-event'; readonly root: string; readonly of: string },
): Promise<unknown> {
  const refusal = (problem: string, cause?: unknown): LedgerlineError =>
    new LedgerlineError(subject.code, `Invalid ${subject.root} for ${subject.of}. ${problem}`, { cause })

  let result: StandardSchemaV1.Result<unknown>
  try {
    // The model's code gets a copy: what is stored and sent must stay as the caller gave it.
    const copy = toJson(payload, subject.root)
    const current = version < rules.version ? rules.upgrade?.(copy, version) : copy
    if (!rules.schema) {
      result = (current ?? null) === null ? { value: undefined } : { issues: [{ message: 'it takes none' }] }
    } else {
      result = await rules.schema['~standard'].validate(current)
      // JSON has no undefined, so a payload that was left out arrives as null.
      if (result.issues && current === null) {
        const absent = await rules.schema['~standard'].validate(undefined)
        if (!absent.issues) result = absent
      }
    }
  } catch (cause) {
    throw refusal(`Its schema or upgrade threw: ${messageOf(cause)}`, cause)
  }
  if (!result.issues) return result.value
  throw refusal(
    result.issues
      .slice(0, maxIssuesShown)
      .map((issue) => showIssue(subject.root, issue))
      .join('; '),
  )
}

/** Checks an event against its entity's definition of it. */
export async function validateEvent(
  entity: EntityRules,
  { event, data, schemaVersion = 1 }: EventContent,
): Promise<void> {
  const rules = entity.events.get(event)
  if (!rules) throw new LedgerlineError('unknown-event', `The entity ${entity.name} has no event ${quote(event)}.`)
  await validatePayload(rules, data, schemaVersion, {
    code: 'invalid-event',
    root: 'data',
    of: `${entity.name}.${event}`,
  })
}

/** Turns events that this app version made into checked ones, stamped with their definitions' versions. */
export async function readOwnEvents(entity: EntityRules, values: unknown, limits: Limits): Promise<EventContent[]> {
  if (!Array.isArray(values)) {
    throw new LedgerlineError('invalid-event', `The events for ${entity.name} must be an array, given synchronously.`)
  }
  const events: EventContent[] = []
  for (const [index, value] of values.entries()) {
    const content = readEventContent(value, `events[${index}]`, limits)
    const event = contentOf({ ...content, schemaVersion: entity.events.get(content.event)?.version })
    await validateEvent(entity, event)
    events.push(event)
  }
  return events
}
