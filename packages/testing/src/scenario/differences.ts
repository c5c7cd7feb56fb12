import { checkOption, isObject } from '@ledgerline/shared'
import { showPath } from '../../../shared/src/data/json.ts'

const maxDifferencesShown = 20

/** The protocol of `expect.any(String)` and its like, in Vitest, Jest and Playwright. */
function isMatcher(value: unknown): value is { asymmetricMatch(actual: unknown): boolean } {
  return isObject(value) && typeof value.asymmetricMatch === 'function'
}

/** An instance of a class with no properties of its own, such as a URL. Plain objects of any realm are not. */
function isOpaque(value: unknown): value is Record<string, unknown> {
  const prototype = isObject(value) && Object.keys(value).length === 0 ? Object.getPrototypeOf(value) : null
  return prototype !== null && Object.getPrototypeOf(prototype) !== null
}

/** A codec's data can hold values whose content is not in their properties. */
function comparable(value: unknown): unknown {
  if (value instanceof Date) return `Date ${value.toJSON()}`
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)]
  if (isObject(value) && Symbol.iterator in value) return [...(value as Iterable<unknown>)]
  if (!isOpaque(value)) return value
  const content = typeof value.toJSON === 'function' ? JSON.stringify(value) : String(value)
  return content.startsWith('[object ') ? value : `${value.constructor.name} ${content}`
}

export function show(value: unknown): string {
  const printable = (_: string, part: unknown): unknown => {
    if (isMatcher(part)) return `<${String(part)}>`
    return typeof part === 'bigint' ? `${part}n` : comparable(part)
  }
  return JSON.stringify(value, printable) ?? 'nothing'
}

/** A line for each place where `actual` is not as expected. With `part`, it may have more properties. */
export function differences(root: string, expected: unknown, actual: unknown, how: 'exact' | 'part'): string[] {
  const own = (node: object, key: PropertyKey): unknown =>
    Object.hasOwn(node, key) ? Reflect.get(node, key) : undefined
  const compare = (path: PropertyKey[], wanted: unknown, found: unknown): string[] => {
    const line = (): string[] => [`${showPath(root, path)}: expected ${show(wanted)}, got ${show(found)}`]
    if (isMatcher(wanted)) return wanted.asymmetricMatch(found) ? [] : line()
    const [left, right] = [comparable(wanted), comparable(found)]
    checkOption(
      !isOpaque(left),
      `${showPath(root, path)} cannot be compared. Give its class a toJSON, or use a matcher`,
    )
    const under = (keys: PropertyKey[]): string[] =>
      keys.flatMap((key) => compare([...path, key], own(left as object, key), own(right as object, key)))
    if (Array.isArray(left) && Array.isArray(right)) {
      const lines = under([...(left.length > right.length ? left : right).keys()])
      // `undefined`, or a matcher, can pass for an item that is not there.
      return lines.length > 0 || left.length === right.length ? lines : line()
    }
    if (isObject(left) && isObject(right))
      return under([...new Set([...Object.keys(left), ...(how === 'exact' ? Object.keys(right) : [])])])
    return left === right || Object.is(left, right) ? [] : line()
  }
  const lines = compare([], expected, actual)
  const more = lines.length - maxDifferencesShown
  return more > 0 ? [...lines.slice(0, maxDifferencesShown), `and ${more} more`] : lines
}
