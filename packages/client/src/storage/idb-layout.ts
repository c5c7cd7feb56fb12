// IndexedDB takes about as long to write a small record as a large one, so each record holds many items, as JSON text.
import { hashOf, type LedgerEvent } from '@ledgerline/shared'
import { eventsOfBlocks, toSegments } from './blocks.ts'
import type { Change } from './contract.ts'
import { damagedLog, tryParse } from './damage.ts'
import { type ObjectStore, send, type Transaction } from './idb-transactions.ts'
import { lostLog, type Pending } from './records.ts'

/** docs/formats.md says what each holds. */
export type ObjectStoreName = 'meta' | 'segments' | 'outbox' | 'inbox' | 'receipts' | 'states'

export const maxRecordItems = 200
const maxRecordChars = 256 * 1024
/** The newest segment is rewritten with each small page until it is this long. */
const maxTailChars = 16 * 1024
/** A change to one pending append rewrites the appends whose orders share its block. */
const outboxBlockSize = 128

/** Takes a database from one format to the next. It may await only the transaction's own requests. */
export type Migration = (tx: Transaction<'versionchange'>) => void | Promise<void>

/** The format's version, which is the database's, is the number of steps. A released step never changes. */
export const migrations: readonly Migration[] = [
  ({ db }) => {
    for (const name of ['meta', 'segments', 'outbox', 'inbox', 'states']) db.createObjectStore(name)
    db.createObjectStore('receipts', { autoIncrement: true }).createIndex('keys', 'keys', { multiEntry: true })
  },
]

/** Splits items into records of bounded size. */
export function pack<Item>(items: readonly Item[]): { items: readonly Item[]; text: string }[] {
  const records: { items: readonly Item[]; text: string }[] = []
  let texts: string[] = []
  let chars = 0
  for (const [index, item] of items.entries()) {
    const text = JSON.stringify(item)
    texts.push(text)
    chars += text.length
    if (texts.length < maxRecordItems && chars < maxRecordChars && index < items.length - 1) continue
    records.push({ items: items.slice(index + 1 - texts.length, index + 1), text: `[${texts.join(',')}]` })
    texts = []
    chars = 0
  }
  return records
}

export function eventsAfter(log: number, after: number): IDBKeyRange {
  return IDBKeyRange.bound([log, after + 1], [log, Infinity])
}

/** A block of no events, named for the checksum of the blocks behind it. A reader that does not know it passes over it. */
function checksumBlock(blocks: string): string {
  return `{"sequence":[],"sum ${hashOf(blocks)}":[]},`
}

/** Gives nothing if it is damaged. A segment need not have a checksum. */
function parseSegment(text: unknown): unknown[] | undefined {
  if (typeof text !== 'string') return undefined
  const [checksum] = /^\{"sequence":\[\],.*?\},/.exec(text) ?? []
  if (checksum && checksum !== checksumBlock(text.slice(checksum.length))) return undefined
  return eventsOfBlocks(tryParse(`[${text}]`))
}

/** The events after a position, from the segments in `eventsAfter`. */
export function joinSegments(log: number, after: number, segments: [[number, number], unknown][]): LedgerEvent[] {
  let position = after
  const parts = segments.map(([[, last], text]) => {
    const events = parseSegment(text)
    if (!events || events.length < last - position) throw damagedLog(log, position)
    const part = events.slice(position - last)
    position = last
    return part as LedgerEvent[]
  })
  return ([] as LedgerEvent[]).concat(...parts)
}

export interface Tail {
  readonly log: number
  readonly last: number
  readonly text: string
}

/** Gives the newest segment. */
export function writeEvents(
  store: ObjectStore,
  { log, after, events }: NonNullable<Change['events']>,
  tail: Tail | undefined,
): Tail | undefined {
  let newest = tail
  let last = after
  for (const [count, block] of toSegments(events, maxRecordItems, maxRecordChars)) {
    let text = block
    // The lost log is cut back to where a write ended, so its segments are never joined.
    if (
      log !== lostLog &&
      newest?.log === log &&
      newest.last === last &&
      newest.text.length + text.length < maxTailChars
    ) {
      send(store.delete([log, last]))
      text = `${newest.text},${text}`
    }
    last += count
    send(store.put(checksumBlock(text) + text, [log, last]))
    newest = { log, last, text }
  }
  return newest
}

/** Empties a block, but for the records that could not be read: they may be readable again one day. */
function clearBlock(store: ObjectStore, block: number, unreadable: readonly number[]): void {
  const end = block + outboxBlockSize
  let from = block
  for (const until of [...unreadable.filter((order) => order >= block && order < end), end]) {
    if (from < until) send(store.delete(IDBKeyRange.bound(from, until - 1)))
    from = until + 1
  }
}

/** `stored` is the outbox before the change, by order. `unreadable` has the keys of the records that it lacks. */
export function writeOutbox(
  store: ObjectStore,
  { remove, put }: NonNullable<Change['outbox']>,
  stored: ReadonlyMap<number, Pending>,
  unreadable: readonly number[],
): void {
  const blockOf = (order: number): number => order - (order % outboxBlockSize)
  const removed = new Set(remove)
  const changed = new Map(put.map((append) => [append.order, append]))
  const rewritten = new Set([...remove, ...changed.keys()].filter((order) => stored.has(order)).map(blockOf))
  for (const order of unreadable) if (removed.has(order)) send(store.delete(order))
  for (const block of new Set([...rewritten, ...put.map(({ order }) => blockOf(order))])) {
    const rewrite = rewritten.has(block)
    if (rewrite) clearBlock(store, block, unreadable)
    const appends: Pending[] = []
    for (let order = block; order < block + outboxBlockSize; order++) {
      const append = changed.get(order) ?? (rewrite && !removed.has(order) ? stored.get(order) : undefined)
      if (append) appends.push(append)
    }
    for (const { items, text } of pack(appends)) send(store.put(text, items[0]?.order))
  }
}
