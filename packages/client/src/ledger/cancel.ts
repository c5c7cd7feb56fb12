import { checkKey, entityId, LedgerlineError, quote, type Reason } from '@ledgerline/shared'
import type { Pending } from '../storage/records.ts'
import type { Replica } from './replica.ts'
import { settleInPlace } from './settle.ts'

const cancelled: Reason = { code: 'cancelled', message: 'The app cancelled it.' }

/** Notes that copies of these appends may leave the device. It must be saved before they do. */
export function markSent(replica: Replica, appends: Iterable<Pending>): Promise<void> {
  const pending = [...appends].flatMap(({ appendKey }) => replica.outbox.get(appendKey) ?? [])
  return replica.save({ put: pending.flatMap(({ unsent, ...append }) => (unsent ? append : [])) })
}

export interface CancelRequest {
  readonly kind: 'cancel'
  readonly appendKey: string
}

/**
 * Cancellations that share one rebase and one transaction. Each takes its append out of the view. One that has never
 * left the device ends here. Any other stays pending until the server has recorded its refusal, or shown that it came first.
 */
export class CancelGroup {
  readonly #replica: Replica
  readonly #hasServer: boolean
  readonly #appends = new Set<Pending>()

  constructor(replica: Replica, hasServer: boolean) {
    this.#replica = replica
    this.#hasServer = hasServer
  }

  async add({ appendKey }: CancelRequest): Promise<undefined> {
    const key = checkKey(appendKey, 'appendKey', Infinity)
    const record = (await this.#replica.findOwn([key])).get(key)
    if (!record) throw new LedgerlineError('unknown-append', `This device knows no append with the key ${quote(key)}.`)
    if ('status' in record) return
    if (!record.unsent && !this.#hasServer) {
      const problem = `A server may have the append ${quote(key)}, since it was pushed or exported.`
      throw new LedgerlineError('no-sync', `${problem} Open the store with "sync" to cancel it.`)
    }
    if (!record.cancelled) this.#appends.add(record)
  }

  async save(): Promise<void> {
    const replica = this.#replica
    const appends = replica.outbox.connectedTo([...this.#appends].flatMap(({ writes }) => writes.map(entityId)))
    const marked = appends.map((append) => (this.#appends.has(append) ? { ...append, cancelled } : append))
    await replica.save(await settleInPlace(replica, marked))
  }
}
