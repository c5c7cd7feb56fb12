import { entityId, type Folded } from '@ledgerline/shared'
import type { Pending } from '../storage/records.ts'

/** The pending appends that write or guard one entity. */
interface Lane {
  readonly keys: Set<string>
  /** The entity after them. */
  preview?: Folded
}

/** The pending appends, in order and by entity. */
export class Outbox {
  readonly #appends = new Map<string, Pending>()
  readonly #lanes = new Map<string, Lane>()
  /** The keys of those that this model cannot decide. */
  readonly undecidable = new Set<string>()
  nextOrder = 0
  /** Its commands may have been decided by other code, so a rebase decides them again even where nothing has moved. */
  needsRecheck = false
  /** Set while the saved states are checked, during which nothing is sent: the order of the first append made since. */
  firstUncheckedOrder = Infinity

  get size(): number {
    return this.#appends.size
  }

  get(appendKey: string): Pending | undefined {
    return this.#appends.get(appendKey)
  }

  inOrder(): Iterable<Pending> {
    return this.#appends.values()
  }

  sendable(): Iterable<Pending> {
    return this.firstUncheckedOrder === Infinity ? this.inOrder() : []
  }

  entityIds(): Iterable<string> {
    return this.#lanes.keys()
  }

  lane(id: string): { readonly keys: ReadonlySet<string>; readonly preview?: Folded } | undefined {
    return this.#lanes.get(id)
  }

  /** The appends on these entities, and all that share an entity with one of those, in order. */
  connectedTo(ids: Iterable<string>): Pending[] {
    const reached = new Set(ids)
    const appends = new Set<Pending>()
    for (const id of reached) {
      for (const key of this.#lanes.get(id)?.keys ?? []) {
        const append = this.#appends.get(key) as Pending
        if (append.writes.length > 1 && !appends.has(append))
          for (const write of append.writes) reached.add(entityId(write))
        appends.add(append)
      }
    }
    return [...appends].sort((left, right) => left.order - right.order)
  }

  /** An append that is put again keeps its place and its entities. A new one goes last. */
  update(
    removed: readonly Pending[],
    put: readonly Pending[],
    previews: ReadonlyMap<string, Folded> = new Map(),
  ): void {
    for (const { appendKey, writes } of removed) {
      this.#appends.delete(appendKey)
      this.undecidable.delete(appendKey)
      for (const id of writes.map(entityId)) {
        const keys = this.#lanes.get(id)?.keys
        keys?.delete(appendKey)
        if (keys?.size === 0) this.#lanes.delete(id)
      }
    }
    for (const append of put) {
      const { appendKey, writes, order, hold } = append
      this.#appends.set(appendKey, append)
      this.nextOrder = Math.max(this.nextOrder, order + 1)
      if (hold === 'undecidable') this.undecidable.add(appendKey)
      else this.undecidable.delete(appendKey)
      for (const id of writes.map(entityId)) {
        const lane = this.#lanes.get(id) ?? { keys: new Set() }
        lane.keys.add(appendKey)
        this.#lanes.set(id, lane)
      }
    }
    for (const [id, preview] of previews) {
      const lane = this.#lanes.get(id)
      if (lane) lane.preview = preview
    }
  }
}
