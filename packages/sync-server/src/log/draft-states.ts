import { type EntityRef, entityId, type Folded, isSnapshotDue, type Rules } from '@ledgerline/shared'
import { DueStates } from './due-states.ts'
import { resize, type SizedState } from './state-size.ts'

export interface DraftState {
  readonly ref: EntityRef
  readonly newest: SizedState
  readonly due: DueStates
}

/** The newest state of each entity that a draft writes. Those on the way to it are let go at once. */
export class DraftStates {
  readonly byEntity = new Map<string, DraftState>()
  readonly #model: Rules
  readonly #cached: (ref: EntityRef) => SizedState | undefined
  #bytes = 0
  #largestBytes = 0

  constructor(model: Rules, cached: (ref: EntityRef) => SizedState | undefined) {
    this.#model = model
    this.#cached = cached
  }

  /** It leaves out the largest entity, which an earlier commit would not free. */
  get spareBytes(): number {
    return Math.max(this.#bytes - this.#largestBytes, 0)
  }

  get(ref: EntityRef): Folded | undefined {
    return this.byEntity.get(entityId(ref))?.newest.folded
  }

  /** `folded` is the state after these events, whose data has so many characters. */
  set(ref: EntityRef, folded: Folded, events: readonly { event: string }[], dataChars: number): void {
    const id = entityId(ref)
    const before = this.byEntity.get(id)
    const newest = resize(before?.newest ?? this.#cached(ref), folded, dataChars)
    const due = before?.due ?? new DueStates()
    this.#bytes -= (before?.newest.bytes ?? 0) + due.bytes
    const rules = this.#model.entities.get(ref.entity)
    if (rules && isSnapshotDue(rules, folded, events)) due.add(rules, newest)
    this.#bytes += newest.bytes + due.bytes
    this.#largestBytes = Math.max(this.#largestBytes, newest.bytes + due.bytes)
    this.byEntity.set(id, { ref, newest, due })
  }
}
