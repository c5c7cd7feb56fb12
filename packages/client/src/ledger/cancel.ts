import { entityId, LedgerlineError, quote, type Reason } from '@ledgerline/shared'
import type { Pending } from '../storage/records.ts'
import type { Replica } from './replica.ts'
import { settleInPlace } from './settle.ts'

const cancelled: Reason = { code: 'cancelled', message: 'The app cancelled it.' }

/** Notes that copies of these appends may leave the device. It must be saved before they do. */
export function markSent(replica: Replica, appends: Iterable<Pending>): Promise<void> {
  const pending = [...appends].flatMap(({ appendKey }) => replica.outbox.get(appendKey) ?? [])
  return replica.save({ put: pending.flatMap(({ unsent, ...append }) => (unsent ? append : [])) })
}

/**
 * Takes a pending append out of the view. One that has never left the device ends here. Any other stays pending, and
 * hidden, until the server has recorded its refusal or shown that it came first.
 */
export async function cancelAppend(replica: Replica, appendKey: string, hasServer: boolean): Promise<void> {
  const append = replica.outbox.get(appendKey)
  if (!append) return
  if (!append.unsent && !hasServer) {
    const problem = `A server may have the append ${quote(appendKey)}.`
    throw new LedgerlineError('no-sync', `${problem} Open the store with "sync" to cancel it.`)
  }
  if (append.cancelled) return
  const appends = replica.outbox.connectedTo(append.writes.map(entityId))
  const marked = appends.map((other) => (other === append ? { ...append, cancelled } : other))
  await replica.save(await settleInPlace(replica, marked))
}
