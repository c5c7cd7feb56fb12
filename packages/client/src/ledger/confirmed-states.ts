import {
  compareFold,
  type EntityRef,
  type Failure,
  type Folded,
  FoldRecorder,
  fingerprintOfEntity,
  foldAndRecord,
  freezeParsed,
  type LedgerEvent,
  type Rules,
  randomUuid,
  type StateFold,
  type StateRecord,
  type StateRecorder,
  sameJson,
  stateFold,
  unborn,
} from '@ledgerline/shared'
import type { LocalStorage } from '../storage/contract.ts'
import type { Meta } from '../storage/records.ts'
import { bucketCount, bucketNumber, isSaveDue, type Packed, Shelf } from './shelf.ts'

type Bucket = Map<string, Folded>
type SavedState = [entityKey: string, head: string, version: number, state: unknown, skipped?: Failure]

/** How the saved states were made. It is the one item of a bucket of its own. */
interface Origin {
  readonly foldId: string
  readonly record: StateRecord
  readonly skipped: Failure | undefined
}

/** No entity's bucket has this name. */
const originBucket = 'origin'
/** Part of the fingerprint, so that code which would overlook a state's `skipped` folds the log for itself. */
const format = 2

/** States that are on disk, and the events that they were folded from. */
export interface SavedStates {
  readonly checkpoint: Meta['checkpoint']
  readEvents(): AsyncIterable<readonly LedgerEvent[]>
}

function bucketOf({ entity, entityKey }: EntityRef): string {
  return `${entity}\n${bucketNumber(entityKey)}`
}

function bucketsOf(entity: string): string[] {
  return Array.from({ length: bucketCount }, (_, index) => `${entity}\n${index}`)
}

/** Saved states are used only under the fingerprint that they were folded with. */
export function fingerprintOf({ entities }: Rules): string {
  return `${format}:${bucketCount}${[...entities.values()].map(fingerprintOfEntity).sort()}`
}

/**
 * Every entity after its confirmed events. States are saved in buckets and read when first needed, so
 * opening a store costs the same however many entities it has.
 */
export class ConfirmedStates {
  /** The first event that could not be applied. */
  skipped: Failure | undefined
  /** Stays the same, from one open to the next, until the states are folded anew. Call `load` first. */
  foldId = randomUuid()
  /** The saved states may come from other code. They are shown until `checkStates` has replaced them, and never saved. */
  isUnsure = false
  /** What is on disk is of no use, so the next checkpoint holds every bucket. */
  isUnsaved: boolean
  readonly code: StateFold
  #recorder: StateRecorder
  #isOpen = false
  readonly #rules: Rules
  readonly #shelf: Shelf<Meta['checkpoint']>
  /** Absent once every bucket is in memory. */
  #saved: SavedStates | undefined
  readonly #buckets = new Map<string, Bucket>()
  /** Events since the checkpoint, for buckets that are not read yet. */
  readonly #deferred = new Map<string, LedgerEvent[]>()
  readonly #dirty = new Set<string>()

  constructor(rules: Rules, storage: LocalStorage, saved?: SavedStates) {
    this.#rules = rules
    this.code = stateFold(rules)
    this.#recorder = new FoldRecorder(this.code)
    this.#shelf = new Shelf(storage, '$states')
    this.#saved = saved
    this.isUnsaved = !saved
  }

