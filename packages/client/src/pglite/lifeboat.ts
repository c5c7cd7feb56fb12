import { dropLog, withoutLog } from '../ledger/lost-copy.ts'
import type { Change, Loaded } from '../storage/contract.ts'
import { type PartlyLoaded, tryParse, type Unreadable } from '../storage/damage.ts'
import type { Place } from '../storage/directories.ts'
import { readStore, readValues } from '../storage/idb-reads.ts'
import { transact } from '../storage/idb-transactions.ts'
import type { IndexedDbStore } from '../storage/indexed-db.ts'
import { type ConflictRecord, lostLog } from '../storage/records.ts'

export type Work = Pick<Loaded, 'outbox' | 'inbox'>

/** A key in `meta`, from the first tie on. Unlike the note, it outlasts commits by `indexedDb()`. */
const markKey = 'pglite'

/** Ties a lifeboat to its directory. A commit by `indexedDb()` removes it, and the directory is then out of date. */
export interface Tie {
  readonly format: number
  readonly place: Place
  /** The newest commit that changed what no server can supply again. The directory must have it. */
  readonly commitNumber: number
  /** That commit, whole, until the next: it is made here first, and so the directory may lack it. */
  readonly redo?: Omit<Change, 'states'> & { readonly states: [string, string][] }
  /** Openings in a row that could not read the directory, migrate it or bring it up to date. */
  readonly failedOpenings?: number
  readonly isDamaged?: boolean
  /** The directory was found by its name, and has work that the lifeboat has yet to get. */
  readonly isRescue?: boolean
  /** The directory was found by its name and is out of date, but may have work that the lifeboat never had. */
  readonly isLeftOver?: boolean
}

/**
 * All of a PGlite ledger but its confirmed events and saved states, in the database of `indexedDb()`. At all times it
 * is a sound store of that kind, which has to pull its log again. It is also the fence.
 */
export class Lifeboat {
  readonly store: IndexedDbStore
  tie: Tie | undefined
  /** As it was on opening. Emptied once a directory has it. */
  loaded: PartlyLoaded
  /** Whether it had the mark on opening, and a note, readable or not. */
  readonly had: { readonly mark: boolean; readonly note: boolean }
  /** Work from a left-over directory, which is in `loaded` and not yet on disk. */
  unsaved: Work | undefined

  private constructor(store: IndexedDbStore, loaded: PartlyLoaded, tie: Tie | undefined, keys: readonly unknown[]) {
    this.had = { mark: keys.includes(markKey), note: keys.includes('note') }
    this.store = store
    this.tie = tie
    this.loaded = loaded
  }

  /** A note that cannot be read is as good as none. */
  static async read(store: IndexedDbStore): Promise<Lifeboat> {
    const [note] = await store.read((db) => readValues(db, 'meta', ['note']))
    const keys = await store.read((db) => readStore(db, 'meta', (meta) => meta.getAllKeys()))
    return new Lifeboat(store, await store.load(), (tryParse(note) ?? undefined) as Tie | undefined, keys)
  }

  /** It is new, or was wiped. */
  get isBlank(): boolean {
    const { meta, outbox, inbox } = this.loaded
    return !meta && outbox.length + inbox.length === 0
  }

  async #commit(change: Change, tie: Tie, isStrict: boolean): Promise<void> {
    await this.store.commit(change, { text: JSON.stringify(tie), isStrict })
    this.tie = tie
  }

  /** Writes nothing yet, since a full device must still open. */
  takeIn(work: Work): void {
    const { outbox, inbox } = this.loaded
    this.loaded = { ...this.loaded, outbox: [...outbox, ...work.outbox], inbox: [...inbox, ...work.inbox] }
    this.unsaved = work
  }

  async saveTakenIn(): Promise<void> {
    if (!this.unsaved) return
    const { outbox, inbox } = this.unsaved
    if (outbox.length + inbox.length > 0)
      await this.store.commit({ outbox: { remove: [], put: outbox }, inbox: { remove: [], put: inbox } })
    this.unsaved = undefined
  }

  /** Says for good that this database has had the work of every directory that the store has. */
  async mark(): Promise<void> {
    if (this.had.mark) return
    await this.store.read((db) =>
      transact(db.transaction(['meta'], 'readwrite', { durability: 'strict' }), (tx) =>
        tx.objectStore('meta').put(true, markKey),
      ),
    )
  }

  /** Takes from the directory what it has lost itself: `work`, which is the directory's, and the changes in `rest`. */
  async refill(work: Loaded, rest: AsyncIterable<Change>): Promise<void> {
    const tie = this.tie as Tie
    const { unreadable = [] } = this.loaded
    const ordersIn = (name: Unreadable['box']): number[] =>
      [...this.loaded[name], ...unreadable.filter(({ box }) => box === name)].map(({ order }) => order)
    const outbox = { remove: ordersIn('outbox'), put: work.outbox }
    const inbox = { remove: ordersIn('inbox'), put: work.inbox }
    const meta = work.meta && withoutLog(work.meta)
    await this.#commit({ meta, outbox, inbox }, tie, true)
    this.loaded = { ...work, meta }
    // After the work, which is then safe even if the rest turns out to be damaged.
    if (tie.isRescue) for await (const change of rest) await this.#commit(change, tie, false)
  }

  /** Names the directory, which must be flushed with all that this holds, and gives up what only that needs to hold. */
  async tieTo(tie: Tie, notices: readonly ConflictRecord[]): Promise<void> {
    const { meta } = this.loaded
    const inbox = { remove: [], put: notices }
    await this.#commit({ ...(meta && dropLog(meta)), clearStates: true, inbox }, tie, true)
    this.loaded = { meta: undefined, outbox: [], inbox: [] }
  }

  /** Takes its share of a commit. The directory must be flushed with all earlier ones. */
  keep(change: Change, commitNumber: number): Promise<void> {
    const { meta, outbox, inbox, receipts, forgetReceiptsBefore } = change
    const events = change.events?.log === lostLog ? change.events : undefined
    const dropEvents = change.dropEvents?.filter(({ log }) => log === lostLog)
    const parts = [outbox?.put, outbox?.remove, inbox?.put, inbox?.remove, receipts?.put, events?.events, dropEvents]
    const isOwn = parts.some((part) => part?.length)
    const tie = { ...(this.tie as Tie), redo: undefined }
    const redo = isOwn && { commitNumber, redo: { ...change, states: [...(change.states ?? [])] } }
    const share = { meta: meta && withoutLog(meta), events, dropEvents, outbox, inbox, receipts, forgetReceiptsBefore }
    return this.#commit(share, { ...tie, ...redo }, isOwn)
  }

  /** Tells the next opening what went wrong with the directory, if there is room to. */
  async report(fault: Pick<Tie, 'failedOpenings' | 'isDamaged'>): Promise<void> {
    if (this.tie) await this.#commit({}, { ...this.tie, ...fault }, true).catch(() => {})
  }
}
