import type { LedgerEvent } from '@ledgerline/shared'
import type { Change } from '../../../../client/src/storage/contract.ts'
import type { ConflictRecord, Meta, Pending, ReceiptRecord } from '../../../../client/src/storage/records.ts'
import { idOf } from './event-tree.ts'

/** The others are pending only until the server has spoken, and count for nothing in the view. */
export function isShown({ hold }: Pending): boolean {
  return hold !== 'rejected' && hold !== 'overtaken'
}

/** The checker's own reading of what a device has committed. */
export class DiskImage {
  meta: Meta | undefined
  /** In order. */
  outbox: Pending[] = []
  inbox: ConflictRecord[] = []
  readonly receipts = new Map<string, ReceiptRecord>()
  isViewChecked = false
  commits = 0
  /** The outbox as the last tab to open the store found it. */
  outboxAtOpening: readonly Pending[] = []
  readonly #logs = new Map<number, readonly LedgerEvent[]>()
  #heads: Map<string, LedgerEvent> | undefined

  log(number: number): readonly LedgerEvent[] {
    return this.#logs.get(number) ?? []
  }

  /** The confirmed events that the app is to see. */
  get applied(): readonly LedgerEvent[] {
    return this.meta ? this.log(this.meta.applied.log).slice(0, this.meta.applied.sequence) : []
  }

  /** The newest of them for each entity. */
  get heads(): ReadonlyMap<string, LedgerEvent> {
    this.#heads ??= new Map(this.applied.map((event) => [idOf(event), event]))
    return this.#heads
  }

  has(appendKey: string): boolean {
    const isIt = (append: Pending): boolean => append.appendKey === appendKey
    return this.receipts.has(appendKey) || this.outbox.some(isIt) || this.inbox.some(({ append }) => isIt(append))
  }

  /** In the inbox or not. */
  isConflict(appendKey: string): boolean {
    if (this.inbox.some(({ append }) => append.appendKey === appendKey)) return true
    return (
      this.receipts.get(appendKey)?.status === 'conflict' && !this.outbox.some((one) => one.appendKey === appendKey)
    )
  }

  apply({ meta, dropEvents = [], events, outbox, inbox, receipts }: Change): void {
    this.meta = meta ?? this.meta
    for (const { log, after } of dropEvents) this.#logs.set(log, this.log(log).slice(0, after))
    if (events) this.#logs.set(events.log, this.log(events.log).concat(events.events))
    this.outbox = changed(this.outbox, outbox)
    this.inbox = changed(this.inbox, inbox)
    for (const receipt of receipts?.put ?? []) this.receipts.set(receipt.append.appendKey, receipt)
    if (meta) this.#heads = undefined
    this.isViewChecked = false
    this.commits++
  }

  clear(): void {
    this.meta = undefined
    this.#heads = undefined
    this.outbox = []
    this.inbox = []
    this.receipts.clear()
    this.#logs.clear()
  }
}

function changed<Item extends { readonly order: number }>(
  items: Item[],
  change: { readonly remove: readonly number[]; readonly put: readonly Item[] } | undefined,
): Item[] {
  if (!change || change.remove.length + change.put.length === 0) return items
  const gone = new Set([...change.remove, ...change.put.map(({ order }) => order)])
  return [...items.filter(({ order }) => !gone.has(order)), ...change.put].sort((one, other) => one.order - other.order)
}
