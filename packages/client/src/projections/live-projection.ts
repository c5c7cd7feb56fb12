import {
  type Failure,
  isStateKey,
  type ProjectionRules,
  type ProjectionStatus,
  projectEvent,
  type RowChanges,
  toFailure,
} from '@ledgerline/shared'
import type { EngineParts } from '../engine/features.ts'
import { pendingEvents } from '../ledger/pending-events.ts'
import type { Changes } from '../ledger/replica.ts'
import type { Pending } from '../storage/records.ts'
import { ConfirmedRows } from './confirmed-rows.ts'
import { RowTable } from './row-table.ts'

/** A longer outbox is not projected again after each push that drains it, which would take quadratic time. */
const maxAppendsShownAtOnce = 5000
/** It is projected again after a pause of this much for each append, which is several times the work. */
const pauseMsPerAppend = 0.05

/** What the pending events have made of the confirmed rows. */
interface Overlay {
  readonly rows: RowChanges
  readonly versions: Map<string, number>
  failure?: Failure
}

/** One projection on a device: its confirmed rows, and the pending events on top. It starts when first asked for. */
export class LiveProjection {
  readonly rules: ProjectionRules
  readonly table: RowTable
  /** The table is what the app should see now. */
  isCurrent = false
  /** Why the last catch-up in the background ended early. */
  stoppedBy: Failure | undefined
  readonly #parts: EngineParts
  readonly #confirmed: ConfirmedRows
  #overlay: Overlay = { rows: new Map(), versions: new Map() }
  #isWanted = false
  #isBackfilling = false

  constructor(parts: EngineParts, rules: ProjectionRules) {
    this.rules = rules
    this.table = new RowTable(rules.indexes)
    this.#parts = parts
    this.#confirmed = new ConfirmedRows(parts, rules, () => {
      this.isCurrent = false
      this.start()
    })
  }

  get failure(): Failure | undefined {
    return this.stoppedBy ?? this.#confirmed.failure ?? this.#overlay.failure
  }

  get status(): ProjectionStatus {
    const head = this.#parts.replica.meta.applied.sequence
    return { sequence: Math.min(this.#confirmed.sequence, head), head, error: this.failure ?? null }
  }

  /** Puts these appends on top of the overlay, or without them, the whole outbox on top of the confirmed rows. */
  async #show(added?: readonly Pending[]): Promise<void> {
    const { replica } = this.#parts
    const appends = (added ?? [...replica.outbox.inOrder()]).filter(({ writes }) =>
      writes.some(({ entity }) => this.rules.entities.has(entity)),
    )
    await replica.states.load(appends.flatMap(({ writes }) => writes))
    const { changed, get } = this.#confirmed
    if (!added) {
      for (const key of this.#overlay.rows.keys()) changed.add(key)
      this.#overlay = { rows: new Map(), versions: new Map() }
    }
    const { rows, versions } = this.#overlay
    const read = (key: string): unknown => (rows.has(key) ? rows.get(key) : get(key))
    const written: RowChanges = new Map()
    for (const event of pendingEvents(replica, appends, versions)) {
      const failure = projectEvent(this.rules, event, read, written, replica.settings.limits)
      this.#overlay.failure ??= failure
    }
    for (const [key, value] of written) {
      rows.set(key, value)
      changed.add(key)
    }
    const keys = [...changed].filter((key) => !isStateKey(key))
    this.table.update(keys.map((key) => ({ key, value: read(key), pending: rows.has(key) })))
    changed.clear()
    this.isCurrent = true
    this.stoppedBy = undefined
  }

  /** Runs a task in the queue, at a moment when the table is current. */
  whenCurrent<Value>(task: () => Value | Promise<Value>): Promise<Value> {
    this.#isWanted = true
    return this.#confirmed.whenCaughtUp(async () => {
      if (!this.isCurrent) {
        await this.#show()
        this.#parts.publish()
      }
      return task()
    })
  }

  /** Catches up in the background. */
  start(delayMs = 0): void {
    if (this.isCurrent || this.#isBackfilling) return
    this.#isBackfilling = true
    const end = (): void => {
      this.#isBackfilling = false
    }
    const catchUp = (): unknown =>
      this.whenCurrent(end).catch((cause) => {
        end()
        this.stoppedBy = toFailure(cause)
        this.#parts.publish()
      })
    if (delayMs > 0) this.#parts.replica.settings.runtime.setTimer(delayMs, catchUp)
    else catchUp()
  }

  /** Takes a small change at once, so that its watchers hear of it together with all others. */
  async onChange({ added }: Changes): Promise<void> {
    if (!this.#isWanted) return
    const wasCurrent = this.isCurrent
    this.isCurrent = false
    const { size } = this.#parts.replica.outbox
    if (!added && size > maxAppendsShownAtOnce) return this.start(size * pauseMsPerAppend)
    try {
      if (wasCurrent) await this.#confirmed.step()
      if (wasCurrent && this.#confirmed.isCaughtUp) await this.#show(added)
    } catch {
      // It is tried again below, and reported from there.
    }
    this.start()
  }
}
