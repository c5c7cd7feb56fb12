import { mkdirSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { asError, checkOption, type LedgerEvent, type LedgerlineError, messageOf, sha256Hex } from '@ledgerline/shared'
import { type Connection, connect, inTransaction, type Value } from '@ledgerline/sqlite-file'
import { type Change, type LedgerStorage, type Loaded, type LocalStorage, storeLocked } from '../storage/contract.ts'
import type { ConflictRecord, Meta, Pending, ReceiptRecord } from '../storage/records.ts'
import { migrate, migrations } from './schema.ts'

const maxEventsPerRead = 1000
const maxExpiredPerCommit = 100_000

function toStorageError(cause: unknown, file: string): LedgerlineError {
  const message = messageOf(cause)
  if (message.includes('database is locked')) return storeLocked()
  return asError(
    cause,
    message.includes('disk is full') ? 'storage-full' : 'storage-failed',
    `SQLite failed on ${file}`,
  )
}

/** `libsql` keeps the file open until its statements are collected, so the lock is given up by hand. */
function disconnect(connection: Connection): void {
  try {
    connection.exec('PRAGMA locking_mode = NORMAL; SELECT count(*) FROM sqlite_master')
  } catch {
    // Then it never had the lock.
  }
  connection.close()
}

class SqliteStore implements LocalStorage {
  readonly #connection: Connection
  readonly #file: string
  /** Bounded by the number of statements in this file. */
  readonly #statements = new Map<string, ReturnType<Connection['prepare']>>()

  constructor(connection: Connection, file: string) {
    this.#connection = connection
    this.#file = file
  }

  #statement(sql: string): ReturnType<Connection['prepare']> {
    if (!this.#statements.has(sql)) this.#statements.set(sql, this.#connection.prepare(sql))
    return this.#statements.get(sql) as ReturnType<Connection['prepare']>
  }

  #texts(sql: string, ...params: Value[]): string[] {
    try {
      return (this.#statement(sql).all(...params) as { record: string }[]).map(({ record }) => record)
    } catch (cause) {
      throw toStorageError(cause, this.#file)
    }
  }

  #records<Item>(sql: string, ...params: Value[]): Item[] {
    return this.#texts(sql, ...params).map((text) => JSON.parse(text))
  }

  async load(): Promise<Loaded> {
    return {
      meta: this.#records<Meta>('SELECT record FROM meta')[0],
      outbox: this.#records<Pending>('SELECT record FROM outbox ORDER BY place'),
      inbox: this.#records<ConflictRecord>('SELECT record FROM inbox ORDER BY place'),
    }
  }

  async readEvents(log: number, after: number, wanted = maxEventsPerRead): Promise<LedgerEvent[]> {
    const sql = `SELECT record FROM events WHERE log = ? AND position > ? ORDER BY position LIMIT ?`
    return this.#records(sql, log, after, Math.min(wanted, maxEventsPerRead))
  }

  async readStates(buckets: readonly string[]): Promise<(string | undefined)[]> {
    return buckets.map((bucket) => this.#texts('SELECT record FROM states WHERE bucket = ?', bucket)[0])
  }

  async readReceipts(appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
    const sql = 'SELECT record FROM receipts WHERE append_key = ?'
    const found = appendKeys.flatMap((key) => this.#records<ReceiptRecord>(sql, key))
    return new Map(found.map((receipt) => [receipt.append.appendKey, receipt]))
  }

  async commit(change: Change): Promise<void> {
    try {
      inTransaction(this.#connection, () => this.#write(change))
    } catch (cause) {
      throw toStorageError(cause, this.#file)
    }
  }

  #write(change: Change): void {
    const { meta, dropEvents = [], events, receipts, forgetReceiptsBefore: before } = change
    const run = (sql: string, ...params: Value[]): unknown => this.#statement(sql).run(...params)
    if (meta) run('REPLACE INTO meta VALUES (1, ?)', JSON.stringify(meta))
    for (const { log, after } of dropEvents) run('DELETE FROM events WHERE log = ? AND position > ?', log, after)
    events?.events.forEach((event, index) => {
      run('INSERT INTO events VALUES (?, ?, ?)', events.log, events.after + index + 1, JSON.stringify(event))
    })
    for (const box of ['outbox', 'inbox'] as const) {
      for (const order of change[box]?.remove ?? []) run(`DELETE FROM ${box} WHERE place = ?`, order)
      for (const item of change[box]?.put ?? [])
        run(`REPLACE INTO ${box} VALUES (?, ?)`, item.order, JSON.stringify(item))
    }
    if (before) {
      const expired = `SELECT rowid FROM receipts WHERE log_ms < ? AND device_ms < ? LIMIT ${maxExpiredPerCommit}`
      run(`DELETE FROM receipts WHERE rowid IN (${expired})`, before.logMs, before.deviceMs)
    }
    receipts?.put.forEach((receipt) => {
      const { deviceMs, logMs } = receipts.stamp
      run(
        'REPLACE INTO receipts VALUES (?, ?, ?, ?)',
        receipt.append.appendKey,
        deviceMs,
        logMs,
        JSON.stringify(receipt),
      )
    })
    if (change.clearStates) run('DELETE FROM states')
    for (const [bucket, text] of change.states ?? []) run('REPLACE INTO states VALUES (?, ?)', bucket, text)
  }

  async close(): Promise<void> {
    disconnect(this.#connection)
  }

  async destroy(): Promise<void> {
    await this.close()
    for (const suffix of ['', '-journal']) rmSync(this.#file + suffix, { force: true })
  }
}

export function openSqlite(file: string, steps: readonly string[] = migrations): LocalStorage {
  let connection: Connection | undefined
  try {
    mkdirSync(join(file, '..'), { recursive: true })
    connection = connect(file)
    // The exclusive lock is the store's ownership, and the system frees it if the process dies.
    connection.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON')
    migrate(connection, steps)
    return new SqliteStore(connection, file)
  } catch (cause) {
    if (connection) disconnect(connection)
    throw toStorageError(cause, file)
  }
}

/**
 * Keeps a device's ledgers in a folder, in one SQLite file per user and space: for Node, Bun and Deno programs.
 * A server's storage is the `sqlite` of `ledgerline/node`.
 */
export function sqlite(folder: string): LedgerStorage {
  checkOption(
    typeof folder === 'string' && folder !== '' && folder !== ':memory:',
    'sqlite() needs the path of a folder',
  )
  const root = resolve(folder)
  // Names may hold what a path cannot, or differ only in case.
  return { open: async ({ user, space }) => openSqlite(join(root, `${sha256Hex(JSON.stringify([user, space]))}.db`)) }
}
