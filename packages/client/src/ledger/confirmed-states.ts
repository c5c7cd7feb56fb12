import {
  type EntityRef,
  type Failure,
  type Folded,
  fingerprintOfEntity,
  foldEvent,
  freezeJson,
  hashOf,
  type LedgerEvent,
  type Rules,
  unborn,
} from '@ledgerline/shared'

/** Part of the fingerprint, so changing it rebuilds the saved states. */
const bucketsPerEntity = 256
const minEventsPerCheckpoint = 500
/** A checkpoint rewrites at most this many states for each event since the last, which keeps the total linear. */
const statesPerEvent = 4

type Bucket = Map<string, Folded>
type SavedState = [entityKey: string, head: string, version: number, state: unknown]
export type ReadBuckets = (buckets: readonly string[]) => Promise<(string | undefined)[]>

function bucketOf({ entity, entityKey }: EntityRef): string {
  return `${entity}\n${hashOf(entityKey) % bucketsPerEntity}`
}

function bucketsOf(entity: string): string[] {
  return Array.from({ length: bucketsPerEntity }, (_, index) => `${entity}\n${index}`)
}

/** Saved states are used only under the fingerprint that they were folded with. */
export function fingerprintOf({ entities }: Rules): string {
  return `${bucketsPerEntity}${[...entities.values()].map(fingerprintOfEntity).sort()}`
}

/**
 * Every entity after its confirmed events. States are saved in buckets and read when first needed, so
 * opening a store costs the same however many entities it has.
 */
export class ConfirmedStates {
  /** The first event that could not be applied. While set, nothing is saved, so the next open tries it again. */
  skipped: Failure | undefined
  readonly #rules: Rules
  /** Absent if nothing is saved. */
  readonly #read: ReadBuckets | undefined
  readonly #buckets = new Map<string, Bucket>()
  /** Events since the checkpoint, for buckets that are not read yet. */
  readonly #deferred = new Map<string, LedgerEvent[]>()
  readonly #dirty = new Set<string>()

  constructor(rules: Rules, read?: ReadBuckets) {
    this.#rules = rules
    this.#read = read
  }

  /** Takes in events that follow the checkpoint. */
  replay(events: readonly LedgerEvent[]): void {
    for (const event of events) {
      const name = bucketOf(event)
      const deferred = this.#deferred.get(name)
      if (!this.#read || this.#buckets.has(name)) this.set(event, foldEvent(this.#rules, event, this.get(event), event))
      else if (deferred) deferred.push(event)
      else this.#deferred.set(name, [event])
    }
  }

  async #loadBuckets(names: Iterable<string>): Promise<void> {
    if (!this.#read) return
    const missing = [...new Set(names)].filter((name) => !this.#buckets.has(name))
    const texts = missing.length > 0 ? await this.#read(missing) : []
    for (const [index, name] of missing.entries()) {
      const saved: SavedState[] = JSON.parse(texts[index] ?? '[]')
      this.#buckets.set(
        name,
        new Map(
          saved.map(([key, head, version, state]) => [key, { head, version, state: freezeJson(state, 'state') }]),
        ),
      )
      this.replay(this.#deferred.get(name) ?? [])
      this.#deferred.delete(name)
    }
  }

  /** Call this before `get` or `set`. */
  async load(refs: readonly EntityRef[]): Promise<void> {
    if (this.#read) await this.#loadBuckets(refs.map(bucketOf))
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

  /** The buckets to save, if enough events have come since the last checkpoint. Call `saved` afterwards. */
  async checkpoint(eventsSince: number): Promise<Map<string, string> | undefined> {
    if (eventsSince < minEventsPerCheckpoint) return undefined
    await this.loadDeferred()
    const dirty = [...this.#dirty].map((name) => [name, this.#buckets.get(name) as Bucket] as const)
    const stateCount = dirty.reduce((count, [, bucket]) => count + bucket.size, 0)
    if (this.skipped || stateCount > eventsSince * statesPerEvent) return undefined
    const toText = (bucket: Bucket): string =>
      JSON.stringify(Array.from(bucket, ([key, { head, version, state }]) => [key, head, version, state]))
    return new Map(dirty.map(([name, bucket]) => [name, toText(bucket)]))
  }

  saved(): void {
    this.#dirty.clear()
  }
}
