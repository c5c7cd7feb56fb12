// The commands need what the storage contract leaves out on purpose: one snapshot, cursors, and a long transaction.
import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { asError } from '@ledgerline/shared'
import { connect } from '@ledgerline/sqlite-file'
import { FileDriver } from '../node/sqlite.ts'
import { checkSchemaVersion } from '../storage/conditions.ts'
import type { ServerStorage, SqlValue } from '../storage/contract.ts'
import { inspect, queryOn } from '../storage/postgres.ts'
import { postgresLog, type Query } from '../storage/postgres-log.ts'
import { createPool } from '../storage/postgres-pool.ts'
import { postgresMigrations, quoteSchema } from '../storage/postgres-schema.ts'
import { schemaVersionOf, sqliteLog } from '../storage/sqlite-log.ts'
import { sqliteMigrations } from '../storage/sqlite-schema.ts'

export type Address = { readonly file: string } | { readonly url: string; readonly schema: string }

type Log = Omit<ServerStorage, 'close'>

/** One connection. Opening it creates nothing, and closing it rolls back what was not committed. */
export interface Session {
  readonly dialect: 'sqlite' | 'postgres'
  /** Safe to print. */
  readonly name: string
  /** The placeholder of a statement's only parameter. */
  readonly param: string
  /** Whether the database has Ledgerline's schema. Without it, `log` cannot be used. */
  readonly isLedger: boolean
  /** Its schema's version when it was opened. Reading never migrates a database. */
  readonly version: number
  readonly isUpToDate: boolean
  readonly log: Log
  readonly query: Query
  /** The name of a table or function, as a statement needs it. */
  qualify(name: string): string
  /** A connection goes on reading a file that was deleted, or that another has taken the place of. */
  isReplaced(): boolean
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

/** Version 1 knows no senders. It has one record for a key, and only the intent tells whose that is. */
function atVersion(version: number, log: Log): Log {
  if (version !== 1) return log
  const lookUp: Log['lookUp'] = async (space, { senders = [], ...asked }) => {
    const found = await log.lookUp(space, asked)
    const records = new Map(found.records)
    for (const { appendKey } of senders) if (records.get(appendKey)?.eventIds.length === 0) records.delete(appendKey)
    for (const { appendKey, intent } of senders) {
      const record = found.records.get(appendKey)
      if (record && intent !== null && record.intent === intent) records.set(appendKey, record)
    }
    return { ...found, records }
  }
  return { ...log, lookUp }
}

function sqliteSession(file: string): Session {
  const driver = new FileDriver(connect(resolve(file)))
  driver.script(`PRAGMA busy_timeout = ${lockTimeoutMs}; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON`)
  const inodeOf = (): bigint | undefined => statSync(file, { bigint: true, throwIfNoEntry: false })?.ino
  const opened = inodeOf()
  const version = schemaVersionOf(driver)
  checkSchemaVersion(version, sqliteMigrations.length)
  return {
    dialect: 'sqlite',
    name: `The SQLite database ${JSON.stringify(file)}`,
    param: '?',
    isLedger: version > 0,
    version,
    isUpToDate: version === sqliteMigrations.length,
    log: atVersion(version, sqliteLog(driver)),
    async query(sql, ...params) {
      if (/^(SELECT|PRAGMA)/.test(sql)) return driver.all(sql, ...params)
      driver.run(sql, ...params)
      return []
    },
    qualify: (name) => name,
    isReplaced: () => inodeOf() !== opened,
    beginSnapshot: async () => driver.script('BEGIN'),
    stream: (sql, ...params) => breathing(driver.iterate(sql, ...params)),
    close: async () => driver.close(),
  }
}

async function postgresSession(url: string, schema: string): Promise<Session> {
  const quoted = quoteSchema(schema)
  const pool = await createPool(url, 1, noTimeout)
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
    version,
    isUpToDate: version === postgresMigrations.length,
    log: atVersion(
      version,
      postgresLog(query, (work) => work(query), quoted),
    ),
    query,
    qualify: (name) => `${quoted}.${name}`,
    isReplaced: () => false,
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
