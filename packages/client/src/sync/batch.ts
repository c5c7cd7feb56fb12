import { countEvents, entityId, type Limits, utf8Length } from '@ledgerline/shared'
import { toWire } from '../ledger/appends.ts'
import type { Pending } from '../storage/records.ts'

/** The appends of one push. */
export interface Batch {
  readonly appendKeys: readonly string[]
  /** Each as JSON. */
  readonly texts: readonly string[]
  readonly bytes: number
}

export interface BatchRules {
  readonly maxBytes: number
  readonly limits: Limits
  isHeld(appendKey: string): boolean
  /** Send only its command, which makes the server either decide it or record a refusal. */
  isBare(appendKey: string): boolean
}

/** The first appends that may go: at least one, and none ahead of a held one that shares an entity with it. */
export function nextBatch(
  outbox: Iterable<Pending>,
  { maxBytes, limits, isHeld, isBare }: BatchRules,
): Batch | undefined {
  const appendKeys: string[] = []
  const texts: string[] = []
  const blocked = new Set<string>()
  let bytes = 0
  let events = 0
  for (const append of outbox) {
    const { appendKey, writes, hold, onStale } = append
    if (
      isHeld(appendKey) ||
      (hold === 'undecidable' && !onStale) ||
      (blocked.size > 0 && writes.some((write) => blocked.has(entityId(write))))
    ) {
      for (const write of writes) blocked.add(entityId(write))
      continue
    }
    const text = JSON.stringify(isBare(appendKey) ? { ...toWire(append), writes: undefined } : toWire(append))
    const size = utf8Length(text) + 1
    events += countEvents(writes)
    if (texts.length > 0 && (bytes + size > maxBytes || Math.max(events, texts.length + 1) > limits.maxRequestItems))
      break
    appendKeys.push(appendKey)
    texts.push(text)
    bytes += size
  }
  return texts.length > 0 ? { appendKeys, texts, bytes } : undefined
}
