import {
  type Append,
  anonymousActor,
  asError,
  type Cancellation,
  canonicalJson,
  checkKey,
  type EntityRef,
  entityId,
  findCommand,
  intentOf,
  isObject,
  LedgerlineError,
  messageOf,
  type PreparedCommand,
  prepareCommand,
  quote,
  type Reason,
  type Rejection,
  type Rules,
  readAppend,
  sha256Hex,
  toReason,
  validateEvent,
  type Write,
} from '@ledgerline/shared'
import type { AppendRequest, Caller } from '../access/caller.ts'
import type { Settings } from './settings.ts'

/** An append with every check done that needs no log. */
export type Candidate = {
  readonly appendKey: string
  readonly actor: string | undefined
  readonly intent: string
  /** Every entity that it writes, guards or reads. */
  readonly entities: readonly EntityRef[]
  /** Absent if it is malformed. */
  readonly append: Append | undefined
} & Standing

type Standing =
  | { readonly kind: 'valid'; readonly append: Append; readonly command?: PreparedCommand }
  | { readonly kind: 'deferred' }
  /** A `keyless` append has no usable key, so its refusal cannot be recorded. */
  | { readonly kind: 'invalid' | 'keyless'; readonly refusal: Reason }

type Valid = Extract<Candidate, { kind: 'valid' }>

export interface Sender {
  readonly space: string
  readonly caller: Caller | undefined
  readonly actor: string | undefined
}

/** A refusal is stored, and its message may repeat a user's text of any length. */
const maxRefusalChars = 2000

export function refusalFor(thrown: unknown): Reason {
  const { code, message } = toReason(asError(thrown, 'model-error', 'The append could not be checked'))
  return { code: code.slice(0, maxRefusalChars), message: message.slice(0, maxRefusalChars) }
}

/** Gives false if the model is too old to tell whether the events are valid. */
async function checkRawWrites(rules: Rules, writes: readonly Write[]): Promise<boolean> {
  for (const { entity, events } of writes) {
    const owner = rules.entities.get(entity)
    for (const event of events) {
      if (!owner?.allowRawAppends) {
        const advice = 'Send a command, or set allowRawAppends on the entity.'
        throw new LedgerlineError(
          'raw-append-forbidden',
          `The model takes no raw events for ${quote(entity)}. ${advice}`,
        )
      }
      if ((event.schemaVersion ?? 1) > (owner.events.get(event.event)?.version ?? Infinity)) return false
      await validateEvent(owner, event)
    }
  }
  return true
}

async function checkAgainstModel(
  append: Append,
  actor: string,
  { rules, limits, runtime }: Settings,
): Promise<Standing> {
  const { appendKey, command: issued, writes } = append
  if (!rules) {
    if (writes) return { kind: 'valid', append }
    throw new LedgerlineError('no-model', 'This server has no model to decide a command with. Send "writes" too.')
  }
  if (!issued) return (await checkRawWrites(rules, writes ?? [])) ? { kind: 'valid', append } : { kind: 'deferred' }
  const definition = findCommand(rules, issued)
  if (!definition) return { kind: 'deferred' }
  const origin = { appendKey, actor, now: issued.issuedAt ?? runtime.now() }
  return { kind: 'valid', append, command: await prepareCommand(rules, definition, issued, origin, limits) }
}

/** A malformed append still has an intent, so that a well-formed copy of it meets the same outcome. */
function looseIntent(sent: Record<string, unknown>, actor: string | undefined): string {
  try {
    const command = isObject(sent.command) ? { input: null, ...sent.command } : undefined
    return intentOf({ command, writes: sent.writes } as Append, actor)
  } catch {
    return canonicalJson({ actor, sent })
  }
}

function entitiesOf(writes: unknown, targets: readonly unknown[] = []): EntityRef[] {
  const isRef = (write: unknown): write is EntityRef =>
    isObject(write) && typeof write.entity === 'string' && typeof write.entityKey === 'string'
  const refs = [...(Array.isArray(writes) ? writes : []), ...targets].filter(isRef)
  return [
    ...new Map(refs.map(({ entity, entityKey }) => [entityId({ entity, entityKey }), { entity, entityKey }])).values(),
  ]
}

function withStanding({ appendKey, actor, intent, entities, append }: Candidate, standing: Standing): Candidate {
  const targets = standing.kind === 'valid' ? standing.command?.targets : undefined
  return { append, ...standing, appendKey, actor, intent, entities: entitiesOf(entities, targets) }
}

