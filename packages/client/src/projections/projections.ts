import { compileProjections, projectionNamed, type RowQuery, type RowView, readRowQuery } from '@ledgerline/shared'
import type { EngineParts, Feature, FeatureCode, ProjectionTopic, RunningFeature } from '../engine/features.ts'
import { diff } from '../engine/patch.ts'
import { type Watcher, watchChanging } from '../engine/watchers.ts'
import { Shelf, seal, unseal } from '../ledger/shelf.ts'
import type { LocalStorage } from '../storage/contract.ts'
import { shelfNameOf } from './confirmed-rows.ts'
import { LiveProjection } from './live-projection.ts'

/** The names of the projections that may have saved rows. */
const register = '$projections'

export interface RunningProjections extends RunningFeature<ProjectionTopic> {
  readonly all: ReadonlyMap<string, LiveProjection>
}

/** Frees the room of projections that the model no longer has. */
async function dropRetired(storage: LocalStorage, names: readonly string[]): Promise<void> {
  const [text] = await storage.readStates([register])
  if (text === seal(names)) return
  const states = new Map([[register, seal(names)]])
  for (const name of unseal<string[]>(text) ?? []) {
    if (names.includes(name)) continue
    for (const entry of (await new Shelf(storage, shelfNameOf(name)).pack(null, new Map(), true)).texts)
      states.set(...entry)
  }
  await storage.commit({ states })
}

function watchRows(projection: LiveProjection, query: RowQuery): Pick<Watcher, 'update'> {
  let shown: RowView[] | undefined
  let revision: number | undefined
  const earlierFailure = projection.stoppedBy
  return {
    update() {
      const { table, isCurrent, stoppedBy } = projection
      if (stoppedBy && stoppedBy !== earlierFailure) return { failure: stoppedBy }
      if (!isCurrent || table.revision === revision) return undefined
      const before = shown
      shown = table.query(query)
      revision = table.revision
      if (!before) return { value: shown }
      const patch = diff(before, shown)
      return patch && { patch }
    },
  }
}

function start(parts: EngineParts): RunningProjections {
  const { replica, queue } = parts
  const compiled = compileProjections(replica.settings.rules)
  const all = new Map(Array.from(compiled, ([name, rules]) => [name, new LiveProjection(parts, rules)]))
  queue.run(() => dropRetired(replica.storage, [...all.keys()])).catch(() => {})
  return {
    all,
    async read(topic) {
      const projection = projectionNamed(all, topic.projection)
      if (topic.kind === 'rows') {
        const [query] = readRowQuery(projection.rules, topic.options)
        return projection.whenCurrent(() => projection.table.query(query))
      }
      projection.start()
      return queue.run(() => projection.status)
    },
    watch(topic) {
      const projection = projectionNamed(all, topic.projection)
      const watcher =
        topic.kind === 'rows'
          ? watchRows(projection, readRowQuery(projection.rules, topic.options)[0])
          : watchChanging(() => projection.status)
      projection.start()
      return watcher
    },
    async onChange(changes) {
      for (const projection of all.values()) await projection.onChange(changes)
    },
    get failure() {
      return [...all.values()].find(({ failure }) => failure)?.failure
    },
  }
}

/** Lets a store build and query the model's projections. Put it among the store's `features`. */
export function projections(): Feature {
  const code: FeatureCode<ProjectionTopic> = { name: 'projections', start }
  return code
}
