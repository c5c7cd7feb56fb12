import { isObject } from './json.ts'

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
