// Events by column: a block has one array for each field. Long pages travel so, and IndexedDB holds the log so.
import { isObject, type LedgerEvent } from '@ledgerline/shared'

type Block = Record<string, unknown[]>
/** A block as JSON, and the number of its events. */
export type Segment = readonly [count: number, text: string]

/**
 * The text that a block came as, by the block and by its first event, so that it can be stored without being written
 * anew. Only for the newest answer, or whoever keeps its events would keep all of its text.
 */
let sources = new WeakMap<object, Segment>()

function isBlock(value: unknown): value is Block {
  if (!isObject(value)) return false
  const length = (value.sequence as unknown[] | null | undefined)?.length
  // A value that is missing from one column would move all after it to other events.
  return Object.values(value).every((column) => Array.isArray(column) && column.length === length)
}

/** A field that an event lacks becomes null. */
function blockText(events: readonly LedgerEvent[]): string {
  const block: Block = Object.create(null)
  for (const [at, event] of events.entries()) {
    for (const field in event) {
      block[field] ??= Array(events.length)
      block[field][at] = event[field as keyof LedgerEvent]
    }
  }
  return JSON.stringify(block)
}

/** Splits a run of the log into blocks of at most `maxCount` events, and about `maxChars`. */
export function toSegments(events: readonly LedgerEvent[], maxCount: number, maxChars: number): Segment[] {
  const segments: Segment[] = []
  for (let at = 0; at < events.length; ) {
    const source = sources.get(events[at] as LedgerEvent)
    const isUsable = source && source[0] <= Math.min(maxCount, events.length - at)
    const part = events.slice(at, at + (isUsable ? source[0] : maxCount))
    const text = isUsable ? source[1] : blockText(part)
    const fitting = Math.floor((part.length * maxChars) / text.length) || 1
    if (fitting < part.length) segments.push(...toSegments(part, fitting, maxChars))
    else segments.push([part.length, text])
    at += part.length
  }
  return segments
}

/** Parses an answer that has each of its blocks on a line. Throws for any other. */
export function parseByLines(text: string): unknown {
  const [start, ...lines] = text.split('\n')
  const answer = JSON.parse(`${start}${lines.pop()}`)
  sources = new WeakMap()
  for (const line of lines) {
    const json = line[0] === ',' ? line.slice(1) : line
    const block = JSON.parse(json)
    sources.set(block, [block.sequence.length, json])
    answer.blocks.push(block)
  }
  return answer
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
    const optional = Object.entries(rest).filter(([field]) => field !== '__proto__')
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
      const source = at === 0 && sources.get(block)
      if (source) sources.set(made, source)
      events.push(made)
    }
  }
  return events
}
