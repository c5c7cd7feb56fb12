import {
  type ChainEnd,
  type EntityRef,
  entityId,
  type Folded,
  foldEvent,
  isSnapshotDue,
  keptSnapshots,
  type Rules,
  unborn,
} from '@ledgerline/shared'
import QuickLRU from 'quick-lru'
import type { Draft } from './draft.ts'
import type { Settings } from './settings.ts'
import { Snapshots } from './snapshots.ts'

const maxCachedStates = 40_000
const readSize = { maxEvents: 2000, maxBytes: 4 * 1024 * 1024 }
/** Fewer events than this are quicker to fold than a snapshot is to look for. */
const minEventsForSnapshot = 32

/** Entity states, folded from the log, a snapshot or the cache. Each is checked against the head that the caller read. */
export class EntityStates {
  readonly snapshots: Snapshots
  readonly #settings: Settings
  // It keeps two generations of its size.
  readonly #cache = new QuickLRU<string, Folded>({ maxSize: maxCachedStates / 2 })

  constructor(settings: Settings) {
    this.#settings = settings
    this.snapshots = new Snapshots(settings)
  }

  /** Takes the states of a draft that has been committed. */
  remember(space: string, { states, writes }: Draft): void {
    for (const [id, folded] of states) this.#cache.set(`${space}\n${id}`, folded)
    for (const { folded, events, ...ref } of writes) {
      const rules = this.#settings.rules?.entities.get(ref.entity)
      if (rules && folded && isSnapshotDue(rules, folded, events)) this.snapshots.save({ space, rules, ref, folded })
    }
  }

  /** Places to fold from, the nearest first. */
  async *#starts(model: Rules, space: string, ref: EntityRef, end: ChainEnd): AsyncGenerator<Folded> {
    const first = unborn(model, ref.entity)
    const cached = this.#cache.get(`${space}\n${entityId(ref)}`) ?? first
    const known = cached.version <= end.version ? cached : first
    const rules = model.entities.get(ref.entity)
    if (rules && end.version - known.version >= minEventsForSnapshot) {
      yield* this.snapshots.read(space, rules, ref, known.version, end.version)
    }
    // A cached state can belong to a log that has since been restored from a backup.
    yield* new Set([known, first])
  }

  async foldTo(model: Rules, space: string, ref: EntityRef, end: ChainEnd): Promise<Folded> {
    const key = `${space}\n${entityId(ref)}`
    const known = end.version === 0 ? unborn(model, ref.entity) : this.#cache.get(key)
    if (known?.head === end.head && known.version === end.version) return known
    for await (const start of this.#starts(model, space, ref, end)) {
      const folded = await this.#advance(model, space, ref, start, end)
      if (!folded) continue
      // A look into the past must not push out the present.
      if (folded.version > (this.#cache.get(key)?.version ?? 0)) this.#cache.set(key, folded)
      return folded
    }
    throw new Error('the log was replaced while it was being read')
  }

  /** Gives nothing if the chain does not lead from `start` to `end`. */
  async #advance(
    model: Rules,
    space: string,
    ref: EntityRef,
    start: Folded,
    end: ChainEnd,
  ): Promise<Folded | undefined> {
    const { entity, entityKey } = ref
    const rules = model.entities.get(entity)
    const due: Folded[] = []
    let folded = start
    while (folded.version < end.version) {
      const search = { entity, entityKey, min: folded.version + 1, max: end.version }
      const rows = await this.#settings.storage.readEvents(space, search, readSize)
      if (rows[0]?.previousId !== folded.head) return undefined
      for (const { event, data, schemaVersion, eventId, actor } of rows) {
        folded = foldEvent(model, ref, folded, {
          event,
          data: JSON.parse(data),
          schemaVersion,
          eventId,
          actor: actor ?? undefined,
        })
        if (rules && isSnapshotDue(rules, folded, [{ event }]) && due.push(folded) > keptSnapshots(rules)) due.shift()
      }
    }
    if (folded.head !== end.head) return undefined
    // Only after a long fold: a short one passes places that the process which committed them has saved.
    const isLong = end.version - start.version >= minEventsForSnapshot
    if (rules && isLong) for (const state of due) this.snapshots.save({ space, rules, ref, folded: state })
    return folded
  }
}
