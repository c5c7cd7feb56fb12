// What follows an open at which the saved states could be neither trusted nor shown to be wrong.
import { type EntityRef, entityOfId, type LedgerEvent, sameJson } from '@ledgerline/shared'
import type { EngineParts } from '../engine/features.ts'
import type { Pending } from '../storage/records.ts'
import { nowhere } from './appends.ts'
import { ConfirmedStates } from './confirmed-states.ts'
import { Follower } from './follower.ts'
import type { Replica } from './replica.ts'
import { appliedLog, settle } from './settle.ts'
import { Stage } from './stage.ts'

/** Every state, folded from the first event. */
class FreshStates extends Follower {
  states!: ConfirmedStates

  protected async begin(): Promise<number> {
    const { settings, storage } = this.parts.replica
    this.states = new ConfirmedStates(settings.rules, storage)
    return 0
  }

  protected take(events: readonly LedgerEvent[]): void {
    this.states.replay(events)
  }
}

/** Puts the fresh states in place, and decides again the unsent appends that were decided on a wrong one. */
async function replaceStates(replica: Replica, fresh: ConfirmedStates): Promise<void> {
  const { states, outbox, settings } = replica
  // A new log has brought new states.
  if (!states.isUnsure) return
  const pending = [...outbox.inOrder()]
  await states.load(pending.flatMap(({ writes }) => writes))
  const wasWrong = (ref: EntityRef): boolean => !sameJson(states.get(ref), fresh.get(ref))
  const wrong = new Set(outbox.connectedTo([...outbox.entityIds()].filter((id) => wasWrong(entityOfId(id)))))
  const isUnsent = ({ unsent, order }: Pending): boolean => unsent || order >= outbox.firstUncheckedOrder
  // An append that follows no event is one that a rebase decides again, by its own policy.
  const detach = (append: Pending): Pending =>
    wrong.has(append) && isUnsent(append) && append.policy !== 'keep' && !append.hold
      ? { ...append, writes: append.writes.map((write) => ({ ...write, previousId: nowhere })) }
      : append
  outbox.needsRecheck ||= wrong.size > 0
  const stage = new Stage(fresh, settings)
  const settled = await settle(replica, pending.map(detach), stage, appliedLog(replica), new Map())
  await replica.save({ ...settled, applied: stage })
}

/**
 * Folds the log anew in the background if the saved states are unsure, and saves states that were folded anew. The app
 * reads and writes meanwhile, but nothing is sent. Call it before the first write. It never rejects.
 */
export async function checkStates(parts: EngineParts, onSendable: () => void): Promise<void> {
  const { replica, queue } = parts
  const { outbox } = replica
  if (replica.states.isUnsure) {
    outbox.firstUncheckedOrder = outbox.nextOrder
    const fresh = new FreshStates(parts)
    // If it fails, the next open checks again. Until then the server's own check is the only one.
    await fresh.inBackground(() => replaceStates(replica, fresh.states))
    outbox.firstUncheckedOrder = Infinity
    onSendable()
  }
  // Otherwise a device that stays offline would fold its whole log at each open.
  if (replica.states.isUnsaved) await queue.run(() => replica.checkpoint()).catch(() => {})
}
