import type { Folded, LedgerEvent, Reason, Result } from '@ledgerline/shared'
import type { ConfirmationRecord, ConflictRecord, Pending } from '../storage/records.ts'
import { mayBeAnothers, toConfirmation } from './appends.ts'
import { rebase } from './rebase.ts'
import type { Replica, Update } from './replica.ts'
import { findRivals } from './rivals.ts'
import { Stage } from './stage.ts'

/** The log as it will be once the update is saved. */
export interface LogView {
  readonly sequence: number
  /** The device has lost its copy, and this is not yet the whole of it again. */
  readonly isPartial?: boolean
  read(after: number): AsyncIterable<readonly LedgerEvent[]>
}

export type Answers = ReadonlyMap<string, Result>

const lostFooting: Reason = { code: 'stale', message: 'It followed an earlier write that was changed or not kept.' }

/** The events of an append that the server calls a duplicate of one from before this catch-up. */
async function readAnswered(
  log: LogView,
  answer: Result & { sequence: number; eventIds: readonly string[] },
): Promise<LedgerEvent[] | undefined> {
  const { appendKey, sequence, eventIds } = answer
  if (sequence > log.sequence) return undefined
  let events: LedgerEvent[] = []
  for await (const batch of eventIds.length > 0 ? log.read(sequence - 1) : []) {
    events = events.concat(batch.slice(0, eventIds.length - events.length))
    if (events.length === eventIds.length) break
  }
  // The log is the truth: an answer that it does not bear out settles nothing.
  return events.length === eventIds.length && events.every((event) => event.appendKey === appendKey)
    ? events
    : undefined
}

/** Works out what staged events and the server's answers mean for these pending appends. It saves nothing. */
export async function settle(
  replica: Replica,
  appends: readonly Pending[],
  stage: Stage,
  log: LogView,
  answers: Answers,
): Promise<Update> {
  const own = new Map<string, readonly LedgerEvent[]>()
  const receipts: ConfirmationRecord[] = []
  const refused: { append: Pending; reason: Reason }[] = []
  const unrecorded = new Set<string>()
  const claimed = new Set<string>()
  for (const append of appends) {
    const answer = answers.get(append.appendKey)
    const accepted = answer && 'sequence' in answer ? answer : undefined
    let events = stage.own.get(append.appendKey) ?? (accepted && (await readAnswered(log, accepted)))
    // Only the server can tell a command that it decided differently from another one under the same key.
    if (events && !accepted && mayBeAnothers(append, events)) {
      events = undefined
      claimed.add(append.appendKey)
    }
    if (events) {
      own.set(append.appendKey, events)
      receipts.push(toConfirmation(append, events[0]?.sequence ?? accepted?.sequence ?? 0, events))
    } else if (answer?.status === 'refused') {
      // A server that knows no cancellations refuses one for a committed append too. The append itself must ask.
      const isUnclear = append.cancelled && append.hold !== 'overtaken' && claimed.has(append.appendKey)
      if (!isUnclear)
        refused.push({ append, reason: append.cancelled ?? { code: answer.code, message: answer.message } })
    } else if (answer && !accepted && !claimed.has(append.appendKey)) unrecorded.add(append.appendKey)
  }

  await stage.base.load(appends.flatMap((append) => append.writes))
  const ended = new Set([...own.keys(), ...refused.map(({ append }) => append.appendKey)])
  const { kept, conflicts, lanes } = await rebase(
    appends,
    {
      confirmed: (ref) => stage.get(ref),
      own,
      ended,
      unrecorded,
      claimed,
      isPartial: log.isPartial,
      recheck: replica.outbox.needsRecheck && !log.isPartial,
    },
    replica.settings,
  )

  const beaten = [...refused, ...conflicts].sort((left, right) => left.append.order - right.append.order)
  const rivalsOf = await findRivals(
    replica,
    beaten.map(({ append }) => append),
    log.read,
  )
  const inbox = beaten.map(({ append, reason }, index): ConflictRecord => {
    const beatenBy = ['cancelled', 'superseded'].includes(reason.code) ? [] : rivalsOf(append)
    const order = replica.nextConflictOrder + index
    const byNobody = reason.code === 'stale' && beatenBy.length === 0
    return { status: 'conflict', order, append, reason: byNobody ? lostFooting : reason, beatenBy }
  })

  const previews = new Map<string, Folded>()
  const areShownSound = replica.outbox.undecidable.size === 0 && stage.base === replica.states
  for (const [id, lane] of lanes) {
    const shown = replica.outbox.lane(id)?.preview
    // An event ID names a whole chain, so the same head is the same state and needs no folding.
    previews.set(id, shown && shown.head === lane.head && !lane.stuck && areShownSound ? shown : lane.folded())
  }
  return {
    removed: [...receipts, ...inbox].map(({ append }) => append),
    put: kept.filter((append) => append !== replica.outbox.get(append.appendKey)),
    conflicts: inbox,
    receipts,
    previews,
  }
}

/** The log that the app sees. */
export function appliedLog(replica: Replica): LogView {
  const { applied, lostCopy } = replica.meta
  const { log, sequence } = applied
  return { sequence, isPartial: lostCopy !== undefined, read: (after) => replica.readLog(log, after, sequence) }
}

/** Settles with no news: it builds the previews, and decides what an older model could not. */
export function settleInPlace(replica: Replica, appends: readonly Pending[]): Promise<Update> {
  return settle(replica, appends, new Stage(replica.states, replica.settings), appliedLog(replica), new Map())
}
