import {
  compareFold,
  type Failure,
  FoldRecorder,
  freezeParsed,
  type LedgerEvent,
  type ProjectionFold,
  type ProjectionRecord,
  type ProjectionRecorder,
  type ProjectionRules,
  projectEvent,
  projectionFold,
  type RowChanges,
  type RowsRead,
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

/** How the saved rows were made. It is the one item of a bucket of its own. */
interface Origin {
  readonly record: ProjectionRecord
  readonly failure: Failure | undefined
}

const originBucket = 'origin'
const rowBuckets = Array.from({ length: bucketCount }, (_, number) => `${number}`)
/** Part of the fingerprint, so that code which would overlook a saved failure builds the rows for itself. */
const format = 2

export const shelfNameOf = (projection: string): string => `$projection\n${projection}`

/** A projection's rows after the confirmed events. */
export class ConfirmedRows extends Follower {
  /** The keys whose rows have changed since the set was last emptied. */
  readonly changed = new Set<string>()
  /** The first event that it could not take. */
  failure: Failure | undefined
  readonly #rules: ProjectionRules
  #shelf!: Shelf<Mark>
  #buckets: RowChanges[] = []
  readonly #dirty = new Set<number>()
  #savedSequence = 0
  readonly #code: ProjectionFold
  #recorder!: ProjectionRecorder
  readonly #onReplaced: (() => void) | undefined
  /** Builds the rows from nothing, while these, which may come from other code, are shown and not saved. */
  #replacement: ConfirmedRows | undefined

  /** `onReplaced` is called in the queue. Without it, this is a replacement: it neither reads nor writes saved rows. */
  constructor(parts: EngineParts, rules: ProjectionRules, onReplaced?: () => void) {
    super(parts)
    this.#rules = rules
    this.#code = projectionFold(rules, parts.replica.settings.limits)
    this.#onReplaced = onReplaced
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
      fingerprint: `${format}:${bucketCount}${this.#rules.fingerprint}`,
      log: this.parts.replica.meta.applied.log,
      sequence,
    }
  }

  protected async begin(): Promise<number> {
    const { storage, meta } = this.parts.replica
    this.#shelf = new Shelf(storage, shelfNameOf(this.#rules.name))
    const [mark, own] = [await this.#shelf.open(), this.#mark(meta.applied.sequence)]
    const fits = mark?.fingerprint === own.fingerprint && mark.log === own.log && mark.sequence <= own.sequence
    const origins = fits && this.#onReplaced ? await this.#shelf.read<Origin>([originBucket]) : undefined
    const origin = origins?.get(originBucket)?.[0]
    const comparison = compareFold(this.#code, origin?.record)
    const saved = comparison === 'changed' ? undefined : await this.#shelf.read<[string, unknown]>(rowBuckets)

    this.#markAllChanged()
    this.#buckets = Array.from({ length: bucketCount }, () => new Map())
    this.#dirty.clear()
    this.failure = saved && origin?.failure
    this.#recorder = new FoldRecorder(this.#code, saved && origin?.record)
    for (const rows of saved?.values() ?? [])
      for (const [key, value] of rows) this.#put(key, freezeParsed(value, 'row'))
    this.#savedSequence = (saved && mark?.sequence) ?? 0
    this.#replacement = undefined
    if (saved && comparison === 'unsure') this.#startReplacement()
    return this.#savedSequence
  }

  #markAllChanged(): void {
    for (const bucket of this.#buckets) for (const key of bucket.keys()) this.changed.add(key)
  }

  #startReplacement(): void {
    const fresh = new ConfirmedRows(this.parts, this.#rules)
    this.#replacement = fresh
    const replace = async (): Promise<void> => {
      // If the log has been replaced, this begins again.
      await this.step()
      if (this.#replacement !== fresh) return
      this.#markAllChanged()
      this.#buckets = fresh.#buckets
      this.#markAllChanged()
      for (const number of fresh.#dirty) this.#dirty.add(number)
      this.#recorder = fresh.#recorder
      this.failure = fresh.failure
      this.sequence = fresh.sequence
      this.#savedSequence = 0
      this.#replacement = undefined
      this.#onReplaced?.()
      await this.#save()
    }
    // If it fails, the next open checks again.
    void fresh.inBackground(replace)
  }

  protected take(events: readonly LedgerEvent[]): void {
    const changes: RowChanges = new Map()
    for (const event of events) {
      if (!this.#rules.entities.has(event.entity)) continue
      const rowsRead: RowsRead = []
      const failure = projectEvent(this.#rules, event, this.get, changes, this.parts.replica.settings.limits, rowsRead)
      this.#recorder.offer(event, rowsRead, failure !== undefined)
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
    if (this.#replacement || isTooSoon || !isSaveDue(this.sequence - this.#savedSequence, isFirst ? 0 : rowCount))
      return
    const origin: Origin = { record: this.#recorder.record(), failure: this.failure }
    const buckets = new Map<string, unknown[]>(dirty.map(([name, bucket]) => [name, [...bucket]]))
    buckets.set(originBucket, [origin])
    const { texts, saved } = await this.#shelf.pack(this.#mark(this.sequence), buckets, isFirst)
    await this.parts.replica.storage.commit({ states: texts })
    saved()
    this.#dirty.clear()
    this.#savedSequence = this.sequence
  }

  override async step(): Promise<void> {
    const before = this.sequence
    await super.step()
    if (this.sequence === before || !this.#onReplaced) return
    // If it fails, as on a full disk, the next open takes more events.
    await this.#save().catch(() => {})
    // For those who watch a backfill's progress.
    if (!this.isCaughtUp) this.parts.publish()
  }
}
