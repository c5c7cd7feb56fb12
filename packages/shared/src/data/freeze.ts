// A state or row is saved as JSON and loaded again, so it is kept in the form that it would be loaded in.
import { checkContainer, foreignKind, isScalar, nestingCeiling, type Path, refuse } from './json.ts'
import { ListCopy } from './list-copy.ts'

type Container = Record<string | number, unknown>

export type UnfrozenLists = Map<unknown[], ListCopy | undefined>

/** One pass over a value that the model has made. */
export interface Walk {
  readonly root: string
  readonly path: Path
  /** The previous value's unfrozen lists. The list that replaces one takes its copy away. */
  readonly previous?: UnfrozenLists
  /** If given, new long lists are put here in place of being frozen. */
  readonly unfrozen?: UnfrozenLists
  /** Long lists and objects are taken to have no hidden properties, since looking costs more than making them. */
  readonly isTrusted?: boolean
  /** Whether all that were looked at had none. Absent if none was looked at. */
  foundPlain?: boolean
  /** The path of the first `undefined` property that was dropped. */
  dropped?: Path
}

/** From this many items or keys, only what differs from the previous value is visited. */
const minLong = 128
/** How often one list is searched for an item that has moved. */
const maxSearches = 16
/** Engines slow down on far larger weak sets. What is forgotten is only visited again. */
const maxRemembered = 1_000_000

/** Parts that need no visit, wherever they turn up. Being frozen does not show that: a model can freeze too. */
let remembered = new WeakSet<object>()
let rememberedCount = 0

function remember<Part extends object>(part: Part): Part {
  if (++rememberedCount % maxRemembered === 0) remembered = new WeakSet()
  remembered.add(part)
  return part
}

function hasNoHiddenParts(value: object, keyCount: number, walk: Walk): boolean {
  const isList = Array.isArray(value)
  const isLong = keyCount >= minLong
  const isPlain =
    Object.getPrototypeOf(value) === (isList ? Array : Object).prototype &&
    Object.getOwnPropertySymbols(value).length === 0 &&
    ((isLong && walk.isTrusted) || Object.getOwnPropertyNames(value).length === keyCount + (isList ? 1 : 0))
  if (isLong) walk.foundPlain = isPlain && walk.foundPlain !== false
  return isPlain
}

function visitLongList(given: unknown[], before: unknown, walk: Walk, isLenient: boolean): unknown[] {
  const old = Array.isArray(before) ? before : []
  const mayStayUnfrozen = old === before && Object.isExtensible(given) && walk.unfrozen
  const unfrozen = mayStayUnfrozen && hasNoHiddenParts(given, given.length, walk) && mayStayUnfrozen
  const list = unfrozen ? given : Array.from(given)
  const copy = walk.previous?.get(old) ?? new ListCopy(old)
  if (walk.previous?.has(old)) walk.previous.set(old, undefined)
  const { items } = copy
  const start = copy.firstDifference(list)
  let searches = 0
  for (let at = start, shift = 0; at < list.length; at = copy.firstDifference(list, at + 1, shift)) {
    const item = list[at]
    const mayHaveMoved = at + shift < items.length && !Object.isExtensible(item) && searches++ < maxSearches
    const found = mayHaveMoved ? items.indexOf(item) : -1
    if (found >= 0) shift = found - at
    list[at] = visitChild(item, at, items[at + shift], walk, isLenient) ?? null
  }
  if (!unfrozen) return remember(Object.freeze(list) as unknown[])
  copy.take(list, start)
  unfrozen.set(list, copy)
  return list
}

