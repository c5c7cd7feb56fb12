import {
  type Failure,
  freezeJson,
  type LedgerEvent,
  type ProjectionRules,
  projectEvent,
  type RowChanges,
} from '@ledgerline/shared'
import type { EngineParts } from '../engine/features.ts'
import { Follower } from '../ledger/follower.ts'
import { bucketCount, bucketNumber, isSaveDue, Shelf } from '../ledger/shelf.ts'

/** What saved rows reflect. It is saved with them. */
interface Mark {
  readonly fingerprint: string
  readonly log: number
  readonly sequence: number
}

export const shelfNameOf = (projection: string): string => `$projection\n${projection}`

/** A projection's rows after the confirmed events. */
export class ConfirmedRows extends Follower {
  /** The keys whose rows have changed since the set was last emptied. */
  readonly changed = new Set<string>()
  /** The first event that it could not take. While set, nothing is saved, so the next open tries it again. */
  failure: Failure | undefined
  readonly #rules: ProjectionRules
  #shelf!: Shelf<Mark>
  #buckets: RowChanges[] = []
  readonly #dirty = new Set<number>()
  #savedSequence = 0

  constructor(parts: EngineParts, rules: ProjectionRules) {
    super(parts)
    this.#rules = rules
  }

  get = (key: string): unknown => this.#buckets[bucketNumber(key)]?.get(key)

  #put(key: string, value: unknown): void {
    const bucket = this.#buckets[bucketNumber(key)] as RowChanges
    if (value === undefined) bucket.delete(key)
    else bucket.set(key, value)
    this.changed.add(key)
  }

  #mark(sequence: number): Mark {
    return {
      fingerprint: `${bucketCount}${this.#rules.fingerprint}`,
      log: this.parts.replica.meta.applied.log,
      sequence,
    }
  }

  protected async begin(): Promise<number> {
    const { storage, meta } = this.parts.replica
    this.#shelf = new Shelf(storage, shelfNameOf(this.#rules.name))
    const [mark, own] = [await this.#shelf.open(), this.#mark(meta.applied.sequence)]
    const fits = mark?.fingerprint === own.fingerprint && mark.log === own.log && mark.sequence <= own.sequence
    const saved = fits ? await this.#shelf.read<[string, unknown]>() : undefined

    for (const bucket of this.#buckets) for (const key of bucket.keys()) this.changed.add(key)
    this.#buckets = Array.from({ length: bucketCount }, () => new Map())
    this.#dirty.clear()
    this.failure = undefined
    for (const rows of saved?.values() ?? []) for (const [key, value] of rows) this.#put(key, freezeJson(value, 'row'))
    this.#savedSequence = (saved && mark?.sequence) ?? 0
    return this.#savedSequence
  }

  protected take(events: readonly LedgerEvent[]): void {
    const changes: RowChanges = new Map()
    for (const event of events) {
      const failure = projectEvent(this.#rules, event, this.get, changes, this.parts.replica.settings.limits)
      this.failure ??= failure
    }
    for (const [key, value] of changes) {
      this.#put(key, value)
      this.#dirty.add(bucketNumber(key))
    }
  }

  async #save(): Promise<void> {
    const dirty = Array.from(this.#dirty, (number) => [`${number}`, this.#buckets[number] as RowChanges] as const)
    const rowCount = dirty.reduce((count, [, bucket]) => count + bucket.size, 0)
    // Each save in a backfill waits until it has come twice as far, or the same rows would be written again and again.
    const isTooSoon = !this.isCaughtUp && this.sequence < 2 * this.#savedSequence
    const isFirst = this.#savedSequence === 0
    if (this.failure || isTooSoon || !isSaveDue(this.sequence - this.#savedSequence, isFirst ? 0 : rowCount)) return
    const buckets = new Map(dirty.map(([name, bucket]) => [name, [...bucket]]))
    const { texts, saved } = await this.#shelf.pack(this.#mark(this.sequence), buckets, isFirst)
    await this.parts.replica.storage.commit({ states: texts })
    saved()
    this.#dirty.clear()
    this.#savedSequence = this.sequence
  }

  override async step(): Promise<void> {
    const before = this.sequence
    await super.step()
    if (this.sequence === before) return
    // If it fails, as on a full disk, the next open takes more events.
    await this.#save().catch(() => {})
    // For those who watch a backfill's progress.
    if (!this.isCaughtUp) this.parts.publish()
  }
}
