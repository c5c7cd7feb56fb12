import {
  compareFold,
  type EntityRef,
  type EntityRules,
  entityId,
  type Folded,
  freezeParsed,
  isSnapshotDue,
  keptSnapshots,
  randomUuid,
  type StateRecord,
} from '@ledgerline/shared'
import type { Replica } from '../ledger/replica.ts'
import { bucketNumber, seal, unseal } from '../ledger/shelf.ts'

/** Snapshots of more entities than this, between two saves, are not kept. */
const maxWaitingEntities = 10_000

/** Says which code folded the snapshots. A bucket counts only if it has the same ID. */
const manifest = '$snapshots'

type Manifest = [foldId: string, record: StateRecord]
type Saved = [foldId: string, byKey: [entityKey: string, snapshots: Folded[]][]]

const bucketOf = ({ entity, entityKey }: EntityRef): string => `$snapshots\n${entity}\n${bucketNumber(entityKey)}`

/** Newest first. Of two with one version, the earlier in the list stays. */
function newest(rules: EntityRules, snapshots: readonly Folded[]): Folded[] {
  return snapshots
    .filter(({ version }, at) => snapshots.findIndex((other) => other.version === version) === at)
    .sort((left, right) => right.version - left.version)
    .slice(0, keptSnapshots(rules))
}

/** Past states of entities, kept by each entity's policy. One that is damaged, or was folded by other code, is passed over. */
export class Snapshots {
  readonly #replica: Replica
  readonly #waiting = new Map<string, { ref: EntityRef; rules: EntityRules; snapshots: Folded[] }>()
  #foldId: string | undefined

  constructor(replica: Replica) {
    this.#replica = replica
  }

  /** Keeps the state after this event for the next `save`, if the policy asks for it. */
  offer(event: EntityRef & { readonly event: string }, folded: Folded): void {
    const rules = this.#replica.settings.rules.entities.get(event.entity)
    if (!rules || this.#replica.states.isUnsure || !isSnapshotDue(rules, folded, [event])) return
    const earlier = this.#waiting.get(entityId(event))?.snapshots
    if (!earlier && this.#waiting.size >= maxWaitingEntities) return
    const ref = { entity: event.entity, entityKey: event.entityKey }
    this.#waiting.set(entityId(ref), { ref, rules, snapshots: newest(rules, [folded, ...(earlier ?? [])]) })
  }

  async #findFoldId(): Promise<string> {
    const { storage, states } = this.#replica
    const [foldId, record] = unseal<Manifest>((await storage.readStates([manifest]))[0]) ?? []
    return foldId && compareFold(states.code, record) === 'same' ? foldId : randomUuid()
  }

  async #readBucket(ref: EntityRef): Promise<Map<string, Folded[]>> {
    this.#foldId ??= await this.#findFoldId()
    const [foldId, byKey] = unseal<Saved>((await this.#replica.storage.readStates([bucketOf(ref)]))[0]) ?? []
    return new Map(foldId === this.#foldId ? byKey : [])
  }

  /** Newest first. The caller must check that a state's head is in the entity's chain. */
  async read(ref: EntityRef): Promise<Folded[]> {
    return freezeParsed((await this.#readBucket(ref)).get(ref.entityKey) ?? [], 'snapshots')
  }

  /** Call it in the queue. If it fails, `getAt` folds more events. */
  async save(): Promise<void> {
    const waiting = [...this.#waiting.values()]
    if (waiting.length === 0) return
    this.#waiting.clear()
    const buckets = new Map<string, Map<string, Folded[]>>()
    try {
      for (const { ref, rules, snapshots } of waiting) {
        const byKey = buckets.get(bucketOf(ref)) ?? (await this.#readBucket(ref))
        byKey.set(ref.entityKey, newest(rules, [...snapshots, ...(byKey.get(ref.entityKey) ?? [])]))
        buckets.set(bucketOf(ref), byKey)
      }
      const states = new Map([[manifest, seal([this.#foldId, await this.#replica.states.record()])]])
      for (const [name, byKey] of buckets) states.set(name, seal([this.#foldId, [...byKey]]))
      await this.#replica.storage.commit({ states })
    } catch {
      // They are a cache.
    }
  }
}
