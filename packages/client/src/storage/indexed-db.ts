import { asError, type LedgerEvent, LedgerlineError, randomUuid } from '@ledgerline/shared'
import { type IDBPDatabase, openDB } from 'idb'
import {
  type Change,
  defineStorage,
  type LedgerStorage,
  type Loaded,
  type LocalStorage,
  storeLocked,
} from './contract.ts'
import {
  createLayout,
  eventsAfter,
  forgetReceipts,
  formatVersion,
  type Layout,
  pack,
  type Tail,
  type Writing,
  writeEvents,
  writeOutbox,
} from './idb-layout.ts'
import type { Meta, Pending, ReceiptRecord } from './records.ts'
import { takeLock } from './web-lock.ts'

/** Long enough for the worker of a page that is reloading to let go. */
const lockWaitMs = 3000
const maxSegmentsPerRead = 16

function typed(cause: unknown): LedgerlineError {
  const name = (cause as Error | undefined)?.name
  if (name === 'VersionError') {
    return new LedgerlineError(
      'newer-format',
      'A newer release of the app has upgraded this store. Reload to get it.',
      { cause },
    )
  }
  if (name === 'QuotaExceededError')
    return asError(cause, 'storage-full', 'The device has no room left, so nothing was saved')
  return asError(cause, 'storage-failed', 'IndexedDB failed')
}

async function attempt<Value>(work: () => Promise<Value>): Promise<Value> {
  try {
    return await work()
  } catch (cause) {
    throw typed(cause)
  }
}

class IndexedDbStore implements LocalStorage {
  readonly #db: IDBPDatabase<Layout>
  readonly #unlock: (() => void) | undefined
  readonly #owner = randomUuid()
  /** What the outbox's records hold, by order, so that one can be rewritten without being read. */
  readonly #outbox = new Map<number, Pending>()
  #tail: Tail | undefined

  constructor(db: IDBPDatabase<Layout>, unlock: (() => void) | undefined) {
    this.#db = db
    this.#unlock = unlock
  }

  load(): Promise<Loaded> {
    return attempt(async () => {
      const tx = this.#db.transaction(['meta', 'outbox', 'inbox'], 'readwrite', { durability: 'relaxed' })
      const [meta, outboxTexts, inboxTexts] = await Promise.all([
        tx.objectStore('meta').get('meta'),
        tx.objectStore('outbox').getAll(),
        tx.objectStore('inbox').getAll(),
        tx.objectStore('meta').put(this.#owner, 'owner'),
        tx.done,
      ])
      const outbox = outboxTexts.flatMap((text): Pending[] => JSON.parse(text))
      for (const append of outbox) this.#outbox.set(append.order, append)
      return { meta: meta as Meta | undefined, outbox, inbox: inboxTexts.map((text) => JSON.parse(text)) }
    })
  }

  readEvents(log: number, after: number): Promise<LedgerEvent[]> {
    return attempt(async () => {
      const { store } = this.#db.transaction('segments')
      const range = eventsAfter(log, after)
      const [key, texts] = await Promise.all([store.getKey(range), store.getAll(range, maxSegmentsPerRead)])
      const [first, ...rest] = texts.map((text): LedgerEvent[] => JSON.parse(text))
      return key && first ? first.slice(after - key[1]).concat(...rest) : []
    })
  }

  readStates(buckets: readonly string[]): Promise<(string | undefined)[]> {
    return attempt(() => {
      const { store } = this.#db.transaction('states')
      return Promise.all(buckets.map((bucket) => store.get(bucket)))
    })
  }

  readReceipts(appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
    return attempt(async () => {
      const { store } = this.#db.transaction('receipts')
      const places = await Promise.all(appendKeys.map((key) => store.index('keys').getAllKeys(key)))
      const newest = [...new Set(places.flatMap((found) => found.at(-1) ?? []))].sort((left, right) => left - right)
      const wanted = new Set(appendKeys)
      const receipts = new Map<string, ReceiptRecord>()
      for (const record of await Promise.all(newest.map((place) => store.get(place)))) {
        for (const receipt of JSON.parse(record?.text ?? '[]') as ReceiptRecord[]) {
          if (wanted.has(receipt.append.appendKey)) receipts.set(receipt.append.appendKey, receipt)
        }
      }
      return receipts
    })
  }

  commit(change: Change): Promise<void> {
    return attempt(async () => {
      const { outbox, inbox } = change
      const isOnlyCopy = outbox?.put.length || inbox?.put.length || inbox?.remove.length
      const tx = this.#db.transaction([...this.#db.objectStoreNames], 'readwrite', {
        durability: isOnlyCopy ? 'strict' : 'relaxed',
      })
      const requests: Promise<unknown>[] = [tx.done]
      try {
        // The fence: an engine that has lost the store, or whose store was cleared, commits nothing.
        const owner = tx.objectStore('meta').get('owner')
        requests.push(owner)
        const tail = this.#write(tx, change, requests)
        if ((await owner) !== this.#owner) throw storeLocked()
        await Promise.all(requests)
        this.#tail = tail
      } catch (cause) {
        try {
          tx.abort()
        } catch {
          // It has aborted by itself.
        }
        await Promise.allSettled(requests)
        // Requests fail with a mere AbortError; the transaction has the cause.
        throw tx.error ?? cause
      }
      for (const order of outbox?.remove ?? []) this.#outbox.delete(order)
      for (const append of outbox?.put ?? []) this.#outbox.set(append.order, append)
    })
  }