  /** The state after one more confirmed event. Whatever is given to `set` must come from here. */
  fold(before: Folded, event: LedgerEvent): Folded {
    return foldAndRecord(this.#rules, this.#recorder, before, event)
  }

  /** Covers every event that a state in memory or on disk was folded from. */
  async record(): Promise<StateRecord> {
    await this.loadDeferred()
    return this.#recorder.record()
  }

  /** Takes in events that follow the checkpoint. */
  replay(events: readonly LedgerEvent[]): void {
    for (const event of events) {
      const name = bucketOf(event)
      const deferred = this.#deferred.get(name)
      if (!this.#saved || this.#buckets.has(name)) this.set(event, this.fold(this.get(event), event))
      else if (deferred) deferred.push(event)
      else this.#deferred.set(name, [event])
    }
  }

  #adopt(name: string, bucket: Bucket): void {
    this.#buckets.set(name, bucket)
    this.replay(this.#deferred.get(name) ?? [])
    this.#deferred.delete(name)
  }

  /** Folds from the log every bucket that is not in memory. */
  async #rebuild(saved: SavedStates): Promise<void> {
    const built = new Map(Array.from(this.#deferred.keys(), (name): [string, Bucket] => [name, new Map()]))
    for await (const events of saved.readEvents()) {
      for (const event of events) {
        const name = bucketOf(event)
        if (this.#buckets.has(name)) continue
        const bucket: Bucket = built.get(name) ?? new Map()
        const before = bucket.get(event.entityKey) ?? unborn(this.#rules, event.entity)
        const folded = this.fold(before, event)
        built.set(name, bucket.set(event.entityKey, folded))
        this.skipped ??= folded.skipped
      }
    }
    for (const [name, bucket] of built) this.#adopt(name, bucket)
    this.#saved = undefined
    this.isUnsaved = true
  }

  /** Finds out whether the saved states are those that this model would fold, and folds anew if they are not. */
  async #open(saved: SavedStates): Promise<void> {
    const isIntact = sameJson(await this.#shelf.open(), saved.checkpoint)
    const origin = isIntact ? (await this.#shelf.read<Origin>([originBucket]))?.get(originBucket)?.[0] : undefined
    const comparison = compareFold(this.code, origin?.record)
    if (!origin || comparison === 'changed') return this.#rebuild(saved)
    this.foldId = origin.foldId
    this.skipped = origin.skipped
    this.isUnsure = comparison === 'unsure'
    this.#recorder = new FoldRecorder(this.code, origin.record)
    this.#isOpen = true
  }

  async #loadBuckets(names: Iterable<string>): Promise<void> {
    if (this.#saved && !this.#isOpen) await this.#open(this.#saved)
    const missing = [...new Set(names)].filter((name) => !this.#buckets.has(name))
    if (!this.#saved || missing.length === 0) return
    const found = await this.#shelf.read<SavedState>(missing)
    if (!found) return this.#rebuild(this.#saved)
    for (const name of missing) {
      const bucket: Bucket = new Map()
      for (const [key, head, version, state, skipped] of found.get(name) ?? [])
        bucket.set(key, { head, version, state: freezeParsed(state, 'state'), ...(skipped && { skipped }) })
      this.#adopt(name, bucket)
    }
  }

  /** Call this before `get` or `set`. */
  async load(refs: readonly EntityRef[]): Promise<void> {
    if (this.#saved) await this.#loadBuckets(refs.map(bucketOf))
  }

  loadDeferred(): Promise<void> {
    return this.#loadBuckets(this.#deferred.keys())
  }

  loadAll(entity: string): Promise<void> {
    return this.#loadBuckets(bucketsOf(entity))
  }

  /** Call `loadAll` first. */
  keysOf(entity: string): string[] {
    return bucketsOf(entity).flatMap((name) => [...(this.#buckets.get(name)?.keys() ?? [])])
  }

  get(ref: EntityRef): Folded {
    return this.#buckets.get(bucketOf(ref))?.get(ref.entityKey) ?? unborn(this.#rules, ref.entity)
  }

  set(ref: EntityRef, folded: Folded): void {
    const name = bucketOf(ref)
    this.#buckets.set(name, (this.#buckets.get(name) ?? new Map()).set(ref.entityKey, folded))
    this.#dirty.add(name)
    this.skipped ??= folded.skipped
  }

  /** What to save under this mark, if enough events have come since the last one. */
  async checkpoint(mark: Meta['checkpoint'], lastSequence: number): Promise<Packed | undefined> {
    if (!isSaveDue(mark.sequence - (this.isUnsaved ? 0 : lastSequence))) return undefined
    await this.loadDeferred()
    const isWhole = this.isUnsaved
    const due = [...this.#buckets].filter(([name, bucket]) => (isWhole ? bucket.size > 0 : this.#dirty.has(name)))
    const stateCount = due.reduce((count, [, bucket]) => count + bucket.size, 0)
    if (this.isUnsure || !(isWhole || isSaveDue(mark.sequence - lastSequence, stateCount))) return undefined
    const toItems = (bucket: Bucket): unknown[] =>
      Array.from(bucket, ([key, { head, version, state, skipped }]) => [
        key,
        head,
        version,
        state,
        ...(skipped ? [skipped] : []),
      ])
    const origin: Origin = { foldId: this.foldId, record: await this.record(), skipped: this.skipped }
    const { texts, saved } = await this.#shelf.pack(
      mark,
      new Map(due.map(([name, bucket]) => [name, toItems(bucket)])).set(originBucket, [origin]),
      isWhole,
    )
    return {
      texts,
      saved: () => {
        saved()
        this.#dirty.clear()
        this.isUnsaved = false
      },
    }
  }
}
