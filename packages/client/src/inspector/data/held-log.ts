import { type EntityRef, entityId, type LedgerEvent } from '@ledgerline/shared'
import { searchTextOf } from './filter.ts'

export interface HeldEntity extends EntityRef {
  /** Of its newest confirmed event. */
  version: number
  /** Its newest confirmed events, oldest first. */
  readonly events: LedgerEvent[]
}

export interface LogBounds {
  readonly maxEvents: number
  /** Of names and payloads. */
  readonly maxChars: number
  /** Whether an entity stays listed when none of its events is held. */
  readonly keepsEntities: boolean
}

const defaultBounds: LogBounds = { maxEvents: 250_000, maxChars: 100_000_000, keepsEntities: false }
/** Trimming copies the arrays, so each trim makes room for many events. */
const keptShare = 0.9

/** The newest part of a log, in memory, by sequence and by entity. */
export class HeldLog {
  events: LedgerEvent[] = []
  /** What a filter's words are looked for in, for each of `events`. */
  texts: string[] = []
  readonly entities = new Map<string, HeldEntity>()
  /** Of the newest event. */
  sequence = 0
  /** Goes up when it is cleared for another log. Within one generation, a confirmed event never changes. */
  generation = 0
  readonly #bounds: LogBounds
  #chars = 0

  constructor(bounds: Partial<LogBounds> = {}) {
    this.#bounds = { ...defaultBounds, ...bounds }
  }

  /** How many events came before the first that is held. */
  get dropped(): number {
    return this.sequence - this.events.length
  }

  /** `events` grows in place. It is another array once any has been taken out. */
  add(events: readonly LedgerEvent[]): void {
    for (const event of events) {
      const { entity, entityKey, version, sequence } = event
      const text = searchTextOf(event)
      this.events.push(event)
      this.texts.push(text)
      this.#chars += text.length
      this.sequence = sequence
      const held = this.entities.get(entityId(event))
      if (held) {
        held.version = version
        held.events.push(event)
      } else this.entities.set(entityId(event), { entity, entityKey, version, events: [event] })
    }
    if (this.#exceeds(this.events.length, 1)) this.#trim()
  }

  #exceeds(count: number, share: number): boolean {
    return count > this.#bounds.maxEvents * share || this.#chars > this.#bounds.maxChars * share
  }

  #trim(): void {
    const losses = new Map<string, number>()
    let count = 0
    for (; this.#exceeds(this.events.length - count, keptShare); count++) {
      const id = entityId(this.events[count] as LedgerEvent)
      losses.set(id, (losses.get(id) ?? 0) + 1)
      this.#chars -= (this.texts[count] as string).length
    }
    this.events = this.events.slice(count)
    this.texts = this.texts.slice(count)
    for (const [id, lost] of losses) {
      const { events } = this.entities.get(id) as HeldEntity
      events.splice(0, lost)
      if (events.length === 0 && !this.#bounds.keepsEntities) this.entities.delete(id)
    }
  }

  /** The held events after one sequence, up to and including another. */
  between(after: number, until: number): LedgerEvent[] {
    return this.events.slice(Math.max(after - this.dropped, 0), Math.max(until - this.dropped, 0))
  }

  clear(): void {
    this.events = []
    this.texts = []
    this.entities.clear()
    this.sequence = 0
    this.generation++
    this.#chars = 0
  }
}
