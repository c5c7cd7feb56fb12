import { presentParts } from '../calls/event-query.ts'
import type { PlacedEvent } from '../calls/history.ts'
import { anonymousActor } from '../data/actor.ts'
import { freezeJson } from '../data/freeze.ts'
import type { Limits } from '../data/limits.ts'
import { checkKey } from '../data/names.ts'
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

/** What a reader of rows gives for one that it must fetch first. The event's changes are then of no use. */
export const notLoaded = /* @__PURE__ */ new Error('the row is not loaded yet')

function ifLoaded(value: unknown): unknown {
  if (value === notLoaded) throw notLoaded
  return value
}

function rowsOver(
  read: (key: string) => unknown,
  written: RowChanges,
  initial: unknown,
  { maxNameBytes }: Limits,
): Rows<unknown> {
  const checked = (key: string): string => checkKey(key, "A row's key", maxNameBytes)
  return {
    get: (key) => ifLoaded(read(checked(key))),
    set: (key, value) => void written.set(checked(key), freezeJson(value, 'row')),
    update(key, change) {
      const value = read(checked(key))
      // The handler learns nothing from this call, so it can go on, and name more rows to fetch.
      if (value === notLoaded) return
      const before = value === undefined ? initial : value
      written.set(key, freezeJson(change(before), 'row', before))
    },
    delete: (key) => void written.set(checked(key), undefined),
  }
}

/**
 * Adds to `changes` what one event does to the rows, which `readBase` gives as they were before those changes.
 * An event that cannot be taken changes no row of the app's, and its failure is returned.
 * The rows that it reads are added to `rowsRead`, as they were before it.
 */
export function projectEvent(
  projection: ProjectionRules,
  stored: PlacedEvent,
  readBase: (key: string) => unknown,
  changes: RowChanges,
  limits: Limits,
  rowsRead?: { key: string; value?: unknown }[],
): Failure | undefined {
  const entity = projection.entities.get(stored.entity)
  if (!entity) return undefined
  const which = (): string =>
    `The projection ${quote(projection.name)} could not take the event ${quote(stored.event)} of ${showEntity(stored)}, at version ${stored.version}`
  const written: RowChanges = new Map()
  const read = (key: string): unknown => {
    if (written.has(key)) return written.get(key)
    const value = changes.has(key) ? changes.get(key) : readBase(key)
    rowsRead?.push({ key, value })
    return value
  }
  const rows = rowsOver(read, written, projection.initial, limits)
  try {
    const current = upcast(entity, stored)
    if (!current) return { code: 'upgrade-needed', message: `${which()}: this version of the model does not know it.` }
    const context = { entityKey: stored.entityKey, actor: stored.actor ?? anonymousActor }
    const events = presentParts(stored, current, 'decoded').map((part) =>
      Object.assign(part, context, { pending: stored.sequence === null }),
    )
    if (projection.withStates) {
      const saved = ifLoaded(read(entityId(stored)))
      let state = saved === undefined ? entity.initial : saved
      for (const [index, event] of events.entries()) {
        const before = state
        state = freezeJson(current[index]?.rules.evolve(before, event.data, context), 'state', before)
        Object.assign(event, { before, after: state })
      }
      // Whatever the handler does, or every later state would be wrong.
      changes.set(entityId(stored), state)
    }
    for (const event of events) {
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
