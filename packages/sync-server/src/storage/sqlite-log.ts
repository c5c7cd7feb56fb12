import { type ChainEnd, emptyChain } from '@ledgerline/shared'
import { addFound, type KeyQuery, keyQueries, sendersByKey } from './append-records.ts'
import { checkSchemaVersion, countWithin, stillHolds } from './conditions.ts'
import {
  type AppendRecord,
  type Commit,
  type EventRow,
  type Found,
  type LookUp,
  logStart,
  type Position,
  type ReadSize,
  type Search,
  type ServerStorage,
  type SqlValue,
} from './contract.ts'
import { searchSql } from './search-sql.ts'
import { payloadBytes, readColumns } from './sqlite-columns.ts'
import { readRows, writeRows } from './sqlite-rows.ts'
import { recordsOfKey, sqliteMigrations } from './sqlite-schema.ts'

/** What the SQLite dialect needs from a host. */
export interface SqliteDriver {
  /** It cannot bind a bigint as an integer. */
  readonly lacksBigint?: boolean
  all<Row>(sql: string, ...params: SqlValue[]): Row[]
  run(sql: string, ...params: SqlValue[]): void
  /** Runs several statements that take no parameters. */
  script(sql: string): void
  /** Runs `work` with the write lock held, all or nothing. Resolves once it is durable. */
  transact<Result>(work: () => Result): Promise<Result>
  close(): void
}

/** Keeps a parameter under a Durable Object's 2 MB. */
const maxKeysPerStatement = 2000
export const eventColumns = `sequence, entity, entity_key AS entityKey, version, event, data, event_id AS eventId,
  previous_id AS previousId, append_key AS appendKey, timestamp AS timestampMs, actor,
  schema_version AS schemaVersion, tags, metadata, commit_token AS token`

/** 0 for a database that Ledgerline has not touched. */
export function schemaVersionOf(db: Pick<SqliteDriver, 'all'>): number {
  if (db.all("SELECT 1 FROM sqlite_master WHERE name = 'ledger_schema'").length === 0) return 0
  return db.all<{ version: number | null }>('SELECT max(version) AS version FROM ledger_schema')[0]?.version ?? 0
}

/** Brings the schema up to date. Call it inside a transaction, so that two processes can start at once. */
export function migrate(db: Pick<SqliteDriver, 'all' | 'script'>): void {
  const version = schemaVersionOf(db)
  checkSchemaVersion(version, sqliteMigrations.length)
  for (const step of sqliteMigrations.slice(version)) db.script(step)
}

function readHead(db: SqliteDriver, space: string): Position {
  const sql = 'SELECT sequence, commit_token AS token FROM ledger WHERE space = ? ORDER BY sequence DESC LIMIT 1'
  return db.all<Position>(sql, space)[0] ?? logStart
}

function toSql(space: string, search: Search): { source: string; order: string; params: SqlValue[] } {
  const params: SqlValue[] = []
  const bind = (value: SqlValue): string => {
    params.push(value)
    return '?'
  }
  const table = (name: string, index?: string): string => (index ? `${name} INDEXED BY ${index}` : name)
  return {
    ...searchSql(space, search, { bind, table, join: (tags, ledger) => `${tags} CROSS JOIN ${ledger}` }),
    params,
  }
}

/** The different values of an index's column, by one probe for each. */
function distinctValues(db: SqliteDriver, next: string, params: SqlValue[], after: string, max: number): string[] {
  const values: string[] = []
  while (values.length < max) {
    const [row] = db.all<{ value: string }>(next, ...params, values.at(-1) ?? after)
    if (!row) break
    values.push(row.value)
  }
  return values
}

function readEventNames(db: SqliteDriver, space: string, entity: string | undefined, max: number): string[] {
  const next =
    'SELECT event AS value FROM ledger INDEXED BY ledger_by_event WHERE space = ? AND event > ? ORDER BY event LIMIT 1'
  if (entity === undefined) return distinctValues(db, next, [space], '', max)
  const sql = 'SELECT DISTINCT event FROM ledger INDEXED BY ledger_by_kind WHERE space = ? AND entity = ? LIMIT ?'
  return db.all<{ event: string }>(sql, space, entity, max).map(({ event }) => event)
}

/** Reads the sizes first, which loads no payload, so that a read of large events stays within its bound. */
function readEvents(db: SqliteDriver, space: string, search: Search, { maxEvents, maxBytes }: ReadSize): EventRow[] {
  const { source, order, params } = toSql(space, search)
  const from = `${source} ORDER BY ${order} LIMIT ?`
  const sizes = db.all<{ size: number }>(`SELECT ${payloadBytes} AS size ${from}`, ...params, maxEvents)
  const count = countWithin(
    sizes.map((row) => row.size),
    maxBytes,
  )
  return count === 0 ? [] : db.all<EventRow>(`SELECT ${eventColumns} ${from}`, ...params, count)
}

function readRecord(db: SqliteDriver, space: string, query: KeyQuery, sinceMs: number): AppendRecord | undefined {
  const [choice, ...params] =
    'actor' in query
      ? [
          'AND (event_count > 0 OR coalesce(actor = ?, intent = ?)) ORDER BY intent IS NOT ?, event_count',
          query.actor,
          query.intent,
          query.intent,
        ]
      : ['ORDER BY append_key']
  const [row] = db.all<{ intent: string | null; sequence: number; count: number; refusal: string | null }>(
    `SELECT intent, sequence, event_count AS count, refusal FROM ledger_appends
     WHERE space = ? AND ${recordsOfKey('?')} AND (refusal IS NULL OR recorded_at >= ?) ${choice} LIMIT 1`,
    space,
    query.appendKey,
    query.appendKey,
    sinceMs,
    ...params,
  )
  if (!row) return undefined
  const { intent, sequence, count, refusal } = row
  const sql = 'SELECT event_id AS id FROM ledger WHERE space = ? AND sequence >= ? ORDER BY sequence LIMIT ?'
  const eventIds = db.all<{ id: string }>(sql, space, sequence, count).map((event) => event.id)
  return { intent, sequence, eventIds, refusal: refusal === null ? null : JSON.parse(refusal) }
}

