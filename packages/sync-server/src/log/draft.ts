import {
  type ChainEnd,
  type EntityRef,
  type EventContent,
  emptyChain,
  entityId,
  type Folded,
  type Reason,
} from '@ledgerline/shared'
import type { AppendRecord, Found, NewRow } from '../storage/contract.ts'
import type { Candidate } from './candidate.ts'

export interface AcceptedWrite extends EntityRef {
  readonly events: readonly (EventContent & { readonly eventId: string })[]
  /** The state after these events, on a server with a model. */
  readonly folded?: Folded
}

/** A space as it will be once the group being judged commits: what storage holds, with the group's appends on top. */
export class Draft {
  readonly rows: NewRow[] = []
  /** Sequences here count from the start of the commit. */
  readonly records = new Map<string, AppendRecord>()
  readonly writes: AcceptedWrite[] = []
  readonly states = new Map<string, Folded>()
  readonly #found: Found
  readonly #heads: Map<string, ChainEnd>
  readonly #eventIds: Set<string>

  constructor(entities: readonly EntityRef[], found: Found) {
    this.#found = found
    this.#heads = new Map(entities.map((ref, index) => [entityId(ref), found.heads[index] ?? emptyChain]))
    this.#eventIds = new Set(found.usedEventIds)
  }

  recordOf(appendKey: string): AppendRecord | undefined {
    return this.records.get(appendKey) ?? this.#found.records.get(appendKey)
  }

  headOf(ref: EntityRef): ChainEnd {
    return this.#heads.get(entityId(ref)) ?? emptyChain
  }

  hasEventId(eventId: string): boolean {
    return this.#eventIds.has(eventId)
  }

  refuse({ appendKey, intent }: Candidate, refusal: Reason): AppendRecord {
    const record = { intent, refusal, sequence: this.rows.length, eventIds: [] }
    this.records.set(appendKey, record)
    return record
  }

  accept({ appendKey, intent, actor }: Candidate, writes: readonly AcceptedWrite[]): AppendRecord {
    const eventIds: string[] = []
    const before = this.rows.length
    for (const write of writes) {
      for (const { eventId, event, data, schemaVersion = 1, tags, metadata } of write.events) {
        const { head, version } = this.headOf(write)
        this.rows.push({
          entity: write.entity,
          entityKey: write.entityKey,
          version: version + 1,
          previousId: head,
          eventId,
          event,
          data: JSON.stringify(data),
          schemaVersion,
          tags: tags ? JSON.stringify(tags) : null,
          metadata: metadata ? JSON.stringify(metadata) : null,
          appendKey,
          actor: actor ?? null,
        })
        this.#heads.set(entityId(write), { head: eventId, version: version + 1 })
        this.#eventIds.add(eventId)
        eventIds.push(eventId)
      }
      this.writes.push(write)
      if (write.folded) this.states.set(entityId(write), write.folded)
    }
    const record = { intent, refusal: null, sequence: before + Math.min(eventIds.length, 1), eventIds }
    this.records.set(appendKey, record)
    return record
  }
}