function visitKeys(value: Container, before: Container | undefined, walk: Walk, isLenient: boolean): object {
  const isList = Array.isArray(value)
  const keys: (string | number)[] = isList ? [...Array.prototype.keys.call(value)] : Object.keys(value)
  const isLong = keys.length >= minLong
  let isPlain = hasNoHiddenParts(value, keys.length, walk)
  let changes: Map<string | number, unknown> | undefined
  for (const key of keys) {
    const child = value[key]
    const old = before?.[key]
    if (isLong && walk.isTrusted && child !== undefined && Object.is(child, old)) continue
    isPlain &&= 'value' in (Object.getOwnPropertyDescriptor(value, key) ?? {})
    const normal = child === undefined && !isList ? child : visitChild(child, key, old, walk, isLenient)
    if (child === undefined && !isList) walk.dropped ??= [...walk.path, key]
    if (!isPlain || normal === undefined || !Object.is(normal, child)) changes = (changes ?? new Map()).set(key, normal)
  }
  if (isLong && !isPlain) walk.foundPlain = false
  if (isPlain && !changes) return Object.freeze(value)
  // A long object that replaces another is the model's own new copy, and a second copy would double the cost.
  if (isPlain && isLong && before && Object.isExtensible(value)) {
    const change = ([key, normal]: [string | number, unknown]): boolean =>
      normal === undefined ? Reflect.deleteProperty(value, key) : Reflect.set(value, key, normal)
    if ([...(changes ?? [])].every(change)) return Object.freeze(value)
  }
  const entries = keys.map((key) => [key, changes?.has(key) ? changes.get(key) : value[key]] as const)
  return Object.freeze(
    isList
      ? entries.map(([, item]) => item ?? null)
      : Object.fromEntries(entries.filter(([, child]) => child !== undefined)),
  )
}

function visitChild(child: unknown, key: string | number, before: unknown, walk: Walk, isLenient: boolean): unknown {
  walk.path.push(key)
  const normal = visit(child, before, walk, isLenient)
  walk.path.pop()
  return normal
}

/** What cannot be saved at all, such as a bigint, is never loaded either, and so stays as it is. */
function asLoaded(value: unknown): unknown {
  try {
    const text = JSON.stringify(value)
    return text && freezeParsed(JSON.parse(text), 'state')
  } catch {
    return value
  }
}

/** `isLenient` holds inside a part that the model froze itself, where nothing is refused. */
export function visit(value: unknown, before: unknown, walk: Walk, isLenient = false): unknown {
  if (isScalar(value)) return value === 0 ? 0 : value
  const part = value as Container
  if (typeof value === 'object' && (value === before || remembered.has(part))) return value
  if (isLenient && foreignKind(value)) return asLoaded(value)
  checkContainer(value, walk.root, walk.path)
  const isFrozen = Object.isFrozen(value)
  if (walk.path.length >= nestingCeiling) {
    if (isLenient || isFrozen) return remember(part)
    refuse(walk.root, walk.path, 'contains itself or is nested too deeply')
  }
  if (Array.isArray(value) && value.length >= minLong) {
    const isKnown = walk.previous?.has(value) || walk.unfrozen?.has(value)
    return isKnown ? value : visitLongList(value, before, walk, isLenient || isFrozen)
  }
  const old = typeof before === 'object' && before ? (before as Container) : undefined
  const normal = visitKeys(part, old, walk, isLenient || isFrozen)
  return isFrozen ? remember(normal) : normal
}

/**
 * Gives a value that the model made as it would be loaded from JSON, and frozen, so that code which would change
 * shared data throws instead. Parts that need no change are frozen in place. `undefined` properties, symbols, hidden
 * properties and prototypes go, getters are read once, and `-0` becomes `0`. Other values that JSON lacks are refused.
 *
 * `before` is the value that it replaces, which must have come from here or from `freezeParsed`. It saves time.
 */
export function freezeJson<Value>(value: Value, root: string, before?: unknown): Value {
  return visit(value, before, { root, path: [] }) as Value
}

/** Stops, and gives false, at what JSON text can hold and a stored value cannot. */
function tryFreeze(value: unknown, depth: number): boolean {
  if (isScalar(value)) return !Object.is(value, -0)
  if (typeof value !== 'object' || depth >= nestingCeiling) return false
  if (Object.isFrozen(value)) return true
  if (Array.isArray(value)) {
    for (const item of value) if (!tryFreeze(item, depth + 1)) return false
  } else {
    for (const key in value) if (!tryFreeze((value as Container)[key], depth + 1)) return false
  }
  Object.freeze(value)
  return true
}

/** A quicker `freezeJson`, for a value that came from `JSON.parse` or `toJson`. */
export function freezeParsed<Value>(value: Value, root: string): Value {
  return tryFreeze(value, 0) ? value : freezeJson(value, root)
}
