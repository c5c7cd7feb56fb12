import type { ServerStorage } from '../storage/contract.ts'
import { memory } from '../storage/memory.ts'
import { migrate, type SqliteDriver, schemaVersionOf, sqliteLog } from '../storage/sqlite-log.ts'
import type { ObjectStorage } from './platform.ts'

/** A Durable Object's SQLite. Its tables are made by the first commit, so reading an unknown space stores nothing. */
export function objectStorage(storage: ObjectStorage): ServerStorage {
  const driver: SqliteDriver = {
    all: (sql, ...params) => storage.sql.exec(sql, ...params).toArray() as never,
    run: (sql, ...params) => void storage.sql.exec(sql, ...params).toArray(),
    script: (sql) => void storage.sql.exec(sql).toArray(),
    // Nothing that the object sends leaves before its writes are durable, so there is nothing to wait for.
    transact: async (work) => storage.transactionSync(work),
    close() {},
  }
  let log: ServerStorage | undefined
  const writable = (): ServerStorage => {
    if (!log) storage.transactionSync(() => migrate(driver))
    log ??= sqliteLog(driver)
    return log
  }
  const readable = (): ServerStorage => log ?? (schemaVersionOf(driver) > 0 ? writable() : memory())
  return {
    readHeads: async (...args) => readable().readHeads(...args),
    readToken: async (...args) => readable().readToken(...args),
    readEvents: async (...args) => readable().readEvents(...args),
    readEntity: async (...args) => readable().readEntity(...args),
    readKeys: async (...args) => readable().readKeys(...args),
    lookUp: async (...args) => readable().lookUp(...args),
    commit: async (...args) => writable().commit(...args),
    async close() {},
  }
}
