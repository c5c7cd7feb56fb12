import type { LocalStorage } from '../storage/contract.ts'
import { maxRecordItems } from '../storage/idb-layout.ts'
import type { Pending } from '../storage/records.ts'
import { holdBaseless } from './baseless.ts'
import { isOutboxNotice } from './lost-work.ts'
import { Replica } from './replica.ts'
import type { Settings } from './settings.ts'
import { settleInPlace } from './settle.ts'

/** A longer outbox would slow the opening, and is checked with the first catch-up alone. */
const maxRecheckedOnOpening = 1000

/**
 * Appends that were behind an unreadable record may have reached the server with it, so only the server can say what
 * became of them. With no server they are rebased, as the others are.
 */
async function withHolds(replica: Replica, appends: readonly Pending[]): Promise<Pending[]> {
  await replica.states.load(appends.flatMap(({ writes }) => writes))
  return holdBaseless(appends, (ref) => replica.states.get(ref).head)
}

/** Brings a stored replica back into memory, as the app last saw it. */
export async function openReplica(storage: LocalStorage, settings: Settings, hasServer = false): Promise<Replica> {
  const loaded = await storage.load()
  // Without the log, a rebase would take every entity for new. The holds are not saved, so a full device opens too.
  const outbox = loaded.meta?.lostCopy ? holdBaseless(loaded.outbox, () => null) : loaded.outbox
  const replica = new Replica(storage, settings, { ...loaded, outbox })
  const { applied, checkpoint, skipped } = replica.meta
  for await (const events of replica.readLog(applied.log, checkpoint.sequence, applied.sequence)) {
    replica.states.replay(events)
    // Whether this model can apply what the last one skipped must show in the status from the start.
    if (skipped) await replica.states.loadDeferred()
  }
  const notices = loaded.inbox.filter(isOutboxNotice)
  // No new append may take an order that an unreadable record holds.
  for (const { append } of notices)
    replica.outbox.nextOrder = Math.max(replica.outbox.nextOrder, append.order + maxRecordItems)
  const appends = [...replica.outbox.inOrder()]
  const isBroken = notices.length > 0 && hasServer && !replica.meta.lostCopy
  // A deploy can have corrected a fold, and a server with no model would take what was decided on the wrong state.
  const needsRecheck = hasServer && appends.length > 0
  replica.outbox.needsRecheck = needsRecheck && appends.length <= maxRecheckedOnOpening
  await replica.save(await settleInPlace(replica, isBroken ? await withHolds(replica, appends) : appends))
  replica.outbox.needsRecheck = needsRecheck && (appends.length > maxRecheckedOnOpening || !!replica.meta.lostCopy)
  return replica
}
