// SQLite cannot even delete from a table with a broken page. So what is worth keeping is copied into a new file.
import { type Connection, inTransaction, type Value } from '@ledgerline/sqlite-file'
import { withoutLog } from '../ledger/lost-copy.ts'
import { logBeginning } from '../ledger/replica.ts'
import { tryParse } from '../storage/damage.ts'
import { lostLog, type Meta } from '../storage/records.ts'

/** How many row IDs in a row may lead to a broken page before the rest of the table is given up. */
const maxFailedProbes = 100_000

type Row = Record<string, Value>

export function isMalformed(cause: unknown): boolean {
  return /disk image is malformed|SQLITE_CORRUPT/.test(String((cause as Error | undefined)?.message))
}

export function parseMeta(text: unknown): Meta | undefined {
  const meta = tryParse(text) as Meta | undefined
  return meta?.stored && meta.applied && meta.checkpoint ? meta : undefined
}

/** The rows that can still be reached. For each run of those that cannot, it gives the first row ID that it may hold. */
function* readableRows(from: Connection, table: string): Generator<Row | number> {
  const sql = `SELECT rowid AS row_id, * FROM ${table} WHERE rowid >= ? ORDER BY rowid LIMIT 1`
  for (let next = 0, failures = 0; failures < maxFailedProbes; ) {
    let found: Row | undefined
    try {
      found = from.prepare(sql).all(next)[0] as Row | undefined
    } catch (cause) {
      if (!isMalformed(cause)) throw cause
      if (failures++ === 0) yield next
      next++
      continue
    }
    if (!found) return
    const { row_id: rowId, ...row } = found
    next = Math.max(next, Number(rowId)) + 1
    failures = 0
    yield row
  }
}

/** A store whose positions are unreadable has had some log, and cannot tell whether the server still has it. */
const unknownMeta: Meta = {
  stored: { ...logBeginning, log: 2 },
  applied: { log: 1, sequence: 0 },
  checkpoint: { sequence: 0, fingerprint: '' },
  skipped: false,
  lostEvents: 0,
  recovery: null,
}

/** Copies all that no server can supply again into an empty file of the same format. */
export function salvage(from: Connection, to: Connection): void {
  const insert = (table: string, values: Value[]): unknown =>
    to.prepare(`INSERT OR IGNORE INTO ${table} VALUES (${values.map(() => '?')})`).run(...values)
  inTransaction(to, () => {
    for (const row of readableRows(from, 'meta')) {
      const meta = parseMeta(typeof row === 'number' ? undefined : row.record) ?? unknownMeta
      insert('meta', [1, JSON.stringify(withoutLog(meta))])
      const events = meta.lostEvents > 0 ? readableRows(from, 'events') : []
      for (const event of events)
        if (typeof event !== 'number' && event.log === lostLog) insert('events', Object.values(event))
      break
    }
    // An empty record is an unreadable one, of which the engine tells the app.
    for (const box of ['outbox', 'inbox'])
      for (const row of readableRows(from, box)) insert(box, typeof row === 'number' ? [row, ''] : Object.values(row))
    for (const row of readableRows(from, 'receipts'))
      if (typeof row !== 'number') insert('receipts', Object.values(row))
  })
}
