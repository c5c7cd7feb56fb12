import type { SqliteDriver } from './sqlite-log.ts'

export const payloadBytes = 'octet_length(data) + coalesce(octet_length(tags), 0) + coalesce(octet_length(metadata), 0)'

/** A Durable Object's limit on a string is 2 MB. */
const maxTextBytes = 1_900_000
const maxEventsPerText = 1000
/** What an event's JSON holds besides its texts. */
const frameBytes = 320
const nameBytes = [
  'entity',
  'entity_key',
  'event',
  'append_key',
  'event_id',
  "coalesce(previous_id, '')",
  "coalesce(actor, '')",
]
  .map((column) => `octet_length(${column})`)
  .join(' + ')

/** The same text as `eventJson` in log/pages.ts makes. */
const eventJson = `printf(
  '{"sequence":%d,"entity":%s,"entityKey":%s,"version":%d,"event":%s,"data":%s,"eventId":%s,"previousId":%s,"appendKey":%s,"timestamp":"%s"%s%s%s%s}',
  sequence, json_quote(entity), json_quote(entity_key), version, json_quote(event), data, json_quote(event_id),
  json_quote(previous_id), json_quote(append_key), strftime('%Y-%m-%dT%H:%M:%fZ', timestamp / 1000.0, 'unixepoch'),
  iif(actor IS NULL, NULL, ',"actor":' || json_quote(actor)), ',"schemaVersion":' || nullif(schema_version, 1),
  ',"tags":' || tags, ',"metadata":' || metadata)`

const range = 'FROM ledger INDEXED BY ledger_by_sequence WHERE space = ? AND sequence > ? AND sequence <= ?'

/** Making a JavaScript value of each column costs several times more than SQLite takes to write the JSON. */
export function readEventsJson(
  db: SqliteDriver,
  space: string,
  after: number,
  through: number,
  maxBytes: number,
): string | undefined {
  const texts: string[] = []
  let payloads = 0
  for (let start = after; start < through; start += maxEventsPerText) {
    const bounds = [space, start, Math.min(start + maxEventsPerText, through)]
    const sizes = `SELECT total(${payloadBytes}) AS payload, total(2 * (${nameBytes}) + ${frameBytes}) AS rest ${range}`
    const { payload = 0, rest = 0 } = db.all<{ payload: number; rest: number }>(sizes, ...bounds)[0] ?? {}
    payloads += payload
    if (payloads > maxBytes || payload + rest > maxTextBytes) return undefined
    const joined = `SELECT group_concat(json, ',') AS text FROM (SELECT ${eventJson} AS json ${range} ORDER BY sequence)`
    const text = db.all<{ text: string | null }>(joined, ...bounds)[0]?.text
    if (!text) return undefined
    texts.push(text)
  }
  return texts.join(',')
}
