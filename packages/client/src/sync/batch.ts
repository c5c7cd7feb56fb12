import {
  type Append,
  type Cancellation,
  countEvents,
  entityId,
  intentOf,
  type Limits,
  sha256Hex,
  utf8Length,
} from '@ledgerline/shared'
import { isShown, nowhere, toWire } from '../ledger/appends.ts'
import type { Pending } from '../storage/records.ts'

/** The appends of one push. */
export interface Batch {
  readonly appends: readonly Pending[]
  /** Each as JSON. */
  readonly texts: readonly string[]
  readonly bytes: number
}

export type Keys = Pick<ReadonlySet<string>, 'has'>

export interface BatchRules {
  readonly maxBytes: number
  readonly limits: Limits
  readonly held: Keys
  /** Appends that get a push to themselves. */
  readonly alone: Keys
  /** Appends to send without their writes, which makes the server either decide them or record a refusal. */
  readonly bare: Keys
  /** Entities, by `entityId`, on which other writers keep coming first. */
  readonly busy: Keys
  readonly actor: string
}

/**
 * A hidden append is sent only to learn whether the server has a record of it, so it goes in a form that is stale for
 * good. Its own form is not: the event that it follows may be one that the server has lost, and will be given again.
 */
function toQuestion(append: Pending): Append {
  const writes = append.writes.map((write) => ({ ...write, previousId: nowhere }))
  return toWire({ ...append, onStale: undefined, writes })
}

/**
 * A `keep` append may go past events that this device has not seen only where something checks it. A model on the
 * server can check that its events still apply, but not that the log lacks the append that it retries. So where that
 * is needed it goes stale, and this device checks. On an entity that is too busy for that, it goes unchecked.
 */
function toKeep(append: Pending, busy: Keys): Append {
  const wire = toWire(append)
  if (append.writes.every((write) => busy.has(entityId(write)))) return wire
  return append.retryOf ? { ...wire, onStale: undefined } : { ...wire, needsModel: true }
}

function toSend(append: Pending, { bare, busy, actor }: BatchRules): Append | Cancellation {
  const { appendKey, cancelled, hold, onStale } = append
  if (cancelled)
    return hold === 'overtaken' ? toQuestion(append) : { appendKey, cancel: sha256Hex(intentOf(append, actor)) }
  if (bare.has(appendKey)) return { ...toWire(append), writes: undefined }
  if (onStale === 'keep') return toKeep(append, busy)
  return onStale || isShown(append) ? toWire(append) : toQuestion(append)
}

/** Tells whether only an upgrade, or the outcome of an earlier append, can show what to do with it. */
function isUnsendable({ hold, onStale, policy }: Pending): boolean {
  return hold === 'undecidable' ? !onStale : hold === 'rejected' && policy === 'keep'
}

/** The first appends that may go: at least one, and none ahead of a held one that shares an entity with it. */
export function nextBatch(outbox: Iterable<Pending>, rules: BatchRules): Batch | undefined {
  const { maxBytes, limits, held, alone } = rules
  const appends: Pending[] = []
  const texts: string[] = []
  const blocked = new Set<string>()
  let bytes = 0
  let events = 0
  for (const append of outbox) {
    const { appendKey, writes, cancelled } = append
    const isBehind = blocked.size > 0 && writes.some((write) => blocked.has(entityId(write)))
    // A cancellation commits nothing, so it may go ahead.
    if (held.has(appendKey) || (!cancelled && (isBehind || isUnsendable(append)))) {
      for (const write of writes) blocked.add(entityId(write))
      continue
    }
    const text = JSON.stringify(toSend(append, rules))
    const size = utf8Length(text) + 1
    events += countEvents(writes)
    const fits = bytes + size <= maxBytes && Math.max(events, texts.length + 1) <= limits.maxRequestItems
    if (texts.length > 0 && (!fits || alone.has(appendKey))) break
    appends.push(append)
    texts.push(text)
    bytes += size
    if (alone.has(appendKey)) break
  }
  return texts.length > 0 ? { appends, texts, bytes } : undefined
}
