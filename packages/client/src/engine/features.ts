// All that the engine knows of its optional parts. Their code comes with the import, so other apps load none of it.
import {
  checkOption,
  type Failure,
  type HistoryReads,
  type Json,
  LedgerlineError,
  type ProjectionCall,
} from '@ledgerline/shared'
import type { Changes, Replica } from '../ledger/replica.ts'
import type { Settings } from '../ledger/settings.ts'
import type { SerialQueue } from './serial-queue.ts'
import type { Watcher } from './watchers.ts'

/** An optional part of a store: `history()` or `projections()`. */
export interface Feature {
  readonly name: 'history' | 'projections'
}

export interface HistoryTopic {
  readonly feature: 'history'
  readonly method: keyof HistoryReads<unknown>
  readonly args: Json[]
  readonly withPending: boolean
}

export type ProjectionTopic = ProjectionCall & { readonly feature: 'projections' }
export type FeatureTopic = HistoryTopic | ProjectionTopic

export interface EngineParts {
  readonly replica: Replica
  readonly queue: SerialQueue
  /** Asks every watcher for news. */
  publish(): void
}

export interface RunningFeature<Topic = FeatureTopic> {
  /** Called outside the queue. */
  read(topic: Topic): Promise<unknown>
  /** Called in the queue. The first reading comes from `update`, when there is one. */
  watch?(topic: Topic): Pick<Watcher, 'update'>
  /** Hears of each state that a confirmed event leads to, before that event is stored. */
  readonly onFold?: Settings['onFold']
  /** Runs in the queue after each update, before watchers hear of it. It must not reject. */
  onChange?(changes: Changes): Promise<void>
  readonly failure?: Failure | undefined
}

export interface FeatureCode<Topic> extends Feature {
  start(parts: EngineParts): RunningFeature<Topic>
}

export function startFeatures(features: unknown, parts: EngineParts): Map<string, RunningFeature> {
  checkOption(
    Array.isArray(features) && features.every((feature) => feature?.start),
    'features must be an array, such as [history(), projections()]',
  )
  return new Map(features.map((feature: FeatureCode<FeatureTopic>) => [feature.name, feature.start(parts)]))
}

export function featureNamed(running: ReadonlyMap<string, RunningFeature>, name: string): RunningFeature {
  const feature = running.get(name)
  if (feature) return feature
  const advice = `Import ${name} from "ledgerline/worker", and add features: [${name}()] beside the storage.`
  throw new LedgerlineError('feature-missing', `This store has no ${name}. ${advice}`)
}
