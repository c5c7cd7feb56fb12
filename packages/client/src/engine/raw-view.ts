// All that the engine knows of the inspector. Every app carries it, so the inspector does the work.
import type { Replica } from '../ledger/replica.ts'
import type { Meta, Pending, ReceiptRecord } from '../storage/records.ts'
import { diff, type Patch } from './patch.ts'
import type { Watcher } from './watchers.ts'

/** With `page`, a read of the stored events of a log after a position. Without, a watcher of {@link RawStep}s. */
export interface RawTopic {
  readonly kind: 'raw'
  readonly page?: readonly [log: number, after: number]
}

/** One step of the replica, whole, so that a rebase can be told from what came before and after it. */
export interface RawStep {
  readonly space: string
  readonly actor: string
  readonly applied: Meta['applied']
  readonly outbox: Patch<Pending> | undefined
  /** Absent in an engine's first step, whose patch starts from an empty outbox. */
  readonly settled: readonly ReceiptRecord[] | undefined
}

export async function watchRaw(replica: Replica, { page }: RawTopic): Promise<Watcher> {
  const { space, actor } = replica.settings
  let shown: Pending[] = []
  const step = (settled?: RawStep['settled']): RawStep => {
    const before = shown
    shown = [...replica.outbox.inOrder()]
    return { space, actor, applied: replica.meta.applied, outbox: diff(before, shown), settled }
  }
  return {
    first: page ? await replica.storage.readEvents(...page) : step(),
    update: (changes) => changes && { value: step(changes.settled) },
  }
}
