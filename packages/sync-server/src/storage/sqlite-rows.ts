import type { Row, RowChange, RowRange } from './contract.ts'
import type { SqliteDriver } from './sqlite-log.ts'
import { runStatement } from './sqlite-statement.ts'

export function readRows(
  db: SqliteDriver,
  space: string,
  shelf: string,
  { keys, min = '', max = '\uffff', backward, limit }: RowRange,
): Row[] {
  const which = keys ? 'IN (SELECT value FROM json_each(?))' : 'BETWEEN ? AND ?'
  const sql = `SELECT key, value FROM ledger_rows WHERE space = ? AND shelf = ? AND key ${which}
    ORDER BY key ${backward ? 'DESC' : 'ASC'} LIMIT ?`
  return db.all<Row>(sql, space, shelf, ...(keys ? [JSON.stringify(keys)] : [min, max]), limit)
}

/** Call it inside a transaction. */
export function writeRows(
  db: SqliteDriver,
  space: string,
  { guard, clear = [], rows = [], statements = [] }: RowChange,
): boolean {
  const stored = guard && readRows(db, space, guard.shelf, { min: guard.key, max: guard.key, limit: 1 })[0]
  if (guard && (stored?.value ?? null) !== guard.expected) return false
  for (const shelf of clear) db.run('DELETE FROM ledger_rows WHERE space = ? AND shelf = ?', space, shelf)
  const put =
    'INSERT INTO ledger_rows (space, shelf, key, value) VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET value = excluded.value'
  for (const { shelf, key, value } of guard ? [guard, ...rows] : rows) {
    if (value === null) db.run('DELETE FROM ledger_rows WHERE space = ? AND shelf = ? AND key = ?', space, shelf, key)
    else db.run(put, space, shelf, key, value)
  }
  for (const statement of statements) runStatement(db, statement)
  return true
}
