// What a rebase did is worked out here, from the outbox before and after it. The engine keeps no such record.
import { type AppendEvent, entityId, type LedgerEvent, type Reason, sameJson } from '@ledgerline/shared'
import { eventsOf } from '../../ledger/appends.ts'
import type { Outcome } from '../../results.ts'
import type { Meta, Pending } from '../../storage/records.ts'
import type { HeldLog } from './held-log.ts'

/** The most telling first. */
export const changeKinds = ['conflict', 'redecided', 'overruled', 'held', 'requeued', 'moved'] as const

export interface AppendChange {
  readonly kind: (typeof changeKinds)[number]
  readonly append: Pending
  readonly before: readonly AppendEvent[]
  readonly after: readonly AppendEvent[]
  readonly reason?: Reason
}

export interface Rebase {
  readonly id: number
  /** Absent for what had been changed before the inspector was mounted. */
  readonly timeMs: number | undefined
  /** Where the log stood before and after. */
  readonly from: Meta['applied']
  readonly to: Meta['applied']
  /** The most telling of them. `counts` has all. */
  readonly changes: readonly AppendChange[]
  readonly counts: readonly (readonly [AppendChange['kind'], number])[]
}

const maxChangesPerRebase = 100

function linksOf({ writes }: Pending): unknown {
  return writes.map(({ previousId }) => previousId)
}

function revised(old: Pending, append: Pending): AppendChange | undefined {
  const [before, after] = [eventsOf(old.writes), eventsOf(append.writes)]
  if (append.hold && append.hold !== old.hold) return { kind: 'held', append, before, after }
  if (!sameJson(before, after)) return { kind: 'redecided', append, before, after }
  return sameJson(linksOf(old), linksOf(append)) ? undefined : { kind: 'moved', append, before, after }
}

/** Gives nothing for an append that the log holds as it stood in the outbox. */
function ended(append: Pending, outcome: Outcome | undefined): AppendChange | undefined {
  const before = eventsOf(append.writes)
  if (outcome?.status === 'conflict') return { kind: 'conflict', append, before, after: [], reason: outcome.reason }
  if (!outcome || sameJson(before, outcome.events)) return undefined
  return { kind: 'overruled', append, before, after: outcome.events }
}

export interface OutboxStep {
  /** The old forms of the appends that left the outbox or were changed. */
  readonly removed: readonly Pending[]
  /** The appends that are new, and the new forms. */
  readonly placed: readonly Pending[]
  readonly outcomes: ReadonlyMap<string, Outcome>
  /** The server's log was replaced, so an append that is new here had been confirmed. */
  readonly isRecovery: boolean
}

export function changesIn({ removed, placed, outcomes, isRecovery }: OutboxStep): AppendChange[] {
  const fresh = new Map(placed.map((append) => [append.appendKey, append]))
  const changes = removed.flatMap((old) => {
    const append = fresh.get(old.appendKey)
    fresh.delete(old.appendKey)
    return (append ? revised(old, append) : ended(old, outcomes.get(old.appendKey))) ?? []
  })
  for (const append of isRecovery ? fresh.values() : []) {
    const events = eventsOf(append.writes)
    const before = append.firstEvents ?? events
    changes.push({ kind: 'requeued', append, before, after: events })
  }
  return changes
}

/** What an outbox still shows of the rebases that it has been through. */
export function earlierChanges(outbox: readonly Pending[]): AppendChange[] {
  return outbox.flatMap((append): AppendChange[] => {
    const [before, after] = [append.firstEvents, eventsOf(append.writes)]
    return before && !sameJson(before, after) ? [{ kind: 'redecided', append, before, after }] : []
  })
}

export function summarize(changes: readonly AppendChange[]): Pick<Rebase, 'changes' | 'counts'> {
  const groups = changeKinds.map((kind) => [kind, changes.filter((change) => change.kind === kind)] as const)
  return {
    changes: groups.flatMap(([, group]) => group).slice(0, maxChangesPerRebase),
    counts: groups.flatMap(([kind, { length }]) => (length > 0 ? [[kind, length] as const] : [])),
  }
}

/** The events of others that came with a rebase, on the entities of the appends that it changed. */
export function arrivalsOf({ from, to, changes }: Rebase, log: HeldLog): LedgerEvent[] {
  const touched = new Set(changes.flatMap(({ append }) => append.writes.map(entityId)))
  const own = new Set(changes.map(({ append }) => append.appendKey))
  return log
    .between(from.sequence, to.sequence)
    .filter((event) => touched.has(entityId(event)) && !own.has(event.appendKey))
}
