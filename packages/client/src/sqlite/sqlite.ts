import { mkdirSync, renameSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { asError, checkOption, type LedgerEvent, type LedgerlineError, messageOf, sha256Hex } from '@ledgerline/shared'
import { type Connection, connect, inTransaction, type Value } from '@ledgerline/sqlite-file'
import type { WithReceiptList } from '../ledger/lost-copy.ts'
import { type Change, type LedgerStorage, type LocalStorage, storeLocked } from '../storage/contract.ts'
import { damagedLog, type PartlyLoaded, parseBoxes, parseReceipts, StorageDamage, tryParse } from '../storage/damage.ts'
import type { ReceiptRecord } from '../storage/records.ts'
import { isMalformed, parseMeta, salvage } from './salvage.ts'
import { migrate, migrations } from './schema.ts'

const maxEventsPerRead = 1000
const maxReceiptsPerRead = 1000
const maxExpiredPerCommit = 100_000
const durably = 'PRAGMA synchronous = FULL; PRAGMA fullfsync = ON'
const copySuffix = '.salvaged'

function removeFile(file: string): void {
  for (const suffix of ['', '-journal']) rmSync(file + suffix, { force: true })
}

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

class SqliteStore implements LocalStorage, WithReceiptList {
  readonly #connection: Connection
  readonly #file: string
  /** Bounded by the number of statements in this file. */
  readonly #statements = new Map<string, ReturnType<Connection['prepare']>>()
  readonly #steps: readonly string[]
  /** The file is replaced when it is closed. */
  #isDamaged = false

  constructor(connection: Connection, file: string, steps: readonly string[]) {
    this.#steps = steps
    this.#connection = connection
    this.#file = file
  }

  #statement(sql: string): ReturnType<Connection['prepare']> {
    if (!this.#statements.has(sql)) this.#statements.set(sql, this.#connection.prepare(sql))
    return this.#statements.get(sql) as ReturnType<Connection['prepare']>
  }

  #damaged(cause: unknown): StorageDamage {
    this.#isDamaged = true
    return new StorageDamage(cause)
  }

  #attempt<Result>(work: () => Result): Result {
    try {
      return work()
    } catch (cause) {
      throw isMalformed(cause) ? this.#damaged(cause) : toStorageError(cause, this.#file)
    }
  }

  #rows(sql: string, ...params: Value[]): { place: number; record: string }[] {
    return this.#attempt(() => this.#statement(sql).all(...params) as { place: number; record: string }[])
  }

  async load(): Promise<PartlyLoaded> {
    const [row] = this.#rows('SELECT record FROM meta')
    const meta = parseMeta(row?.record)
    if (row && !meta) throw this.#damaged('its positions cannot be read.')
    const recordsOf = (box: string): [number, string][] =>
      this.#rows(`SELECT place, record FROM ${box} ORDER BY place`).map(({ place, record }) => [place, record])
    return { meta, ...parseBoxes({ outbox: recordsOf('outbox'), inbox: recordsOf('inbox') }) }
  }

  async readEvents(log: number, after: number, wanted = maxEventsPerRead): Promise<LedgerEvent[]> {
    const sql = 'SELECT position AS place, record FROM events WHERE log = ? AND position > ? ORDER BY position LIMIT ?'
    return this.#rows(sql, log, after, Math.min(wanted, maxEventsPerRead)).map(({ place, record }, index) => {
      const event = tryParse(record)
      if (!event || place !== after + index + 1) throw damagedLog(log, after + index)
      return event as LedgerEvent
    })
  }

  async readStates(buckets: readonly string[]): Promise<(string | undefined)[]> {
    return buckets.map((bucket) => this.#rows('SELECT record FROM states WHERE bucket = ?', bucket)[0]?.record)
  }

  async readReceipts(appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
    const sql = 'SELECT record FROM receipts WHERE append_key = ?'
    const found = appendKeys.flatMap((key) => parseReceipts(this.#rows(sql, key)[0]?.record))
    return new Map(found.map((receipt) => [receipt.append.appendKey, receipt]))
  }

  async *listReceipts(): AsyncGenerator<ReceiptRecord[]> {
    const sql = `SELECT rowid AS place, record FROM receipts WHERE rowid > ? ORDER BY rowid LIMIT ${maxReceiptsPerRead}`
    for (let rows = this.#rows(sql, 0); rows.length > 0; rows = this.#rows(sql, rows.at(-1)?.place as number))
      yield rows.flatMap(({ record }) => parseReceipts(record))
  }

  async commit(change: Change): Promise<void> {
    this.#attempt(() => inTransaction(this.#connection, () => this.#write(change)))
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

  /** The old file stays as it is until the new one is whole and on disk. */
  #copyToNewFile(copy: string): void {
    removeFile(copy)
    const connection = connect(copy)
    try {
      connection.exec(durably)
      migrate(connection, this.#steps)
      salvage(this.#connection, connection)
    } finally {
      connection.close()
    }
  }

  async close(): Promise<void> {
    const copy = this.#isDamaged && this.#file + copySuffix
    this.#isDamaged = false
    // While the lock is held, so that no other process writes to the old file. Windows replaces no file that is open.
    const isWindows = process.platform === 'win32'
    try {
      if (copy) this.#copyToNewFile(copy)
      if (copy && !isWindows) renameSync(copy, this.#file)
    } finally {
      disconnect(this.#connection)
    }
    if (copy && isWindows) renameSync(copy, this.#file)
  }

  async destroy(): Promise<void> {
    disconnect(this.#connection)
    for (const file of [this.#file + copySuffix, this.#file]) removeFile(file)
  }
}

export function openSqlite(file: string, steps: readonly string[] = migrations): LocalStorage {
  let connection: Connection | undefined
  try {
    mkdirSync(join(file, '..'), { recursive: true })
    connection = connect(file)
    // The exclusive lock is the store's ownership, and the system frees it if the process dies.
    connection.exec(`PRAGMA locking_mode = EXCLUSIVE; ${durably}`)
    migrate(connection, steps)
    return new SqliteStore(connection, file, steps)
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
