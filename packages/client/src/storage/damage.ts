// How an adapter tells the engine of stored data that is not what it wrote.
import { LedgerlineError, messageOf } from '@ledgerline/shared'
import type { Loaded } from './contract.ts'
import type { ConflictRecord, Pending, ReceiptRecord } from './records.ts'

/** Trying again would not help, but opening the store anew does. */
export class StorageDamage extends LedgerlineError {
  /** The log to give up. Absent if the adapter repairs itself when it is closed and opened. */
  readonly log: number | undefined

  constructor(cause: unknown, log?: number) {
    super('storage-failed', `This device's stored data is damaged: ${messageOf(cause)}`, { cause })
    this.log = log
  }
}

export function damagedLog(log: number, after: number): StorageDamage {
  return new StorageDamage(`some events after number ${after} cannot be read.`, log)
}

/** A record of the outbox or the inbox that cannot be read. It stays until a commit removes its order. */
export interface Unreadable {
  readonly box: 'outbox' | 'inbox'
  readonly order: number
}

export interface PartlyLoaded extends Loaded {
  readonly unreadable?: readonly Unreadable[]
}

/** Gives nothing for what is not JSON text. */
export function tryParse(text: unknown, parse: (text: string) => unknown = JSON.parse): unknown {
  try {
    return parse(text as string)
  } catch {
    return undefined
  }
}

function isPending(item: Partial<Pending> | undefined): boolean {
  return Number.isInteger(item?.order) && typeof item?.appendKey === 'string' && Array.isArray(item.writes)
}

function holdsAppend(item: Partial<ReceiptRecord> | undefined): boolean {
  return isPending(item?.append)
}

/** The receipts in a record, which holds one or an array. Those of a damaged record count as expired. */
export function parseReceipts(text: unknown): ReceiptRecord[] {
  return ([tryParse(text)].flat() as ReceiptRecord[]).filter(holdsAppend)
}

/** Takes each box's records with their orders. A record holds one item or an array. */
export function parseBoxes(
  records: Record<Unreadable['box'], readonly (readonly [order: number, text: unknown])[]>,
): Omit<PartlyLoaded, 'meta'> {
  const unreadable: Unreadable[] = []
  function parse<Item extends { order: number }>(box: Unreadable['box'], isSound: (item: Item) => boolean): Item[] {
    const items = records[box].flatMap(([order, text]) => {
      const found = [tryParse(text)].flat() as Item[]
      if (found.every(isSound)) return found
      unreadable.push({ box, order })
      return []
    })
    // A record that was unreadable for a time can lie within the orders of one that was written meanwhile.
    return items.sort((left, right) => left.order - right.order)
  }
  const boxes = { outbox: parse<Pending>('outbox', isPending), inbox: parse<ConflictRecord>('inbox', holdsAppend) }
  return unreadable.length > 0 ? { ...boxes, unreadable } : boxes
}
