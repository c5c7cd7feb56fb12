import { createRequire } from 'node:module'
import { LedgerlineError } from '@ledgerline/shared'

export type Value = string | number

/** What `node:sqlite` and `libsql` have in common. */
export interface Connection {
  prepare(sql: string): { all(...params: Value[]): unknown[]; run(...params: Value[]): unknown }
  exec(sql: string): void
  close(): void
}

export function connect(file: string): Connection {
  try {
    const Database: new (file: string) => Connection =
      process.getBuiltinModule?.('node:sqlite')?.DatabaseSync ?? createRequire(import.meta.url)('libsql')
    return new Database(file)
  } catch (cause) {
    if ((cause as { code?: string }).code !== 'MODULE_NOT_FOUND') throw cause
    throw new LedgerlineError('storage-failed', 'SQLite needs Node 22.13 or later, or "npm install libsql".', { cause })
  }
}

export function inTransaction(connection: Connection, work: () => void): void {
  connection.exec('BEGIN EXCLUSIVE')
  try {
    work()
    connection.exec('COMMIT')
  } catch (cause) {
    try {
      connection.exec('ROLLBACK')
    } catch {
      // Some failures end the transaction themselves.
    }
    throw cause
  }
}

/** `libsql` keeps the file open until its statements are collected, so the lock is given up by hand. */
export function disconnect(connection: Connection): void {
  try {
    connection.exec('PRAGMA locking_mode = NORMAL; SELECT count(*) FROM sqlite_master')
  } catch {
    // Then it never had the lock.
  }
  connection.close()
}
