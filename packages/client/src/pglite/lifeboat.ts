import { withoutLog } from '../ledger/lost-copy.ts'
import type { Change, Loaded } from '../storage/contract.ts'
import type { IndexedDbStore } from '../storage/indexed-db.ts'
import { lostLog } from '../storage/records.ts'
import type { Place } from './directory.ts'

/** Ties a lifeboat to its directory. A commit by `indexedDb()` removes it, and the directory is then out of date. */
export interface Tie {
  readonly format: number
  readonly place: Place
  /** The newest commit that changed what no server can supply again. The directory must have it. */
  readonly commitNumber: number
  /** That commit, whole, until the next: it is made here first, and so the directory may lack it. */
  readonly redo?: Omit<Change, 'states'> & { readonly states: [string, string][] }
  /** Openings in a row that could not read the directory. */
  readonly failedOpenings?: number
  readonly isDamaged?: boolean
}

/**
 * All of a PGlite ledger but its confirmed events and saved states, in the database of `indexedDb()`. At all times it
 * is a sound store of that kind, which has to pull its log again. It is also the fence.
 */
export class Lifeboat {
  readonly store: IndexedDbStore
  tie: Tie | undefined
  /** As it was on opening. Dropped once a directory has it. */
  #loaded: Loaded | undefined

  private constructor(store: IndexedDbStore, loaded: Loaded, tie: Tie | undefined) {
    this.store = store
    this.tie = tie
    this.#loaded = loaded
  }

  static async read(store: IndexedDbStore): Promise<Lifeboat> {
    const note = await store.readNote()
    return new Lifeboat(store, await store.load(), note === undefined ? undefined : JSON.parse(note))
  }

  async #commit(change: Change, tie: Tie, isStrict: boolean): Promise<void> {
    await this.store.commit(change, { text: JSON.stringify(tie), isStrict })
    this.tie = tie
  }

  /** The changes that copy this database into an empty ledger. It has a log and states if `indexedDb()` wrote it. */
  async *contents(): AsyncGenerator<Change> {
    const { meta, outbox = [], inbox = [] } = this.#loaded ?? {}
    yield { meta, outbox: { remove: [], put: outbox }, inbox: { remove: [], put: inbox } }
    for (const log of new Set([lostLog, ...this.#logs()])) {
      for (let after = 0; ; ) {
        const events = await this.store.readEvents(log, after)
        if (events.length === 0) break
        yield { events: { log, after, events } }
        after += events.length
      }
    }
    for await (const records of this.store.scan('receipts'))
      for (const [, { stamp, text }] of records) yield { receipts: { stamp, put: JSON.parse(text) } }
    for await (const states of this.store.scan('states')) yield { states: new Map(states) }
  }

  #logs(): number[] {
    const meta = this.#loaded?.meta
    return meta ? [meta.applied.log, meta.stored.log] : []
  }

  /** Names the directory, which must be flushed with all of `contents`, and gives up what only that needs to hold. */
  async tieTo(tie: Tie): Promise<void> {
    const meta = this.#loaded?.meta
    const dropEvents = this.#logs().map((log) => ({ log, after: 0 }))
    await this.#commit({ meta: meta && withoutLog(meta), dropEvents, clearStates: true }, tie, true)
    this.#loaded = undefined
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
