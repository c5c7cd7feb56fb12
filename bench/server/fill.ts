// Makes a long log by SQL alone: the rows that pushing `makeEvents` would store, after the space's opening event.
// Triggers are off and indexes are built afterwards, which takes minutes where pushes would take most of an hour.
import { DatabaseSync } from 'node:sqlite'
import type pg from 'pg'
import { keyStride } from '../harness/events.ts'

export interface Filling {
  readonly space: string
  readonly events: number
  readonly entities: number
}

const token = 'filled'

/** The cursor just before event `n`, which must not be the first. */
export function cursorBefore(n: number): string {
  return `${n + 1}-${token}`
}

interface Dialect {
  /** Gives `n` from 0. */
  readonly numbers: string
  readonly now: string
  padded(number: string, digits: number, base: 'd' | 'x'): string
  cast(text: string, type: string): string
}

function statements({ space, entities }: Filling, { numbers, now, padded, cast }: Dialect, sized: boolean): string {
  // Scattered as random IDs are, so that later inserts land all over the indexes.
  const id = (n: string, kind: string): string =>
    `${padded(`((${n}) * 2654435761) % 4294967296`, 8, 'x')} || '-${kind}-4000-8000-' || ${padded(n, 12, 'x')}`
  const key = `'k' || ((n * ${keyStride}) % ${entities})`
  const data = `'{"entity":"todo","key":"' || ${key} || '","title":"Remember to do chore no ' || ${padded('n', 7, 'd')}
    || '","done":' || CASE n % 3 WHEN 0 THEN 'true' ELSE 'false' END || ',"by":"seed","n":' || n || '}'`
  const previous = `CASE WHEN n >= ${entities} THEN ${id(`n - ${entities}`, 'eeee')} END`
  return `
    INSERT INTO ledger_appends (space, append_key, intent, sequence, event_count, recorded_at)
      SELECT '${space}', ${id('n', 'aaaa')} AS append_key, ${padded('n', 64, 'x')}, n + 2, 1, ${now}
      FROM ${numbers} ORDER BY append_key;
    INSERT INTO ledger (space, sequence, entity, entity_key, version, event, data, append_key, previous_id, event_id,
        timestamp, actor, commit_token ${sized ? ', payload_bytes' : ''})
      SELECT '${space}', n + 2, 'todo', ${key}, n / ${entities} + 1, 'set', ${cast(data, 'json')}, ${id('n', 'aaaa')},
        ${cast(previous, 'uuid')}, ${cast(id('n', 'eeee'), 'uuid')}, ${now}, 'anonymous', '${token}'
        ${sized ? `, length(${data})` : ''}
      FROM ${numbers};`
}

/** No server may have the file open. */
export function fillSqlite(file: string, filling: Filling): void {
  using db = new DatabaseSync(file)
  const dialect: Dialect = {
    numbers: `(WITH RECURSIVE up (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM up LIMIT ${filling.events}) SELECT n FROM up)`,
    now: `${Date.now()}`,
    padded: (number, digits, base) => `printf('%0${digits}${base}', ${number})`,
    cast: (text) => text,
  }
  const rules = db
    .prepare(
      "SELECT type, name, sql FROM sqlite_master WHERE type IN ('index', 'trigger') AND tbl_name IN ('ledger', 'ledger_appends') AND sql NOT NULL",
    )
    .all()
  db.exec('PRAGMA journal_mode = DELETE; PRAGMA cache_size = -500000; BEGIN')
  for (const { type, name } of rules) db.exec(`DROP ${type} ${name}`)
  db.exec(statements(filling, dialect, false))
  for (const { sql } of rules) db.exec(sql as string)
  db.exec('COMMIT; PRAGMA journal_mode = WAL')
}

export async function fillPostgres(client: pg.Client, filling: Filling): Promise<void> {
  const dialect: Dialect = {
    numbers: `generate_series(0::bigint, ${filling.events - 1}) AS n`,
    now: "date_trunc('milliseconds', now())",
    padded: (number, digits, base) =>
      `lpad(${base === 'x' ? `to_hex(${number})` : `(${number})::text`}, ${digits}, '0')`,
    cast: (text, type) => `(${text})::${type}`,
  }
  const { rows: indexes } = await client.query(
    `SELECT indexrelid::regclass AS name, pg_get_indexdef(indexrelid) AS sql FROM pg_index
     WHERE indrelid = 'ledger'::regclass AND NOT indisprimary`,
  )
  await client.query(
    "SET session_replication_role = replica; SET maintenance_work_mem = '512MB'; SET work_mem = '512MB'",
  )
  for (const { name } of indexes) await client.query(`DROP INDEX ${name}`)
  await client.query(statements(filling, dialect, true))
  for (const { sql } of indexes) await client.query(sql)
  // As a database that grew to this size would be, with no clean-up left to disturb the timing.
  for (const sql of ['VACUUM ANALYZE ledger, ledger_appends', 'CHECKPOINT']) await client.query(sql)
}
