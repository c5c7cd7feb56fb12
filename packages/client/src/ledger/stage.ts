import {
  type EntityRef,
  entityId,
  type Folded,
  follows,
  type LedgerEvent,
  LedgerlineError,
  showEntity,
} from '@ledgerline/shared'
import type { ConfirmedStates } from './confirmed-states.ts'
import type { Replica } from './replica.ts'
import type { Settings } from './settings.ts'

/** Confirmed events that the app does not see yet. They are applied together, with one rebase. */
export class Stage {
  readonly base: ConfirmedStates
  /** The entities that moved, by `entityId`. */
  readonly states = new Map<string, Folded>()
  /** The events that the log has shown of appends that are pending, or ended with none, by append key. */
  readonly own = new Map<string, LedgerEvent[]>()
  readonly #settings: Settings

  constructor(base: ConfirmedStates, settings: Settings) {
    this.base = base
    this.#settings = settings
  }

  get(ref: EntityRef): Folded {
    return this.states.get(entityId(ref)) ?? this.base.get(ref)
  }

  /** After a failure the stage is spoilt, and must be dropped. */
  async add(events: readonly LedgerEvent[], replica: Replica): Promise<void> {
    const { actor, onFold } = this.#settings
    await this.base.load(events)
    const ownKeys = events.filter((event) => event.actor === actor).map(({ appendKey }) => appendKey)
    const unlogged = await replica.findUnlogged(ownKeys)
    for (const event of events) {
      const id = entityId(event)
      const before = this.states.get(id) ?? this.base.get(event)
      if (!follows(before, event)) {
        throw new LedgerlineError(
          'bad-answer',
          `Event ${event.sequence} does not follow the newest event of ${showEntity(event)}.`,
        )
      }
      const folded = this.base.fold(before, event)
      this.states.set(id, folded)
      onFold?.(event, folded)
      if (event.actor !== actor || !(replica.outbox.get(event.appendKey) || unlogged.has(event.appendKey))) continue
      const own = this.own.get(event.appendKey)
      if (own) own.push(event)
      else this.own.set(event.appendKey, [event])
    }
  }
}
