import {
  type ChainEnd,
  type EntityRef,
  entityId,
  type Folded,
  foldEvent,
  isSnapshotDue,
  type Rules,
  unborn,
} from '@ledgerline/shared'
import { DraftStates } from './draft-states.ts'
import { DueStates } from './due-states.ts'
import type { Settings } from './settings.ts'
import { Snapshots } from './snapshots.ts'
import { StateCache } from './state-cache.ts'
import { measure, resize } from './state-size.ts'

const readSize = { maxEvents: 2000, maxBytes: 4 * 1024 * 1024 }
/** Fewer events than this are quicker to fold than a snapshot is to look for. */
const minEventsForSnapshot = 32

const keyOf = (space: string, ref: EntityRef): string => `${space}\n${entityId(ref)}`

/** Entity states, folded from the log, a snapshot or the cache. Each is checked against the head that the caller read. */
export class EntityStates {
  readonly snapshots: Snapshots
  readonly #settings: Settings
  readonly #cache: StateCache

  constructor(settings: Settings) {
    this.#settings = settings
    // What an app's transaction commits may yet be rolled back, so it is kept from the others.
    this.#cache = settings.writesCaches ? settings.stateCache : new StateCache()
    this.snapshots = new Snapshots(settings)
  }

  /** Gives nothing on a server with no model. */
  forDraft(space: string): DraftStates | undefined {
    const { rules } = this.#settings
    return rules && new DraftStates(rules, (ref) => this.#cache.get(keyOf(space, ref)))
  }

  /** Takes the states of a draft that has been committed. */
  remember(space: string, states: DraftStates): void {
    for (const { ref, newest, due } of states.byEntity.values()) {
      this.#cache.set(keyOf(space, ref), newest)
      this.#save(space, ref, due)
    }
  }

  #save(space: string, ref: EntityRef, due: DueStates): void {
    const rules = this.#settings.rules?.entities.get(ref.entity)
    for (const { folded, bytes } of due.states) {
      const snapshot = rules && { space, rules, ref, folded, bytes }
      if (snapshot) this.snapshots.save(snapshot)
    }
  }

  /** Places to fold from, the nearest first. */
  async *#starts(model: Rules, space: string, ref: EntityRef, end: ChainEnd): AsyncGenerator<Folded> {
    const first = unborn(model, ref.entity)
    const cached = this.#cache.get(keyOf(space, ref))?.folded ?? first
    const known = cached.version <= end.version ? cached : first
    const rules = model.entities.get(ref.entity)
    if (rules && end.version - known.version >= minEventsForSnapshot) {
      yield* this.snapshots.read(space, rules, ref, known.version, end.version)
    }
    // A cached state can belong to a log that has since been restored from a backup.
    yield* new Set([known, first])
  }

  async foldTo(model: Rules, space: string, ref: EntityRef, end: ChainEnd): Promise<Folded> {
    const key = keyOf(space, ref)
    const known = end.version === 0 ? unborn(model, ref.entity) : this.#cache.get(key)?.folded
    if (known?.head === end.head && known.version === end.version) return known
    for await (const start of this.#starts(model, space, ref, end)) {
      const folded = await this.#advance(model, space, ref, start, end)
      if (!folded) continue
      // A look into the past must not push out the present.
      if (folded.version > (this.#cache.get(key)?.folded.version ?? 0)) this.#cache.set(key, measure(folded))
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
    const due = new DueStates()
    let charsSinceDue = 0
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
        charsSinceDue += data.length
        if (!rules || !isSnapshotDue(rules, folded, [{ event }])) continue
        due.add(rules, resize(due.states.at(-1), folded, charsSinceDue))
        charsSinceDue = 0
      }
    }
    if (folded.head !== end.head) return undefined
    // Only after a long fold: a short one passes places that the process which committed them has saved.
    if (end.version - start.version >= minEventsForSnapshot) this.#save(space, ref, due)
    return folded
  }
}
