import { type LedgerEvent, randomUuid } from '@ledgerline/shared'
import type { IDBPDatabase } from 'idb'
import type { WithReceiptList } from '../ledger/lost-copy.ts'
import { eventsOfBlocks } from './blocks.ts'
import {
  type Change,
  type LedgerStorage,
  type Loaded,
  type LocalStorage,
  type OpenOptions,
  type StoreName,
  storeLocked,
} from './contract.ts'
import { claim, connect, deleteDatabase, inTime, toStorageError } from './idb-connection.ts'
import {
  eventsAfter,
  type Migration,
  maxRecordItems,
  migrations,
  type ObjectStoreName,
  type Tail,
  writeEvents,
  writeOutbox,
} from './idb-layout.ts'
import { Receipts, type StoredReceipts } from './idb-receipts.ts'
import { type ObjectStore, readRecords, send, type Transaction, transact } from './idb-transactions.ts'
import type { ConflictRecord, Pending, ReceiptRecord } from './records.ts'
import { lockStore } from './web-lock.ts'

const maxSegmentsPerRead = 16
/** So many buckets of one shelf are quicker to read as a range than one by one. */
const minBucketsForRange = 32
const maxRecordsPerScan = 16
/** What browsers throw on a connection that they have dropped, which Safari does without a `close` event. */
const lostConnectionErrors = ['InvalidStateError', 'UnknownError']

interface Holding {
  readonly db: IDBPDatabase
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

interface Scanned {
  receipts: [number, StoredReceipts]
  states: [string, string]
}

function damaged(): never {
  throw new Error('a segment of the log is damaged')
}

/** Changes with every commit that adds to the outbox, the inbox or the log. */
async function readShape(tx: Transaction<'readonly' | 'readwrite'>): Promise<string> {
  const keys = ['outbox', 'inbox'].map((name) => tx.objectStore<string>(name).getAllKeys())
  return JSON.stringify(await Promise.all([tx.objectStore('meta').get('meta'), ...keys]))
}

export class IndexedDbStore implements LocalStorage, WithReceiptList {
  readonly #db: IDBPDatabase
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

  #read<Value>(name: ObjectStoreName, work: (store: ObjectStore<'readonly'>) => Promise<Value>): Promise<Value> {
    return this.#attempt(() =>
      transact(this.#db.transaction<string[]>([name]), (tx) => work(tx.objectStore<string>(name))),
    )
  }

  load(): Promise<Loaded> {
    const read = async (tx: Transaction<'readonly'>): Promise<Loaded> => {
      const readAll = async <Item>(name: ObjectStoreName): Promise<Item[]> =>
        (await tx.objectStore<string>(name).getAll()).flatMap((text) => JSON.parse(text))
      const [shape, meta, outbox, inbox] = await Promise.all([
        this.#holding.isClaimed ? undefined : readShape(tx),
        tx.objectStore('meta').get('meta'),
        readAll<Pending>('outbox'),
        readAll<ConflictRecord>('inbox'),
      ])
      this.#loadedShape = shape
      for (const append of outbox) this.#outbox.set(append.order, append)
      return { meta, outbox, inbox }
    }
    return this.#attempt(() => transact(this.#db.transaction(['meta', 'outbox', 'inbox']), read))
  }

