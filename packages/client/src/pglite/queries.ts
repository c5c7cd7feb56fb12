import { asError, LedgerlineError, messageOf, toFailure } from '@ledgerline/shared'
import { storeClosed } from '../engine/endings.ts'
import type { SerialQueue } from '../engine/serial-queue.ts'
import type { Sql, SqlTopic } from '../engine/sql.ts'
import type { Reading, Watcher } from '../engine/watchers.ts'
import type { Replica } from '../ledger/replica.ts'
import { lockStore } from '../storage/web-lock.ts'
import { abandonDirectories, closeDirectory, openDirectory, removeDirectories } from './directory.ts'
import { Tables } from './tables.ts'

const maxRows = 100_000
/** The last owner may have to finish starting its PGlite before it can stop it. */
const lockWaitMs = 10_000
/** The classes of SQLSTATE that blame the database and not the query: a full disk, I/O, and corruption. */
const databaseFaults = /^(53100|58|XX)/

/** One store's SQL. PGlite starts when first needed, and nothing that befalls it touches the ledger. */
export class Queries implements Sql {
  readonly #name: string
  #starting: Promise<Tables> | undefined
  #running: Tables | undefined
  #unlock: (() => void) | undefined
  #isClosed = false

  constructor(name: string) {
    this.#name = name
  }

  /** Never stolen: a frozen tab's PGlite could wake and write. */
  async #lock(): Promise<void> {
    this.#unlock ??= await lockStore(this.#name, false, lockWaitMs).catch(() => {
      throw new LedgerlineError('store-locked', 'A tab that does not answer has PGlite open. Close it to use SQL here.')
    })
    if (!this.#unlock) throw new LedgerlineError('no-sql', 'PGlite needs Web Locks, so serve the app over HTTPS.')
  }

  #start(): Promise<Tables> {
    const start = async (): Promise<Tables> => {
      await this.#lock()
      this.#running = new Tables(await openDirectory(this.#name))
      return this.#running
    }
    if (this.#isClosed) return Promise.reject(storeClosed())
    this.#starting ??= start().catch((cause) => {
      this.#starting = undefined
      throw asError(cause, 'storage-failed', 'PGlite could not start')
    })
    return this.#starting
  }

  async ready(): Promise<void> {
    // A directory that is full or taken must not keep the app from its pending work. Queries report it.
    await this.#start().catch((error: LedgerlineError) => {
      if (error.code === 'worker-failed') throw error
    })
  }

  async #select({ db }: Tables, { text, params }: SqlTopic): Promise<unknown[]> {
    // As a subquery it can be nothing but a query, and the rollback undoes any setting that it changes.
    const bounded = `SELECT * FROM (${text.replace(/;\s*$/, '')}\n) AS query LIMIT ${maxRows + 1}`
    const rows = await db
      .transaction(async (tx) => {
        await tx.exec('SET TRANSACTION READ ONLY')
        const { rows } = await tx.query(bounded, [...params])
        await tx.rollback()
        return rows
      })
      .catch((cause: Error & { code?: string }) => {
        if (databaseFaults.test(cause.code ?? '') || cause instanceof WebAssembly.RuntimeError) throw cause
        throw new LedgerlineError('invalid-sql', `The query must be one valid SELECT: ${messageOf(cause)}`, { cause })
      })
    if (rows.length <= maxRows) return rows
    throw new LedgerlineError('too-large', `The query gives more than ${maxRows} rows. Add a LIMIT.`)
  }

  async read(replica: Replica, queue: SerialQueue, topic: SqlTopic): Promise<unknown[]> {
    // Outside the queue, so that writes do not wait for PGlite to start.
    if (!this.#running) await this.#start()
    return queue.run(async () => {
      const tables = await this.#start()
      try {
        await tables.refresh(replica)
        return await this.#select(tables, topic)
      } catch (cause) {
        if (cause instanceof LedgerlineError) throw cause
        await this.#stop()
        await abandonDirectories(this.#name).catch(() => {})
        throw asError(cause, 'storage-failed', 'PGlite failed, and the next query builds its tables again')
      }
    })
  }

  watch(
    replica: Replica,
    queue: SerialQueue,
    topic: SqlTopic,
    tell: (reading: Reading) => void,
  ): Pick<Watcher, 'update'> {
    let shown: string | undefined
    let isDue = false
    let isRunning = false
    // Changes that come during one run share the next.
    const run = async (): Promise<void> => {
      isDue = true
      if (isRunning) return
      isRunning = true
      try {
        while (isDue) {
          isDue = false
          const value = await this.read(replica, queue, topic)
          const text = JSON.stringify(value, (_, field) => (typeof field === 'bigint' ? `${field}` : field))
          if (text !== shown) tell({ value })
          shown = text
        }
        isRunning = false
      } catch (cause) {
        // A closing engine's watchers are taken up by the next owner.
        if (!this.#isClosed) tell({ failure: toFailure(cause) })
      }
    }
    void run()
    return { update: (changes) => void (changes && (changes.entities === 'all' || changes.entities.size > 0) && run()) }
  }

  async #stop(): Promise<void> {
    const tables = await this.#starting?.catch(() => undefined)
    this.#starting = undefined
    this.#running = undefined
    if (tables) await closeDirectory(this.#name, tables.db)
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await this.#stop()
    this.#unlock?.()
  }

  async destroy(): Promise<void> {
    // First, or a query that arrives meanwhile would make the directory again.
    this.#isClosed = true
    try {
      await this.#stop()
      if (navigator.locks) await this.#lock()
      await removeDirectories(this.#name)
    } catch (cause) {
      this.#isClosed = false
      throw asError(cause, 'storage-failed', "PGlite's files could not be deleted")
    }
    this.#unlock?.()
    this.#unlock = undefined
  }
}
