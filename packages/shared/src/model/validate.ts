import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isObject, type JsonObject, showPath, toJson } from '../data/json.ts'
import type { Limits } from '../data/limits.ts'
import { asError, LedgerlineError, messageOf, quote } from '../errors.ts'
import { readEventContent } from '../wire/read-append.ts'
import type { EventContent } from '../wire/types.ts'
import type { EntityRules, EventRules } from './rules.ts'
import type { EventContext } from './types.ts'
import { encodeData, upcast } from './upcast.ts'

const maxIssuesShown = 5

interface Subject {
  readonly code: 'invalid-input' | 'invalid-event'
  readonly root: string
  readonly of: string
}

function showIssue(root: string, { path = [], message }: StandardSchemaV1.Issue): string {
  const keys = path.map((step) => (typeof step === 'object' ? step.key : step))
  return `${showPath(root, keys)}: ${message}`
}

function refusal({ code, root, of }: Subject, problem: string, cause?: unknown): LedgerlineError {
  return new LedgerlineError(code, `Invalid ${root} for ${of}. ${problem}`, { cause })
}

/** Checks the payload that `read` gives, which may run the model's code. Gives the schema's output. */
export async function validatePayload(
  schema: StandardSchemaV1 | undefined,
  read: () => unknown,
  subject: Subject,
): Promise<unknown> {
  let result: StandardSchemaV1.Result<unknown>
  try {
    const payload = read()
    if (!schema) {
      result = (payload ?? null) === null ? { value: undefined } : { issues: [{ message: 'it takes none' }] }
    } else {
      result = await schema['~standard'].validate(payload)
      // JSON has no undefined, so a payload that was left out arrives as null.
      if (result.issues && payload === null) {
        const absent = await schema['~standard'].validate(undefined)
        if (!absent.issues) result = absent
      }
    }
  } catch (cause) {
    throw refusal(subject, `Its schema or upgrade threw: ${messageOf(cause)}`, cause)
  }
  if (!result.issues) return result.value
  const issues = result.issues.slice(0, maxIssuesShown).map((issue) => showIssue(subject.root, issue))
  throw refusal(subject, issues.join('; '))
}

function subjectOf(entity: EntityRules, event: string): Subject {
  return { code: 'invalid-event', root: 'data', of: `${entity.name}.${event}` }
}

function unknownEvent(entity: EntityRules, event: string): LedgerlineError {
  return new LedgerlineError('unknown-event', `The entity ${entity.name} has no event ${quote(event)}.`)
}

function validateData(
  entity: EntityRules,
  event: string,
  { schema, codec }: EventRules,
  data: unknown,
): Promise<unknown> {
  // The schema gets a copy: what is stored and sent must stay as the caller gave it.
  return validatePayload(schema, () => (codec ? data : toJson(data ?? null, 'data')), subjectOf(entity, event))
}

/** Checks an event in its stored form, which an older app may have made. */
export async function validateEvent(entity: EntityRules, stored: EventContent): Promise<void> {
  let current: ReturnType<typeof upcast>
  try {
    current = upcast(entity, stored)
  } catch (cause) {
    throw refusal(subjectOf(entity, stored.event), `It could not be read: ${messageOf(cause)}`, cause)
  }
  if (!current) throw unknownEvent(entity, stored.event)
  for (const { event, rules, data } of current) await validateData(entity, event, rules, data)
}

/** What the model adds to each event that it makes. */
export interface Stamp extends EventContext {
  readonly metadata?: JsonObject
}

async function readOwnEvent(
  entity: EntityRules,
  value: unknown,
  path: string,
  stamp: Stamp,
  limits: Limits,
): Promise<EventContent> {
  const { data, ...rest } = isObject(value) ? value : {}
  const rules = entity.events.get(rest.event as string)
  const plain = readEventContent(rules?.codec ? rest : value, path, limits)
  if (!rules) throw unknownEvent(entity, plain.event)
  const given = rules.codec ? data : plain.data
  await validateData(entity, plain.event, rules, given)
  const own = { ...plain, schemaVersion: rules.version }
  if (!rules.codec && !rules.tags && !stamp.metadata) return rules.version > 1 ? own : plain
  try {
    const tags = [...new Set([...(rules.tags?.(given, stamp) ?? []), ...(plain.tags ?? [])])]
    const metadata = stamp.metadata ? { ...stamp.metadata, ...plain.metadata } : plain.metadata
    return readEventContent({ ...own, data: encodeData(rules, given), tags, metadata }, path, limits)
  } catch (cause) {
    throw asError(cause, 'model-error', `The codec or tags of ${entity.name}.${plain.event} threw`)
  }
}

/** Turns events that this app version made into their checked, stored form. */
export async function readOwnEvents(
  entity: EntityRules,
  values: unknown,
  stamp: Stamp,
  limits: Limits,
): Promise<EventContent[]> {
  if (!Array.isArray(values)) {
    throw new LedgerlineError('invalid-event', `The events for ${entity.name} must be an array, given synchronously.`)
  }
  const events: EventContent[] = []
  for (const [index, value] of values.entries())
    events.push(await readOwnEvent(entity, value, `events[${index}]`, stamp, limits))
  return events
}
