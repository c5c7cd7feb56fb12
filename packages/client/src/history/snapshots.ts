import {
  type EntityRef,
  type EntityRules,
  entityId,
  type Folded,
  fingerprintOfEntity,
  freezeJson,
  isSnapshotDue,
  keptSnapshots,
} from '@ledgerline/shared'
import type { Replica } from '../ledger/replica.ts'
import { bucketNumber, seal, unseal } from '../ledger/shelf.ts'

/** Snapshots of more entities than this, between two saves, are not kept. */
const maxWaitingEntities = 10_000

type Saved = [fingerprint: string, byKey: [entityKey: string, snapshots: Folded[]][]]

const bucketOf = ({ entity, entityKey }: EntityRef): string => `$snapshots\n${entity}\n${bucketNumber(entityKey)}`

/** Newest first. Of two with one version, the earlier in the list stays. */
function newest(rules: EntityRules, snapshots: readonly Folded[]): Folded[] {
  return snapshots
    .filter(({ version }, at) => snapshots.findIndex((other) => other.version === version) === at)
    .sort((left, right) => right.version - left.version)
    .slice(0, keptSnapshots(rules))
}

/** Past states of entities, kept by each entity's policy. One that is damaged, or of another definition, is passed over. */
export class Snapshots {
  readonly #replica: Replica
  readonly #waiting = new Map<string, { ref: EntityRef; rules: EntityRules; snapshots: Folded[] }>()

  constructor(replica: Replica) {
    this.#replica = replica
  }

  /** Keeps the state after this event for the next `save`, if the policy asks for it. */
  offer(event: EntityRef & { readonly event: string }, folded: Folded): void {
    const rules = this.#replica.settings.rules.entities.get(event.entity)
    if (!rules || !isSnapshotDue(rules, folded, [event])) return
    const earlier = this.#waiting.get(entityId(event))?.snapshots
    if (!earlier && this.#waiting.size >= maxWaitingEntities) return
    const ref = { entity: event.entity, entityKey: event.entityKey }
    this.#waiting.set(entityId(ref), { ref, rules, snapshots: newest(rules, [folded, ...(earlier ?? [])]) })
  }

  async #readBucket(rules: EntityRules, ref: EntityRef): Promise<Map<string, Folded[]>> {
    const [fingerprint, byKey] = unseal<Saved>((await this.#replica.storage.readStates([bucketOf(ref)]))[0]) ?? []
    return new Map(fingerprint === fingerprintOfEntity(rules) ? byKey : [])
  }

  /** Newest first. The caller must check that a state's head is in the entity's chain. */
  async read(rules: EntityRules, ref: EntityRef): Promise<Folded[]> {
    return freezeJson((await this.#readBucket(rules, ref)).get(ref.entityKey) ?? [], 'snapshots')
  }

  /** Call it in the queue. If it fails, `getAt` folds more events. */
  async save(): Promise<void> {
    const waiting = [...this.#waiting.values()]
    this.#waiting.clear()
    const buckets = new Map<string, [EntityRules, Map<string, Folded[]>]>()
    try {
      for (const { ref, rules, snapshots } of waiting) {
        const byKey = buckets.get(bucketOf(ref))?.[1] ?? (await this.#readBucket(rules, ref))
        byKey.set(ref.entityKey, newest(rules, [...snapshots, ...(byKey.get(ref.entityKey) ?? [])]))
        buckets.set(bucketOf(ref), [rules, byKey])
      }
      const texts = Array.from(
        buckets,
        ([name, [rules, byKey]]) => [name, seal([fingerprintOfEntity(rules), [...byKey]])] as const,
      )
      if (texts.length > 0) await this.#replica.storage.commit({ states: new Map(texts) })
    } catch {
      // They are a cache.
    }
  }
}
