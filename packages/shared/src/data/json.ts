import { LedgerlineError, quote } from '../errors.ts'

/** A payload: what `JSON.stringify` keeps without changing it. */
export type Json = null | boolean | number | string | readonly Json[] | JsonObject
export type JsonObject = { readonly [key: string]: Json }

export type Path = (string | number)[]

/** No setting allows deeper values, so that code which walks one never runs out of stack. */
export const nestingCeiling = 500

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0
}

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

export function isScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value)
}

/** Says what a value that is no scalar is, if JSON cannot hold it. Does not look inside arrays and objects. */
export function foreignKind(value: unknown): string | undefined {
  if (typeof value === 'number')
    return Number.isNaN(value) ? 'NaN' : 'infinite, or a number that a double cannot hold exactly'
  if (typeof value !== 'object') return value === undefined ? 'undefined' : `a ${typeof value}`
  // Looks at the chain's length too, so that objects from other realms pass.
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype))
    return undefined
  return `a ${prototype.constructor?.name || 'class instance'}`
}

export function refuse(root: string, path: Path, problem: string): never {
  throw new LedgerlineError('invalid-json', `${showPath(root, path.slice(0, 20))} ${problem}.`)
}

export function checkContainer(value: unknown, root: string, path: Path): void {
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

/** No longer than the value's JSON text, which may be too long to make. It stops counting once it is past `max`. */
export function leastJsonLength(value: unknown, max: number): number {
  if (typeof value === 'string') return value.length + 2
  if (typeof value !== 'object' || !value) return value === undefined ? 0 : 1
  let length = 1
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const child = leastJsonLength((value as JsonObject)[key], max - length)
    if (child) length += child + (typeof key === 'string' ? key.length + 4 : 1)
    if (length > max) break
  }
  return length
}
