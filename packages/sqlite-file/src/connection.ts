// Opens a SQLite file on Node, Bun or Deno, for the server's storage and the device's.
import { LedgerlineError } from '@ledgerline/shared'
import { openLibsql } from './libsql.ts'

export type Value = string | number | null

/** What `node:sqlite` and `libsql` have in common. */
export interface Connection {
  prepare(sql: string): { all(...params: Value[]): unknown[]; run(...params: Value[]): unknown }
  exec(sql: string): void
  close(): void
}

export function connect(file: string): Connection {
  try {
    const Database = process.getBuiltinModule?.('node:sqlite')?.DatabaseSync
    return Database ? new Database(file) : openLibsql(file)
  } catch (cause) {
    if ((cause as { code?: string }).code !== 'MODULE_NOT_FOUND') throw cause
    throw new LedgerlineError('storage-failed', 'SQLite needs Node 22.13 or later, or "npm install libsql".', { cause })
  }
}

export function inTransaction<Result>(connection: Connection, work: () => Result): Result {
  // In WAL mode this is IMMEDIATE: it takes the write lock, and leaves readers alone.
  connection.exec('BEGIN EXCLUSIVE')
  try {
    const result = work()
    connection.exec('COMMIT')
    return result
  } catch (cause) {
    try {
      connection.exec('ROLLBACK')
    } catch {
      // Some failures end the transaction themselves.
    }
    throw cause
  }
}
