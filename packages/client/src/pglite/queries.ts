import type { PGlite } from '@electric-sql/pglite'
import { LedgerlineError, messageOf, toFailure } from '@ledgerline/shared'
import type { SerialQueue } from '../engine/serial-queue.ts'
import type { Sql, SqlTopic } from '../engine/sql.ts'
import type { Reading, Watcher } from '../engine/watchers.ts'
import type { Replica } from '../ledger/replica.ts'
import { type Attempt, DerivedTables } from './derived-tables.ts'
import { sqlStateOf } from './faults.ts'

const maxRows = 100_000
/** Corrupt data and a corrupt index. Any other state can be the query's own doing. */
const corruption = /^XX00[12]/

async function select(db: PGlite, { text, params }: SqlTopic): Promise<unknown[]> {
  // As a subquery it can be nothing but a query, and the rollback undoes any setting that it changes.
  const bounded = `SELECT * FROM (${text.replace(/;\s*$/, '')}\n) AS query LIMIT ${maxRows + 1}`
  const rows = await db
    .transaction(async (tx) => {
      await tx.exec('SET TRANSACTION READ ONLY')
      const { rows } = await tx.query(bounded, [...params])
      await tx.rollback()
      return rows
    })
    .catch((cause) => {
      if (corruption.test(sqlStateOf(cause) ?? '')) throw cause
      throw new LedgerlineError('invalid-sql', `The query must be one valid SELECT: ${messageOf(cause)}`, { cause })
    })
  if (rows.length <= maxRows) return rows
  throw new LedgerlineError('too-large', `The query gives more than ${maxRows} rows. Add a LIMIT.`)
}

/** The app's SQL on one store's ledger. */
export class Queries implements Sql {
  readonly #attempt: Attempt
  readonly #derived: DerivedTables
  #isClosed = false

  constructor(attempt: Attempt) {
    this.#attempt = attempt
    this.#derived = new DerivedTables(attempt)
  }

  /** The ledger is PGlite, so it was loaded for the store to open. */
  async ready(): Promise<void> {}

  read(replica: Replica, queue: SerialQueue, topic: SqlTopic): Promise<unknown[]> {
    return queue.run(async () => {
      await this.#derived.refresh(replica)
      return this.#attempt((db) => select(db, topic))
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
        const failure = toFailure(cause)
        // A closing engine's watchers are taken up by the next, unless it is their query that has crashed this one.
        if (!this.#isClosed || failure.code === 'invalid-sql') tell({ failure })
      }
    }
    void run()
    return { update: (changes) => void (changes && (changes.entities === 'all' || changes.entities.size > 0) && run()) }
  }

  end(): void {
    this.#isClosed = true
  }
}
