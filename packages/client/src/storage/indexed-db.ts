import { type LedgerEvent, randomUuid } from '@ledgerline/shared'
import type { IDBPDatabase } from 'idb'
import type { WithReceiptList } from '../ledger/lost-copy.ts'
import {
  type Change,
  type LedgerStorage,
  type LocalStorage,
  type OpenOptions,
  type StoreName,
  storeLocked,
} from './contract.ts'
import { type PartlyLoaded, parseBoxes, parseReceipts } from './damage.ts'
import { removeDirectories } from './directories.ts'
import { claim, connect, deleteDatabase, inTime, toStorageError } from './idb-connection.ts'
import {
  eventsAfter,
  joinSegments,
  type Migration,
  maxRecordItems,
  migrations,
  type ObjectStoreName,
  type Tail,
  writeEvents,
  writeOutbox,
} from './idb-layout.ts'
import { readRange, readStore, readValues } from './idb-reads.ts'
import { Receipts, scanReceipts } from './idb-receipts.ts'
import { type ObjectStore, send, type Transaction, transact } from './idb-transactions.ts'
import type { Meta, Pending, ReceiptRecord } from './records.ts'
import { lockStore } from './web-lock.ts'

const maxSegmentsPerRead = 16
/** So many buckets of one shelf are quicker to read as a range than one by one. */
const minBucketsForRange = 32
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
  /** The keys of the outbox's records that could not be read. */
  #unreadable: readonly number[] = []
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

  load(): Promise<PartlyLoaded> {
    const db = this.#db
    return this.#attempt(async () => {
      const [shape, meta, outbox, inbox] = await Promise.all([
        this.#holding.isClaimed ? undefined : transact(db.transaction(['meta', 'outbox', 'inbox']), readShape),
        readStore<Meta | undefined>(db, 'meta', (store) => store.get('meta')),
        readRange<number, string>(db, 'outbox'),
        readRange<number, string>(db, 'inbox'),
      ])
      const boxes = parseBoxes({ outbox, inbox })
      this.#loadedShape = shape
      this.#unreadable = (boxes.unreadable ?? []).filter(({ box }) => box === 'outbox').map(({ order }) => order)
      for (const append of boxes.outbox) this.#outbox.set(append.order, append)
      return { meta, ...boxes }
    })
  }

  readEvents(log: number, after: number, wanted = Infinity): Promise<LedgerEvent[]> {
    const count = Math.min(Math.ceil(wanted / maxRecordItems) || 1, maxSegmentsPerRead)
    return this.#attempt(async () =>
      joinSegments(log, after, await readRange(this.#db, 'segments', eventsAfter(log, after), count)),
    )
  }

  readStates(buckets: readonly string[]): Promise<(string | undefined)[]> {
    return this.#attempt(async () => {
      const sorted = buckets.toSorted()
      const [first = '', last = ''] = [sorted[0], sorted.at(-1)]
      const isRange = buckets.length >= minBucketsForRange && last.startsWith(first.replace(/\d+$/, ''))
      const inRange = isRange && new Map(await readRange(this.#db, 'states', IDBKeyRange.bound(first, last)))
      const texts = inRange ? buckets.map((name) => inRange.get(name)) : await readValues(this.#db, 'states', buckets)
      return texts.map((text) => (typeof text === 'string' ? text : undefined))
    })
  }

  readReceipts(appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
    return this.#attempt(() => this.#receipts.read(this.#db, appendKeys))
  }

  async *listReceipts(): AsyncGenerator<ReceiptRecord[]> {
    for await (const [, { text }] of scanReceipts(this.#db)) yield parseReceipts(text)
  }

  /** For an adapter that is built on this one, and reads what the contract does not give. */
  read<Value>(work: (db: IDBPDatabase) => Promise<Value>): Promise<Value> {
    return this.#attempt(() => work(this.#db))
  }

  commit(change: Change, note?: Note): Promise<void> {
    const { outbox, inbox, forgetReceiptsBefore } = change
    const write = async (tx: Transaction, expired: IDBKeyRange | undefined): Promise<Tail | undefined> => {
      const { owner, isClaimed } = this.#holding
      const meta = tx.objectStore('meta')
      const answers = Promise.all([meta.get('owner'), isClaimed ? undefined : readShape(tx)])
      // If a write below throws, nothing waits for them.
      send(answers)
      if (!isClaimed) send(meta.put(owner, 'owner'))
      if (note) send(meta.put(note.text, 'note'))
      else if (this.#mayHaveNote) send(meta.delete('note'))
      if (expired) send(tx.objectStore('receipts').delete(expired))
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
      const expired = forgetReceiptsBefore && (await this.#receipts.findExpired(this.#db, forgetReceiptsBefore))
      const tx = this.#db.transaction([...this.#db.objectStoreNames], 'readwrite', { durability })
      this.#tail = await transact(tx, () => write(tx, expired))
      this.#mayHaveNote = note !== undefined
      this.#holding.isClaimed = true
      for (const order of outbox?.remove ?? []) this.#outbox.delete(order)
      for (const append of outbox?.put ?? []) this.#outbox.set(append.order, append)
      this.#unreadable = this.#unreadable.filter((order) => !outbox?.remove.includes(order))
    })
  }

  #write(tx: Transaction, change: Change): Tail | undefined {
    const { meta, dropEvents, events, outbox, inbox, receipts } = change
    const store = (name: ObjectStoreName): ObjectStore => tx.objectStore<string>(name)
    if (meta) send(store('meta').put(meta, 'meta'))
    for (const { log, after } of dropEvents ?? []) send(store('segments').delete(eventsAfter(log, after)))
    const before = dropEvents ? undefined : this.#tail
    const tail = events ? writeEvents(store('segments'), events, before) : before
    if (outbox) writeOutbox(store('outbox'), outbox, this.#outbox, this.#unreadable)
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
    return this.#attempt(async () => this.#checkFence(await readStore(this.#db, 'meta', (store) => store.get('owner'))))
  }

  async destroy(): Promise<void> {
    await this.checkOwner()
    // Before the database: `pglite()` takes a directory without one for work to be rescued.
    await this.#attempt(() => removeDirectories(this.#db.name))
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
