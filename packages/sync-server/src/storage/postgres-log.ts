import { emptyChain } from '@ledgerline/shared'
import type { AppendRecord, Commit, EventRow, Found, LookUp, Position, ReadSize, ServerStorage } from './contract.ts'
import { logStart } from './contract.ts'

/** Runs one statement, on any connection. */
export type Query = <Row>(sql: string, ...params: (string | number)[]) => Promise<Row[]>

// Numbers are read as float8 and payloads as text, which every driver passes on as they are.
const eventColumns = `sequence::float8, entity, entity_key AS "entityKey", version::float8, event, data::text,
  event_id::text AS "eventId", previous_id::text AS "previousId", append_key AS "appendKey",
  round(extract(epoch FROM timestamp) * 1000)::float8 AS "timestampMs", actor, schema_version::float8 AS "schemaVersion",
  tags::text, metadata::text, commit_token AS token`

const time = (param: string): string => `to_timestamp(greatest(${param}::float8, 0) / 1000)`

type RecordRow = Omit<AppendRecord, 'refusal'> & { readonly key: string; readonly refusal: string | null }

async function lookUp(query: Query, schema: string, space: string, asked: LookUp): Promise<Found> {
  const sql = `SELECT ${schema}.ledger_look_up($1, $2::text::json, $3::text::json, $4::text::json, ${time('$5')})::text AS found`
  const lists = [asked.entities.map(({ entity, entityKey }) => [entity, entityKey]), asked.eventIds, asked.appendKeys]
  const [row] = await query<{ found: string }>(
    sql,
    space,
    ...lists.map((list) => JSON.stringify(list)),
    asked.refusalsSinceMs,
  )
  const { position, heads, usedEventIds, records } = JSON.parse(row?.found as string)
  return {
    position: position ?? logStart,
    heads: heads.map((end: unknown) => end ?? emptyChain),
    usedEventIds: new Set(usedEventIds),
    records: new Map(
      records.map(({ key, ...record }: RecordRow) => [
        key,
        { ...record, refusal: JSON.parse(record.refusal ?? 'null') },
      ]),
    ),
  }
}

async function commit(query: Query, schema: string, space: string, group: Commit): Promise<number | undefined> {
  const records = Array.from(group.records, ([key, { intent, sequence, eventIds, refusal }]) => ({
    key,
    intent,
    sequence,
    count: eventIds.length,
    refusal: refusal && JSON.stringify(refusal),
  }))
  const lists = [group.heads, records, group.rows].map((list) => JSON.stringify(list))
  const sql = `SELECT ${schema}.ledger_commit(
    $1, $2, $3::text::json, $4::text::json, $5::text::json, $6, ${time('$7')}, ${time('$8')})::float8 AS base`
  const params = [space, group.judgedAt.token, ...lists, group.token, group.timestampMs, group.refusalsSinceMs]
  return (await query<{ base: number | null }>(sql, ...params))[0]?.base ?? undefined
}

/** The logs of every space in one migrated Postgres schema, whose name is given quoted. No call needs a session. */
export function postgresLog(query: Query, schema: string): Omit<ServerStorage, 'close'> {
  const readRange = (where: string, order: string, params: (string | number)[], size: ReadSize): Promise<EventRow[]> =>
    query(
      `SELECT ${eventColumns} FROM (
         SELECT *, sum(payload_bytes) OVER (ORDER BY ${order}) - payload_bytes AS bytes_before
         FROM (SELECT * FROM ${schema}.ledger WHERE ${where} ORDER BY ${order} LIMIT $1::bigint) AS limited
       ) AS summed WHERE bytes_before <= $2::float8 ORDER BY summed.${order}`,
      size.maxEvents,
      size.maxBytes,
      ...params,
    )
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
    readEvents: (space, after, size) =>
      readRange('space = $3 AND sequence > $4::bigint', 'sequence', [space, after], size),
    readEntity(space, { entity, entityKey }, after, size) {
      const where = 'space = $3 AND entity = $4 AND entity_key = $5 AND version > $6::bigint'
      return readRange(where, 'version', [space, entity, entityKey, after], size)
    },
    async readKeys(space, entity, afterKey, maxKeys) {
      const sql = `SELECT entity_key AS key FROM ${schema}.ledger
        WHERE space = $1 AND entity = $2 AND entity_key > $3 AND previous_id IS NULL ORDER BY entity_key LIMIT $4::bigint`
      return (await query<{ key: string }>(sql, space, entity, afterKey, maxKeys)).map((row) => row.key)
    },
    lookUp: (space, asked) => lookUp(query, schema, space, asked),
    commit: (space, group) => commit(query, schema, space, group),
  }
}
