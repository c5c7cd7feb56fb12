import { utf8Length } from '@ledgerline/shared'
import { type EventRow, type Position, readHead } from '../storage/contract.ts'
import { checkCursor, toCursor } from './cursor.ts'
import type { Settings } from './settings.ts'

/** A page, ready to send. */
export interface PageText {
  readonly json: string
  readonly end: Position
  readonly more: boolean
}

const maxEventsPerRead = 2000
/** Room for the cursor, the head and the names of the members. */
const pageOverheadBytes = 160

export function isEmptyPage(json: string): boolean {
  return json.startsWith('{"events":[]')
}

/** Payloads are stored as JSON text, and go out without being parsed. */
export function eventJson(row: EventRow, timestamp: string): string {
  const text = JSON.stringify
  return (
    `{"sequence":${row.sequence},"entity":${text(row.entity)},"entityKey":${text(row.entityKey)}` +
    `,"version":${row.version},"event":${text(row.event)},"data":${row.data},"eventId":${text(row.eventId)}` +
    `,"previousId":${text(row.previousId)},"appendKey":${text(row.appendKey)},"timestamp":"${timestamp}"` +
    (row.actor === null ? '' : `,"actor":${text(row.actor)}`) +
    (row.schemaVersion === 1 ? '' : `,"schemaVersion":${row.schemaVersion}`) +
    (row.tags === null ? '' : `,"tags":${row.tags}`) +
    (row.metadata === null ? '' : `,"metadata":${row.metadata}`) +
    '}'
  )
}

/** Whole appends after `from`, as many as the limits allow and at least one. */
export async function readPage(
  { storage, limits }: Settings,
  space: string,
  from: Position,
  limit: number,
): Promise<PageText> {
  await checkCursor(storage, space, from)
  const head = await readHead(storage, space)
  const events: string[] = []
  let bytes = pageOverheadBytes
  /** The end of the last append that is known to be whole. */
  let end = from
  let last: EventRow | undefined
  let timestamp = ''
  const finish = (): PageText => {
    const more = end.sequence < head.sequence
    const kept = events.slice(0, end.sequence - from.sequence).join(',')
    const json = `{"events":[${kept}],"cursor":"${toCursor(end)}","head":${head.sequence},"more":${more}}`
    return { json, end: { sequence: end.sequence, token: end.token }, more }
  }

  while (from.sequence + events.length < head.sequence) {
    const after = from.sequence + events.length
    // One past the limit shows whether the last append ends there.
    const wanted = events.length <= limit ? limit + 1 - events.length : maxEventsPerRead
    const maxEvents = Math.min(wanted, maxEventsPerRead, head.sequence - after)
    const rows = await storage.readEvents(
      space,
      { min: after + 1 },
      { maxEvents, maxBytes: limits.maxRequestBytes / 4 },
    )
    if (rows.length === 0) throw new Error('the log was replaced while it was being read')
    for (const row of rows) {
      if (last && last.appendKey !== row.appendKey) end = last
      if (row.timestampMs !== last?.timestampMs) timestamp = new Date(row.timestampMs).toISOString()
      const json = eventJson(row, timestamp)
      bytes += utf8Length(json) + 1
      if (end !== from && (events.length >= limit || bytes > limits.maxRequestBytes)) return finish()
      events.push(json)
      last = row
    }
  }
  end = last ?? from
  return finish()
}
