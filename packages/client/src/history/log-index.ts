import { entityId, hashOf, type LedgerEvent, type StoredFilter } from '@ledgerline/shared'
import { countWhile } from '../ledger/bisect.ts'
import { Follower } from '../ledger/follower.ts'

/** Events this far apart are still fetched in one read. */
const maxReadSpan = 2000

/** One entity, and the sequence of each of its versions. */
interface Chain {
  readonly entity: string
  readonly entityKey: string
  readonly sequences: number[]
}

/** What filters need to know of every confirmed event, in memory and with no payloads. */
export class LogIndex extends Follower {
  /** By `entityId`. */
  chains = new Map<string, Chain>()
  /** By entity: the names of its events, each to itself so that events share one string. */
  names = new Map<string, Map<string, string>>()
  /** By entity. They are sorted when asked for. */
  #keys = new Map<string, { keys: string[]; isSorted: boolean }>()
  #tagged = new Map<string, Set<number>>()
  // These four by sequence, less one.
  #chainAt: Chain[] = []
  #nameAt: string[] = []
  #timeAt: number[] = []
  #idHashAt: number[] = []

  protected async begin(): Promise<number> {
    for (const map of [this.chains, this.names, this.#keys, this.#tagged]) map.clear()
    for (const column of [this.#chainAt, this.#nameAt, this.#timeAt, this.#idHashAt]) column.length = 0
    return 0
  }

  protected take(events: readonly LedgerEvent[]): void {
    for (const { entity, entityKey, event, sequence, timestamp, eventId, tags } of events) {
      const id = entityId({ entity, entityKey })
      const chain = this.chains.get(id) ?? { entity, entityKey, sequences: [] }
      const names = this.names.get(entity) ?? new Map<string, string>()
      const name = names.get(event) ?? event
      this.chains.set(id, chain)
      this.names.set(entity, names.set(name, name))
      if (chain.sequences.push(sequence) === 1) {
        const keys = this.#keys.get(entity)?.keys ?? []
        keys.push(entityKey)
        this.#keys.set(entity, { keys, isSorted: false })
      }
      for (const tag of tags ?? []) this.#tagged.set(tag, (this.#tagged.get(tag) ?? new Set()).add(sequence))
      this.#chainAt.push(chain)
      this.#nameAt.push(name)
      this.#timeAt.push(Date.parse(timestamp))
      this.#idHashAt.push(hashOf(eventId))
    }
  }

  keysAfter(entity: string, after: string, limit: number): string[] {
    const { keys = [], isSorted } = this.#keys.get(entity) ?? {}
    if (!isSorted) this.#keys.set(entity, { keys: keys.sort(), isSorted: true })
    const start = countWhile(keys.length, (place) => (keys[place] as string) <= after)
    return keys.slice(start, start + limit)
  }

  timeOf(sequence: number): number {
    return this.#timeAt[sequence - 1] as number
  }

  /** For an event ID it may pass other events too. */
  testOf({ entity, events, eventId, tag, sinceMs, untilMs }: StoredFilter): (sequence: number) => boolean {
    const idHash = eventId === undefined ? undefined : hashOf(eventId)
    return (sequence) =>
      (entity === undefined || this.#chainAt[sequence - 1]?.entity === entity) &&
      (events === undefined || events.includes(this.#nameAt[sequence - 1] as string)) &&
      (idHash === undefined || this.#idHashAt[sequence - 1] === idHash) &&
      (tag === undefined || this.#tagged.get(tag)?.has(sequence) === true) &&
      (sinceMs === undefined || this.timeOf(sequence) >= sinceMs) &&
      (untilMs === undefined || this.timeOf(sequence) < untilMs)
  }

  /** Reads the events with these sequences, which rise or fall, in that order and only as far as they are consumed. */
  async *read(sequences: readonly number[]): AsyncGenerator<LedgerEvent> {
    const { replica } = this.parts
    for (let start = 0; start < sequences.length; ) {
      const first = sequences[start] as number
      let end = start + 1
      while (end < sequences.length && Math.abs((sequences[end] as number) - first) < maxReadSpan) end++
      const wanted = sequences.slice(start, end)
      const [low, high] = [Math.min(first, wanted.at(-1) as number), Math.max(first, wanted.at(-1) as number)]
      const found = new Map<number, LedgerEvent | undefined>(wanted.map((sequence) => [sequence, undefined]))
      for await (const events of replica.readLog(replica.meta.applied.log, low - 1, high))
        for (const event of events) if (found.has(event.sequence)) found.set(event.sequence, event)
      for (const [sequence, event] of found) {
        if (!event) throw new Error(`the stored log lacks event ${sequence}`)
        yield event
      }
      start = end
    }
  }
}
