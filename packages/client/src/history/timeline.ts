import {
  type CheckedQuery,
  type EntityRef,
  entityId,
  entityOfId,
  type HistoryPage,
  type PlacedEvent,
  type StoredFilter,
  unknownEvent,
} from '@ledgerline/shared'
import { pendingEvents } from '../ledger/pending-events.ts'
import type { Replica } from '../ledger/replica.ts'
import type { LogIndex } from './log-index.ts'

const maxPageChars = 4 * 1024 * 1024

/** A pending event has no time yet, and so counts as later than any. */
function matchesPending({ entity, events, eventId, tag, untilMs }: StoredFilter, event: PlacedEvent): boolean {
  return (
    (entity ?? event.entity) === event.entity &&
    (eventId ?? event.eventId) === event.eventId &&
    (events?.includes(event.event) ?? true) &&
    (tag === undefined || event.tags?.includes(tag) === true) &&
    untilMs === undefined
  )
}

/** The events of a space, or of one entity, by position from 1: the confirmed ones, and then the pending. */
export class Timeline {
  readonly confirmedCount: number
  readonly pending: readonly PlacedEvent[]
  readonly #index: LogIndex
  /** For an entity: the sequence of each version. */
  readonly #chain: readonly number[] | undefined

  private constructor(replica: Replica, index: LogIndex, chain: number[] | undefined, pending: PlacedEvent[]) {
    this.#index = index
    this.#chain = chain
    this.confirmedCount = chain?.length ?? replica.meta.applied.sequence
    this.pending = pending
  }

  /** It holds until the queue's task ends. */
  static async of(
    replica: Replica,
    index: LogIndex,
    ref: EntityRef | undefined,
    withPending: boolean,
  ): Promise<Timeline> {
    const { outbox, states } = replica
    const id = ref && entityId(ref)
    const chain = id === undefined ? undefined : (index.chains.get(id)?.sequences ?? [])
    if (!withPending) return new Timeline(replica, index, chain, [])
    await states.load(ref ? [ref] : Array.from(outbox.entityIds(), entityOfId))
    const appends =
      id === undefined ? outbox.inOrder() : [...(outbox.lane(id)?.keys ?? [])].flatMap((key) => outbox.get(key) ?? [])
    const pending = pendingEvents(replica, appends).filter((event) => id === undefined || entityId(event) === id)
    return new Timeline(replica, index, chain, pending)
  }

  get length(): number {
    return this.confirmedCount + this.pending.length
  }

  sequenceAt(position: number): number {
    return this.#chain?.[position - 1] ?? position
  }

  *positions(filter: StoredFilter, start = 1, step = 1): Generator<number> {
    const matches = this.#index.testOf(filter)
    for (
      let at = step > 0 ? Math.max(start, 1) : Math.min(start, this.length);
      at > 0 && at <= this.length;
      at += step
    ) {
      const pending = at > this.confirmedCount && this.pending[at - this.confirmedCount - 1]
      if (pending ? matchesPending(filter, pending) : matches(this.sequenceAt(at))) yield at
    }
  }

  /** The positions rise or fall. */
  async *read(positions: readonly number[]): AsyncGenerator<[position: number, event: PlacedEvent]> {
    const confirmed = this.#index.read(
      positions.filter((at) => at <= this.confirmedCount).map((at) => this.sequenceAt(at)),
    )
    for (const at of positions)
      yield [at, at > this.confirmedCount ? this.pending[at - this.confirmedCount - 1] : (await confirmed.next()).value]
  }

  async find(eventId: string): Promise<[position: number, event: PlacedEvent] | undefined> {
    for await (const found of this.read([...this.positions({ eventId })]))
      if (found[1].eventId === eventId) return found
    return undefined
  }

  async #startOf({ from, after, backward, filter }: CheckedQuery): Promise<number> {
    if (after === undefined) return from === -1 ? this.length : (from ?? (backward ? this.length : 1))
    const [position] = (await this.find(after)) ?? []
    if (!position) throw unknownEvent(filter, after)
    return position + (backward ? -1 : 1)
  }

  /** With `isTailWhole`, a page that reaches the pending events holds them all, since a sync would move the rest. */
  async page(query: CheckedQuery, isTailWhole: boolean): Promise<Omit<HistoryPage<PlacedEvent, never>, 'head'>> {
    const { filter, backward, limit } = query
    const start = await this.#startOf(query)
    const mayStopAt = (position: number, last = 0): boolean =>
      !isTailWhole || Math.min(position, last) <= this.confirmedCount
    const positions: number[] = []
    let next: number | null = null
    for (const position of this.positions(filter, start, backward ? -1 : 1)) {
      if (positions.length >= limit && mayStopAt(position, positions.at(-1))) next = position
      if (next !== null) break
      positions.push(position)
    }
    const events: PlacedEvent[] = []
    let chars = 0
    for await (const [position, event] of this.read(positions)) {
      if (chars > maxPageChars && mayStopAt(position, positions[events.length - 1])) {
        next = position
        break
      }
      chars += JSON.stringify(event).length
      events.push(event)
    }
    // An iterator comes back for the pending events at the end of the confirmed ones, wherever that is by then.
    if (isTailWhole && !backward && next !== null) next = Math.min(next, this.confirmedCount + 1)
    const found = events.filter(({ eventId }) => (filter.eventId ?? eventId) === eventId)
    return { events: found, next, resume: next ?? Math.max(start, this.length + 1) }
  }
}