  readEvents(log: number, after: number, wanted = Infinity): Promise<LedgerEvent[]> {
    return this.#read('segments', async (store) => {
      const range = eventsAfter(log, after)
      const count = Math.min(Math.ceil(wanted / maxRecordItems) || 1, maxSegmentsPerRead)
      const [key, texts] = await Promise.all([store.getKey(range), store.getAll(range, count)])
      const [first, ...rest] = texts.map((text) => eventsOfBlocks(JSON.parse(`[${text}]`)) ?? damaged())
      return (first?.slice(after - (key as [number, number])[1]).concat(...rest) ?? []) as LedgerEvent[]
    })
  }

  readStates(buckets: readonly string[]): Promise<(string | undefined)[]> {
    return this.#read('states', async (store) => {
      const sorted = buckets.toSorted()
      const [first = '', last = ''] = [sorted[0], sorted.at(-1)]
      const isOneShelf = last.startsWith(first.replace(/\d+$/, ''))
      if (buckets.length < minBucketsForRange || !isOneShelf) return Promise.all(buckets.map((name) => store.get(name)))
      const texts = new Map(await readRecords<string, string>(store, IDBKeyRange.bound(first, last)))
      return buckets.map((name) => texts.get(name))
    })
  }

  readReceipts(appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
    return this.#read('receipts', (store) => this.#receipts.read(store, appendKeys))
  }

  readNote(): Promise<string | undefined> {
    return this.#read('meta', (store) => store.get('note'))
  }

  /** Every record of an object store, with its key, in order and in bounded parts. */
  async *scan<Name extends keyof Scanned>(name: Name): AsyncGenerator<Scanned[Name][]> {
    for (let range: IDBKeyRange | undefined; ; ) {
      const records = await this.#read(name, (store) => readRecords(store, range, maxRecordsPerScan))
      if (records.length === 0) return
      yield records as Scanned[Name][]
      range = IDBKeyRange.lowerBound(records.at(-1)?.[0], true)
    }
  }

  async *listReceipts(): AsyncGenerator<ReceiptRecord[]> {
    for await (const records of this.scan('receipts')) yield records.flatMap(([, { text }]) => JSON.parse(text))
  }

  commit(change: Change, note?: Note): Promise<void> {
    const { outbox, inbox, forgetReceiptsBefore } = change
    const write = async (tx: Transaction): Promise<Tail | undefined> => {
      const { owner, isClaimed } = this.#holding
      const meta = tx.objectStore('meta')
      const answers = Promise.all([
        meta.get('owner'),
        isClaimed ? undefined : readShape(tx),
        forgetReceiptsBefore && this.#receipts.forget(tx.objectStore<string>('receipts'), forgetReceiptsBefore),
      ])
      // If a write below throws, nothing waits for them.
      send(answers)
      if (!isClaimed) send(meta.put(owner, 'owner'))
      if (note) send(meta.put(note.text, 'note'))
      else if (this.#mayHaveNote) send(meta.delete('note'))
      const tail = this.#write(tx, change)
      // The fence: an engine that has lost the store, or whose store was cleared, commits nothing.
      const [found, shape] = await answers
      this.#checkFence(found)
      if (shape && this.#loadedShape && shape !== this.#loadedShape) throw storeLocked()
      return tail
    }
    return this.#attempt(async () => {
      const isOnlyCopy = outbox?.put.length || inbox?.put.length || inbox?.remove.length
      const durability = isOnlyCopy || note?.isStrict ? 'strict' : 'relaxed'
      this.#tail = await transact(
        this.#db.transaction([...this.#db.objectStoreNames], 'readwrite', { durability }),
        write,
      )
      this.#mayHaveNote = note !== undefined
      this.#holding.isClaimed = true
      for (const order of outbox?.remove ?? []) this.#outbox.delete(order)
      for (const append of outbox?.put ?? []) this.#outbox.set(append.order, append)
    })
  }

  #write(tx: Transaction, change: Change): Tail | undefined {
    const { meta, dropEvents, events, outbox, inbox, receipts } = change
    const store = (name: ObjectStoreName): ObjectStore => tx.objectStore<string>(name)
    if (meta) send(store('meta').put(meta, 'meta'))
    for (const { log, after } of dropEvents ?? []) send(store('segments').delete(eventsAfter(log, after)))
    const before = dropEvents ? undefined : this.#tail
    const tail = events ? writeEvents(store('segments'), events, before) : before
    if (outbox) writeOutbox(store('outbox'), outbox, this.#outbox)
    for (const order of inbox?.remove ?? []) send(store('inbox').delete(order))
    for (const conflict of inbox?.put ?? []) send(store('inbox').put(JSON.stringify(conflict), conflict.order))
    if (receipts) this.#receipts.write(store('receipts'), receipts)
    if (change.clearStates) send(store('states').clear())
    for (const [bucket, text] of change.states ?? []) send(store('states').put(text, bucket))
    return tail
  }

  async close(): Promise<void> {
    this.#db.close()
    this.#holding.unlock?.()
  }

  /** Comes before a deletion: an engine that has lost the store does not know what is pending in it. */
  checkOwner(): Promise<void> {
    return this.#read('meta', async (store) => this.#checkFence(await store.get('owner')))
  }

  async destroy(): Promise<void> {
    await this.checkOwner()
    this.#db.close()
    await this.#attempt(() => deleteDatabase(this.#db.name)).finally(this.#holding.unlock)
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
