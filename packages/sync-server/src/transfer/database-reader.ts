import { setTimeout } from 'node:timers/promises'
import { LedgerlineError, quote } from '@ledgerline/shared'
import { appendKeyOf } from '../storage/append-records.ts'
import { logStart, type Position } from '../storage/contract.ts'
import { eventColumns as postgresColumns } from '../storage/postgres-log.ts'
import { eventColumns as sqliteColumns } from '../storage/sqlite-log.ts'
import type { LoggedEvent, LogReader, Outcome, Snapshot } from './log-reader.ts'
import type { Session } from './session.ts'

const pollIntervalMs = 200
const pageSize = { maxEvents: 1000, maxBytes: 1024 * 1024 }
const spacesPerRead = 1000

/** Both dialects know this type, and each driver gives it as a number. */
const asNumber = (column: string, name: string): string => `CAST(${column} AS double precision) AS "${name}"`

function readEvents(session: Session, space: string): AsyncIterable<LoggedEvent> {
  const record = `intent, ${asNumber('sequence', 'appendSequence')}, ${asNumber('event_count', 'appendEvents')}`
  const appends = session.qualify('ledger_appends')
  const [columns, join] =
    session.dialect === 'sqlite'
      ? [sqliteColumns, `(SELECT space, append_key, ${record} FROM ${appends}) USING (space, append_key)`]
      : [
          postgresColumns,
          `LATERAL (SELECT ${record} FROM ${appends}
            WHERE space = ledger.space AND append_key = ledger.append_key LIMIT 1) AS recorded ON true`,
        ]
  const sql = `SELECT ${columns}, intent, "appendSequence", "appendEvents" FROM ${session.qualify('ledger')}
    LEFT JOIN ${join} WHERE ledger.space = ${session.param} ORDER BY ledger.sequence`
  return session.stream(sql, space)
}

async function* readOutcomes(session: Session, space: string): AsyncGenerator<Outcome> {
  const recordedMs = session.dialect === 'sqlite' ? 'recorded_at' : 'round(extract(epoch FROM recorded_at) * 1000)'
  const actor = session.version > 1 ? 'actor' : 'NULL AS actor'
  const sql = `SELECT append_key AS "appendKey", ${actor}, intent, refusal, ${asNumber('sequence', 'sequence')},
      ${asNumber(recordedMs, 'timestampMs')} FROM ${session.qualify('ledger_appends')}
    WHERE space = ${session.param} AND event_count = 0 ORDER BY sequence, append_key`
  for await (const row of session.stream<Omit<Outcome, 'refusal'> & { refusal: string | null }>(sql, space)) {
    yield { ...row, appendKey: appendKeyOf(row.appendKey), refusal: JSON.parse(row.refusal ?? 'null') }
  }
}

/** The newest events can vanish and leave every chain whole. Their appends' records then reach past the log. */
async function findDamage(session: Session, space: string, head: number): Promise<string | undefined> {
  const sql = `SELECT append_key AS key, ${asNumber('sequence', 'first')} FROM ${session.qualify('ledger_appends')}
    WHERE space = ${session.param} AND sequence + event_count - CASE event_count WHEN 0 THEN 0 ELSE 1 END > ${head}
    ORDER BY sequence LIMIT 1`
  const [lost] = await session.query<{ key: string; first: number }>(sql, space)
  if (lost) {
    const recorded = `the append ${quote(appendKeyOf(lost.key))} is recorded at sequence ${Math.max(lost.first, head + 1)}`
    return `at sequence ${head + 1}: the log ends before it, and ${recorded}`
  }
  if (session.dialect !== 'sqlite') return undefined
  const [file] = await session.query<{ integrity_check: string }>('PRAGMA integrity_check(1)')
  return file?.integrity_check === 'ok' ? undefined : `in its file, where SQLite finds: ${file?.integrity_check}`
}

async function headOf({ query, qualify, param }: Session, space: string): Promise<number> {
  const sql = `SELECT ${asNumber('max(sequence)', 'head')} FROM ${qualify('ledger')} WHERE space = ${param}`
  return (await query<{ head: number | null }>(sql, space))[0]?.head ?? 0
}

async function takeSnapshot(session: Session, space: string): Promise<Snapshot> {
  await session.beginSnapshot()
  const head = await headOf(session, space)
  const sql = `SELECT ${asNumber('count(*) - count(refusal)', 'withoutEvents')}, ${asNumber('count(refusal)', 'refusals')}
    FROM ${session.qualify('ledger_appends')} WHERE space = ${session.param} AND event_count = 0`
  const [{ withoutEvents = 0, refusals = 0 } = {}] = await session.query<Record<string, number>>(sql, space)
  return {
    head,
    events: () => readEvents(session, space),
    records: {
      withoutEvents,
      refusals,
      outcomes: () => readOutcomes(session, space),
      findDamage: () => findDamage(session, space, head),
    },
  }
}

export function databaseReader(session: Session, space: string): LogReader {
  const { log } = session
  return {
    space,
    snapshot: () => takeSnapshot(session, space),
    async *follow(startAfter) {
      const [head = logStart] = await log.readHeads([space])
      let after = startAfter(head.sequence)
      for (let seen: Position = head; ; ) {
        const rows = await log.readEvents(space, { min: after + 1 }, pageSize)
        const isRewritten = seen.sequence > 0 && (await log.readToken(space, seen.sequence)) !== seen.token
        if (isRewritten || session.isReplaced()) {
          throw new LedgerlineError('diverged', 'The log was wiped, or restored from a backup, while it was followed.')
        }
        seen = rows.at(-1) ?? seen
        after = rows.at(-1)?.sequence ?? after
        await (rows.length > 0 ? yield rows : setTimeout(pollIntervalMs))
      }
    },
    async *spaces() {
      for (let after: string | undefined = ''; after !== undefined; ) {
        const names: string[] = await log.readSpaces(after, spacesPerRead)
        yield* names
        after = names.at(-1)
      }
    },
    close: () => session.close(),
  }
}
