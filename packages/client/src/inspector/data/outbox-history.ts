import { applyPatch } from '../../engine/patch.ts'
import type { RawStep } from '../../engine/raw-view.ts'
import { toOutcome } from '../../ledger/appends.ts'
import type { Outcome } from '../../results.ts'
import type { Meta, Pending } from '../../storage/records.ts'
import { type AppendChange, changesIn, earlierChanges, type Rebase, summarize } from './rebases.ts'

export interface OutboxAt {
  readonly applied: Meta['applied']
  readonly outbox: readonly Pending[]
}

const maxRebases = 200
const maxOutcomeLookUps = 1000

/** Follows the engine's steps: it has the outbox as it is now, and the rebases that it has seen. */
export class OutboxHistory {
  now: OutboxAt | undefined
  rebases: readonly Rebase[] = []
  readonly #lookUp: (appendKey: string) => Promise<Outcome | 'pending' | undefined>
  #lastId = 0

  constructor(lookUp: (appendKey: string) => Promise<Outcome | 'pending' | undefined>) {
    this.#lookUp = lookUp
  }

  /** `now` changes at once. It resolves when `rebases` has. */
  async take({ applied, outbox: patch = { removed: [], placed: [] }, settled }: RawStep): Promise<void> {
    const before = this.now
    const outbox = applyPatch(settled && before ? before.outbox : [], patch)
    this.now = { applied, outbox }
    const place = { id: ++this.#lastId, from: before?.applied ?? applied, to: applied }
    if (!before) return this.#record({ ...place, timeMs: undefined }, earlierChanges(outbox))

    const timeMs = Date.now()
    const removed = settled ? patch.removed.map((index) => before.outbox[index] as Pending) : before.outbox
    const placed = patch.placed.map(([, append]) => append)
    const ended = settled ? settled.map(toOutcome) : await this.#endedUnseen(removed, placed)
    const outcomes = new Map(ended.map((outcome) => [outcome.appendKey, outcome]))
    const isRecovery = applied.log !== before.applied.log
    // An append that the server lost can go straight to the inbox, without a stay in the outbox.
    const known = new Set(removed.map(({ appendKey }) => appendKey))
    const lost = (isRecovery ? (settled ?? []) : []).filter(({ append }) => !known.has(append.appendKey))
    const left = removed.concat(lost.map(({ append }) => append))
    this.#record({ ...place, timeMs }, changesIn({ removed: left, placed, outcomes, isRecovery }))
  }

  /** A new owner may have settled appends before this tab reached it. */
  async #endedUnseen(before: readonly Pending[], after: readonly Pending[]): Promise<Outcome[]> {
    const staying = new Set(after.map(({ appendKey }) => appendKey))
    const gone = before.filter(({ appendKey }) => !staying.has(appendKey)).slice(0, maxOutcomeLookUps)
    const found = await Promise.all(gone.map(({ appendKey }) => this.#lookUp(appendKey)))
    return found.filter((outcome) => typeof outcome === 'object')
  }

  #record(place: Omit<Rebase, 'changes' | 'counts'>, changes: readonly AppendChange[]): void {
    if (changes.length === 0) return
    const all = [{ ...place, ...summarize(changes) }, ...this.rebases]
    this.rebases = all.sort((left, right) => right.id - left.id).slice(0, maxRebases)
  }
}
