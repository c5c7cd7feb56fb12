import type { Failure } from '@ledgerline/shared'
import type { Replica } from '../ledger/replica.ts'
import type { Status } from '../results.ts'
import type { SyncStatus } from '../sync/sync-loop.ts'

const localOnly: SyncStatus = { connection: 'local', live: null, catchUp: null, caughtUp: false, lastError: null }

const undecidable: Failure = {
  code: 'upgrade-needed',
  message: 'This version of the model cannot decide some pending appends again. They wait for a newer one.',
}

export function statusOf(replica: Replica, held: ReadonlyMap<string, Failure> = new Map(), sync = localOnly): Status {
  const { outbox, inbox, meta, states } = replica
  const skew = states.skipped ?? (outbox.undecidable.size > 0 ? undecidable : undefined)
  const [heldFailure] = held.values()
  return {
    connection: sync.connection,
    live: sync.live,
    synced: sync.caughtUp && outbox.size === 0,
    pending: outbox.size,
    held: outbox.undecidable.size > 0 ? new Set([...held.keys(), ...outbox.undecidable]).size : held.size,
    conflicts: inbox.size,
    sequence: meta.applied.sequence,
    catchUp: sync.catchUp,
    upgradeNeeded: skew !== undefined,
    lastError: sync.lastError ?? heldFailure ?? skew ?? null,
    recovery: meta.recovery,
  }
}
