// A long page may come as blocks, in which each field of the events is one array. See docs/protocol.md.
import { isObject } from '@ledgerline/shared'

const optionalFields = ['actor', 'schemaVersion', 'tags', 'metadata']

function isBlock(value: unknown): value is Record<string, unknown[] | undefined> {
  if (!isObject(value)) return false
  const length = (value.sequence as unknown[] | null | undefined)?.length
  // A value that is missing from one column would move all after it to other events.
  return Object.values(value).every((column) => Array.isArray(column) && column.length === length)
}

/** The events as a page would list them, still to be checked. Gives nothing if these are not blocks. */
export function eventsOfBlocks(blocks: unknown): unknown[] | undefined {
  if (!Array.isArray(blocks) || !blocks.every(isBlock)) return undefined
  const events: unknown[] = []
  let lastMs: unknown
  let time: string | undefined
  for (const block of blocks) {
    const { sequence = [], entity, entityKey, version, event, data, eventId, previousId, appendKey, timestamp } = block
    const present = optionalFields.filter((field) => block[field])
    for (let at = 0; at < sequence.length; at++) {
      const ms = timestamp?.[at]
      if (ms !== lastMs) time = typeof ms === 'number' ? new Date(ms).toJSON() : undefined
      lastMs = ms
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
        timestamp: time,
      }
      for (const field of present) if (block[field]?.[at] !== null) made[field] = block[field]?.[at]
      events.push(made)
    }
  }
  return events
}
