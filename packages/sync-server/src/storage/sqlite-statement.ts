// SQLite's drivers differ on any value but text and numbers: one stores NULL, one throws, and libsql ends the process.
import type { SqlValue, Statement } from './contract.ts'
import type { SqliteDriver } from './sqlite-log.ts'

const quotedOrComment = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--.*|\/\*[\s\S]*?\*\//g
const unnamedParameter = /\?(?!\d)/g
const namedParameter = /[:@$?][\p{L}\d_]/u

function toSqliteValue(value: unknown, place: string): unknown {
  if (value === null || value === undefined) return null
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return value
  if (typeof value === 'boolean') return Number(value)
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString()
  if (value instanceof ArrayBuffer) return new Uint8Array(value)
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  const kind = value instanceof Date ? 'an invalid date' : Array.isArray(value) ? 'an array' : `of type ${typeof value}`
  throw new Error(
    `Value ${place} of sql() is ${kind}. SQLite takes text, a number, a boolean, a date, bytes or null. For JSON, use JSON.stringify.`,
  )
}

function isPlainObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value))
}

/** `code` is the statement without its quoted parts and comments. */
function toSqliteParams(code: string, given: readonly unknown[]): unknown[] {
  const unnamed = code.match(unnamedParameter)?.length ?? 0
  const [first] = given
  const isList = given.length === 1 && Array.isArray(first) && first.length === unnamed
  const hasNames = isPlainObject(first) && namedParameter.test(code) && given.length > unnamed
  return (isList ? first : given).map((value, index) =>
    index === 0 && hasNames
      ? Object.fromEntries(Object.entries(first).map(([name, item]) => [name, toSqliteValue(item, `"${name}"`)]))
      : toSqliteValue(value, `${index + 1}`),
  )
}

/** Runs a statement of the app's own. */
export function runStatement(db: SqliteDriver, { text, params }: Statement): void {
  const code = text.replace(quotedOrComment, ' ')
  // A prepared statement would run the first, and drop the rest without a word.
  if (/;\s*\S/.test(code)) throw new Error('Give sql() one statement at a time.')
  // Not `run`: libsql would leave a statement with rows unfinished, and no transaction could commit after it.
  db.all(text, ...(toSqliteParams(code, params) as SqlValue[]))
}
