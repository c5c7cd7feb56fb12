// The commands need what the storage contract leaves out on purpose: one snapshot, cursors, and a long transaction.
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { asError } from '@ledgerline/shared'
import { connect } from '@ledgerline/sqlite-file'
import { FileDriver } from '../node/sqlite.ts'
import { checkSchemaVersion } from '../storage/conditions.ts'
import type { ServerStorage, SqlValue } from '../storage/contract.ts'
import { createPool, inspect, type PostgresClient, queryOn } from '../storage/postgres.ts'
import { postgresLog, type Query } from '../storage/postgres-log.ts'
import { postgresMigrations, quoteSchema } from '../storage/postgres-schema.ts'
import type { PooledClient } from '../storage/postgres-transaction.ts'
import { schemaVersionOf, sqliteLog } from '../storage/sqlite-log.ts'
import { sqliteMigrations } from '../storage/sqlite-schema.ts'

export type Address = { readonly file: string } | { readonly url: string; readonly schema: string }

/** One connection. Opening it creates nothing, and closing it rolls back what was not committed. */
export interface Session {
  readonly dialect: 'sqlite' | 'postgres'
  /** Safe to print. */
  readonly name: string
  /** The placeholder of a statement's only parameter. */
  readonly param: string
  /** Whether the database has Ledgerline's schema. Without it, `log` cannot be used. */
  readonly isLedger: boolean
  readonly log: Omit<ServerStorage, 'close'>
  readonly query: Query
  /** The name of a table or function, as a statement needs it. */
  qualify(name: string): string
  /** From here on, every read sees the database at one moment, and holds up no writer. */
  beginSnapshot(): Promise<void>
  /** Needs a snapshot. */
  stream<Row>(sql: string, ...params: SqlValue[]): AsyncGenerator<Row>
  close(): Promise<void>
}

export const lockTimeoutMs = 30_000
const rowsPerFetch = 200
const noTimeout = 0

export function isPostgresUrl(text: string): boolean {
  return /^postgres(ql)?:\/\//.test(text)
}

export function sqliteFileOf(text: string): string | undefined {
  return /^sqlite:(?:\/\/)?(.+)$/s.exec(text)?.[1]
}

/** SQLite never waits, so without these pauses no signal would be heard. */
export async function* breathing<Row>(rows: Iterable<Row>): AsyncGenerator<Row> {
  let count = 0
  for (const row of rows) {
    yield row
    if (++count % rowsPerFetch === 0) await setImmediate()
  }
}

function sqliteSession(file: string): Session {
  const driver = new FileDriver(connect(resolve(file)))
  driver.script(`PRAGMA busy_timeout = ${lockTimeoutMs}; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON`)
  const version = schemaVersionOf(driver)
  checkSchemaVersion(version, sqliteMigrations.length)
  return {
    dialect: 'sqlite',
    name: `The SQLite database ${JSON.stringify(file)}`,
    param: '?',
    isLedger: version > 0,
    log: sqliteLog(driver),
    async query(sql, ...params) {
      if (/^(SELECT|PRAGMA)/.test(sql)) return driver.all(sql, ...params)
      driver.run(sql, ...params)
      return []
    },
    qualify: (name) => name,
    beginSnapshot: async () => driver.script('BEGIN'),
    stream: (sql, ...params) => breathing(driver.iterate(sql, ...params)),
    close: async () => driver.close(),
  }
}

async function postgresSession(url: string, schema: string): Promise<Session> {
  const quoted = quoteSchema(schema)
  const pool = (await createPool(url, 1, noTimeout)) as PostgresClient & { connect(): Promise<PooledClient> }
  const client = await pool.connect()
  // The next query reports a lost connection. With no listener, it would also end the process.
  client.on('error', () => {})
  const query = queryOn(client)
  const { version } = await inspect(client, schema)
  checkSchemaVersion(version, postgresMigrations.length)
  let cursors = 0
  return {
    dialect: 'postgres',
    name: `The Postgres schema ${quoted}`,
    param: '$1',
    isLedger: version > 0,
    log: postgresLog(query, (work) => work(query), quoted),
    query,
    qualify: (name) => `${quoted}.${name}`,
    beginSnapshot: async () => void (await query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY')),
    async *stream<Row>(sql: string, ...params: SqlValue[]) {
      const cursor = `rows_${++cursors}`
      await query(`DECLARE ${cursor} NO SCROLL CURSOR FOR ${sql}`, ...params)
      for (let isDone = false; !isDone; ) {
        const rows = await query<Row>(`FETCH ${rowsPerFetch} FROM ${cursor}`)
        yield* rows
        isDone = rows.length < rowsPerFetch
      }
    },
    close: async () => client.release(true),
  }
}

/** Gives nothing for a SQLite file that does not exist. */
export async function openSession(address: Address): Promise<Session | undefined> {
  try {
    if ('url' in address) return await postgresSession(address.url, address.schema)
    return existsSync(address.file) ? sqliteSession(address.file) : undefined
  } catch (cause) {
    const which = 'url' in address ? 'Postgres database' : `SQLite database ${JSON.stringify(address.file)}`
    throw asError(cause, 'storage-failed', `Cannot open the ${which}`)
  }
}
