import { emptyChain } from '@ledgerline/shared'
import { addFound, keyQueries, sendersByKey } from './append-records.ts'
import type {
  AppendRecord,
  Columns,
  Commit,
  EventRow,
  Found,
  LookUp,
  Position,
  ReadSize,
  Row,
  RowChange,
  Search,
  ServerStorage,
  SqlValue,
} from './contract.ts'
import { logStart } from './contract.ts'
import { searchSql } from './search-sql.ts'

/** Runs one statement, on any connection. */
export type Query = <Row>(sql: string, ...params: SqlValue[]) => Promise<Row[]>
export type Transact = <Result>(work: (query: Query) => Promise<Result>) => Promise<Result>

const timestampMs = 'round(extract(epoch FROM timestamp) * 1000)'

// Numbers are read as float8 and payloads as text, which every driver passes on as they are.
export const eventColumns = `sequence::float8, entity, entity_key AS "entityKey", version::float8, event, data::text,
  event_id::text AS "eventId", previous_id::text AS "previousId", append_key AS "appendKey",
  ${timestampMs}::float8 AS "timestampMs", actor, schema_version::float8 AS "schemaVersion",
  tags::text, metadata::text, commit_token AS token`

const time = (param: string): string => `to_timestamp(greatest(${param}::float8, 0) / 1000)`

type RecordRow = Omit<AppendRecord, 'refusal'> & { readonly key: string; readonly refusal: string | null }

async function lookUp(query: Query, schema: string, space: string, asked: LookUp): Promise<Found> {
  const sql = `SELECT ${schema}.ledger_look_up($1, $2::text::json, $3::text::json, $4::text::json, ${time('$5')})::text AS found`
  const keys = keyQueries(asked).map((key) => ('actor' in key ? [key.appendKey, key.actor, key.intent] : key.appendKey))
  const lists = [asked.entities.map(({ entity, entityKey }) => [entity, entityKey]), asked.eventIds, keys]
  const [row] = await query<{ found: string }>(
    sql,
    space,
    ...lists.map((list) => JSON.stringify(list)),
    asked.refusalsSinceMs,
  )
  const { position, heads, usedEventIds, records: found } = JSON.parse(row?.found as string)
  const records = new Map<string, AppendRecord>()
  for (const { key, refusal, ...record } of found as RecordRow[]) {
    addFound(records, key, { ...record, refusal: JSON.parse(refusal ?? 'null') })
  }
  return {
    position: position ?? logStart,
    heads: heads.map((end: unknown) => end ?? emptyChain),
    usedEventIds: new Set(usedEventIds),
    records,
  }
}

async function commit(query: Query, schema: string, space: string, group: Commit): Promise<number | undefined> {
  const senders = sendersByKey(group)
  const records = Array.from(group.records, ([key, { intent, sequence, eventIds, refusal }]) => ({
    key,
    intent,
    sequence,
    count: eventIds.length,
    refusal: refusal && JSON.stringify(refusal),
    hasSender: senders.has(key),
    actor: senders.get(key)?.actor,
  }))
  const lists = [group.heads, records, group.rows].map((list) => JSON.stringify(list))
  const sql = `SELECT ${schema}.ledger_commit(
    $1, $2, $3::text::json, $4::text::json, $5::text::json, $6, ${time('$7')}, ${time('$8')})::float8 AS base`
  const params = [space, group.judgedAt.token, ...lists, group.token, group.timestampMs, group.refusalsSinceMs]
  return (await query<{ base: number | null }>(sql, ...params))[0]?.base ?? undefined
}

function toSql(schema: string, space: string, search: Search): { source: string; order: string; params: SqlValue[] } {
  const params: SqlValue[] = []
  const bind = (value: SqlValue, type: string): string =>
    type === 'time' ? time(`$${params.push(value)}`) : `$${params.push(value)}::${type}`
  const join = (tags: string, ledger: string): string =>
    `${tags} AS tagged JOIN LATERAL (
      SELECT * FROM ${ledger} WHERE space = tagged.space AND sequence = tagged.sequence LIMIT 1) AS ledger`
  return { ...searchSql(space, search, { bind, table: (name) => `${schema}.${name}`, join }), params }
}

function readEvents(query: Query, schema: string, space: string, search: Search, size: ReadSize): Promise<EventRow[]> {
  const { source, order, params } = toSql(schema, space, search)
  const [maxEvents, maxBytes] = [params.push(size.maxEvents), params.push(size.maxBytes)]
  const sql = `SELECT ${eventColumns} FROM (
      SELECT *, sum(payload_bytes) OVER (ORDER BY ${order}) - payload_bytes AS bytes_before
      FROM (SELECT * ${source} ORDER BY ${order} LIMIT $${maxEvents}::bigint) AS limited
    ) AS summed WHERE bytes_before <= $${maxBytes}::float8 ORDER BY summed.${order}`
  return query(sql, ...params)
}

