import { LedgerlineError, quote } from '../errors.ts'
import { nestingCeiling } from './limits.ts'

/** A payload: what `JSON.stringify` keeps without changing it. */
export type Json = null | boolean | number | string | readonly Json[] | JsonObject
export type JsonObject = { readonly [key: string]: Json }

type Path = (string | number)[]

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Writes a path as code would: `input.lines[2]["unit price"]`. */
export function showPath(root: string, path: readonly PropertyKey[]): string {
  const step = (key: PropertyKey): string => {
    if (typeof key !== 'string') return `[${String(key)}]`
    return /^[A-Za-z_]\w{0,39}$/.test(key) ? `.${key}` : `[${quote(key)}]`
  }
  return root + path.map(step).join('')
}

/** Says what a value is, if JSON cannot hold it. Does not look inside arrays and objects. */
function foreignKind(value: unknown): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined
  if (typeof value === 'number') {
    if (Number.isFinite(value)) return undefined
    return Number.isNaN(value) ? 'NaN' : 'infinite, or a number that a double cannot hold exactly'
  }
  if (typeof value !== 'object') return value === undefined ? 'undefined' : `a ${typeof value}`
  if (Array.isArray(value)) return undefined
  // Looks at the chain's length, not at Object.prototype, so that objects from other realms pass.
  const prototype = Object.getPrototypeOf(value)
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return undefined
  return `a ${prototype.constructor?.name || 'class instance'}`
}

function refuse(root: string, path: Path, problem: string): never {
  throw new LedgerlineError('invalid-json', `${showPath(root, path.slice(0, 20))} ${problem}.`)
}

function checkValue(value: unknown, root: string, path: Path): void {
  const kind = foreignKind(value)
  if (kind) refuse(root, path, `is ${kind}; only JSON values can be stored`)
}

/**
 * Copies a value as the plain JSON that every replica will see: `-0` becomes `0`, `undefined`
 * properties are dropped and proxies are read through. Whatever JSON would alter is refused by path.
 */
export function toJson(value: unknown, root: string, maxNesting: number = nestingCeiling): Json {
  const path: Path = []
  const parents: unknown[] = []

  const copyChild = (key: string | number, child: unknown): Json => {
    if (typeof child === 'string') return child
    path.push(key)
    const copied = copy(child)
    path.pop()
    return copied
  }
  const copyObject = (node: Record<string, unknown>): JsonObject => {
    let copied: Record<string, Json> = {}
    for (const key of Object.keys(node)) {
      const child = node[key]
      if (child === undefined) continue
      // Assigning "__proto__" would set the prototype; a computed key in a literal is an ordinary one.
      if (key === '__proto__') copied = { ...copied, [key]: copyChild(key, child) }
      else copied[key] = copyChild(key, child)
    }
    return copied
  }
  const copy = (node: unknown): Json => {
    checkValue(node, root, path)
    if (typeof node !== 'object' || node === null) return node === 0 ? 0 : (node as Json)
    if (parents.includes(node)) refuse(root, path, 'contains itself')
    if (path.length >= maxNesting) refuse(root, path, `is nested deeper than ${maxNesting} levels`)
    parents.push(node)
    const copied = isObject(node) ? copyObject(node) : Array.from(node as unknown[], (item, at) => copyChild(at, item))
    parents.pop()
    return copied
  }
  return copy(value)
}

/**
 * Freezes a JSON value in place, so that code which would change shared data throws instead.
 * Parts that are already frozen are passed over, which makes the cost that of the change.
 */
export function freezeJson<Value>(value: Value, root: string, path: Path = []): Value {
  checkValue(value, root, path)
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value
  if (path.length >= nestingCeiling) refuse(root, path, 'contains itself or is nested too deeply')
  const visit = (key: string | number, child: unknown): void => {
    path.push(key)
    freezeJson(child, root, path)
    path.pop()
  }
  if (Array.isArray(value)) for (let index = 0; index < value.length; index++) visit(index, value[index])
  else for (const key in value) if (value[key] !== undefined) visit(key, value[key])
  return Object.freeze(value)
}

/** JSON text with sorted keys and no `undefined` properties: equal values give equal text. */
export function canonicalJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`
  if (!isObject(value)) return JSON.stringify(value) ?? 'null'
  const keys = Object.keys(value).filter((key) => value[key] !== undefined)
  return `{${keys.sort().map((key) => `${JSON.stringify(key)}:${canonicalJson(value[key])}`)}}`
}

export function sameJson(left: unknown, right: unknown): boolean {
  if (left === right || JSON.stringify(left) === JSON.stringify(right)) return true
  return canonicalJson(left) === canonicalJson(right)
}
