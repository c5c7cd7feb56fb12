import {
  type Append,
  anonymousActor,
  asError,
  canonicalJson,
  checkKey,
  type EntityRef,
  findCommand,
  intentOf,
  isObject,
  LedgerlineError,
  type PreparedCommand,
  prepareCommand,
  quote,
  type Reason,
  type Rules,
  readAppend,
  sha256Hex,
  toReason,
  validateEvent,
  type Write,
} from '@ledgerline/shared'
import type { Settings } from './settings.ts'

/** An append with every check done that needs no log. */
export type Candidate = {
  readonly appendKey: string
  readonly actor: string | undefined
  readonly intent: string
  /** Every entity that it writes, guards or reads. */
  readonly entities: readonly EntityRef[]
} & Standing

type Standing =
  | { readonly kind: 'valid'; readonly append: Append; readonly command?: PreparedCommand }
  | { readonly kind: 'deferred' }
  /** A `keyless` append has no usable key, so its refusal cannot be recorded. */
  | { readonly kind: 'invalid' | 'keyless'; readonly refusal: Reason }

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

function looseEntities({ writes }: Record<string, unknown>): EntityRef[] {
  const isRef = (write: unknown): write is EntityRef =>
    isObject(write) && typeof write.entity === 'string' && typeof write.entityKey === 'string'
  return Array.isArray(writes) ? writes.filter(isRef) : []
}

export function refusalFor(thrown: unknown): Reason {
  return toReason(asError(thrown, 'model-error', 'The append could not be checked'))
}

/** Never throws: whatever is wrong with the value becomes the append's own refusal. */
export async function toCandidate(value: unknown, actor: string | undefined, settings: Settings): Promise<Candidate> {
  const sent = isObject(value) ? value : {}
  let appendKey: string | undefined
  let append: Append | undefined
  let standing: Standing
  try {
    if (isObject(value)) appendKey = checkKey(sent.appendKey, 'appendKey', settings.limits.maxNameBytes)
    append = readAppend(value, settings.limits)
    standing = await checkAgainstModel(append, actor ?? anonymousActor, settings)
  } catch (thrown) {
    standing = { kind: appendKey === undefined ? 'keyless' : 'invalid', refusal: refusalFor(thrown) }
  }
  const targets = (standing.kind === 'valid' && standing.command?.targets) || []
  return {
    ...standing,
    appendKey: typeof sent.appendKey === 'string' ? sent.appendKey : '',
    actor,
    intent: sha256Hex(append ? intentOf(append, actor) : looseIntent(sent, actor)),
    entities: [...looseEntities(sent), ...targets],
  }
}