function columnsSql(schema: string): string {
  const range = `FROM ${schema}.ledger WHERE space = $1 AND sequence > $2::bigint AND sequence <= $3::bigint`
  const all = (value: string): string => `array_to_json(array_agg(${value}))::text`
  const ifAny = (value: string): string => `CASE WHEN count(${value}) > 0 THEN ${all(value)} END`
  return `SELECT ${all('sequence')} AS sequence, ${all('entity')} AS entity, ${all('entity_key')} AS "entityKey",
      ${all('version')} AS version, ${all('event')} AS event, ${all('data')} AS data, ${all('event_id')} AS "eventId",
      ${all('previous_id')} AS "previousId", ${all('append_key')} AS "appendKey",
      ${all(`${timestampMs}::bigint`)} AS timestamp, ${ifAny('actor')} AS actor,
      ${ifAny('nullif(schema_version, 1)')} AS "schemaVersion", ${ifAny('tags')} AS tags, ${ifAny('metadata')} AS metadata
    FROM (SELECT * ${range} AND (SELECT sum(payload_bytes) ${range}) <= $4::float8 ORDER BY sequence) AS ordered
    HAVING count(*) > 0`
}

async function readEventNames(
  query: Query,
  schema: string,
  space: string,
  entity: string | undefined,
  max: number,
): Promise<string[]> {
  // One probe for each name.
  const all = `WITH RECURSIVE names (name) AS (
      SELECT ''::text COLLATE "C" UNION ALL
      SELECT (SELECT event FROM ${schema}.ledger WHERE space = $1 AND event > name ORDER BY event LIMIT 1) FROM names WHERE name IS NOT NULL
    ) SELECT name FROM names WHERE name <> '' LIMIT $2::bigint`
  const ofEntity = `SELECT DISTINCT event AS name FROM ${schema}.ledger WHERE space = $1 AND entity = $3 LIMIT $2::bigint`
  const rows = await (entity === undefined
    ? query<{ name: string }>(all, space, max)
    : query<{ name: string }>(ofEntity, space, max, entity))
  return rows.map(({ name }) => name)
}

async function writeRows(query: Query, schema: string, space: string, change: RowChange): Promise<boolean> {
  const { guard = null, clear = [], rows = [], statements = [] } = change
  const sql = `SELECT ${schema}.ledger_write_rows($1, $2::text::json, $3::text::json, $4::text::json) AS written`
  const [{ written } = {}] = await query<{ written?: boolean }>(
    sql,
    space,
    ...[guard, clear, rows].map((part) => JSON.stringify(part)),
  )
  if (written) for (const { text, params } of statements) await query(text, ...params)
  return written === true
}

/** The logs of every space in one migrated Postgres schema, whose name is given quoted. No call needs a session. */
export function postgresLog(query: Query, transact: Transact, schema: string): Omit<ServerStorage, 'close'> {
  return {
    readHeads: (spaces) =>
      query<Position>(
        `SELECT coalesce(sequence, 0)::float8 AS sequence, coalesce(commit_token, '') AS token
         FROM json_array_elements_text($1::text::json) WITH ORDINALITY AS asked (name, place) LEFT JOIN LATERAL (
           SELECT sequence, commit_token FROM ${schema}.ledger WHERE space = name ORDER BY sequence DESC LIMIT 1
         ) AS newest ON true ORDER BY place`,
        JSON.stringify(spaces),
      ),
    async readToken(space, sequence) {
      const sql = `SELECT commit_token AS token FROM ${schema}.ledger WHERE space = $1 AND sequence = $2::bigint`
      return (await query<{ token: string }>(sql, space, sequence))[0]?.token
    },
    readEvents: (space, search, size) => readEvents(query, schema, space, search, size),
    readColumns: async (...range) => (await query<Columns>(columnsSql(schema), ...range))[0],
    async countEvents(space, search) {
      const { source, params } = toSql(schema, space, search)
      return (await query<{ count: number }>(`SELECT count(*)::float8 AS count ${source}`, ...params))[0]?.count ?? 0
    },
    readEventNames: (space, entity, maxNames) => readEventNames(query, schema, space, entity, maxNames),
    async readSpaces(after, maxSpaces) {
      const sql = `SELECT space FROM ${schema}.ledger_spaces AS known WHERE space > $1
        AND (SELECT true FROM ${schema}.ledger WHERE space = known.space AND sequence = 1) ORDER BY space LIMIT $2::bigint`
      return (await query<{ space: string }>(sql, after, maxSpaces)).map(({ space }) => space)
    },
    async readKeys(space, entity, afterKey, maxKeys) {
      const sql = `SELECT entity_key AS key FROM ${schema}.ledger
        WHERE space = $1 AND entity = $2 AND entity_key > $3 AND previous_id IS NULL ORDER BY entity_key LIMIT $4::bigint`
      return (await query<{ key: string }>(sql, space, entity, afterKey, maxKeys)).map((row) => row.key)
    },
    lookUp: (space, asked) => lookUp(query, schema, space, asked),
    commit: (space, group) => commit(query, schema, space, group),
    readRows(space, shelf, { keys, min = '', max = '\uffff', backward, limit }) {
      const which = keys ? '= ANY (ARRAY(SELECT json_array_elements_text($4::text::json)))' : 'BETWEEN $4 AND $5'
      const sql = `SELECT key, value FROM ${schema}.ledger_rows WHERE space = $1 AND shelf = $2 AND key ${which}
        ORDER BY key ${backward ? 'DESC' : 'ASC'} LIMIT $3::bigint`
      return query<Row>(sql, space, shelf, limit, ...(keys ? [JSON.stringify(keys)] : [min, max]))
    },
    writeRows: (space, change) =>
      change.statements?.length
        ? transact((inside) => writeRows(inside, schema, space, change))
        : writeRows(query, schema, space, change),
  }
}