/** Where the model knows the command, the sender's word on its name and entities is left out. */
function toRequest({ append, command: decided, entities }: Valid, { space, caller }: Sender): AppendRequest {
  const { appendKey, command, writes } = append
  if (!command || !decided) return { space, caller, appendKey, command, input: undefined, writes, entities }
  const { rules, input, targets } = decided
  const known = { ...command, name: rules.name, entityKey: rules.owner && command.entityKey }
  return { space, caller, appendKey, command: known, input, writes: undefined, entities: entitiesOf(targets) }
}

/** Asks `authorize` about a valid candidate. It never throws. */
export async function authorizeCandidate(
  candidate: Candidate,
  sender: Sender,
  { authorize, log }: Settings,
): Promise<Candidate> {
  if (!authorize || candidate.kind !== 'valid') return candidate
  try {
    const answer: unknown = await authorize(toRequest(candidate, sender))
    if (answer === true) return candidate
    const reason = (answer as Rejection | undefined)?.$rejection
    const refusal = refusalFor(new LedgerlineError('forbidden', 'The server does not allow this append.', { reason }))
    return withStanding(candidate, { kind: 'invalid', refusal })
  } catch (thrown) {
    log('error', 'authorize failed', { space: sender.space, appendKey: candidate.appendKey, cause: messageOf(thrown) })
    return withStanding(candidate, { kind: 'deferred' })
  }
}

/** Checks a deferred candidate against the model, which runs its schemas. It never throws. */
export async function validateCandidate(candidate: Candidate, settings: Settings): Promise<Candidate> {
  const { kind, append, actor = anonymousActor } = candidate
  if (kind !== 'deferred' || !append) return candidate
  try {
    return withStanding(candidate, await checkAgainstModel(append, actor, settings))
  } catch (thrown) {
    return withStanding(candidate, { kind: 'invalid', refusal: refusalFor(thrown) })
  }
}

function isCancellation(sent: Partial<Record<keyof (Append & Cancellation), unknown>>): sent is Cancellation {
  return !sent.command && !sent.writes && typeof sent.cancel === 'string' && /^[\da-f]{64}$/.test(sent.cancel)
}

/** It meets the outcome that its append has, or else becomes that append's refusal. */
function toCancelled(appendKey: string, intent: string, actor: string | undefined): Candidate {
  const refusal = { code: 'cancelled', message: 'Its sender cancelled this append.' }
  return { kind: 'invalid', refusal, appendKey, actor, intent, entities: [], append: undefined }
}

/**
 * Reads an append from a push. A well-formed one is deferred until it has been checked. It never throws: whatever is
 * wrong with the value becomes the append's own refusal, as does `tooLarge` for one that was not parsed in full.
 */
export function readCandidate(
  value: unknown,
  actor: string | undefined,
  { limits, rules }: Settings,
  tooLarge?: LedgerlineError,
): Candidate {
  const sent = isObject(value) ? value : {}
  let appendKey: string | undefined
  let append: Append | undefined
  let standing: Standing = { kind: 'deferred' }
  try {
    if (isObject(value)) appendKey = checkKey(sent.appendKey, 'appendKey', limits.maxNameBytes)
    if (tooLarge) throw tooLarge
    if (appendKey !== undefined && isCancellation(sent)) return toCancelled(appendKey, sent.cancel, actor)
    append = readAppend(value, limits)
  } catch (thrown) {
    standing = { kind: appendKey === undefined ? 'keyless' : 'invalid', refusal: refusalFor(thrown) }
  }
  const command = append?.command
  const owner = command && rules && findCommand(rules, command)?.owner
  return {
    append,
    ...standing,
    appendKey: typeof sent.appendKey === 'string' ? sent.appendKey : '',
    actor,
    intent: sha256Hex(append ? intentOf(append, actor) : looseIntent(sent, actor)),
    entities: entitiesOf(sent.writes, [{ entity: owner?.name, entityKey: command?.entityKey }]),
  }
}

/** For an append from the server's own code, which needs no leave. It throws what is wrong, and so records nothing. */
export async function checkAppend(value: Append, actor: string, settings: Settings): Promise<Candidate> {
  const append = readAppend(value, settings.limits)
  const standing: Standing = append.command
    ? await checkAgainstModel(append, actor, settings)
    : { kind: 'valid', append }
  const intent = sha256Hex(intentOf(append, actor))
  return {
    append,
    ...standing,
    appendKey: append.appendKey,
    actor,
    intent,
    entities: entitiesOf(append.writes, standing.kind === 'valid' ? standing.command?.targets : []),
  }
}
