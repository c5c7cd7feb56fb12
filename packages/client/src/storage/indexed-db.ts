import { type LedgerEvent, randomUuid } from '@ledgerline/shared'
import { deleteDB, type IDBPDatabase } from 'idb'
import type { WithReceiptList } from '../ledger/lost-copy.ts'
import {
  type Change,
  type LedgerStorage,
  type Loaded,
  type LocalStorage,
  type OpenOptions,
  type StoreName,
  storeLocked,
} from './contract.ts'
import { abort, claim, connect, inTime, toStorageError } from './idb-connection.ts'
import {
  eventsAfter,
  type Layout,
  type Migration,
  maxRecordItems,
  migrations,
  type Tail,
  type Writing,
  writeEvents,
  writeOutbox,
} from './idb-layout.ts'
import { Receipts } from './idb-receipts.ts'
import type { Meta, Pending, ReceiptRecord } from './records.ts'
import { lockStore } from './web-lock.ts'

const maxSegmentsPerRead = 16
/** So many buckets of one shelf are quicker to read as a range than one by one. */
const minBucketsForRange = 100
const maxRecordsPerScan = 16
/** What browsers throw on a connection that they have dropped, which Safari does without a `close` event. */
const lostConnectionErrors = ['InvalidStateError', 'UnknownError']

interface Holding {
  readonly db: IDBPDatabase<Layout>
  /** The token that this engine has put into the database. */
  readonly owner: string
  /** False if there was no room for the token. Then the database has none, and the first commit puts it. */
  isClaimed: boolean
  readonly unlock: (() => void) | undefined
  readonly onLost: OpenOptions['onLost']
}

/** What another adapter keeps beside a commit. A commit without one removes it, so it never outlives its truth. */
interface Note {
  readonly text: string
  /** Flush the commit, whatever it holds. */
  readonly isStrict: boolean
}

/** Changes with every commit that adds to the outbox, the inbox or the log. */
async function readShape(tx: Writing): Promise<string> {
  const keys = (['outbox', 'inbox'] as const).map((name) => tx.objectStore(name).getAllKeys())
  return JSON.stringify(await Promise.all([tx.objectStore('meta').get('meta'), ...keys]))
}

export class IndexedDbStore implements LocalStorage, WithReceiptList {
  readonly #db: IDBPDatabase<Layout>
  readonly #holding: Holding
  /** What the outbox's records hold, by order, so that one can be rewritten without being read. */
  readonly #outbox = new Map<number, Pending>()
  readonly #receipts = new Receipts()
  #tail: Tail | undefined
  /** With no token to fence by, what was loaded stands in for one: another engine may have come and gone. */
  #loadedShape: string | undefined
  #mayHaveNote = true

  constructor(holding: Holding) {
    this.#db = holding.db
    this.#holding = holding
  }

