import { entityId, type LedgerEvent } from '@ledgerline/shared'
import type { Pending } from '../storage/records.ts'
import type { Replica } from './replica.ts'

const maxRivals = 10
/** A conflict keeps fewer rivals if they are large, but always the newest. */
const maxRivalChars = 64 * 1024

function newestWithinSize(events: LedgerEvent[]): LedgerEvent[] {
  let chars = 0
  const tooOld = events.findLastIndex((event) => {
    chars += JSON.stringify(event).length
    return chars > maxRivalChars
  })
  return events.slice(Math.min(tooOld + 1, events.length - 1))
}

/**
 * Finds the events that beat these appends: what others added to their entities since they were saved.
 * `readLog` gives the log after a sequence.
 */
export async function findRivals(
  { outbox, storage, settings }: Replica,
  beaten: readonly Pending[],
  readLog: (after: number) => AsyncIterable<readonly LedgerEvent[]>,
): Promise<(append: Pending) => LedgerEvent[]> {
  const newest = new Map<string, LedgerEvent[]>(
    beaten.flatMap(({ writes }) => writes.map((write) => [entityId(write), []])),
  )
  const since = beaten.reduce((least, append) => Math.min(least, append.seenSequence), Infinity)
  const bySelf = (event: LedgerEvent): boolean => event.actor === settings.actor
  for await (const events of beaten.length > 0 ? readLog(since) : []) {
    for (const event of events) {
      const rivals = newest.get(entityId(event))
      if (!rivals || (bySelf(event) && outbox.get(event.appendKey))) continue
      if (rivals.push(event) > maxRivals) rivals.shift()
    }
  }
  // The same user on another device is a rival too. Only this device's appends have receipts.
  const keys = [...newest.values()].flatMap((events) => events.filter(bySelf).map((event) => event.appendKey))
  const receipts = keys.length > 0 ? await storage.readReceipts(keys) : undefined

  return ({ writes, seenSequence }) => {
    const rivals = writes
      .flatMap((write) => newest.get(entityId(write)) ?? [])
      .filter((event) => event.sequence > seenSequence && !receipts?.has(event.appendKey))
    return newestWithinSize(rivals.sort((left, right) => left.sequence - right.sequence).slice(-maxRivals))
  }
}
