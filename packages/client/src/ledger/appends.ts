// The forms that one of this device's appends takes: on the wire, and as the app is shown it.
import {
  type Append,
  type AppendEvent,
  type DecidedWrite,
  type EntityRef,
  type EventContent,
  type LedgerEvent,
  sameJson,
} from '@ledgerline/shared'
import type { Conflict, Outcome } from '../results.ts'
import type { ConfirmationRecord, ConflictRecord, Pending, PendingWrite, ReceiptRecord } from '../storage/records.ts'

/** No event has this ID. */
export const nowhere = '00000000-0000-0000-0000-000000000000'

function toAppendEvent({ entity, entityKey }: EntityRef, { event, data }: EventContent): AppendEvent {
  return { entity, entityKey, event, data }
}

export function toAppendEvents(events: readonly LedgerEvent[]): AppendEvent[] {
  return events.map((event) => toAppendEvent(event, event))
}

export function eventsOf(writes: readonly DecidedWrite[]): AppendEvent[] {
  return writes.flatMap((write) => write.events.map((event) => toAppendEvent(write, event)))
}

export function firstEventsOf(append: Pending): readonly AppendEvent[] {
  return append.firstEvents ?? eventsOf(append.writes)
}

/** Whether the app sees the append's events. */
export function isShown({ hold }: Pending): boolean {
  return hold === undefined || hold === 'undecidable'
}

/** Chains a write to an event, under new IDs. */
export function link(write: DecidedWrite, previousId: string | null, uuid: () => string): PendingWrite {
  return { ...write, previousId, events: write.events.map((event) => ({ ...event, eventId: uuid() })) }
}

/** Names entities for an append that has no events yet. It is stale for good, so it cannot commit as it is. */
export function unlinked(refs: readonly EntityRef[]): PendingWrite[] {
  return refs.map(({ entity, entityKey }) => ({ entity, entityKey, previousId: nowhere, events: [] }))
}

export function toWire({ appendKey, command, onStale, writes }: Pending): Append {
  const sent = writes.map(({ entity, entityKey, previousId, events }) => ({ entity, entityKey, previousId, events }))
  return { appendKey, command, onStale, writes: sent }
}

/** Tells whether events that the log has under the append's key may be those of another append with that key. */
export function mayBeAnothers(append: Pending, logged: readonly LedgerEvent[]): boolean {
  return append.chosenKey === true && !sameJson(toAppendEvents(logged), eventsOf(append.writes))
}

/** The append without the marks that ended it, or would have. */
export function reopened({ cancelled, supersededBy, unsent, ...append }: Pending): Pending {
  return append
}

export function toConfirmation(pending: Pending, sequence: number, logged: readonly LedgerEvent[]): ConfirmationRecord {
  const [append, events] = [reopened(pending), toAppendEvents(logged)]
  return sameJson(events, firstEventsOf(append))
    ? { status: 'confirmed', append, sequence }
    : { status: 'changed', append, sequence, events }
}

/** Whether an outcome says that the log has events of its append. */
export function isLogged(record: ReceiptRecord): boolean {
  return record.status !== 'conflict' && (record.events ?? firstEventsOf(record.append)).length > 0
}

export function toConflict({ append, reason, beatenBy }: ConflictRecord): Conflict {
  const { appendKey, command } = append
  return { appendKey, ...(command && { command }), events: firstEventsOf(append), reason, beatenBy }
}

export function toOutcome(record: ReceiptRecord): Outcome {
  if (record.status === 'conflict') {
    const { status, resolution, retriedAs } = record
    return { status, ...toConflict(record), ...(resolution && { resolution }), ...(retriedAs && { retriedAs }) }
  }
  const { status, append, sequence } = record
  const firstEvents = firstEventsOf(append)
  return { status, appendKey: append.appendKey, sequence, events: record.events ?? firstEvents, firstEvents }
}
