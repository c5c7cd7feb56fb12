import { toCursor } from '../log/cursor.ts'
import { setAsideKey } from '../storage/append-records.ts'
import { logStart, type SqlValue } from '../storage/contract.ts'
import { lockTimeoutMs, type Session } from '../transfer/session.ts'
import { type Plan, planImport, type Target } from './plan.ts'
import { recordsOfEvents, recordsOfOutcomes, senderOf } from './records.ts'
import type { Meter } from './source.ts'
import type { Stage } from './stage.ts'

/** A table's columns, but for `space`, with their types in Postgres. */
type Columns = Readonly<Record<string, 'text' | 'bigint' | 'uuid' | 'json' | 'timestamptz'>>

const sqliteCacheKib = 32 * 1024

const appendColumns = {
  append_key: 'text',
  intent: 'text',
  sequence: 'bigint',
  event_count: 'bigint',
  refusal: 'text',
  recorded_at: 'timestamptz',
  actor: 'text',
} as const

const eventColumns = {
  sequence: 'bigint',
  entity: 'text',
  entity_key: 'text',
  version: 'bigint',
  event: 'text',
  data: 'json',
  append_key: 'text',
  previous_id: 'uuid',
  event_id: 'uuid',
  timestamp: 'timestamptz',
  actor: 'text',
  schema_version: 'bigint',
  tags: 'json',
  metadata: 'json',
  commit_token: 'text',
} as const

/** The database's own triggers check each row again. */
function inserter<Of extends Columns>(
  { dialect, query, qualify }: Session,
  space: string,
  table: string,
  columns: Of,
): (rows: readonly Record<keyof Of, SqlValue>[]) => Promise<void> {
  const names = Object.keys(columns)
  const into = `INSERT INTO ${qualify(table)} (space, ${names.join(', ')})`
  if (dialect === 'sqlite') {
    const sql = `${into} VALUES (?${', ?'.repeat(names.length)})`
    return async (rows) => {
      for (const row of rows) await query(sql, space, ...names.map((name) => row[name] as SqlValue))
    }
  }
  const sql = `${into} SELECT $1, ${names.map((name) => `sent.${name}::${columns[name]}`).join(', ')}
    FROM ROWS FROM (json_to_recordset($2::text::json) AS (${names.map((name) => `"${name}" text`).join(', ')}))
    WITH ORDINALITY AS sent ORDER BY ordinality`
  const time = names.find((name) => columns[name] === 'timestamptz') as string
  return async (rows) => {
    const sent = rows.map((row) => ({ ...row, [time]: new Date(row[time] as number).toISOString() }))
    await query(sql, space, JSON.stringify(sent))
  }
}

async function lock({ dialect, query, qualify }: Session, space: string): Promise<void> {
  if (dialect === 'sqlite') {
    // With the default cache, pages of the indexes are written out and read back again and again.
    await query(`PRAGMA cache_size = -${sqliteCacheKib}`)
    // Each insert runs triggers, and so keeps a journal of its own.
    await query('PRAGMA temp_store = MEMORY')
    await query('BEGIN IMMEDIATE')
    return
  }
  await query('BEGIN ISOLATION LEVEL READ COMMITTED')
  await query(`SET LOCAL lock_timeout = ${lockTimeoutMs}`)
  await query("SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'")
  await query(`SELECT ${qualify('ledger_lock')}($1)`, space)
}

/** An outcome with no events does not move the log, so one can come between the plan and the lock without a sign. */
function checkUnrecorded(hasRecord: boolean): void {
  if (hasRecord) throw new Error('a server recorded one of its appends in the meantime')
}

/** Moves other actors' records with no events out of these keys' way. On SQLite a trigger does. */
async function setAside({ dialect, query, qualify }: Session, space: string, keys: readonly string[]): Promise<void> {
  if (dialect === 'sqlite') return
  const sql = `SELECT ${qualify('ledger_set_aside')}($1, key) FROM json_array_elements_text($2::text::json) AS key`
  await query(sql, space, JSON.stringify(keys))
}

/** The -wal file has grown by the whole import, and a copy of the database's file alone would lack it. */
async function emptyWal({ query }: Session): Promise<void> {
  // Neither step may hold up a server. If one is reading, it finishes the work later.
  await query('PRAGMA busy_timeout = 0')
  await query('PRAGMA wal_checkpoint(PASSIVE)')
  await query('PRAGMA wal_checkpoint(TRUNCATE)')
}

/** One transaction, so that a failure or a kill leaves nothing. Gives the plan that it carried out. */
export async function writeImport(
  session: Session,
  stage: Stage,
  { space, merge }: Omit<Target, 'log'>,
  earlier: Plan,
  meter: Meter,
): Promise<Plan> {
  const { log } = session
  await lock(session, space)
  const [head = logStart] = await log.readHeads([space])
  const hasMoved = toCursor(head) !== toCursor(earlier.base)
  const plan = hasMoved ? await planImport(stage, { log, space, merge }, meter) : earlier

  const insertAppends = inserter(session, space, 'ledger_appends', appendColumns)
  const insertEvents = inserter(session, space, 'ledger', eventColumns)
  meter.start('Writing', plan.events + plan.outcomes)
  for await (const batch of stage.placedEvents()) {
    const firsts = batch.filter(({ index }) => index === 0)
    checkUnrecorded((await recordsOfEvents(log, space, firsts)).size > 0)
    await setAside(
      session,
      space,
      firsts.map(({ appendKey }) => appendKey),
    )
    await insertAppends(
      firsts.map((event) => ({
        append_key: event.appendKey,
        actor: senderOf(event).actor,
        intent: event.intent ?? null,
        sequence: event.sequence,
        event_count: event.appendEvents,
        refusal: null,
        recorded_at: event.timestampMs,
      })),
    )
    await insertEvents(
      batch.map((event) => ({
        sequence: event.sequence,
        entity: event.entity,
        entity_key: event.entityKey,
        version: event.version,
        event: event.event,
        data: event.data,
        append_key: event.appendKey,
        previous_id: event.previousId,
        event_id: event.eventId,
        timestamp: event.timestampMs,
        actor: event.actor,
        schema_version: event.schemaVersion,
        tags: event.tags,
        metadata: event.metadata,
        commit_token: event.token,
      })),
    )
    meter.advance(batch.length)
  }
  for await (const batch of stage.placedOutcomes()) {
    checkUnrecorded((await recordsOfOutcomes(log, space, batch)).some(Boolean))
    await insertAppends(
      batch.map(({ appendKey, actor, intent, sequence, refusal, timestampMs }) => ({
        append_key: setAsideKey({ appendKey, actor, intent }),
        actor,
        intent,
        sequence,
        event_count: 0,
        refusal: refusal && JSON.stringify(refusal),
        recorded_at: timestampMs,
      })),
    )
    meter.advance(batch.length)
  }
  await session.query('COMMIT')
  if (session.dialect === 'sqlite') await emptyWal(session)
  return plan
}
