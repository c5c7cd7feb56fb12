import type { LocalStorage } from '../storage/contract.ts'
import { holdBaseless } from './baseless.ts'
import { Replica } from './replica.ts'
import type { Settings } from './settings.ts'
import { settleInPlace } from './settle.ts'

/** Brings a stored replica back into memory, as the app last saw it. */
export async function openReplica(storage: LocalStorage, settings: Settings): Promise<Replica> {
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
  await replica.save(await settleInPlace(replica, [...replica.outbox.inOrder()]))
  return replica
}
