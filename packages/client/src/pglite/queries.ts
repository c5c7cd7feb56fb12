import type { PGlite } from '@electric-sql/pglite'
import { LedgerlineError, messageOf, toFailure } from '@ledgerline/shared'
import { featureNamed } from '../engine/features.ts'
import type { Sql, SqlHost, SqlTopic } from '../engine/sql.ts'
import type { Reading, Watcher } from '../engine/watchers.ts'
import type { LiveProjection } from '../projections/live-projection.ts'
import type { RunningProjections } from '../projections/projections.ts'
import { type Attempt, DerivedTables } from './derived-tables.ts'
import { sqlStateOf } from './faults.ts'
import { ProjectionRows } from './projection-rows.ts'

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

/** Only a query that names the view waits for the projections. */
function projectionsFor({ replica, features }: SqlHost, { text }: SqlTopic): LiveProjection[] | undefined {
  if (!/\bprojections\b/i.test(text)) return undefined
  if (Object.keys(replica.settings.rules.projections as object).length === 0) return []
  return [...(featureNamed(features, 'projections') as RunningProjections).all.values()]
}

/** The app's SQL on one store's ledger. */
export class Queries implements Sql {
  readonly #attempt: Attempt
  readonly #derived: DerivedTables
  readonly #projected: ProjectionRows
  #isClosed = false

  constructor(attempt: Attempt) {
    this.#attempt = attempt
    this.#derived = new DerivedTables(attempt)
    this.#projected = new ProjectionRows(attempt)
  }

  async read(host: SqlHost, topic: SqlTopic): Promise<unknown[]> {
    const projections = projectionsFor(host, topic)
    // A backfill runs outside this call's turn in the queue, so a change may come between the two.
    for (;;) {
      const rows = await host.queue.run(async () => {
        if (projections?.some(({ isCurrent }) => !isCurrent)) return undefined
        await this.#derived.refresh(host.replica)
        if (projections) await this.#projected.refresh(projections)
        return this.#attempt((db) => select(db, topic))
      })
      if (rows) return rows
      for (const projection of projections ?? []) await projection.whenCurrent(() => {})
    }
  }

  watch(host: SqlHost, topic: SqlTopic, tell: (reading: Reading) => void): Pick<Watcher, 'update'> {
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
          const value = await this.read(host, topic)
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
