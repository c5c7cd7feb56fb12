import type { ServerStorage } from '../storage/contract.ts'
import { memory } from '../storage/memory.ts'
import { needsFilterIndex } from '../storage/search-sql.ts'
import { migrate, type SqliteDriver, schemaVersionOf, sqliteLog } from '../storage/sqlite-log.ts'
import { sqliteFilterIndexes } from '../storage/sqlite-schema.ts'
import type { ObjectStorage } from './platform.ts'

/** A Durable Object's SQLite. Its tables are made by the first commit, so reading an unknown space stores nothing. */
export function objectStorage(storage: ObjectStorage): ServerStorage {
  const driver: SqliteDriver = {
    lacksBigint: true,
    // An object cannot bind a bigint. As text, it is stored exactly in an integer column.
    all: (sql, ...params) =>
      storage.sql
        .exec(sql, ...params.map((value) => (typeof value === 'bigint' ? `${value}` : value)))
        .toArray() as never,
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
  let hasFilterIndexes = false
  const searchable = (needsIndex: boolean): ServerStorage => {
    const current = readable()
    if (needsIndex && log && !hasFilterIndexes) {
      driver.script(sqliteFilterIndexes)
      hasFilterIndexes = true
    }
    return current
  }
  return {
    readHeads: async (...args) => readable().readHeads(...args),
    readToken: async (...args) => readable().readToken(...args),
    readEvents: async (space, search, size) => searchable(needsFilterIndex(search)).readEvents(space, search, size),
    readColumns: async (...args) => readable().readColumns?.(...args),
    countEvents: async (space, search) => searchable(needsFilterIndex(search)).countEvents(space, search),
    readEventNames: async (...args) => searchable(true).readEventNames(...args),
    readSpaces: async (...args) => readable().readSpaces(...args),
    readKeys: async (...args) => readable().readKeys(...args),
    lookUp: async (...args) => readable().lookUp(...args),
    commit: async (...args) => writable().commit(...args),
    readRows: async (...args) => readable().readRows(...args),
    writeRows: async (...args) => writable().writeRows(...args),
    async close() {},
  }
}