function inSlices<Item>(items: readonly Item[]): Item[][] {
  const count = Math.ceil(items.length / maxKeysPerStatement)
  return Array.from({ length: count }, (_, index) =>
    items.slice(index * maxKeysPerStatement, (index + 1) * maxKeysPerStatement),
  )
}

function lookUp(db: SqliteDriver, space: string, asked: LookUp): Found {
  const position = readHead(db, space)
  const newest = `SELECT event_id AS head, version FROM ledger
    WHERE space = ? AND entity = ? AND entity_key = ? ORDER BY version DESC LIMIT 1`
  const heads = asked.entities.map((ref) => db.all<ChainEnd>(newest, space, ref.entity, ref.entityKey)[0] ?? emptyChain)
  const used = (table: string, condition: string, values: readonly string[]): string[] => {
    const sql = `SELECT value FROM json_each(?) WHERE EXISTS (SELECT 1 FROM ${table} WHERE space = ? AND ${condition})`
    return inSlices(values).flatMap((slice) =>
      db.all<{ value: string }>(sql, JSON.stringify(slice), space).map(({ value }) => value),
    )
  }
  const usedEventIds = new Set(used('ledger', 'event_id = value', asked.eventIds))
  const records = new Map<string, AppendRecord>()
  const usedKeys = new Set(used('ledger_appends', recordsOfKey('value'), asked.appendKeys))
  for (const query of usedKeys.size > 0 ? keyQueries(asked) : []) {
    const record = usedKeys.has(query.appendKey) && readRecord(db, space, query, asked.refusalsSinceMs)
    if (record) addFound(records, query.appendKey, record)
  }
  return { position, heads, usedEventIds, records }
}

function store(db: SqliteDriver, space: string, commit: Commit): number | undefined {
  const head = readHead(db, space)
  if (!stillHolds(commit, head.token, (asked) => lookUp(db, space, asked))) return undefined
  db.run(
    `DELETE FROM ledger_appends INDEXED BY ledger_refusals_by_age
     WHERE space = ? AND refusal IS NOT NULL AND recorded_at < ?`,
    space,
    commit.refusalsSinceMs,
  )
  const senders = sendersByKey(commit)
  for (const [key, { intent, sequence, eventIds, refusal }] of commit.records) {
    db.run(
      `INSERT INTO ledger_appends (space, append_key, intent, sequence, event_count, refusal, recorded_at, actor)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
      space,
      key,
      intent,
      head.sequence + sequence,
      eventIds.length,
      refusal && JSON.stringify(refusal),
      commit.timestampMs,
      senders.get(key)?.actor ?? null,
    )
  }
  for (const [index, row] of commit.rows.entries()) {
    const place = [
      space,
      head.sequence + index + 1,
      row.entity,
      row.entityKey,
      row.version,
      row.previousId,
      row.eventId,
    ]
    const content = [row.event, row.data, row.schemaVersion, row.tags, row.metadata]
    const origin = [row.appendKey, row.actor, commit.timestampMs, commit.token]
    db.run(
      `INSERT INTO ledger (space, sequence, entity, entity_key, version, previous_id, event_id,
         event, data, schema_version, tags, metadata, append_key, actor, timestamp, commit_token)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      ...place,
      ...content,
      ...origin,
    )
  }
  return head.sequence
}

/** The logs of every space in one migrated SQLite database. */
export function sqliteLog(db: SqliteDriver): ServerStorage {
  return {
    readHeads: async (spaces) => spaces.map((space) => readHead(db, space)),
    async readToken(space, sequence) {
      const sql = 'SELECT commit_token AS token FROM ledger WHERE space = ? AND sequence = ?'
      return db.all<{ token: string }>(sql, space, sequence)[0]?.token
    },
    readEvents: async (space, search, size) => readEvents(db, space, search, size),
    readColumns: async (...range) => readColumns(db, ...range),
    async countEvents(space, search) {
      const { source, params } = toSql(space, search)
      return db.all<{ count: number }>(`SELECT count(*) AS count ${source}`, ...params)[0]?.count ?? 0
    },
    readEventNames: async (space, entity, maxNames) => readEventNames(db, space, entity, maxNames),
    readSpaces: async (after, maxSpaces) =>
      distinctValues(
        db,
        'SELECT space AS value FROM ledger WHERE space > ? ORDER BY space LIMIT 1',
        [],
        after,
        maxSpaces,
      ),
    async readKeys(space, entity, afterKey, maxKeys) {
      const next = `SELECT entity_key AS value FROM ledger INDEXED BY ledger_by_entity
        WHERE space = ? AND entity = ? AND entity_key > ? ORDER BY entity_key LIMIT 1`
      return distinctValues(db, next, [space, entity], afterKey, maxKeys)
    },
    lookUp: async (space, asked) => lookUp(db, space, asked),
    commit: (space, commit) => db.transact(() => store(db, space, commit)),
    readRows: async (space, shelf, range) => readRows(db, space, shelf, range),
    writeRows: (space, change) => db.transact(() => writeRows(db, space, change)),
    close: async () => db.close(),
  }
}
