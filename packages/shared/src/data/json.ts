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

function isScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value)
}

/** Says what a value that is no scalar is, if JSON cannot hold it. Does not look inside arrays and objects. */
function foreignKind(value: unknown): string | undefined {
  if (typeof value === 'number')
    return Number.isNaN(value) ? 'NaN' : 'infinite, or a number that a double cannot hold exactly'
  if (typeof value !== 'object') return value === undefined ? 'undefined' : `a ${typeof value}`
  // Looks at the chain's length too, so that objects from other realms pass.
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype))
    return undefined
  return `a ${prototype.constructor?.name || 'class instance'}`
}

function refuse(root: string, path: Path, problem: string): never {
  throw new LedgerlineError('invalid-json', `${showPath(root, path.slice(0, 20))} ${problem}.`)
}

function checkContainer(value: unknown, root: string, path: Path): void {
  const kind = foreignKind(value)
  if (kind) refuse(root, path, `is ${kind}; only JSON values can be stored`)
}

function copyJson(node: unknown, root: string, maxNesting: number, path: Path, parents: unknown[]): Json {
  if (isScalar(node)) return node === 0 ? 0 : (node as Json)
  checkContainer(node, root, path)
  if (parents.includes(node)) refuse(root, path, 'contains itself')
  if (path.length >= maxNesting) refuse(root, path, `is nested deeper than ${maxNesting} levels`)
  const isList = Array.isArray(node)
  let copied = (isList ? [] : {}) as Record<string, Json>
  parents.push(node)
  for (const key of isList ? node.keys() : Object.keys(node as object)) {
    let child = (node as JsonObject)[key]
    if (child === undefined && !isList) continue
    if (typeof child !== 'string') {
      path.push(key)
      child = copyJson(child, root, maxNesting, path, parents)
      path.pop()
    }
    // Assigning "__proto__" would set the prototype; a computed key in a literal is an ordinary one.
    if (key === '__proto__') copied = { ...copied, [key]: child }
    else copied[key] = child
  }
  parents.pop()
  return copied
}

/**
 * Copies a value as the plain JSON that every replica will see: `-0` becomes `0`, `undefined`
 * properties are dropped and proxies are read through. Whatever JSON would alter is refused by path.
 */
export function toJson(value: unknown, root: string, maxNesting: number = nestingCeiling): Json {
  return copyJson(value, root, maxNesting, [], [])
}

function freezeChild(child: unknown, key: string | number, root: string, path: Path): void {
  if (isScalar(child)) return
  path.push(key)
  freezeJson(child, root, path)
  path.pop()
}

/**
 * Freezes a JSON value in place, so that code which would change shared data throws instead.
 * Parts that are already frozen are passed over, which makes the cost that of the change.
 */
export function freezeJson<Value>(value: Value, root: string, path: Path = []): Value {
  if (isScalar(value)) return value
  checkContainer(value, root, path)
  if (Object.isFrozen(value)) return value
  if (path.length >= nestingCeiling) refuse(root, path, 'contains itself or is nested too deeply')
  if (Array.isArray(value)) for (let at = 0; at < value.length; at++) freezeChild(value[at], at, root, path)
  else for (const key in value) if (value[key] !== undefined) freezeChild(value[key], key, root, path)
  return Object.freeze(value)
}

/** JSON text with sorted keys and no `undefined` properties: equal values give equal text. */
export function canonicalJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`
  if (!isObject(value)) return JSON.stringify(value) ?? 'null'
  let members = ''
  for (const key of Object.keys(value).sort())
    if (value[key] !== undefined) members += `${members && ','}${JSON.stringify(key)}:${canonicalJson(value[key])}`
  return `{${members}}`
}

/** Whether two JSON values are equal, whatever the order of their keys, and with `undefined` properties as absent. */
export function sameJson(left: unknown, right: unknown): boolean {
  if (left === right) return true
  if (Array.isArray(left))
    return Array.isArray(right) && left.length === right.length && left.every((item, at) => sameJson(item, right[at]))
  if (!isObject(left) || !isObject(right)) return (left ?? null) === (right ?? null)
  let unmatched = 0
  for (const key in right) if (right[key] !== undefined) unmatched++
  for (const key in left) {
    if (left[key] === undefined) continue
    if (!Object.hasOwn(right, key) || right[key] === undefined || !sameJson(left[key], right[key])) return false
    unmatched--
  }
  return unmatched === 0
}
