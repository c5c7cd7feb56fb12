import { type ChainEnd, type EntityRef, entityId, type Folded, foldEvent, type Rules, unborn } from '@ledgerline/shared'
import QuickLRU from 'quick-lru'
import type { ServerStorage } from '../storage/contract.ts'

const maxCachedStates = 40_000
const readSize = { maxEvents: 2000, maxBytes: 4 * 1024 * 1024 }

/** Entity states, folded from the log and cached. Each is checked against the head that the caller read. */
export class EntityStates {
  readonly #storage: ServerStorage
  // It keeps two generations of its size.
  readonly #cache = new QuickLRU<string, Folded>({ maxSize: maxCachedStates / 2 })

  constructor(storage: ServerStorage) {
    this.#storage = storage
  }

  /** Only for states whose events are committed. */
  remember(space: string, id: string, folded: Folded): void {
    this.#cache.set(`${space}\n${id}`, folded)
  }

  async foldTo(rules: Rules, space: string, ref: EntityRef, end: ChainEnd): Promise<Folded> {
    const cached = this.#cache.get(`${space}\n${entityId(ref)}`)
    // A cached state can belong to a log that has since been restored from a backup.
    const folded =
      (cached && (await this.#advance(rules, space, ref, cached, end))) ??
      (await this.#advance(rules, space, ref, unborn(rules, ref.entity), end))
    if (!folded) throw new Error('the log was replaced while it was being read')
    if (end.version > 0) this.remember(space, entityId(ref), folded)
    return folded
  }

  /** Gives nothing if the chain does not lead from `start` to `end`. */
  async #advance(
    rules: Rules,
    space: string,
    ref: EntityRef,
    start: Folded,
    end: ChainEnd,
  ): Promise<Folded | undefined> {
    let folded = start
    while (folded.version < end.version) {
      const maxEvents = Math.min(readSize.maxEvents, end.version - folded.version)
      const rows = await this.#storage.readEntity(space, ref, folded.version, { ...readSize, maxEvents })
      if (rows[0]?.previousId !== folded.head) return undefined
      for (const { event, data, schemaVersion, eventId, actor } of rows) {
        folded = foldEvent(rules, ref, folded, {
          event,
          data: JSON.parse(data),
          schemaVersion,
          eventId,
          actor: actor ?? undefined,
        })
      }
    }
    return folded.head === end.head ? folded : undefined
  }
}
