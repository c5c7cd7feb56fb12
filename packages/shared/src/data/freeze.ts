import { checkContainer, isScalar, nestingCeiling, type Path, refuse } from './json.ts'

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
