// IndexedDB takes about as long to write a small record as a large one, so each record holds many items, as JSON text.
import { toSegments } from './blocks.ts'
import type { Change } from './contract.ts'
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
    send(store.put(text, [log, last]))
    newest = { log, last, text }
  }
  return newest
}

/** `stored` is the outbox before the change, by order. */
export function writeOutbox(
  store: ObjectStore,
  { remove, put }: NonNullable<Change['outbox']>,
  stored: ReadonlyMap<number, Pending>,
): void {
  const blockOf = (order: number): number => order - (order % outboxBlockSize)
  const removed = new Set(remove)
  const changed = new Map(put.map((append) => [append.order, append]))
  const rewritten = new Set([...remove, ...changed.keys()].filter((order) => stored.has(order)).map(blockOf))
  for (const block of new Set([...rewritten, ...put.map(({ order }) => blockOf(order))])) {
    const rewrite = rewritten.has(block)
    if (rewrite) send(store.delete(IDBKeyRange.bound(block, block + outboxBlockSize - 1)))
    const appends: Pending[] = []
    for (let order = block; order < block + outboxBlockSize; order++) {
      const append = changed.get(order) ?? (rewrite && !removed.has(order) ? stored.get(order) : undefined)
      if (append) appends.push(append)
    }
    for (const { items, text } of pack(appends)) send(store.put(text, items[0]?.order))
  }
}
