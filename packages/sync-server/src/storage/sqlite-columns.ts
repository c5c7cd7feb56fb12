import type { Columns } from './contract.ts'
import type { SqliteDriver } from './sqlite-log.ts'

export const payloadBytes = 'octet_length(data) + coalesce(octet_length(tags), 0) + coalesce(octet_length(metadata), 0)'

/** A Durable Object's limit on a string or a row is 2 MB. */
const maxRowBytes = 1_900_000
/** What an event takes besides its payload and its names: two IDs, the numbers and the punctuation. */
const frameBytes = 200
const nameBytes = ['entity', 'entity_key', 'event', 'append_key', "coalesce(actor, '')"]
  .map((column) => `octet_length(${column})`)
  .join(' + ')

const range = 'FROM ledger INDEXED BY ledger_by_sequence WHERE space = ? AND sequence > ? AND sequence <= ?'

/** It loads no payload. A name can double in length as JSON. */
const survey = `SELECT total(${payloadBytes}) AS payload, total(2 * (${nameBytes}) + ${frameBytes}) AS rest,
  count(actor) AS actors, max(schema_version > 1 OR tags IS NOT NULL OR metadata IS NOT NULL) AS extras ${range}`

type Survey = Record<'payload' | 'rest' | 'actors' | 'extras', number>

/** For values that are JSON as they are. */
const joined = (value: string): string => `'[' || group_concat(${value}) || ']'`
const quoted = (value: string): string => `json_group_array(${value})`

function columnsSql({ actors, extras }: Survey): string {
  const extra = (value: string): string => (extras ? joined(`coalesce(${value}, 'null')`) : 'NULL')
  return `SELECT ${quoted('sequence')} AS sequence, ${quoted('entity')} AS entity, ${quoted('entity_key')} AS entityKey,
    ${quoted('version')} AS version, ${quoted('event')} AS event, ${joined('data')} AS data,
    ${quoted('event_id')} AS eventId, ${quoted('previous_id')} AS previousId, ${quoted('append_key')} AS appendKey,
    ${quoted('timestamp')} AS timestamp, ${actors ? quoted('actor') : 'NULL'} AS actor,
    ${extra('nullif(schema_version, 1)')} AS schemaVersion, ${extra('tags')} AS tags, ${extra('metadata')} AS metadata
    ${range}`
}

/**
 * Making a JavaScript value of each cell costs several times more than SQLite takes to write the JSON. The rows come
 * in the order of the index that the query names.
 */
export function readColumns(
  db: SqliteDriver,
  space: string,
  after: number,
  through: number,
  maxBytes: number,
): Columns | undefined {
  const [found] = db.all<Survey>(survey, space, after, through)
  if (!found?.payload || found.payload > maxBytes || found.payload + found.rest > maxRowBytes) return undefined
  return db.all<Columns>(columnsSql(found), space, after, through)[0]
}
