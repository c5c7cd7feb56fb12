import { sameJson } from '../data/compare.ts'
import { isCount, isObject } from '../data/json.ts'
import { checkOption, quote } from '../errors.ts'
import type { EntityView } from './types.ts'

/** A test of one field. All of its parts must hold. */
export interface Condition<Value> {
  readonly eq?: Value
  readonly ne?: Value
  readonly in?: readonly Value[]
  readonly gt?: Value
  readonly gte?: Value
  readonly lt?: Value
  readonly lte?: Value
}

/** A top-level field of any member of a union. */
export type FieldOf<State> = State extends unknown ? keyof State & string : never

/** Which entities to list. It is plain data, because it runs in the worker. */
export interface ListOptions<State = Record<string, unknown>> {
  /** By top-level field of the state: a value that it must equal, or a condition. */
  readonly where?: { readonly [Field in keyof State]?: Exclude<State[Field], object> | Condition<State[Field]> }
  /** A field, or fields with their directions. Ties, and a list with no order, go by entity key. */
  readonly orderBy?: FieldOf<State> | { readonly [Field in keyof State]?: 'asc' | 'desc' }
  readonly offset?: number
  readonly limit?: number
}

export interface Test {
  readonly field: string
  readonly operator: string
  readonly operand: unknown
  holds(value: unknown): boolean
}

export interface Query<Item> {
  readonly tests: readonly Test[]
  readonly order: readonly (readonly [field: string, direction: unknown])[]
  /** The offset and the limit together. */
  readonly end: number
  matches(item: Item): boolean
  compare(left: Item, right: Item): number
  window(sorted: readonly Item[]): Item[]
}

export function fieldOf(state: unknown, field: string): unknown {
  return isObject(state) && Object.hasOwn(state, field) ? (state[field] ?? null) : null
}

export function rankOf(value: unknown): number {
  return value === null ? 0 : ['boolean', 'number', 'string', 'object'].indexOf(typeof value) + 1
}

/** Null, then booleans, numbers, strings (by code unit), and last all arrays and objects, as equals. */
function compareValues(left: unknown, right: unknown): number {
  if (rankOf(left) !== rankOf(right) || typeof left === 'object') return rankOf(left) - rankOf(right)
  return left === right ? 0 : (left as string) < (right as string) ? -1 : 1
}

function equals(value: unknown, operand: unknown): boolean {
  return value === operand || (typeof operand === 'object' && sameJson(value, operand))
}

/** A range holds only for values of its operand's type. */
function ordered(holds: (order: number) => boolean): (value: unknown, operand: unknown) => boolean {
  return (value, operand) =>
    typeof value === typeof operand && typeof value !== 'object' && holds(compareValues(value, operand))
}

const operators = /* @__PURE__ */ new Map<string, (value: unknown, operand: unknown) => boolean>([
  ['eq', equals],
  ['ne', (value, operand) => !equals(value, operand)],
  ['in', (value, operands) => (operands as unknown[]).some((operand) => equals(value, operand))],
  ['gt', ordered((order) => order > 0)],
  ['gte', ordered((order) => order >= 0)],
  ['lt', ordered((order) => order < 0)],
  ['lte', ordered((order) => order <= 0)],
])

export function readTests(where: unknown): Test[] {
  checkOption(isObject(where), 'where must be an object, such as { status: "open", priority: { gte: 2 } }')
  return Object.entries(where).flatMap(([field, condition]) =>
    Object.entries(isObject(condition) ? condition : { eq: condition }).map(([name, operand]) => {
      const test = operators.get(name)
      checkOption(test, `where: ${quote(name)}, on ${quote(field)}, is not one of ${[...operators.keys()].join(', ')}`)
      checkOption(name !== 'in' || Array.isArray(operand), `where: "in", on ${quote(field)}, takes an array`)
      return { field, operator: name, operand, holds: (value: unknown) => test(value, operand) }
    }),
  )
}

export function readQuery<Item>(
  options: unknown,
  stateOf: (item: Item) => unknown,
  keyOf: (item: Item) => string,
): Query<Item> {
  checkOption(isObject(options), 'The list options must be an object')
  const { where = {}, orderBy = {}, offset = 0, limit = Number.MAX_SAFE_INTEGER, ...unknown } = options
  for (const name of Object.keys(unknown))
    checkOption(false, `${quote(name)} is not one of where, orderBy, offset, limit`)
  checkOption(isCount(offset) && isCount(limit), 'offset and limit must be whole numbers, 0 or more')
  const tests = readTests(where)
  const order =
    typeof orderBy === 'string' ? [[orderBy, 'asc'] as const] : isObject(orderBy) ? Object.entries(orderBy) : undefined
  const isOrder = order?.every(([, direction]) => direction === 'asc' || direction === 'desc')
  checkOption(order && isOrder, 'orderBy must be a field, or an object such as { priority: "desc" }')
  return {
    tests,
    order,
    end: offset + limit,
    matches: (item) => tests.every(({ field, holds }) => holds(fieldOf(stateOf(item), field))),
    compare(left, right) {
      for (const [field, direction] of order) {
        const difference = compareValues(fieldOf(stateOf(left), field), fieldOf(stateOf(right), field))
        if (difference !== 0) return direction === 'asc' ? difference : -difference
      }
      return compareValues(keyOf(left), keyOf(right))
    },
    window: (sorted) => sorted.slice(offset, offset + limit),
  }
}

export function readListQuery(options: unknown): Query<EntityView> {
  const query = readQuery<EntityView>(
    options,
    (view) => view.state,
    (view) => view.entityKey,
  )
  return { ...query, matches: (view) => view.version > 0 && query.matches(view) }
}
