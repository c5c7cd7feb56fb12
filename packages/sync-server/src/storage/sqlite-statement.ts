// SQLite's drivers differ on any value but text and numbers: one stores NULL, one throws, and libsql ends the process.
import type { SqlValue, Statement } from './contract.ts'
import type { SqliteDriver } from './sqlite-log.ts'

const quotedOrComment = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--.*|\/\*[\s\S]*?\*\//g
const unnamedParameter = /\?(?!\d)/g
const namedParameters = /(?<![\p{L}\d_])[:@$][\p{L}\d_]+|\?\d+/gu

function toSqliteValue(value: unknown, place: string, db: SqliteDriver): unknown {
  if (value === null || value === undefined) return null
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return value
  // Drivers bind a number as a real, which a TEXT column stores as '1.0'.
  if (typeof value === 'boolean') return db.lacksBigint ? Number(value) : BigInt(value)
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

/** Pairs a statement's parameters with what was given for them. `code` has no quoted parts or comments. */
function readParams(code: string, given: readonly unknown[]) {
  const unnamed = code.match(unnamedParameter)?.length ?? 0
  const names = [...new Set(code.match(namedParameters))]
  const [first] = given
  const isList = given.length === 1 && Array.isArray(first) && first.length === unnamed
  const byName = isPlainObject(first) && names.length > 0 && given.length > unnamed ? first : undefined
  const values: readonly unknown[] = isList ? first : given.slice(byName ? 1 : 0)
  return { unnamed, names, byName, values }
}

function toSqliteParams(db: SqliteDriver, code: string, given: readonly unknown[]): unknown[] {
  const { byName, values } = readParams(code, given)
  const inOrder = values.map((value, index) => toSqliteValue(value, `${index + (byName ? 2 : 1)}`, db))
  if (!byName) return inOrder
  const named = Object.entries(byName).map(([name, value]) => [name, toSqliteValue(value, `"${name}"`, db)])
  return [Object.fromEntries(named), ...inOrder]
}

/** Drivers bind NULL for a missing value, and libsql drops a spare one. Says what is amiss, if anything. */
export function findMismatch({ text, params }: Statement): string | undefined {
  const { unnamed, names, byName, values } = readParams(text.replace(quotedOrComment, ' '), params)
  const missing = byName && names.find((name) => !(name in byName || name.slice(1) in byName))
  if (missing) return `The parameter ${missing} has no value.`
  const numbered = names.filter((name) => name.startsWith('?')).map((name) => Number(name.slice(1)))
  // Among other kinds, the place of a numbered parameter depends on their order.
  if (numbered.length > 0 && numbered.length < names.length + unnamed) return undefined
  const wanted = byName ? unnamed : Math.max(unnamed + names.length, ...numbered)
  return values.length === wanted ? undefined : `Parameters: ${wanted}. Values: ${values.length}.`
}

/** Runs a statement of the app's own. */
export function runStatement(db: SqliteDriver, { text, params }: Statement): void {
  const code = text.replace(quotedOrComment, ' ')
  // A prepared statement would run the first, and drop the rest without a word.
  if (/;\s*\S/.test(code)) throw new Error('Give sql() one statement at a time.')
  // Not `run`: libsql would leave a statement with rows unfinished, and no transaction could commit after it.
  db.all(text, ...(toSqliteParams(db, code, params) as SqlValue[]))
}
