import type { PGlite } from '@electric-sql/pglite'
import { type LedgerEvent, LedgerlineError } from '@ledgerline/shared'
import { storeClosed } from '../engine/endings.ts'
import { SerialQueue } from '../engine/serial-queue.ts'
import type { WithSql } from '../engine/sql.ts'
import type { WithReceiptList } from '../ledger/lost-copy.ts'
import type { Change, Loaded, LocalStorage, OpenOptions } from '../storage/contract.ts'
import { removeDirectories } from '../storage/directories.ts'
import type { ReceiptRecord } from '../storage/records.ts'
import { fromDirectory } from './copies.ts'
import { showsDamage, toPgliteError } from './faults.ts'
import * as tables from './ledger-tables.ts'
import { markDirectory } from './left-over.ts'
import type { Lifeboat } from './lifeboat.ts'
import { Queries } from './queries.ts'
import type { Reconciled } from './reconcile.ts'
import { cutWal, vacuumAfter } from './upkeep.ts'

interface Parts extends Pick<OpenOptions, 'onLost'> {
  readonly database: string
  readonly format: number
  readonly lifeboat: Lifeboat
  readonly running: Reconciled
  readonly unlock: () => void
}

/**
 * A commit is one PGlite transaction. The lifeboat takes its share just before that ends, and so decides the outcome:
 * until then a failure leaves no trace in either, and from then on opening can finish the commit.
 */
export class PgliteStore implements LocalStorage, WithSql, WithReceiptList {
  readonly sql: Queries
  readonly #parts: Parts
  readonly #queue = new SerialQueue()
  #commitNumber: number
  /** A flush has succeeded, so PGlite would not write the whole directory again. */
  #wasWritten = false
  #isTied = false
  /** The directory has every commit. Until it does, no other is taken. */
  #isFlushed = false
  #closed: Promise<void> | undefined

  constructor(parts: Parts) {
    this.#parts = parts
    this.#commitNumber = parts.running.commitNumber
    this.sql = new Queries((work) => this.#attempt(work))
  }

  #attempt<Value>(work: (db: PGlite) => Promise<Value>): Promise<Value> {
    const { running, lifeboat } = this.#parts
    return this.#queue.run(async () => {
      try {
        return await work(running.db)
      } catch (cause) {
        const error = toPgliteError(cause)
        if (showsDamage(cause)) await lifeboat.report({ isDamaged: true })
        if (showsDamage(cause) || !(await this.#answers())) this.lose(error)
        throw error
      }
    })
  }

  async #answers(): Promise<boolean> {
    return (await tables.readCommitNumber(this.#parts.running.db).catch(() => undefined)) === this.#commitNumber
  }

  /** Lets go unasked, since the page that would ask may be frozen. */
  lose(error: LedgerlineError): void {
    if (this.#queue.refusal) return
    this.#queue.refusal = error
    const { onLost } = this.#parts
    // A query that has crashed PGlite is answered first, or the next engine would be given it too.
    if (error.code === 'invalid-sql') setTimeout(() => onLost?.(toPgliteError(error.cause)))
    else onLost?.(error)
    void this.close()
  }

  load(): Promise<Loaded> {
    return this.#attempt(tables.load)
  }

  readEvents(log: number, after: number, wanted?: number): Promise<LedgerEvent[]> {
    return this.#attempt((db) => tables.readEvents(db, log, after, wanted))
  }

  readStates(buckets: readonly string[]): Promise<(string | undefined)[]> {
    return this.#attempt((db) => tables.readStates(db, buckets))
  }

  readReceipts(appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
    return this.#attempt((db) => tables.readReceipts(db, appendKeys))
  }

  listReceipts(): AsyncIterable<ReceiptRecord[]> {
    return this.#parts.lifeboat.store.listReceipts()
  }

  async #flush(): Promise<void> {
    // Before any directory is removed.
    await this.#parts.lifeboat.saveTakenIn()
    try {
      await this.#flushAndTie()
    } catch (cause) {
      if (this.#isTied || toPgliteError(cause).code !== 'storage-full') throw cause
      // The room may be taken by a directory that will never be opened again, and nothing else would ever free it.
      const removed = await removeDirectories(this.#parts.database, this.#parts.running.directory.place).catch(() => 0)
      if (removed === 0) throw cause
      await this.#flushAndTie()
    }
  }

  async #flushAndTie(): Promise<void> {
    const { running, lifeboat, database, format } = this.#parts
    const { directory } = running
    const isNew = lifeboat.tie?.place.name !== directory.place.name
    await running.flush().catch(async (cause) => {
      if (isNew && !this.#wasWritten) await directory.remove().catch(() => {})
      throw cause
    })
    this.#wasWritten = true
    if (!this.#isTied) {
      const commitNumber = isNew || running.rescued ? this.#commitNumber : (lifeboat.tie?.commitNumber as number)
      if (running.rescued) await lifeboat.refill(running.rescued, fromDirectory(running.db))
      await lifeboat.tieTo({ format, place: directory.place, commitNumber }, running.notices ?? [])
      this.#isTied = true
      await removeDirectories(database, directory.place).catch(() => {})
      await this.#mark().catch(() => {})
    }
    this.#isFlushed = true
  }

  /** In this order. If it fails, the next opening does it. */
  async #mark(): Promise<void> {
    const { running, lifeboat } = this.#parts
    await lifeboat.mark()
    if (await markDirectory(running.db)) await running.flush()
  }

  /** A full device must still open, so that its work can be read and exported. Its commits report the failure. */
  async begin(): Promise<void> {
    await this.#attempt((db) => cutWal(db).then(() => this.#flush())).catch(() => {})
  }

  async commit(change: Change): Promise<void> {
    const commitNumber = this.#commitNumber + 1
    let isKept = false
    await this.#attempt(async (db) => {
      if (!this.#isFlushed) await this.#flush()
      await db.transaction(async (tx) => {
        await tables.writeChange(tx, change, commitNumber)
        await this.#parts.lifeboat.keep(change, commitNumber)
        isKept = true
        this.#isFlushed = false
        this.#commitNumber = commitNumber
      })
      await vacuumAfter(db, change, commitNumber)
      await cutWal(db)
      await this.#flush()
    }).catch((error) => {
      // It is on disk in the lifeboat, and would be back after a reload. The next commit reports the failure.
      if (!isKept) throw error
    })
  }

  async #stop(): Promise<void> {
    const { running } = this.#parts
    await running.stop()
    running.directory.close()
  }

  close(): Promise<void> {
    const { lifeboat, unlock } = this.#parts
    this.sql.end()
    // Behind what is running, and a task that is refused has waited just as long.
    this.#closed ??= this.#queue
      .run(() => {
        this.#queue.refusal = storeClosed()
      })
      .catch(() => {})
      .then(() => this.#stop())
      .then(() => lifeboat.store.close())
      .finally(unlock)
    return this.#closed
  }

  async destroy(): Promise<void> {
    const { lifeboat, running } = this.#parts
    await this.#queue.run(async () => {
      await lifeboat.store.checkOwner()
      try {
        // The lifeboat removes the directories before itself: if this is cut short, the store opens again with its pending work.
        running.directory.close()
        await lifeboat.store.destroy()
      } catch (cause) {
        const error = new LedgerlineError('storage-failed', toPgliteError(cause).message, { cause })
        this.lose(error)
        throw error
      }
    })
    await this.close()
  }
}
