import {
  type ChainEnd,
  type EntityRef,
  type EventContent,
  emptyChain,
  entityId,
  type Folded,
  type Reason,
} from '@ledgerline/shared'
import type { AppendRecord, AppendSender, Found, NewRow } from '../storage/contract.ts'
import type { Candidate } from './candidate.ts'
import type { DraftStates } from './draft-states.ts'

/** The states and payloads that may wait for one commit. */
const maxDraftBytes = 16 * 1024 * 1024

export interface AcceptedWrite extends EntityRef {
  readonly events: readonly (EventContent & { readonly eventId: string })[]
  /** The state after these events, on a server with a model, unless the append writes too many to hold. */
  readonly folded?: Folded
}

export function senderOf({ appendKey, actor = '', intent }: Candidate): AppendSender {
  return { appendKey, actor, intent }
}

/** A space as it will be once the group being judged commits: what storage holds, with the group's appends on top. */
export class Draft {
  readonly rows: NewRow[] = []
  /** Sequences here count from the start of the commit. */
  readonly records = new Map<string, AppendRecord>()
  readonly senders: AppendSender[] = []
  /** Absent on a server with no model. */
  readonly states: DraftStates | undefined
  readonly #found: Found
  readonly #heads: Map<string, ChainEnd>
  readonly #eventIds: Set<string>
  #payloadChars = 0
  #lacksState = false

  constructor(entities: readonly EntityRef[], found: Found, states: DraftStates | undefined) {
    this.states = states
    this.#found = found
    this.#heads = new Map(entities.map((ref, index) => [entityId(ref), found.heads[index] ?? emptyChain]))
    this.#eventIds = new Set(found.usedEventIds)
  }

  /** It must be committed before another append is judged. */
  get isFull(): boolean {
    return this.#lacksState || this.#payloadChars + (this.states?.spareBytes ?? 0) > maxDraftBytes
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

  refuse(candidate: Candidate, refusal: Reason): AppendRecord {
    const { appendKey, intent } = candidate
    this.senders.push(senderOf(candidate))
    const record = { intent, refusal, sequence: this.rows.length, eventIds: [] }
    this.records.set(appendKey, record)
    return record
  }

  accept(candidate: Candidate, writes: readonly AcceptedWrite[]): AppendRecord {
    const { appendKey, intent, actor } = candidate
    const eventIds: string[] = []
    const before = this.rows.length
    for (const write of writes) {
      let dataChars = 0
      for (const { eventId, event, data, schemaVersion = 1, tags, metadata } of write.events) {
        const { head, version } = this.headOf(write)
        const row = {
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
        }
        this.rows.push(row)
        dataChars += row.data.length
        this.#payloadChars += row.data.length + (row.tags?.length ?? 0) + (row.metadata?.length ?? 0)
        this.#heads.set(entityId(write), { head: eventId, version: version + 1 })
        this.#eventIds.add(eventId)
        eventIds.push(eventId)
      }
      const { entity, entityKey, events, folded } = write
      if (folded) this.states?.set({ entity, entityKey }, folded, events, dataChars)
      else if (this.states && events.length > 0) this.#lacksState = true
    }
    this.senders.push(senderOf(candidate))
    const record = { intent, refusal: null, sequence: before + Math.min(eventIds.length, 1), eventIds }
    this.records.set(appendKey, record)
    return record
  }
}
