// The forms that one of this device's appends takes: on the wire, and as the app is shown it.
import type { Append, AppendEvent, DecidedWrite, EntityRef, EventContent, LedgerEvent } from '@ledgerline/shared'
import type { Conflict, Outcome } from '../results.ts'
import type { ConflictRecord, Pending, PendingWrite, ReceiptRecord } from '../storage/records.ts'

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

export function toWire({ appendKey, command, onStale, writes }: Pending): Append {
  const sent = writes.map(({ entity, entityKey, previousId, events }) => ({ entity, entityKey, previousId, events }))
  return { appendKey, command, onStale, writes: sent }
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
