import { type Connection, inTransaction } from '@ledgerline/sqlite-file'
import { newerFormat } from '../storage/contract.ts'

/** The format's version, which is the file's `user_version`, is the number of steps. A released step never changes. */
export const migrations: readonly string[] = [
  `CREATE TABLE meta (id INTEGER PRIMARY KEY CHECK (id = 1), record TEXT NOT NULL) STRICT;
   CREATE TABLE events (log INTEGER, position INTEGER, record TEXT NOT NULL, PRIMARY KEY (log, position)) STRICT;
   CREATE TABLE outbox (place INTEGER PRIMARY KEY, record TEXT NOT NULL) STRICT;
   CREATE TABLE inbox (place INTEGER PRIMARY KEY, record TEXT NOT NULL) STRICT;
   CREATE TABLE receipts (
     append_key TEXT PRIMARY KEY, device_ms REAL NOT NULL, log_ms REAL NOT NULL, record TEXT NOT NULL
   ) STRICT;
   CREATE INDEX receipts_by_age ON receipts (log_ms);
   CREATE TABLE states (bucket TEXT PRIMARY KEY, record TEXT NOT NULL) STRICT;`,
]

/** Runs the steps that the file lacks: all of them, or none. */
export function migrate(connection: Connection, steps: readonly string[]): void {
  inTransaction(connection, () => {
    const [{ user_version: version }] = connection.prepare('PRAGMA user_version').all() as [{ user_version: number }]
    if (version > steps.length) throw newerFormat()
    for (const step of steps.slice(version)) connection.exec(step)
    if (version < steps.length) connection.exec(`PRAGMA user_version = ${steps.length}`)
  })
}
