import {
  asError,
  checkAppendSize,
  countEvents,
  type DecidedWrite,
  decideCommand,
  type EntityRef,
  entityId,
  type Folded,
  findCommand,
  foldEvents,
  foldOwnEvents,
  type LedgerEvent,
  LedgerlineError,
  prepareCommand,
  type Reason,
  sameContents,
  sameJson,
  showEntity,
  toReason,
} from '@ledgerline/shared'
import type { Pending, PendingEvent, PendingWrite } from '../storage/records.ts'
import { eventsOf, firstEventsOf, isShown, link, toWire } from './appends.ts'
import type { Settings } from './settings.ts'

/** What the log and the server have said, since the outbox was last rebased. */
export interface News {
  /** Each entity after its confirmed events. */
  confirmed(ref: EntityRef): Folded
  /** The events of pending appends that are now in the log, by append key. */
  readonly own: ReadonlyMap<string, readonly LedgerEvent[]>
  /** Appends that the log or a refusal has ended. */
  readonly ended: ReadonlySet<string>
  /** Appends of which the server has just said that it has no record. */
  readonly unrecorded: ReadonlySet<string>
  /** Appends whose key is in the log, with events that may be another append's. */
  readonly claimed: ReadonlySet<string>
}

export interface Rebased {
  /** An append that needed no change is the same object. */
  readonly kept: Pending[]
  readonly conflicts: { readonly append: Pending; readonly reason: Reason }[]
  readonly lanes: ReadonlyMap<string, Lane>
}

/** One entity as the rebase moves through the outbox. Events are folded only if a state is asked for. */
export class Lane {
  readonly confirmedHead: string | null
  head: string | null
  /** It has pending appends so far. */
  occupied = false
  /** An undecidable append stands in it, so `head` does not tell its state and nothing behind can be decided. */
  stuck = false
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

class Rebase implements Rebased {
  readonly kept: Rebased['kept'] = []
  readonly conflicts: Rebased['conflicts'] = []
  readonly lanes = new Map<string, Lane>()
  readonly #news: News
  readonly #settings: Settings
  /** Old event IDs to new ones, where the event and all before it differ only in their IDs. */
  readonly #renamed = new Map<string | null, string>()
  /** The IDs of pending events that a copy already sent could still commit. */
  readonly #alive = new Set<string | null>()

  constructor(news: News, settings: Settings) {
    this.#news = news
    this.#settings = settings
  }

  #lane(ref: EntityRef): Lane {
    const id = entityId(ref)
    const lane = this.lanes.get(id) ?? new Lane(ref, this.#news.confirmed(ref), this.#settings)
    this.lanes.set(id, lane)
    return lane
  }

  #standsOn({ previousId }: PendingWrite, head: string | null): boolean {
    return previousId === head || this.#renamed.get(previousId) === head
  }

  #noteRename(old: PendingWrite, previousId: string | null, events: readonly PendingEvent[]): void {
    const [from, to] = [old.events.at(-1)?.eventId, events.at(-1)?.eventId]
    if (from && to && from !== to && this.#standsOn(old, previousId) && sameContents(old.events, events))
      this.#renamed.set(from, to)
  }

  noteEnded(append: Pending): void {
    const confirmed = this.#news.own.get(append.appendKey)
    for (const write of append.writes) {
      const lane = this.#lane(write)
      if (!confirmed) continue
      lane.lastConfirmedOrder = append.order
      const events = confirmed.filter(
        ({ entity, entityKey }) => entity === write.entity && entityKey === write.entityKey,
      )
      this.#noteRename(write, events[0]?.previousId ?? null, events)
    }
  }

  #keep(append: Pending): void {
    const { writes, hold } = append
    const stuck = hold === 'undecidable' || (isShown(append) && writes.some((write) => this.#lane(write).stuck))
    for (const write of writes) {
      const lane = this.#lane(write)
      lane.occupied = true
      lane.stuck ||= stuck
      if (isShown(append)) lane.add(write.events)
    }
    this.kept.push(append)
  }

  /** Keeps the append's form, and the very object if its marks stay too. */
  #hold(append: Pending, hold: Pending['hold'], doubts?: Doubts): void {
    const marks = { hold, ...doubts }
    const same = Object.entries(marks).every(([name, value]) => append[name as keyof Pending] === value)
    this.#keep(same ? append : { ...append, ...marks })
  }

