import { type EntityRef, type Folded, foldEvents } from '@ledgerline/shared'
import type { PendingEvent } from '../storage/records.ts'
import type { Settings } from './settings.ts'

/** One entity as the rebase moves through the outbox. Events are folded only if a state is asked for. */
export class Lane {
  readonly confirmedHead: string | null
  head: string | null
  /** It has pending appends so far. */
  occupied = false
  /** An undecidable append stands in it, so `head` does not tell its state and nothing behind can be decided. */
  stuck = false
  /** A hidden append stands in it, which may yet turn out to be in the log. */
  inDoubt = false
  /** The order of its last pending append that is now in the log. */
  lastConfirmedOrder = -1
  readonly #fold: (before: Folded, events: readonly PendingEvent[]) => Folded
  #folded: Folded
  #unfolded: PendingEvent[] = []

  constructor(ref: EntityRef, confirmed: Folded, { rules, actor }: Settings) {
    this.confirmedHead = confirmed.head
    this.head = confirmed.head
    this.#folded = confirmed
    this.#fold = (before, events) => foldEvents(rules, ref, before, events, actor)
  }

  add(events: readonly PendingEvent[]): void {
    for (const event of events) this.#unfolded.push(event)
    this.head = events.at(-1)?.eventId ?? this.head
  }

  folded(): Folded {
    this.#folded = this.#fold(this.#folded, this.#unfolded)
    this.#unfolded = []
    return this.#folded
  }
}
