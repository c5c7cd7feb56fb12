import type { LedgerEvent } from '@ledgerline/shared'
import type { WithSql } from '../engine/sql.ts'
import type { Change, Loaded, LocalStorage } from '../storage/contract.ts'
import { damagedLog, type PartlyLoaded, StorageDamage } from '../storage/damage.ts'
import { lostLog, type Meta, type ReceiptRecord } from '../storage/records.ts'
import { dropLog, type WithReceiptList } from './lost-copy.ts'
import { inboxWithNotices, isOutboxNotice, noticeKeyOf } from './lost-work.ts'

/**
 * Any adapter's store, as an engine may trust it: a log has no gap and is as long as `meta` says, and unreadable work
 * shows in the inbox. It reports the first damage that it meets, and from then on reads and commits nothing.
 */
export class CheckedStorage implements LocalStorage, WithReceiptList, Partial<WithSql> {
  readonly sql: WithSql['sql'] | undefined
  onClose: (() => void) | undefined
  readonly #store: LocalStorage & Partial<WithReceiptList>
  readonly #onDamage: (damage: StorageDamage) => void
  #damage: StorageDamage | undefined
  #meta: Meta | undefined
  /** A log that an earlier opening found damaged, until `load` has given it up. */
  #damagedLog: number | undefined
  /** The dropping of that log, while the disk has had no room for it. It goes before any other commit. */
  #unsaved: Change | undefined
  /** The order of each unreadable outbox record, by that of its notice. They are removed together. */
  readonly #unreadable = new Map<number, number>()

  constructor(store: LocalStorage, onDamage: (damage: StorageDamage) => void, damagedLog?: number) {
    this.sql = (store as Partial<WithSql>).sql
    this.#store = store
    this.#onDamage = onDamage
    this.#damagedLog = damagedLog
  }

  async #attempt<Value>(work: () => Promise<Value>): Promise<Value> {
    if (this.#damage) throw this.#damage
    try {
      return await work()
    } catch (cause) {
      // No server can supply the lost log again, so only its reader hears.
      if (cause instanceof StorageDamage && cause.log !== lostLog) {
        this.#damage = cause
        this.#onDamage(cause)
      }
      throw cause
    }
  }

  #lengthOf(log: number): number {
    const { stored, applied, lostEvents = 0 } = this.#meta ?? {}
    return log === lostLog ? lostEvents : ([stored, applied].find((end) => end?.log === log)?.sequence ?? 0)
  }

  async load(): Promise<Loaded> {
    const loaded: PartlyLoaded = await this.#attempt(() => this.#store.load())
    this.#meta = loaded.meta
    const log = this.#damagedLog
    this.#damagedLog = undefined
    if (log && this.#meta && this.#lengthOf(log) > 0) this.#unsaved = dropLog(this.#meta, log)
    this.#meta = this.#unsaved?.meta ?? this.#meta

    const inbox = inboxWithNotices(loaded)
    const keys = new Set(loaded.unreadable?.map(noticeKeyOf))
    const notices = inbox.filter((conflict) => isOutboxNotice(conflict) && keys.has(conflict.append.appendKey))
    for (const { order, append } of notices) this.#unreadable.set(order, append.order)
    // A full device must still open.
    if (this.#unsaved || notices.length > 0) await this.commit({ inbox: { remove: [], put: notices } }).catch(() => {})
    return { meta: this.#meta, outbox: loaded.outbox, inbox }
  }

  readEvents(log: number, after: number, wanted?: number): Promise<LedgerEvent[]> {
    return this.#attempt(async () => {
      const isWithin = after < this.#lengthOf(log)
      if (this.#unsaved && !isWithin) return []
      const events = await this.#store.readEvents(log, after, wanted)
      const isInPlace = (event: LedgerEvent, index: number): boolean =>
        log === lostLog || event?.sequence === after + index + 1
      if (events.length === 0 ? isWithin : !events.every(isInPlace)) throw damagedLog(log, after)
      return events
    })
  }

  readStates(buckets: readonly string[]): Promise<(string | undefined)[]> {
    return this.#attempt(async () =>
      this.#unsaved?.clearStates ? buckets.map(() => undefined) : this.#store.readStates(buckets),
    )
  }

  readReceipts(appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
    return this.#attempt(() => this.#store.readReceipts(appendKeys))
  }

  async *listReceipts(): AsyncGenerator<readonly ReceiptRecord[]> {
    try {
      yield* this.#store.listReceipts?.() ?? []
    } catch (cause) {
      await this.#attempt(() => Promise.reject(cause))
    }
  }

  commit(change: Change): Promise<void> {
    return this.#attempt(async () => {
      if (this.#unsaved) await this.#store.commit(this.#unsaved)
      this.#unsaved = undefined
      const dismissed = change.inbox?.remove.flatMap((order) => this.#unreadable.get(order) ?? []) ?? []
      const { remove = [], put = [] } = change.outbox ?? {}
      await this.#store.commit(
        dismissed.length > 0 ? { ...change, outbox: { remove: [...remove, ...dismissed], put } } : change,
      )
      this.#meta = change.meta ?? this.#meta
    })
  }

  close(): Promise<void> {
    this.onClose?.()
    return this.#store.close()
  }

  destroy(): Promise<void> {
    return this.#attempt(() => this.#store.destroy()).then(this.onClose)
  }
}
