import { entityId, type LedgerEvent, LedgerlineError, type Page } from '@ledgerline/shared'
import type { Meta, Pending } from '../storage/records.ts'
import { ConfirmedStates } from './confirmed-states.ts'
import { dropLog } from './lost-copy.ts'
import { settleWithConflicts } from './overturned.ts'
import { findLosses } from './recovery.ts'
import type { Replica, Update } from './replica.ts'
import type { Answers, LogView } from './settle.ts'
import { Stage } from './stage.ts'

/** The events of a page that are not stored yet. Gives nothing if the page does not join on to what is. */
export function unseenEvents(
  { events }: Page,
  { sequence, lastEventId }: Meta['stored'],
): readonly LedgerEvent[] | undefined {
  const overlap = sequence + 1 - (events[0]?.sequence ?? sequence + 1)
  const joint = events[overlap - 1]
  return overlap < 0 || (joint && joint.eventId !== lastEventId) ? undefined : events.slice(overlap)
}

function hasSkipped({ base, states }: Stage): boolean {
  if (base.skipped) return true
  for (const { skipped } of states.values()) if (skipped) return true
  return false
}

/** Takes the server's pages and answers into a replica. */
export class Intake {
  readonly #replica: Replica
  /** The events between `applied` and `stored`. It is built again from the disk after a restart or a failure. */
  #stage: Stage | undefined

  constructor(replica: Replica) {
    this.#replica = replica
  }

  /** A server that lost data has a new log, which is being pulled beside the old one. */
  get recovering(): boolean {
    const { applied, stored } = this.#replica.meta
    return applied.log !== stored.log
  }

  async #takeStage(): Promise<Stage> {
    const { meta, settings, states } = this.#replica
    const held = this.#stage
    this.#stage = undefined
    if (held && (this.recovering || held.base === states)) return held
    const stage = new Stage(
      this.recovering ? new ConfirmedStates(settings.rules, this.#replica.storage) : states,
      settings,
    )
    const after = this.recovering ? 0 : meta.applied.sequence
    for await (const events of this.#replica.readLog(meta.stored.log, after, meta.stored.sequence))
      await stage.add(events, this.#replica)
    return stage
  }

  /**
   * Stores a page. With `answers`, the catch-up is complete: the app sees its events, and the outbox is
   * rebased. Before that, only a device with nothing pending shows each page as it comes.
   */
  async take(page: Page, answers?: Answers): Promise<void> {
    const replica = this.#replica
    const before = replica.meta.stored
    const events = unseenEvents(page, before)
    if (!events) throw new LedgerlineError('bad-answer', `The server's page does not follow event ${before.sequence}.`)
    const stage = await this.#takeStage()
    await stage.add(events, replica)

    const last = events.at(-1)
    const stored = last && {
      log: before.log,
      sequence: last.sequence,
      cursor: page.cursor,
      lastEventId: last.eventId,
      logMs: Date.parse(last.timestamp),
    }
    const store: Update = stored
      ? { meta: { ...replica.meta, stored }, events: { log: before.log, after: before.sequence, events } }
      : {}
    if (!this.recovering && (answers || replica.outbox.size === 0))
      return this.#apply(stage, store, answers ?? new Map())
    await replica.save(store)
    if (answers) await this.#recover(stage)
    else this.#stage = stage
  }

  #logWith(unstored: readonly LedgerEvent[]): LogView {
    const replica = this.#replica
    const { log, sequence } = replica.meta.stored
    return {
      sequence: sequence + unstored.length,
      async *read(after) {
        yield* replica.readLog(log, after, sequence)
        yield unstored.slice(Math.max(after - sequence, 0))
      },
    }
  }

  async #apply(stage: Stage, store: Update, answers: Answers): Promise<void> {
    const replica = this.#replica
    const { outbox } = replica
    const answered = [...answers.keys(), ...stage.own.keys()].flatMap(
      (key) => outbox.get(key)?.writes.map(entityId) ?? [],
    )
    const log = this.#logWith(store.events?.events ?? [])
    const select = (more: readonly string[]): Pending[] =>
      outbox.connectedTo([
        ...stage.states.keys(),
        ...answered,
        ...more,
        ...(outbox.needsRecheck ? outbox.entityIds() : []),
      ])
    const settled = await settleWithConflicts(replica, select, stage, log, answers)
    const { applied } = replica.meta
    const meta =
      log.sequence > applied.sequence
        ? {
            ...(store.meta ?? replica.meta),
            applied: { log: applied.log, sequence: log.sequence },
            skipped: hasSkipped(stage),
          }
        : undefined
    await replica.save({ ...store, ...settled, meta, applied: stage })
    outbox.needsRecheck = false
  }

  /** Swaps the old log for the new one in one transaction. Until then the app sees the old one, whole. */
  async #recover(stage: Stage): Promise<void> {
    const replica = this.#replica
    const { stored, applied, checkpoint } = replica.meta
    const losses = await findLosses(replica)
    const settled = await settleWithConflicts(replica, () => losses.appends, stage, this.#logWith([]), losses.answers)
    await replica.save({
      ...settled,
      removed: [...replica.outbox.inOrder()],
      applied: stage,
      dropEvents: [{ log: applied.log, after: 0 }],
      clearStates: true,
      meta: {
        ...losses.meta,
        stored,
        applied: { log: stored.log, sequence: stored.sequence },
        checkpoint: { ...checkpoint, sequence: 0 },
        isInboxChecked: true,
        skipped: hasSkipped(stage),
      },
    })
  }

  /** The server no longer has the log that this device knows: pages now start a new one. */
  async restart(): Promise<void> {
    const { meta } = this.#replica
    this.#stage = undefined
    await this.#replica.save(dropLog(meta, meta.applied.log + 1))
  }

  /** Marks the `redecide` commands on these entities for the server to decide. It must be saved before they are sent. */
  async handOver(entityIds: readonly string[]): Promise<void> {
    const { outbox } = this.#replica
    const keys = new Set(entityIds.flatMap((id) => [...(outbox.lane(id)?.keys ?? [])]))
    const appends = [...keys].flatMap((key) => outbox.get(key) ?? [])
    const unmarked = appends.filter(({ policy, onStale, undecided }) => policy === 'redecide' && !onStale && !undecided)
    await this.#replica.save({ put: unmarked.map((append) => ({ ...append, onStale: 'decide' })) })
  }
}
