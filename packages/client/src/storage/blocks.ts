// Events by column: a block has one array for each field. Long pages travel so, and IndexedDB holds the log so.
import { isObject, type LedgerEvent } from '@ledgerline/shared'

type Block = Record<string, unknown[]>

function isBlock(value: unknown): value is Block {
  if (!isObject(value)) return false
  const length = (value.sequence as unknown[] | null | undefined)?.length
  // A value that is missing from one column would move all after it to other events.
  return Object.values(value).every((column) => Array.isArray(column) && column.length === length)
}

/** As JSON, in which a field that an event lacks becomes null. */
export function blockText(events: readonly LedgerEvent[]): string {
  const block: Block = {}
  for (const [at, event] of events.entries()) {
    for (const field in event) {
      block[field] ??= Array(events.length)
      block[field][at] = event[field as keyof LedgerEvent]
    }
  }
  return JSON.stringify(block)
}

/** The events as a page would list them, still to be checked. Gives nothing if these are not blocks. */
export function eventsOfBlocks(blocks: unknown): unknown[] | undefined {
  if (!Array.isArray(blocks) || !blocks.every(isBlock)) return undefined
  const events: unknown[] = []
  let lastTime: unknown
  let timeText: unknown
  for (const block of blocks) {
    const { sequence, entity, entityKey, version, event, data, eventId, previousId, appendKey, timestamp, ...rest } =
      block
    const optional = Object.entries(rest)
    for (let at = 0; sequence && at < sequence.length; at++) {
      const time = timestamp?.[at]
      if (time !== lastTime) timeText = typeof time === 'number' ? new Date(time).toJSON() : time
      lastTime = time
      const made: Record<string, unknown> = {
        sequence: sequence[at],
        entity: entity?.[at],
        entityKey: entityKey?.[at],
        version: version?.[at],
        event: event?.[at],
        data: data?.[at],
        eventId: eventId?.[at],
        previousId: previousId?.[at],
        appendKey: appendKey?.[at],
        timestamp: timeText,
      }
      for (const [field, column] of optional) if (column[at] !== null) made[field] = column[at]
      events.push(made)
    }
  }
  return events
}
