import type { PlacedEvent } from '../calls/history.ts'
import { sha256Hex } from '../data/digest.ts'
import type { Limits } from '../data/limits.ts'
import { notLoaded, projectEvent, type RowChanges } from '../projections/project.ts'
import type { ProjectionRules } from '../projections/rules.ts'
import type { Fold, FoldRecord } from './fold-record.ts'
import type { FoldRecorder } from './fold-recorder.ts'
import { definitionOfEntity, sourceOfEntity } from './state-fold.ts'

/** The rows that one event read, as they were before it. An absent one has no value. */
export type RowsRead = { readonly key: string; readonly value?: unknown }[]
export type ProjectionFold = Fold<PlacedEvent, RowsRead>
export type ProjectionRecord = FoldRecord<PlacedEvent, RowsRead>
export type ProjectionRecorder = FoldRecorder<PlacedEvent, RowsRead>

/** The code that makes a projection's rows. */
export function projectionFold(projection: ProjectionRules, limits: Limits): ProjectionFold {
  const entities = [...projection.entities.values()]
  return {
    definition: sha256Hex(`${projection.fingerprint}${entities.map(definitionOfEntity).sort()}`),
    source: sha256Hex(`${projection.project}${entities.map(sourceOfEntity).sort()}`),
    run(event, given) {
      const rows = new Map(given.map(({ key, value }) => [key, value]))
      const changes: RowChanges = new Map()
      let readsOtherRows = false
      const read = (key: string): unknown => {
        if (rows.has(key)) return rows.get(key)
        readsOtherRows = true
        return notLoaded
      }
      const failure = projectEvent(projection, event, read, changes, limits)
      return [Array.from(changes, ([key, value]) => ({ key, value })), failure?.code, readsOtherRows]
    },
    describe: ({ version, actor }) => [version, actor],
  }
}