  /** A moved or changed append gets new IDs, so that no delayed push can attach to an event it never saw. */
  #move(append: Pending, writes: readonly PendingWrite[], doubts: Doubts): void {
    for (const [index, { previousId, events }] of writes.entries())
      this.#noteRename(append.writes[index] as PendingWrite, previousId, events)
    const first = firstEventsOf(append)
    const firstEvents = sameJson(first, eventsOf(writes)) ? undefined : first
    this.#keep({ ...append, ...doubts, writes, firstEvents, hold: undefined })
  }

  #atHead(writes: readonly DecidedWrite[]): PendingWrite[] {
    return writes.map((write) => link(write, this.#lane(write).head, this.#settings.runtime.uuid))
  }

  /** Gives nothing if this model cannot decide the append. Throws if it no longer holds. */
  async #redecide(append: Pending, moved: EntityRef): Promise<PendingWrite[] | undefined> {
    const { rules, limits, actor } = this.#settings
    const { appendKey, command, policy } = append
    const stale = (): Error => new LedgerlineError('stale', `${showEntity(moved)} changed after this was saved.`)
    if (!command || policy === 'ask') throw stale()
    const definition = findCommand(rules, command)
    if (!definition || append.writes.some((write) => this.#lane(write).folded().skipped)) return undefined

    const origin = { appendKey, actor, now: command.issuedAt ?? 0 }
    const prepared = await prepareCommand(rules, definition, command, origin, limits)
    // A newer model may name other entities. Lanes cannot follow that, so a person must.
    const [named, before] = [prepared.targets.map(entityId), append.writes.map(entityId)]
    if (!sameJson(named.toSorted(), before.toSorted())) throw stale()
    const decided = await decideCommand(
      prepared,
      prepared.targets.map((target) => this.#lane(target).folded().state),
      limits,
    )
    const writes = this.#atHead(before.map((id) => decided[named.indexOf(id)] as DecidedWrite))
    checkAppendSize(toWire({ ...append, writes }), limits)
    for (const write of writes) foldOwnEvents(rules, write, this.#lane(write).folded(), write.events, actor)
    return writes
  }

  async place(append: Pending): Promise<void> {
    const { appendKey, writes, policy, order } = append
    const lanes = writes.map((write) => this.#lane(write))
    const alive = writes.every(
      ({ previousId }, at) => previousId === lanes[at]?.confirmedHead || this.#alive.has(previousId),
    )
    if (alive) for (const { events } of writes) this.#alive.add(events.at(-1)?.eventId ?? '')

    const unrecorded = this.#news.unrecorded.has(appendKey)
    const overtaken =
      append.hold === 'overtaken' ||
      this.#news.claimed.has(appendKey) ||
      lanes.some((lane) => lane.lastConfirmedOrder > order)
    if (overtaken && !unrecorded) return this.#hold(append, 'overtaken')
    if (writes.every(({ previousId }, at) => previousId === lanes[at]?.head)) return this.#hold(append, undefined)

    const doubts: Doubts = {
      maybeInFlight: append.maybeInFlight || alive || undefined,
      maybeRecorded: ((append.maybeRecorded || countEvents(writes) === 0) && !unrecorded) || undefined,
    }
    const moved = writes.find((write) => !write.floats && !this.#standsOn(write, this.#lane(write).head))
    if (!moved || policy === 'keep') return this.#move(append, this.#atHead(writes), doubts)
    let decided: PendingWrite[] | undefined
    try {
      if (!lanes.some((lane) => lane.stuck)) decided = await this.#redecide(append, moved)
    } catch (thrown) {
      // With nothing pending before it, a copy in flight stands on the same state, and so is either stale or rejected.
      const couldCommit =
        append.onStale || doubts.maybeRecorded || (doubts.maybeInFlight && lanes.some((lane) => lane.occupied))
      if (couldCommit) return this.#hold(append, 'rejected', doubts)
      this.conflicts.push({ append, reason: toReason(asError(thrown, 'model-error', 'The command failed')) })
      return
    }
    if (decided) this.#move(append, decided, doubts)
    else this.#hold(append, 'undecidable', doubts)
  }
}

type Doubts = Pick<Pending, 'maybeInFlight' | 'maybeRecorded'>

/**
 * Decides pending appends again on top of the confirmed events, in one pass. `appends` are in order, and
 * hold every pending append of each entity that they name. It changes nothing and does no I/O.
 */
export async function rebase(appends: readonly Pending[], news: News, settings: Settings): Promise<Rebased> {
  const pass = new Rebase(news, settings)
  for (const append of appends) if (news.ended.has(append.appendKey)) pass.noteEnded(append)
  for (const append of appends) if (!news.ended.has(append.appendKey)) await pass.place(append)
  return pass
}
