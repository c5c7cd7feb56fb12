import { mkdirSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { asError, LedgerlineError, messageOf } from '@ledgerline/shared'
import { type Connection, connect, inTransaction } from '@ledgerline/sqlite-file'
import QuickLRU from 'quick-lru'
import type { ServerStorage, SqlValue } from '../storage/contract.ts'
import { migrate, type SqliteDriver, sqliteLog } from '../storage/sqlite-log.ts'
import { sqliteFilterIndexes } from '../storage/sqlite-schema.ts'

type Statement = ReturnType<Connection['prepare']>

interface Transaction {
  readonly work: () => unknown
  readonly resolve: (result: unknown) => void
  readonly reject: (cause: unknown) => void
}

/** How long to wait for another process that holds the write lock. */
const busyTimeoutMs = 5000
const maxPreparedStatements = 200
/**
 * Each insert runs triggers, and so keeps a statement journal, which need not be a file. Random keys touch many index
 * pages, so the cache is 64 MB, and the WAL grows to 32 MB before those pages are copied back.
 */
const tuning = 'PRAGMA temp_store = MEMORY; PRAGMA cache_size = -65536; PRAGMA wal_autocheckpoint = 8000'

export class FileDriver implements SqliteDriver {
  readonly #connection: Connection
  readonly #statements = new QuickLRU<string, Statement>({ maxSize: maxPreparedStatements })
  readonly #waiting: Transaction[] = []

  constructor(connection: Connection) {
    this.#connection = connection
  }

  #prepare(sql: string): Statement {
    const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql)
    this.#statements.set(sql, statement)
    return statement
  }

  all<Row>(sql: string, ...params: SqlValue[]): Row[] {
    return this.#prepare(sql).all(...params) as Row[]
  }

  /** One row at a time, for a result of any size. */
  *iterate<Row>(sql: string, ...params: SqlValue[]): Generator<Row> {
    const statement = this.#prepare(sql) as Statement & { iterate(...params: SqlValue[]): Iterable<Row> }
    yield* statement.iterate(...params)
  }

  run(sql: string, ...params: SqlValue[]): void {
    this.#prepare(sql).run(...params)
  }

  script(sql: string): void {
    this.#connection.exec(sql)
  }

  atomically<Result>(work: () => Result): Result {
    return inTransaction(this.#connection, work)
  }

  transact<Result>(work: () => Result): Promise<Result> {
    return new Promise((resolve, reject) => {
      // A commit blocks the thread. Going last in this turn of the event loop lets every request that
      // arrived during the previous commit share this one.
      if (this.#waiting.length === 0) setImmediate(() => this.#commit(this.#waiting.splice(0)))
      this.#waiting.push({ work, resolve: resolve as Transaction['resolve'], reject })
    })
  }

  #commit(group: readonly Transaction[]): void {
    try {
      const results = this.atomically(() => group.map(({ work }) => work()))
      for (const [index, { resolve }] of group.entries()) resolve(results[index])
    } catch (cause) {
      // One of them may be the cause, even of a failure at COMMIT, so each is tried by itself. Not for a lock that
      // another process holds, which each would wait for in turn.
      const mayBeOne = group.length > 1 && !messageOf(cause).includes('locked')
      for (const transaction of group) {
        if (mayBeOne) this.#commit([transaction])
        else transaction.reject(cause)
      }
    }
  }

  close(): void {
    this.#connection.close()
  }
}

/** Switching a new file to WAL ignores the busy time-out, so two processes that start together must take turns. */
function useWal(driver: FileDriver): void {
  const retryDelayMs = 20
  for (let waitedMs = 0; ; waitedMs += retryDelayMs) {
    try {
      driver.script('PRAGMA journal_mode = WAL')
      return
    } catch (cause) {
      if (waitedMs >= busyTimeoutMs || !messageOf(cause).includes('locked')) throw cause
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, retryDelayMs)
    }
  }
}

/**
 * Keeps the logs in a SQLite file, which is created if it is missing. An append is on disk before it is
 * acknowledged. Uses `node:sqlite`, or the `libsql` package where the runtime has none.
 */
export function sqlite(file: string): ServerStorage {
  if (typeof file !== 'string' || file === '' || file === ':memory:') {
    throw new LedgerlineError('invalid-options', 'sqlite() needs the path of a file. For no file, use memory().')
  }
  // An absolute path, because libsql would take a URL for a remote database.
  const path = resolve(file)
  let driver: FileDriver | undefined
  try {
    mkdirSync(dirname(path), { recursive: true })
    const opened = new FileDriver(connect(path))
    driver = opened
    opened.script(`PRAGMA busy_timeout = ${busyTimeoutMs}; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON`)
    opened.script(tuning)
    useWal(opened)
    opened.atomically(() => {
      migrate(opened)
      opened.script(sqliteFilterIndexes)
    })
    return sqliteLog(opened)
  } catch (cause) {
    driver?.close()
    throw asError(cause, 'storage-failed', `Cannot open the SQLite database ${JSON.stringify(path)}`)
  }
}
