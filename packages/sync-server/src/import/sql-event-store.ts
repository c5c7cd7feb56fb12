// Reads a database of mattbishop/sql-event-store, in today's schema or an earlier one.
import { isUuid, quote } from '@ledgerline/shared'
import type { Session } from '../transfer/session.ts'
import { badInput, checkStorable, type Incoming, type Meter, readAt } from './source.ts'
import { timeReader } from './times.ts'

/** Each column with the names that it has had, in lower case. */
const columnNames = {
  entity: ['entity'],
  entityKey: ['entity_key', 'entitykey'],
  event: ['event'],
  data: ['data'],
  appendKey: ['append_key', 'commandid'],
  eventId: ['event_id', 'eventid'],
  previousId: ['previous_id', 'previousid'],
  time: ['timestamp', 'ts_ms', 'ts'],
  sequence: ['sequence'],
}

type Column = keyof typeof columnNames
type SourceRow = Record<Exclude<Column, 'previousId'>, string> & { previousId: string | null }

const readTime = timeReader({ timeZone: 'UTC', timeUnit: 'milliseconds' })

async function findTable(session: Session): Promise<{ table: string; columns: [Column, string][] }> {
  if (session.isLedger) {
    throw badInput(`${session.name} is Ledgerline's own. Copy it with "ledgerline export | ledgerline import -".`)
  }
  const sql =
    session.dialect === 'sqlite'
      ? 'SELECT name FROM pragma_table_info(?)'
      : 'SELECT attname AS name FROM pg_attribute WHERE attrelid = to_regclass($1)'
  let problem: string | undefined
  for (const name of ['ledger', 'events']) {
    const table = session.qualify(name)
    const present = (await session.query<{ name: string }>(sql, table)).map((column) => column.name)
    const columns = Object.entries(columnNames).map(([role, known]) => {
      return [role, present.find((column) => known.includes(column.toLowerCase()))] as [Column, string]
    })
    const [lacking] = columns.find(([, column]) => !column) ?? []
    if (!lacking) return { table, columns }
    if (present.length > 0)
      problem ??= `its table ${quote(name)} has no column ${quote(columnNames[lacking][0] as string)}`
  }
  throw badInput(`${session.name} is not a sql-event-store: ${problem ?? 'it has no table "ledger"'}.`)
}

function asText(role: Column, column: string, { dialect }: Session): string {
  if (dialect === 'postgres' && role === 'time') return `floor(extract(epoch FROM ${column}) * 1000)::text`
  if (dialect === 'postgres' || role !== 'data') return `CAST(${column} AS text)`
  return `CASE typeof(${column}) WHEN 'blob' THEN json(${column}) ELSE CAST(${column} AS text) END`
}

function readId(text: string | null, column: string): string {
  const id = text?.toLowerCase()
  if (isUuid(id)) return id
  throw badInput(`its ${column} is not a UUID`)
}

function toEvent({ sequence, time, eventId, previousId, ...row }: SourceRow): Incoming {
  try {
    JSON.parse(row.data ?? '')
  } catch {
    throw badInput('its data is not JSON')
  }
  return checkStorable({
    ...row,
    at: Number(sequence),
    eventId: readId(eventId, 'event_id'),
    previousId: previousId === null ? null : readId(previousId, 'previous_id'),
    timestampMs: readTime(time ?? ''),
    actor: null,
    schemaVersion: 1,
    tags: null,
    metadata: null,
  })
}

export async function* readSqlEventStore(session: Session, meter: Meter): AsyncGenerator<Incoming> {
  try {
    await session.beginSnapshot()
    const { table, columns } = await findTable(session)
    const [total] = await session.query<{ count: unknown }>(`SELECT count(*) AS count FROM ${table}`)
    meter.start('Reading', Number(total?.count))
    const selected = columns.map(([role, column]) => `${asText(role, `"${column}"`, session)} AS "${role}"`)
    const sql = `SELECT ${selected.join(', ')} FROM ${table} AS source ORDER BY source.sequence`
    for await (const row of session.stream<SourceRow>(sql)) {
      yield readAt('Source sequence', Number(row.sequence), () => toEvent(row))
      meter.advance()
    }
  } finally {
    await session.close()
  }
}
