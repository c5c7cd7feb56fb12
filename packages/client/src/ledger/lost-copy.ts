// A device that has kept its own work and lost its copy of the log. It pulls the log as after `diverged`.
import type { ConfirmationRecord, Meta, Pending, ReceiptRecord } from '../storage/records.ts'
import { firstEventsOf } from './appends.ts'
import { logBeginning, type Replica } from './replica.ts'

/** A storage that can be left without its log. Its receipts then stand in for the device's own events. */
export interface WithReceiptList {
  /** In bounded parts. A key's last receipt counts. */
  listReceipts(): AsyncIterable<readonly ReceiptRecord[]>
}

/** The positions of the same store, less its confirmed events and its saved states. */
export function withoutLog({ stored, applied, checkpoint, lostEvents, recovery, lostCopy }: Meta): Meta {
  const kept = { checkpoint: { ...checkpoint, sequence: 0 }, skipped: false, lostEvents, recovery }
  const isRecovering = stored.log !== applied.log
  if (stored.sequence === 0 && !isRecovering) return { ...kept, stored, applied }
  return {
    ...kept,
    stored: { ...logBeginning, log: applied.log + 1 },
    applied: { log: applied.log, sequence: 0 },
    lostCopy: lostCopy ?? { sequence: stored.sequence, eventId: isRecovering ? null : stored.lastEventId },
  }
}

/**
 * Tells whether the server has lost data too, which no cursor could ask it, and which of this device's appends.
 * The new log must be stored in full, and `logged` has this actor's keys in it. Gives nothing if no copy was lost.
 */
export async function reviewLostCopy(
  { storage, meta, outbox, inbox }: Replica,
  logged: Pick<ReadonlySet<string>, 'has'>,
): Promise<{ hasDiverged: boolean; requeued: Pending[] } | undefined> {
  const { lostCopy, stored } = meta
  if (!lostCopy) return undefined
  const gone = new Map<string, ConfirmationRecord>()
  for await (const receipts of (storage as Partial<WithReceiptList>).listReceipts?.() ?? []) {
    for (const receipt of receipts) {
      const { appendKey } = receipt.append
      gone.delete(appendKey)
      if (receipt.status === 'conflict' || logged.has(appendKey) || outbox.get(appendKey) || inbox.has(appendKey))
        continue
      if ((receipt.events ?? firstEventsOf(receipt.append)).length > 0) gone.set(appendKey, receipt)
    }
  }
  const requeued = [...gone.values()]
    .sort((left, right) => left.sequence - right.sequence)
    .map(({ append }) => ({ ...append, firstEvents: firstEventsOf(append), hold: undefined }))
  const [joint] = lostCopy.eventId ? await storage.readEvents(stored.log, lostCopy.sequence - 1, 1) : []
  return { hasDiverged: joint?.eventId !== lostCopy.eventId || requeued.length > 0, requeued }
}
