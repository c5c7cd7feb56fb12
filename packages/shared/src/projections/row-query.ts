import { type Query, readQuery, readTests, type Test } from '../calls/list-query.ts'
import { isObject } from '../data/json.ts'
import { checkOption } from '../errors.ts'
import { keyPart, startOfEntry, valuePart } from './index-keys.ts'
import type { ProjectionRules } from './rules.ts'
import type { RowView } from './types.ts'

/** The stretch of one index that holds every row that a query can match. */
interface Scan {
  /** Its place among the projection's indexes. */
  readonly index: number
  /** Entries, inclusive. */
  readonly min: string
  readonly max: string
  readonly backward: boolean
}

export interface RowQuery extends Scan {
  /** How many matches the query needs, if the index gives them in its order. */
  readonly needed: number
  /** Takes the stretch's entries in the scan's direction. `isComplete` tells that later ones could not matter. */
  take(entries: Iterable<readonly [entry: string, row: RowView]>): { rows: RowView[]; isComplete: boolean }
}

/** The likeliest plan, and if that lacks the query's order, one that has it and so can stop at the limit. */
export type RowPlans = readonly [RowQuery, ...RowQuery[]]

interface Plan extends Scan {
  readonly merit: number
  /** The length of the start that all its entries share, and how many parts after that follow the query's order. */
  readonly fixedChars: number
  readonly orderedParts: number
}

/** The row's key, where a field's name would stand. */
const keyField = Symbol()
type Field = string | typeof keyField
type TestsOf = (field: Field) => readonly Test[]

/** Every entry that starts with `text` sorts before this. */
const beyond = (text: string): string => `${text}\x7f`

function boundsOf(tests: readonly Test[], encode: (operand: unknown) => string): [low?: string, high?: string] {
  const [lows, highs]: [string[], string[]] = [[], []]
  for (const { operator, operand } of tests) {
    const parts = (operator === 'in' ? (operand as unknown[]) : [operand]).map(encode).sort()
    if (/^(eq|in|gte?)$/.test(operator)) lows.push(parts[0] ?? '')
    if (/^(eq|in|lte?)$/.test(operator)) highs.push(parts.at(-1) ?? '')
  }
  return [lows.sort().at(-1), highs.sort()[0]]
}

function planOn(index: number, indexed: readonly string[], testsOf: TestsOf, order: Query<RowView>['order']): Plan {
  const isFixed = (field: Field): boolean => testsOf(field).some(({ operator }) => operator === 'eq')
  const fixedCount = indexed.findIndex((field) => !isFixed(field))
  const fixed = fixedCount < 0 ? indexed : indexed.slice(0, fixedCount)
  const start = fixed.map((field) => boundsOf(testsOf(field), valuePart)[0]).join('')
  const free: Field[] = [...indexed.slice(fixed.length), keyField]
  const next = free[0] as Field
  const [low, high] = boundsOf(testsOf(next), next === keyField ? keyPart : valuePart)

  const wanted = [...order.filter(([field]) => !isFixed(field)), [keyField, order[0]?.[1] ?? 'asc'] as const]
  const direction = wanted[0]?.[1]
  const unlike = wanted.findIndex(([field, own], at) => field !== free[at] || own !== direction)
  const orderedParts = unlike < 0 ? wanted.length : unlike
  const isOneRow = next === keyField && isFixed(keyField)
  return {
    index,
    min: start + (low ?? ''),
    max: beyond(start + (high ?? '')),
    backward: direction === 'desc',
    merit: isOneRow ? Infinity : 4 * fixed.length + ((low ?? high) === undefined ? 0 : 2) + Math.min(orderedParts, 1),
    fixedChars: start.length,
    orderedParts,
  }
}

function toRowQuery({ merit: _, fixedChars, orderedParts, ...scan }: Plan, query: Query<RowView>): RowQuery {
  const needed = orderedParts > 0 ? query.end : Infinity
  return {
    ...scan,
    needed,
    take(entries) {
      const found: RowView[] = []
      const result = (isComplete: boolean): ReturnType<RowQuery['take']> => ({
        rows: query.window(found.sort(query.compare)),
        isComplete,
      })
      // Rows that the index cannot tell from the last one needed may still sort before it.
      let tied: string | undefined
      for (const [entry, row] of entries) {
        if (needed === 0 || (tied !== undefined && !entry.startsWith(tied))) return result(true)
        if (query.matches(row) && found.push(row) === needed) tied = startOfEntry(entry, fixedChars, orderedParts)
      }
      return result(false)
    },
  }
}

/** Checks a query, and chooses the index that fixes the most fields, then has a range, then gives the order. */
export function readRowQuery({ indexes }: ProjectionRules, options: unknown): RowPlans {
  checkOption(isObject(options), 'The options must be an object')
  const { key, ...rest } = options
  const byFields = readQuery<RowView>(
    rest,
    (row) => row.value,
    () => '',
  )
  const keyTests = key === undefined ? [] : readTests({ key })
  const keyOrder = byFields.order[0]?.[1] === 'desc' ? -1 : 1
  const query: Query<RowView> = {
    ...byFields,
    matches: (row) => byFields.matches(row) && keyTests.every((test) => test.holds(row.key)),
    // Ties go the way of the first field, as an index that is read backward gives them.
    compare: (left, right) => byFields.compare(left, right) || (left.key < right.key ? -keyOrder : keyOrder),
  }
  const testsOf: TestsOf = (field) =>
    field === keyField ? keyTests : query.tests.filter((test) => test.field === field)
  const plans = indexes
    .map((fields, index) => planOn(index, fields, testsOf, query.order))
    .sort((left, right) => right.merit - left.merit || 0)
  const [best] = plans as [Plan]
  const ordered = plans.find(({ orderedParts }) => orderedParts > 0)
  const hasLimit = query.end < Number.MAX_SAFE_INTEGER
  return [toRowQuery(best, query), ...(ordered && ordered !== best && hasLimit ? [toRowQuery(ordered, query)] : [])]
}
