import { presentParts } from '../calls/event-query.ts'
import type { PlacedEvent } from '../calls/history.ts'
import { freezeJson } from '../data/json.ts'
import type { Limits } from '../data/limits.ts'
import { anonymousActor, checkKey } from '../data/names.ts'
import { type Failure, messageOf, quote } from '../errors.ts'
import { upcast } from '../model/upcast.ts'
import { entityId, showEntity } from '../wire/chain.ts'
import type { ProjectionRules } from './rules.ts'
import type { Rows } from './types.ts'

/** Values by key. `undefined` is a row that is absent, or deleted. */
export type RowChanges = Map<string, unknown>

/** A projection keeps its entities' states among its rows, under keys that no app can give or see. */
export function isStateKey(key: string): boolean {
  return key.includes('\n')
}

function rowsOver(
  read: (key: string) => unknown,
  written: RowChanges,
  initial: unknown,
  { maxNameBytes }: Limits,
): Rows<unknown> {
  const checked = (key: string): string => checkKey(key, "A row's key", maxNameBytes)
  const get = (key: string): unknown => read(checked(key))
  const set = (key: string, value: unknown): void => void written.set(checked(key), freezeJson(value, 'row'))
  return {
    get,
    set,
    update(key, change) {
      const value = get(key)
      set(key, change(value === undefined ? initial : value))
    },
    delete: (key) => void written.set(checked(key), undefined),
  }
}

/**
 * Adds to `changes` what one event does to the rows, which `readBase` gives as they were before those changes.
 * An event that cannot be taken changes nothing, and its failure is returned.
 */
export function projectEvent(
  projection: ProjectionRules,
  stored: PlacedEvent,
  readBase: (key: string) => unknown,
  changes: RowChanges,
  limits: Limits,
): Failure | undefined {
  const entity = projection.entities.get(stored.entity)
  if (!entity) return undefined
  const which = (): string =>
    `The projection ${quote(projection.name)} could not take the event ${quote(stored.event)} of ${showEntity(stored)}`
  const written: RowChanges = new Map()
  const read = (key: string): unknown =>
    written.has(key) ? written.get(key) : changes.has(key) ? changes.get(key) : readBase(key)
  const rows = rowsOver(read, written, projection.initial, limits)
  try {
    const current = upcast(entity, stored)
    if (!current) return { code: 'upgrade-needed', message: `${which()}: this version of the model does not know it.` }
    const context = { entityKey: stored.entityKey, actor: stored.actor ?? anonymousActor }
    for (const [index, part] of presentParts(stored, current, 'decoded').entries()) {
      const event = Object.assign(part, context, { pending: stored.sequence === null })
      if (projection.withStates) {
        const saved = read(entityId(stored))
        const before = saved === undefined ? entity.initial : saved
        const after = freezeJson(current[index]?.rules.evolve(before, part.data, context), 'state')
        written.set(entityId(stored), after)
        Object.assign(event, { before, after })
      }
      const result = projection.project(event, rows)
      if (result instanceof Promise) {
        result.catch(() => {})
        throw new Error('project returned a promise; it must be synchronous')
      }
    }
  } catch (cause) {
    return { code: 'model-error', message: `${which()}: ${messageOf(cause)}` }
  }
  for (const [key, value] of written) changes.set(key, value)
  return undefined
}
