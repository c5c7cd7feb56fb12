import { isObject } from '@ledgerline/shared'

export interface JsonChange {
  /** As in `lines[2].text`. Empty for the whole value. */
  readonly path: string
  /** Each is `undefined` where there is no value. */
  readonly before: unknown
  readonly after: unknown
}

const ownValue = (holder: object, key: string): unknown =>
  Object.hasOwn(holder, key) ? (holder as Record<string, unknown>)[key] : undefined

function stepTo(path: string, key: string, inArray: boolean): string {
  if (inArray) return `${path}[${key}]`
  if (!/^[A-Za-z_$][\w$]*$/.test(key)) return `${path}[${JSON.stringify(key)}]`
  return path ? `${path}.${key}` : key
}

/** The places where two JSON values differ. */
export function* jsonChanges(before: unknown, after: unknown, path = ''): Generator<JsonChange> {
  if (before === after) return
  const inArray = Array.isArray(before) && Array.isArray(after)
  if (!inArray && !(isObject(before) && isObject(after))) return yield { path, before, after }
  const [left, right] = [before as object, after as object]
  for (const key of new Set([...Object.keys(left), ...Object.keys(right)])) {
    const [was, is] = [ownValue(left, key), ownValue(right, key)]
    if (was !== is) yield* jsonChanges(was, is, stepTo(path, key, inArray))
  }
}
