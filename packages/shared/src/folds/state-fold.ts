import { sha256Hex } from '../data/digest.ts'
import { isObject } from '../data/json.ts'
import { type ChainedEvent, type Folded, foldEvent } from '../model/fold.ts'
import { type EntityRules, fingerprintOfEntity, type Rules } from '../model/rules.ts'
import type { EntityRef } from '../wire/types.ts'
import type { Fold, FoldRecord } from './fold-record.ts'
import type { FoldRecorder } from './fold-recorder.ts'

/** Reading a state that holds a long list costs a pass over it, so past this version only one state in so many is read. */
const versionsPerDescribedState = 50

type StateEvent = EntityRef & ChainedEvent
export type StateFold = Fold<StateEvent, Folded>
export type StateRecord = FoldRecord<StateEvent, Folded>
export type StateRecorder = FoldRecorder<StateEvent, Folded>

/** The text of every function that an entity's stored events pass through. */
export function sourceOfEntity({ events, upcasters }: EntityRules): string {
  const own = Array.from(events.values(), ({ evolve, upgrade, codec }) => [evolve, upgrade, codec?.decode])
  return `${[...own, ...upcasters.values()]}`
}

export function definitionOfEntity(entity: EntityRules): string {
  return fingerprintOfEntity(entity) + JSON.stringify(entity.initial)
}

/** The code that folds the states of these entities, by default all. */
export function stateFold(rules: Rules, entities = [...rules.entities.values()]): StateFold {
  const fields = new Map(entities.map(({ name, initial }) => [name, isObject(initial) ? Object.keys(initial) : []]))
  return {
    definition: sha256Hex(`${entities.map(definitionOfEntity).sort()}`),
    source: sha256Hex(`${entities.map(sourceOfEntity).sort()}`),
    run(event, before) {
      const { state, skipped } = foldEvent(rules, event, before, event)
      return [state, skipped?.code]
    },
    describe({ entity, actor }, before) {
      const { version } = before
      const values: unknown[] = [version, actor]
      if (version > versionsPerDescribedState && version % versionsPerDescribedState > 0) return values
      for (const field of fields.get(entity) ?? []) {
        const value = (before.state as Record<string, unknown> | null)?.[field]
        values.push(Array.isArray(value) ? value.length : isObject(value) || value)
      }
      return values
    },
  }
}

/** `foldEvent`, for a state that may be saved. */
export function foldAndRecord(rules: Rules, recorder: StateRecorder, before: Folded, event: StateEvent): Folded {
  const after = foldEvent(rules, event, before, event)
  recorder.offer(event, before, after.skipped !== before.skipped)
  return after
}
