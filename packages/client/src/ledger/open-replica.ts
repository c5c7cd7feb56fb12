import type { LedgerEvent } from '@ledgerline/shared'
import type { LocalStorage } from '../storage/contract.ts'
import { Replica } from './replica.ts'
import type { Settings } from './settings.ts'
import { settle } from './settle.ts'
import { Stage } from './stage.ts'

/** Brings a stored replica back into memory, as the app last saw it. */
export async function openReplica(storage: LocalStorage, settings: Settings): Promise<Replica> {
  const replica = new Replica(storage, settings, await storage.load())
  const { applied, checkpoint, skipped } = replica.meta
  const read = (after: number): AsyncIterable<LedgerEvent[]> => replica.readLog(applied.log, after, applied.sequence)
  for await (const events of read(checkpoint.sequence)) {
    replica.states.replay(events)
    // Whether this model can apply what the last one skipped must show in the status from the start.
    if (skipped) await replica.states.loadDeferred()
  }

  // This builds the previews, and decides what an older model could not.
  const stage = new Stage(replica.states, settings)
  const update = await settle(
    replica,
    [...replica.outbox.inOrder()],
    stage,
    { sequence: applied.sequence, read },
    new Map(),
  )
  await replica.save(update)
  return replica
}
