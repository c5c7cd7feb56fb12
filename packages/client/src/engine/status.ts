import type { Failure } from '@ledgerline/shared'
import { eventsOf, isShown } from '../ledger/appends.ts'
import type { Replica } from '../ledger/replica.ts'
import type { PendingAppend, Status } from '../results.ts'
import type { PushPolicy } from '../sync/push-policy.ts'
import type { SyncStatus } from '../sync/sync-loop.ts'

const localOnly: SyncStatus = { connection: 'local', live: null, catchUp: null, caughtUp: false, lastError: null }

const undecidable: Failure = {
  code: 'upgrade-needed',
  message: 'This version of the model cannot decide some pending appends again. They wait for a newer one.',
}

const copyLost: Failure = {
  code: 'storage-failed',
  message: 'This device lost its copy of the confirmed events. Its own work is safe, and all shows again after a sync.',
}

export function listPending({ outbox }: Replica, policy: PushPolicy | undefined): PendingAppend[] {
  return Array.from(outbox.inOrder(), (append) => {
    const { appendKey, command, writes, hold, cancelled } = append
    return {
      appendKey,
      ...(command && { command }),
      events: isShown(append) ? eventsOf(writes) : [],
      held: policy?.barred ?? policy?.held.get(appendKey) ?? (hold === 'undecidable' ? undecidable : null),
      cancelling: cancelled !== undefined,
    }
  })
}

export function statusOf(
  replica: Replica,
  policy: PushPolicy | undefined,
  sync = localOnly,
  ofFeature?: Failure,
): Status {
  const { outbox, inbox, meta, states } = replica
  const skew = states.skipped ?? (outbox.undecidable.size > 0 ? undecidable : undefined)
  const held = policy?.held ?? new Map<string, Failure>()
  const [heldFailure] = held.values()
  const barred = outbox.size > 0 ? policy?.barred : undefined
  const heldCount = outbox.undecidable.size > 0 ? new Set([...held.keys(), ...outbox.undecidable]).size : held.size
  return {
    connection: sync.connection,
    live: sync.live,
    synced: sync.caughtUp && outbox.size === 0,
    pending: outbox.size,
    held: barred ? outbox.size : heldCount,
    conflicts: inbox.size,
    sequence: meta.applied.sequence,
    catchUp: sync.catchUp,
    upgradeNeeded: skew !== undefined,
    lastError: sync.lastError ?? (meta.lostCopy && copyLost) ?? barred ?? heldFailure ?? skew ?? ofFeature ?? null,
    recovery: meta.recovery,
  }
}
