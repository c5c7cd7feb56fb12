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
import type { Caller } from '../access/caller.ts'
import type { Deadline } from '../operation/deadline.ts'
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

export interface Sender {
  readonly space: string
  readonly caller: Caller | undefined
  readonly actor: string | undefined
  /** For the whole push. What is not checked by then is deferred. */
  readonly deadline: Deadline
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

function entitiesOf(writes: unknown, standing: Standing): EntityRef[] {
  const isRef = (write: unknown): write is EntityRef =>
    isObject(write) && typeof write.entity === 'string' && typeof write.entityKey === 'string'
  const refs = [
    ...(Array.isArray(writes) ? writes.filter(isRef) : []),
    ...((standing.kind === 'valid' && standing.command?.targets) || []),
  ]
  return [
    ...new Map(refs.map(({ entity, entityKey }) => [entityId({ entity, entityKey }), { entity, entityKey }])).values(),
  ]
}

async function askAuthorize(
  valid: Standing & { kind: 'valid' },
  { space, caller }: Sender,
  { authorize, log }: Settings,
): Promise<Standing> {
  if (!authorize) return valid
  const { appendKey, command, writes } = valid.append
  const entities = entitiesOf(writes, valid)
  const decided = valid.command
  let answer: unknown
  try {
    answer = await authorize({
      space,
      caller,
      appendKey,
      // A former name must not be a way round a rule that names the command.
      command: command && { ...command, name: decided?.rules.name ?? command.name },
      input: decided?.input,
      writes: decided ? undefined : writes,
      entities,
    })
  } catch (thrown) {
    log('error', 'authorize failed', { space, appendKey, cause: messageOf(thrown) })
    return { kind: 'deferred' }
  }
  if (answer === true) return valid
  const reason = (answer as Rejection | undefined)?.$rejection
  throw new LedgerlineError('forbidden', 'The server does not allow this append.', { reason })
}

function isCancellation(sent: Partial<Record<keyof (Append & Cancellation), unknown>>): sent is Cancellation {
  return !sent.command && !sent.writes && typeof sent.cancel === 'string' && /^[\da-f]{64}$/.test(sent.cancel)
}

/** It meets the outcome that its append has, or else becomes that append's refusal. */
function toCancelled(appendKey: string, intent: string, actor: string | undefined): Candidate {
  const refusal = { code: 'cancelled', message: 'Its sender cancelled this append.' }
  return { kind: 'invalid', refusal, appendKey, actor, intent, entities: [], append: undefined }
}

/** For an append from a push. It never throws: whatever is wrong with the value becomes the append's own refusal. */
export async function toCandidate(value: unknown, sender: Sender, settings: Settings): Promise<Candidate> {
  const { actor, deadline } = sender
  const sent = isObject(value) ? value : {}
  let appendKey: string | undefined
  let append: Append | undefined
  let standing: Standing
  try {
    if (isObject(value)) appendKey = checkKey(sent.appendKey, 'appendKey', settings.limits.maxNameBytes)
    if (appendKey !== undefined && isCancellation(sent)) return toCancelled(appendKey, sent.cancel, actor)
    append = readAppend(value, settings.limits)
    const read = append
    standing = await deadline.race(async () => {
      const checked = await checkAgainstModel(read, actor ?? anonymousActor, settings)
      return checked.kind === 'valid' ? askAuthorize(checked, sender, settings) : checked
    })
  } catch (thrown) {
    const kind = appendKey === undefined ? 'keyless' : 'invalid'
    standing = append && deadline.passed ? { kind: 'deferred' } : { kind, refusal: refusalFor(thrown) }
  }
  return {
    append,
    ...standing,
    appendKey: typeof sent.appendKey === 'string' ? sent.appendKey : '',
    actor,
    intent: sha256Hex(append ? intentOf(append, actor) : looseIntent(sent, actor)),
    entities: entitiesOf(sent.writes, standing),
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
    entities: entitiesOf(append.writes, standing),
  }
}
