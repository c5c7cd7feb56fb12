import {
  asError,
  checkAppendSize,
  checkExistence,
  countEvents,
  type DecidedWrite,
  decideCommand,
  type EntityRef,
  entityId,
  type Folded,
  findCommand,
  foldEvents,
  fromFailure,
  type LedgerEvent,
  LedgerlineError,
  type Reason,
  sameContents,
  sameJson,
  showEntity,
  toReason,
} from '@ledgerline/shared'
import type { Pending, PendingEvent, PendingWrite } from '../storage/records.ts'
import { eventsOf, firstEventsOf, isShown, link, toWire } from './appends.ts'
import { Lane } from './lane.ts'
import { prepareOwn } from './prepare.ts'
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
  /** The device has lost its copy of the log, so nothing that these states reject is final. */
  readonly isPartial?: boolean
  /** The appends may have been decided by other code. */
  readonly recheck?: boolean
}

export interface Rebased {
  /** An append that needed no change is the same object. */
  readonly kept: Pending[]
  readonly conflicts: { readonly append: Pending; readonly reason: Reason }[]
  readonly lanes: ReadonlyMap<string, Lane>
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
      else lane.inDoubt = true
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
  #move(append: Pending, placed: Pending, doubts: Doubts): void {
    const { writes } = placed
    for (const [index, { previousId, events }] of writes.entries())
      this.#noteRename(append.writes[index] as PendingWrite, previousId, events)
    const first = firstEventsOf(append)
    const firstEvents = sameJson(first, eventsOf(writes)) ? undefined : first
    this.#keep({ ...placed, ...doubts, firstEvents, hold: undefined })
  }

  #atHead(writes: readonly DecidedWrite[]): PendingWrite[] {
    return writes.map((write) => link(write, this.#lane(write).head, this.#settings.runtime.uuid))
  }

  /** Throws if one of the events makes `evolve` throw where it now stands. */
  #checkFold(writes: readonly PendingWrite[]): void {
    const { rules, actor } = this.#settings
    for (const write of writes) {
      const before = this.#lane(write).folded()
      const { skipped } = foldEvents(rules, write, before, write.events, actor)
      if (skipped?.code === 'model-error' && !before.skipped) throw fromFailure(skipped)
    }
  }

  /** The same events at the head. Throws if they cannot stand there, and gives nothing if this model cannot tell. */
  async #relink(append: Pending): Promise<Pending | undefined> {
    const { command, writes } = append
    const definition = command && findCommand(this.#settings.rules, command)
    // Only a model that knows the command can say whether it may create its entity.
    const wouldCreate = writes.some((write) => write.previousId !== null && this.#lane(write).head === null)
    if (command && !definition && wouldCreate) return undefined
    const relinked = this.#atHead(writes)
    const isOnNewState = writes.some((write) => !this.#standsOn(write, this.#lane(write).head))
    if (isOnNewState && !writes.some((write) => this.#lane(write).stuck)) {
      const prepared = command && definition?.mustExist && (await prepareOwn(this.#settings, append.appendKey, command))
      if (prepared) checkExistence(prepared, (target) => (this.lanes.get(entityId(target))?.head === null ? 0 : 1))
      this.#checkFold(relinked)
    }
    return { ...append, writes: relinked }
  }

  /** Gives nothing if this model cannot decide the append. Throws if it no longer holds. */
  async #redecide(append: Pending, moved: EntityRef): Promise<Pending | undefined> {
    const { rules, limits } = this.#settings
    const { command, policy, undecided } = append
    const stale = (): Error => new LedgerlineError('stale', `${showEntity(moved)} changed after this was saved.`)
    if (!command || policy === 'ask') throw stale()
    const needsState = !undecided || findCommand(rules, command)?.policy !== 'keep'
    if (needsState && append.writes.some((write) => this.#lane(write).folded().skipped)) return undefined
    const prepared = await prepareOwn(this.#settings, append.appendKey, command)
    if (!prepared) return undefined

    // A newer model may name other entities. Lanes cannot follow that, so a person must.
    const [named, before] = [prepared.targets.map(entityId), append.writes.map(entityId)]
    if (!sameJson(named.toSorted(), before.toSorted())) throw stale()
    checkExistence(prepared, (target) => this.#lane(target).folded().version)
    const decided = await decideCommand(
      prepared,
      prepared.targets.map((target) => this.#lane(target).folded().state),
      limits,
    )
    const writes = this.#atHead(before.map((id) => decided[named.indexOf(id)] as DecidedWrite))
    checkAppendSize(toWire({ ...append, writes }), limits)
    this.#checkFold(writes)
    if (!undecided) return { ...append, writes }
    const own = prepared.rules.policy
    return {
      ...append,
      writes,
      undecided: undefined,
      policy: own,
      onStale: append.onStale ?? (own === 'keep' ? own : undefined),
    }
  }

  /**
   * Decides a command again on the very events that it was decided on. Gives true if that rejected or changed it, which
   * shows that the code has changed. Unless a second decision differs too: such a command is not pure, and stays as it is.
   */
  async #recheck(append: Pending, doubts: Doubts): Promise<boolean> {
    const { command, policy, onStale, writes } = append
    const isInPlace = (write: PendingWrite): boolean =>
      this.#standsOn(write, this.#lane(write).head) && !this.#lane(write).stuck
    if (!command || policy === 'keep' || onStale || !writes.every(isInPlace)) return false
    const decide = (): Promise<Pending | undefined> =>
      this.#redecide({ ...append, policy: 'redecide' }, writes[0] as PendingWrite)
    const isSame = (one: Pending, other?: Pending): boolean =>
      sameJson(eventsOf(one.writes), eventsOf(other?.writes ?? []))
    try {
      const again = await decide()
      if (!again || isSame(again, append) || !isSame(again, await decide())) return false
      this.#move(append, { ...again, policy }, doubts)
    } catch (thrown) {
      if (!(thrown instanceof LedgerlineError) || !['rejected', 'model-error'].includes(thrown.code)) return false
      // A copy in flight would pass a server with no model.
      this.#callOff(append, toReason(thrown))
    }
    return true
  }

  /** Ends an append that no copy can commit. Any other is hidden, and the server is told to refuse it. */
  #callOff(append: Pending, reason: Reason): void {
    if (append.unsent) this.conflicts.push({ append, reason })
    else this.#hold(append.cancelled ? append : { ...append, cancelled: reason }, 'rejected')
  }

  /** For an append that no longer holds where it stands. */
  #reject(append: Pending, reason: Reason, doubts: Doubts): void {
    const lanes = append.writes.map((write) => this.#lane(write))
    const { isPartial } = this.#news
    if (append.policy === 'keep') {
      // The server would put it at the head without asking. It waits while the state that it failed on is in doubt.
      if (isPartial || lanes.some((lane) => lane.inDoubt)) this.#hold(append, 'rejected', doubts)
      else this.#callOff(append, reason)
      return
    }
    // With nothing pending before it, a copy in flight stands on the same state, and so is either stale or rejected.
    const couldCommit =
      append.onStale || doubts.maybeRecorded || (doubts.maybeInFlight && lanes.some((lane) => lane.occupied))
    if (couldCommit || isPartial) this.#hold(append, 'rejected', doubts)
    else this.conflicts.push({ append, reason })
  }

  /** Tells whether a copy of the append, as it is, could pass the server's chain check. */
  #noteIfAlive({ writes }: Pending): boolean {
    const alive = writes.every(
      (write) => write.previousId === this.#lane(write).confirmedHead || this.#alive.has(write.previousId),
    )
    if (alive) for (const { events } of writes) this.#alive.add(events.at(-1)?.eventId ?? '')
    return alive
  }

  async place(append: Pending): Promise<void> {
    const { appendKey, writes, policy, order, cancelled, undecided } = append
    const lanes = writes.map((write) => this.#lane(write))
    const alive = this.#noteIfAlive(append)

    const unrecorded = this.#news.unrecorded.has(appendKey)
    const overtaken =
      append.hold === 'overtaken' ||
      this.#news.claimed.has(appendKey) ||
      lanes.some((lane) => lane.lastConfirmedOrder > order)
    if (overtaken && !unrecorded && !(cancelled && append.unsent)) return this.#hold(append, 'overtaken')
    if (cancelled) return this.#callOff(append, cancelled)

    const doubts: Doubts = {
      maybeInFlight: append.maybeInFlight || alive || undefined,
      maybeRecorded: ((append.maybeRecorded || countEvents(writes) === 0) && !unrecorded) || undefined,
    }
    if (this.#news.recheck && !undecided && (await this.#recheck(append, doubts))) return
    if (!undecided && writes.every(({ previousId }, at) => previousId === lanes[at]?.head))
      return this.#hold(append, undefined)

    const moved = writes.find((write) => undecided || !(write.floats || this.#standsOn(write, this.#lane(write).head)))
    let placed: Pending | undefined
    try {
      if (!moved || policy === 'keep') placed = await this.#relink(append)
      else if (!lanes.some((lane) => lane.stuck)) placed = await this.#redecide(append, moved)
    } catch (thrown) {
      return this.#reject(append, toReason(asError(thrown, 'model-error', 'The command failed')), doubts)
    }
    if (placed) this.#move(append, placed, doubts)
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
