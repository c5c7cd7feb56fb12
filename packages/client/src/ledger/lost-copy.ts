// A device that has kept its own work and lost its copy of the log. It pulls the log as after `diverged`.
import type { Change } from '../storage/contract.ts'
import type { ConfirmationRecord, Meta, Pending, ReceiptRecord } from '../storage/records.ts'
import { firstEventsOf, isLogged } from './appends.ts'
import { logBeginning, type Replica } from './replica.ts'

/** A storage that can be left without its log. Its receipts then stand in for the device's own events. */
export interface WithReceiptList {
  /** In bounded parts. A key's last receipt counts. */
  listReceipts(): AsyncIterable<readonly ReceiptRecord[]>
}

/** The positions of the same store, less its confirmed events and its saved states. */
export function withoutLog({ stored, applied, checkpoint, lostCopy, ...rest }: Meta): Meta {
  const kept = { ...rest, checkpoint: { ...checkpoint, sequence: 0 }, skipped: false }
  const isRecovering = stored.log !== applied.log
  if (stored.sequence === 0 && !isRecovering) return { ...kept, stored, applied }
  return {
    ...kept,
    stored: { ...logBeginning, log: applied.log + 1 },
    applied: { log: applied.log, sequence: 0 },
    lostCopy: lostCopy ?? { sequence: stored.sequence, eventId: isRecovering ? null : stored.lastEventId },
  }
}

/** Gives up a log. If that is the new one of a server that lost data, the old one is kept for what only it has. */
export function dropLog(
  meta: Meta,
  log = meta.applied.log,
): Pick<Change, 'dropEvents' | 'clearStates'> & { readonly meta: Meta } {
  const { applied, stored } = meta
  if (log !== applied.log)
    return { meta: { ...meta, stored: { ...logBeginning, log } }, dropEvents: [{ log, after: 0 }] }
  const dropEvents = [log, stored.log].map((dropped) => ({ log: dropped, after: 0 }))
  return { meta: withoutLog(meta), dropEvents, clearStates: true }
}

interface Review {
  readonly hasDiverged: boolean
  /** Settled appends that the new log lacks, or holds at another place. */
  readonly requeued: readonly Pending[]
  /** The outbox as it is saved, without the holds that hid it while the log was missing. */
  readonly pending: readonly Pending[]
}

/**
 * Tells whether the server has lost data too, which no cursor could ask it, and which of this device's appends.
 * The new log must be stored in full, and `logged` has this actor's appends in it. Gives nothing if no copy was lost.
 */
export async function reviewLostCopy(
  { storage, meta, outbox, inbox }: Replica,
  logged: ReadonlyMap<string, { readonly sequence: number }>,
): Promise<Review | undefined> {
  const { lostCopy, stored } = meta
  if (!lostCopy) return undefined
  const [joint] = lostCopy.eventId ? await storage.readEvents(stored.log, lostCopy.sequence - 1, 1) : []
  // In another log, an append can stand at the same place with other events.
  const isAnotherLog = joint?.eventId !== lostCopy.eventId
  const gone = new Map<string, ConfirmationRecord>()
  for await (const receipts of (storage as Partial<WithReceiptList>).listReceipts?.() ?? []) {
    for (const receipt of receipts) {
      const { appendKey } = receipt.append
      gone.delete(appendKey)
      if (receipt.status === 'conflict' || outbox.get(appendKey) || inbox.has(appendKey)) continue
      const placed = logged.get(appendKey)
      if (placed ? isAnotherLog || placed.sequence !== receipt.sequence : isLogged(receipt))
        gone.set(appendKey, receipt)
    }
  }
  const requeued = [...gone.values()]
    .sort((left, right) => left.sequence - right.sequence)
    .map(({ append }) => ({ ...append, firstEvents: firstEventsOf(append), hold: undefined }))
  const hasDiverged = isAnotherLog || requeued.length > 0
  return { hasDiverged, requeued, pending: (await storage.load()).outbox }
}
