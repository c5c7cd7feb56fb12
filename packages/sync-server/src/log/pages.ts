import { utf8Length } from '@ledgerline/shared'
import { type EventRow, type Position, readHead, type ServerStorage } from '../storage/contract.ts'
import { checkCursor, toCursor } from './cursor.ts'
import type { BlockSizes, Settings } from './settings.ts'

export interface PageRequest {
  readonly from: Position
  readonly limit: number
  /** The client can read a page's events by column, which is smaller and quicker for both sides. */
  readonly takesBlocks?: boolean
}

/** A page, ready to send. */
export interface PageText {
  readonly json: string
  readonly end: Position
  readonly more: boolean
}

const maxEventsPerRead = 2000
const defaultBlockSizes: BlockSizes = {
  // Fewer are as quick to write here as to ask the storage for.
  minPageEvents: 50,
  // A device stores a block as it comes, and Chromium takes four times as long over records of more than 64 kB.
  maxBlockEvents: 200,
}
/** Room for the cursor, the head and the names of the members. */
const pageOverheadBytes = 160
/** Its punctuation, and its share of its block's. */
const columnOverheadBytes = 5

export function isEmptyPage(json: string): boolean {
  return json.endsWith('"events":[]}')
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

/** The cursor comes first, so that a device can ask for the next page while this one is on its way. */
function toPage(contents: string, { sequence, token }: Position, head: Position): PageText {
  const [end, more] = [{ sequence, token }, sequence < head.sequence]
  return {
    json: `{"cursor":"${toCursor(end)}","more":${more},"head":${head.sequence},${contents}}`,
    end,
    more,
  }
}

/** The end of the last whole append at or before a sequence that is not the head. */
async function endOfAppends(storage: ServerStorage, space: string, sequence: number): Promise<number> {
  const [next] = await storage.readEvents(space, { min: sequence + 1 }, { maxEvents: 1, maxBytes: 0 })
  const appendKeys = next ? [next.appendKey] : []
  const { records } = await storage.lookUp(space, { appendKeys, entities: [], eventIds: [], refusalsSinceMs: 0 })
  return ([...records.values()][0]?.sequence ?? 0) - 1
}

/** Gives nothing where the page is short, must be cut by its size, or is one append that is longer than the limit. */
async function readInBlocks(
  { storage, limits, blockSizes = defaultBlockSizes }: Settings,
  space: string,
  { from, limit }: PageRequest,
  head: Position,
): Promise<PageText | undefined> {
  const { minPageEvents, maxBlockEvents } = blockSizes
  const last = Math.min(from.sequence + limit, head.sequence)
  if (!storage.readColumns || last - from.sequence < minPageEvents) return undefined
  const sequence = last === head.sequence ? last : await endOfAppends(storage, space, last)
  const token = sequence > from.sequence && (await storage.readToken(space, sequence))
  if (!token) return undefined
  let blocks = ''
  let room = limits.maxRequestBytes - pageOverheadBytes
  for (let after = from.sequence; after < sequence; after += maxBlockEvents) {
    const columns = await storage.readColumns(space, after, Math.min(after + maxBlockEvents, sequence), room)
    if (!columns) return undefined
    let block = ''
    for (const [field, json] of Object.entries(columns)) {
      if (json === null) continue
      block += `${block && ','}"${field}":${json}`
      room -= field.length + utf8Length(json) + columnOverheadBytes
    }
    if (room < 0) return undefined
    blocks += `${blocks && ','}{${block}}\n`
  }
  return toPage(`"blocks":[\n${blocks}]`, { sequence, token }, head)
}

/** Whole appends after `from`, as many as the limits allow and at least one. */
export async function readPage(settings: Settings, space: string, request: PageRequest): Promise<PageText> {
  const { from, limit } = request
  const { storage, limits } = settings
  await checkCursor(storage, space, from)
  const head = await readHead(storage, space)
  const inBlocks = request.takesBlocks && (await readInBlocks(settings, space, request, head))
  if (inBlocks) return inBlocks
  const events: string[] = []
  let bytes = pageOverheadBytes
  /** The end of the last append that is known to be whole. */
  let end = from
  let last: EventRow | undefined
  let timestamp = ''
  const finish = (): PageText =>
    toPage(`"events":[${events.slice(0, end.sequence - from.sequence).join(',')}]`, end, head)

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
