import { type Append, countEvents, entityId, type Limits, utf8Length } from '@ledgerline/shared'
import { toWire } from '../ledger/appends.ts'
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
}

/** No event has this ID. */
const nowhere = '00000000-0000-0000-0000-000000000000'

/**
 * A hidden append is sent only to learn whether the server has a record of it, so it goes in a form that is stale for
 * good. Its own form is not: the event that it follows may be one that the server has lost, and will be given again.
 */
function toSend(append: Pending, isBare: boolean): Append {
  const wire = toWire(append)
  if (isBare) return { ...wire, writes: undefined }
  const isQuestion = !append.onStale && (append.hold === 'rejected' || append.hold === 'overtaken')
  return isQuestion ? { ...wire, writes: wire.writes?.map((write) => ({ ...write, previousId: nowhere })) } : wire
}

/** The first appends that may go: at least one, and none ahead of a held one that shares an entity with it. */
export function nextBatch(
  outbox: Iterable<Pending>,
  { maxBytes, limits, held, alone, bare }: BatchRules,
): Batch | undefined {
  const appends: Pending[] = []
  const texts: string[] = []
  const blocked = new Set<string>()
  let bytes = 0
  let events = 0
  for (const append of outbox) {
    const { appendKey, writes, hold, onStale } = append
    const waits = held.has(appendKey) || (hold === 'undecidable' && !onStale)
    if (waits || (blocked.size > 0 && writes.some((write) => blocked.has(entityId(write))))) {
      for (const write of writes) blocked.add(entityId(write))
      continue
    }
    const text = JSON.stringify(toSend(append, bare.has(appendKey)))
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