  async #attempt<Value>(work: () => Promise<Value>): Promise<Value> {
    try {
      return await work()
    } catch (cause) {
      const error = toStorageError(cause)
      if (error.code === 'store-locked' || lostConnectionErrors.includes((cause as Error)?.name))
        this.#holding.onLost?.(error)
      throw error
    }
  }

  #checkFence(found: unknown): void {
    const { owner, isClaimed } = this.#holding
    if (found !== (isClaimed ? owner : undefined)) throw storeLocked()
  }

  load(): Promise<Loaded> {
    return this.#attempt(async () => {
      const tx = this.#db.transaction(['meta', 'outbox', 'inbox'])
      const [shape, meta, outboxTexts, inboxTexts] = await Promise.all([
        this.#holding.isClaimed ? undefined : readShape(tx as unknown as Writing),
        tx.objectStore('meta').get('meta'),
        tx.objectStore('outbox').getAll(),
        tx.objectStore('inbox').getAll(),
        tx.done,
      ])
      this.#loadedShape = shape
      const outbox = outboxTexts.flatMap((text): Pending[] => JSON.parse(text))
      for (const append of outbox) this.#outbox.set(append.order, append)
      return { meta: meta as Meta | undefined, outbox, inbox: inboxTexts.map((text) => JSON.parse(text)) }
    })
  }

  readEvents(log: number, after: number, wanted = Infinity): Promise<LedgerEvent[]> {
    return this.#attempt(async () => {
      const { store } = this.#db.transaction('segments')
      const range = eventsAfter(log, after)
      const count = Math.min(Math.ceil(wanted / maxRecordItems) || 1, maxSegmentsPerRead)
      const [key, texts] = await Promise.all([store.getKey(range), store.getAll(range, count)])
      const [first, ...rest] = texts.map((text): LedgerEvent[] => JSON.parse(text))
      return key && first ? first.slice(after - key[1]).concat(...rest) : []
    })
  }

  readStates(buckets: readonly string[]): Promise<(string | undefined)[]> {
    return this.#attempt(async () => {
      const { store } = this.#db.transaction('states')
      const [first = '', last = ''] = [0, -1].map((place) => buckets.toSorted().at(place))
      const isOneShelf = last.startsWith(first.replace(/\d+$/, ''))
      if (buckets.length < minBucketsForRange || !isOneShelf) return Promise.all(buckets.map((name) => store.get(name)))
      const range = IDBKeyRange.bound(first, last)
      const [names, texts] = await Promise.all([store.getAllKeys(range), store.getAll(range)])
      return buckets.map((name) => texts[names.indexOf(name)])
    })
  }

  readReceipts(appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
    return this.#attempt(() => this.#receipts.read(this.#db, appendKeys))
  }

  readNote(): Promise<string | undefined> {
    return this.#attempt(() => this.#db.get('meta', 'note') as Promise<string | undefined>)
  }

  /** Every record of an object store, with its key, in order and in bounded parts. */
  async *scan<Name extends 'receipts' | 'states'>(
    name: Name,
  ): AsyncGenerator<[Layout[Name]['key'], Layout[Name]['value']][]> {
    for (let range: IDBKeyRange | undefined; ; ) {
      const [keys, values] = await this.#attempt(() => {
        const store = this.#db.transaction(name).objectStore(name)
        return Promise.all([store.getAllKeys(range, maxRecordsPerScan), store.getAll(range, maxRecordsPerScan)])
      })
      if (keys.length === 0) return
      yield values.map((value, index) => [keys[index] as Layout[Name]['key'], value])
      range = IDBKeyRange.lowerBound(keys.at(-1), true)
    }
  }

  async *listReceipts(): AsyncGenerator<ReceiptRecord[]> {
    for await (const records of this.scan('receipts')) yield records.flatMap(([, { text }]) => JSON.parse(text))
  }

  commit(change: Change, note?: Note): Promise<void> {
    return this.#attempt(async () => {
      const { outbox, inbox } = change
      const isOnlyCopy = outbox?.put.length || inbox?.put.length || inbox?.remove.length
      const tx = this.#db.transaction([...this.#db.objectStoreNames], 'readwrite', {
        durability: isOnlyCopy || note?.isStrict ? 'strict' : 'relaxed',
      })
      const requests: Promise<unknown>[] = [tx.done]
      try {
        // The fence: an engine that has lost the store, or whose store was cleared, commits nothing.
        const owner = tx.objectStore('meta').get('owner')
        const shape = this.#holding.isClaimed ? undefined : readShape(tx)
        requests.push(owner, Promise.resolve(shape))
        if (!this.#holding.isClaimed) requests.push(tx.objectStore('meta').put(this.#holding.owner, 'owner'))
        if (note) requests.push(tx.objectStore('meta').put(note.text, 'note'))
        else if (this.#mayHaveNote) requests.push(tx.objectStore('meta').delete('note'))
        const tail = this.#write(tx, change, requests)
        this.#checkFence(await owner)
        if (shape && this.#loadedShape && (await shape) !== this.#loadedShape) throw storeLocked()
        await Promise.all(requests)
        this.#tail = tail
        this.#mayHaveNote = note !== undefined
        this.#holding.isClaimed = true
      } catch (cause) {
        await abort(tx, requests, cause)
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
    if (forgetReceiptsBefore) add(this.#receipts.forget(tx, forgetReceiptsBefore))
    if (receipts) this.#receipts.write(tx, receipts).forEach(add)
    if (change.clearStates) add(tx.objectStore('states').clear())
    for (const [bucket, text] of change.states ?? []) add(tx.objectStore('states').put(text, bucket))
    return tail
  }

  async close(): Promise<void> {
    this.#db.close()
    this.#holding.unlock?.()
  }

  /** Comes before a deletion: an engine that has lost the store does not know what is pending in it. */
  checkOwner(): Promise<void> {
    return this.#attempt(async () => this.#checkFence(await this.#db.get('meta', 'owner')))
  }

  async destroy(): Promise<void> {
    await this.checkOwner()
    this.#db.close()
    await this.#attempt(() => inTime(deleteDB(this.#db.name))).finally(this.#holding.unlock)
  }
}

export function databaseOf(name: string, { user, space }: StoreName): string {
  return `${name}:${JSON.stringify([user, space])}`
}

export async function openIndexedDb(
  database: string,
  options: OpenOptions = {},
  steps: readonly Migration[] = migrations,
): Promise<IndexedDbStore> {
  let unlock: Holding['unlock']
  let db: Holding['db'] | undefined
  try {
    // Without this, an engine that writes nothing would go on showing a store that another has changed.
    const onStolen = (): void => options.onLost?.(storeLocked())
    unlock = await lockStore(database, options.takeOver, undefined, onStolen)
    db = await connect(database, steps, options)
    const owner = randomUuid()
    const isClaimed = await inTime(claim(db, owner))
    return new IndexedDbStore({ db, owner, isClaimed, unlock, onLost: options.onLost })
  } catch (cause) {
    db?.close()
    unlock?.()
    throw toStorageError(cause)
  }
}

/**
 * Keeps the ledger in IndexedDB, in one database per user and space.
 * Apps that share an origin keep their data apart by giving each a `name`.
 */
export function indexedDb({ name = 'ledgerline' }: { readonly name?: string } = {}): LedgerStorage {
  return { id: name, open: (store, options) => openIndexedDb(databaseOf(name, store), options) }
}
