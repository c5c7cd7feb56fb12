import {
  type EntityRef,
  type HistorySource,
  historyReads,
  LedgerlineError,
  maxEventNames,
  type StoredFilter,
} from '@ledgerline/shared'
import type { EngineParts, Feature, FeatureCode, HistoryTopic, RunningFeature } from '../engine/features.ts'
import { watchChanging } from '../engine/watchers.ts'
import type { Meta } from '../storage/records.ts'
import { LogIndex } from './log-index.ts'
import { Snapshots } from './snapshots.ts'
import { viewAt } from './time-travel.ts'
import { Timeline } from './timeline.ts'

function refOf({ entity, entityKey }: StoredFilter): EntityRef | undefined {
  return entity === undefined || entityKey === undefined ? undefined : { entity, entityKey }
}

function sourceOf(
  { replica }: EngineParts,
  index: LogIndex,
  snapshots: Snapshots,
  withPending: boolean,
): HistorySource<Meta['applied']> {
  const over = <Value>(
    filter: StoredFilter,
    read: (timeline: Timeline) => Value | Promise<Value>,
    needsIndex = true,
  ): Promise<Value> => {
    const task = async (): Promise<Value> => read(await Timeline.of(replica, index, refOf(filter), withPending))
    return needsIndex ? index.whenCaughtUp(task) : index.inQueue(task)
  }
  const isFiltered = (filter: StoredFilter): boolean => Object.values(filter).some((value) => value !== undefined)
  return {
    page: (query, walk) =>
      over(
        query.filter,
        async (timeline) => {
          const head = replica.meta.applied
          if (walk?.seen && walk.seen.log !== head.log)
            throw new LedgerlineError(
              'diverged',
              'The server lost data, and the log was replaced. Read it from the start.',
            )
          const page = await timeline.page(query, walk !== undefined)
          return { ...page, head, events: page.events.map((event) => ({ ...event, pending: event.sequence === null })) }
        },
        isFiltered(query.filter) || query.after !== undefined,
      ),
    count: (filter) =>
      over(
        filter,
        (timeline) => {
          let count = 0
          for (const _ of timeline.positions(filter)) count++
          return count
        },
        isFiltered(filter),
      ),
    eventNames: (entity) =>
      over({}, ({ pending }) => {
        const confirmed = [...index.names].flatMap(([entity, names]) =>
          Array.from(names.keys(), (event) => ({ entity, event })),
        )
        const named = [...confirmed, ...pending].filter((event) => (entity ?? event.entity) === event.entity)
        return [...new Set(named.map(({ event }) => event))].sort().slice(0, maxEventNames)
      }),
    keys: (entity, after, limit) =>
      over({}, ({ pending }) => {
        const later = pending
          .filter((ref) => ref.entity === entity && ref.entityKey > after)
          .map((ref) => ref.entityKey)
        return [...new Set([...index.keysAfter(entity, after, limit), ...later])].sort().slice(0, limit)
      }),
    getAt: (ref, moment) => over(ref, (timeline) => viewAt({ replica, index, snapshots }, timeline, ref, moment)),
  }
}

function start(parts: EngineParts): RunningFeature<HistoryTopic> {
  const [index, snapshots] = [new LogIndex(parts), new Snapshots(parts.replica)]
  return {
    read({ method, args, withPending }) {
      const reads = historyReads(parts.replica.settings, sourceOf(parts, index, snapshots, withPending))
      return Reflect.apply(reads[method], reads, args)
    },
    // For a subscription: where the confirmed log stands.
    watch: () => watchChanging(() => parts.replica.meta.applied),
    onFold: (event, folded) => snapshots.offer(event, folded),
    onChange: () => snapshots.save(),
  }
}

/** Lets a store read its events, subscribe to them and travel in time. Put it among the store's `features`. */
export function history(): Feature {
  const code: FeatureCode<HistoryTopic> = { name: 'history', start }
  return code
}
