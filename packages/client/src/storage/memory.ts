import type { LedgerEvent } from '@ledgerline/shared'
import { type Change, isOlder, type LedgerStorage, type LocalStorage, storageCleared, storeLocked } from './contract.ts'
import type { ConflictRecord, Meta, Pending, ReceiptRecord, Stamp } from './records.ts'

const maxEventsPerRead = 2000

function update<Item extends { order: number }>(
  items: Map<number, Item>,
  change: { remove: readonly number[]; put: readonly Item[] } | undefined,
): void {
  for (const order of change?.remove ?? []) items.delete(order)
  for (const item of change?.put ?? []) items.set(item.order, item)
}

function inOrder<Item extends { order: number }>(items: Map<number, Item>): Item[] {
  return [...items.values()].sort((left, right) => left.order - right.order)
}

/** Holds the engine's records as they are: it never changes one in place. */
class MemoryStore implements LocalStorage {
  isOpen = false
  readonly #forget: () => void
  #meta: Meta | undefined
  readonly #logs = new Map<number, LedgerEvent[]>()
  readonly #outbox = new Map<number, Pending>()
  readonly #inbox = new Map<number, ConflictRecord>()
  readonly #receipts = new Map<string, { stamp: Stamp; receipt: ReceiptRecord }>()
  readonly #states = new Map<string, string>()

  constructor(forget: () => void) {
    this.#forget = forget
  }

  load: LocalStorage['load'] = async () => ({
    meta: this.#meta,
    outbox: inOrder(this.#outbox),
    inbox: inOrder(this.#inbox),
  })

  async readEvents(log: number, after: number, wanted = maxEventsPerRead): Promise<LedgerEvent[]> {
    return this.#logs.get(log)?.slice(after, after + Math.min(wanted, maxEventsPerRead)) ?? []
  }

  async readStates(buckets: readonly string[]): Promise<(string | undefined)[]> {
    return buckets.map((bucket) => this.#states.get(bucket))
  }

  async readReceipts(appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
    const found = appendKeys.flatMap((key) => this.#receipts.get(key)?.receipt ?? [])
    return new Map(found.map((receipt) => [receipt.append.appendKey, receipt]))
  }

  async commit(change: Change): Promise<void> {
    // Read first, so that nothing below can fail halfway.
    const states = [...(change.states ?? [])]
    this.#meta = change.meta ?? this.#meta
    for (const { log, after } of change.dropEvents ?? []) this.#logs.get(log)?.splice(after)
    if (change.events) {
      const events = this.#logs.get(change.events.log) ?? []
      for (const event of change.events.events) events.push(event)
      this.#logs.set(change.events.log, events)
    }
    update(this.#outbox, change.outbox)
    update(this.#inbox, change.inbox)
    this.#updateReceipts(change)
    if (change.clearStates) this.#states.clear()
    for (const [bucket, text] of states) this.#states.set(bucket, text)
  }

  #updateReceipts({ forgetReceiptsBefore, receipts }: Change): void {
    for (const [key, { stamp }] of this.#receipts) {
      if (!forgetReceiptsBefore || !isOlder(stamp, forgetReceiptsBefore)) break
      this.#receipts.delete(key)
    }
    if (!receipts) return
    for (const receipt of receipts.put) {
      this.#receipts.delete(receipt.append.appendKey)
      this.#receipts.set(receipt.append.appendKey, { stamp: receipts.stamp, receipt })
    }
  }

  async close(): Promise<void> {
    this.isOpen = false
  }

  async destroy(): Promise<void> {
    this.#forget()
  }
}

/** Keeps the ledger in memory, for tests and scripts. A store opened again on the same value finds its data. */
export function memory(): LedgerStorage {
  const stores = new Map<string, MemoryStore>()
  return {
    async open({ user, space }, { mustExist } = {}) {
      const name = JSON.stringify([user, space])
      if (mustExist && !stores.has(name)) throw storageCleared()
      const store = stores.get(name) ?? new MemoryStore(() => stores.delete(name))
      if (store.isOpen) throw storeLocked()
      store.isOpen = true
      stores.set(name, store)
      return store
    },
  }
}