  #write(tx: Writing, change: Change, requests: Promise<unknown>[]): Tail | undefined {
    const { meta, dropEvents, events, outbox, inbox, receipts, forgetReceiptsBefore } = change
    const add = (request: Promise<unknown>): unknown => requests.push(request)
    if (meta) add(tx.objectStore('meta').put(meta, 'meta'))
    for (const { log, after } of dropEvents ?? []) add(tx.objectStore('segments').delete(eventsAfter(log, after)))
    const before = dropEvents ? undefined : this.#tail
    const [written, tail] = events ? writeEvents(tx, events, before) : [[], before]
    written.forEach(add)
    if (outbox) writeOutbox(tx, outbox, this.#outbox).forEach(add)
    for (const order of inbox?.remove ?? []) add(tx.objectStore('inbox').delete(order))
    for (const conflict of inbox?.put ?? []) add(tx.objectStore('inbox').put(JSON.stringify(conflict), conflict.order))
    if (forgetReceiptsBefore) add(forgetReceipts(tx, forgetReceiptsBefore))
    if (receipts) {
      for (const { items, text } of pack(receipts.put)) {
        add(
          tx
            .objectStore('receipts')
            .add({ keys: items.map(({ append }) => append.appendKey), stamp: receipts.stamp, text }),
        )
      }
    }
    if (change.clearStates) add(tx.objectStore('states').clear())
    for (const [bucket, text] of change.states ?? []) add(tx.objectStore('states').put(text, bucket))
    return tail
  }

  async close(): Promise<void> {
    this.#db.close()
    this.#unlock?.()
  }
}

/**
 * Keeps the ledger in IndexedDB, in one database per user and space.
 * Apps that share an origin keep their data apart by giving each a `name`.
 */
export function indexedDb({ name = 'ledgerline' }: { readonly name?: string } = {}): LedgerStorage {
  return defineStorage(async ({ user, space }) => {
    const database = `${name}:${JSON.stringify([user, space])}`
    const unlock = await takeLock(database, AbortSignal.timeout(lockWaitMs)).catch((cause: Error) => {
      throw cause.name === 'SecurityError' ? typed(cause) : storeLocked()
    })
    try {
      const db: IDBPDatabase<Layout> = await openDB<Layout>(database, formatVersion, {
        upgrade: createLayout,
        // Lets a newer release upgrade the database, or the user delete it.
        blocking: () => db.close(),
      })
      return new IndexedDbStore(db, unlock)
    } catch (cause) {
      unlock?.()
      throw typed(cause)
    }
  })
}
