import { countEvents, entityId, type Limits, utf8Length } from '@ledgerline/shared'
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
    const text = JSON.stringify(bare.has(appendKey) ? { ...toWire(append), writes: undefined } : toWire(append))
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
