// What a Postgres server has background processes for, and PGlite has none.
import type { PGlite } from '@electric-sql/pglite'
import type { Change } from '../storage/contract.ts'

/** The WAL is held in memory, and replayed on opening. */
const maxWalBytes = 8 * 1024 * 1024
const commitsPerVacuum = 256

export async function cutWal(db: PGlite): Promise<void> {
  const sql = 'SELECT FROM pg_control_checkpoint() WHERE pg_current_wal_insert_lsn() - redo_lsn > $1'
  if ((await db.query(sql, [maxWalBytes])).rows.length > 0) await db.exec('CHECKPOINT')
}

/** Frees dead rows. The events have none unless some were dropped. */
export async function vacuumAfter(db: PGlite, change: Change, commitNumber: number): Promise<void> {
  if (change.dropEvents?.length) await db.exec('VACUUM ledgerline.events')
  if (commitNumber % commitsPerVacuum > 0) return
  const sql = `SELECT string_agg(format('ledgerline.%I', tablename), ',') AS names FROM pg_tables
    WHERE schemaname = 'ledgerline' AND tablename <> 'events'`
  await db.exec(`VACUUM ${(await db.query<{ names: string }>(sql)).rows[0]?.names}`)
}
