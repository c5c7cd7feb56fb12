// Tells what a source is by its content, since a pipe has no name and a name may mislead.
import { createReadStream, fstatSync, statSync } from 'node:fs'
import { messageOf } from '@ledgerline/shared'
import { readJsonLines } from '../import/json-lines.ts'
import { badInput, type Meter, type Source } from '../import/source.ts'
import { readSqlEventStore } from '../import/sql-event-store.ts'
import { readTable } from '../import/table-events.ts'
import { peek, peekMagic, readText, sqliteMagic } from '../import/text.ts'
import { timeReader } from '../import/times.ts'
import type { FileDriver } from '../node/sqlite.ts'
import { type Address, isPostgresUrl, openSession, sqliteFileOf } from '../transfer/session.ts'
import { usageError } from './flags.ts'
import { type ImportValues, readEncoding, readTableOptions, readTimeOptions, tableFlags } from './import-flags.ts'

/** Enough for a table's header and what stands above it. */
const startChars = 64 * 1024

async function* readBytes(file: string, meter: Meter): AsyncGenerator<Buffer> {
  try {
    const stats = file === '-' ? fstatSync(0) : statSync(file)
    let isStarted = false
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      if (!isStarted) meter.start('Reading', stats.isFile() ? stats.size : undefined)
      isStarted = true
      meter.advance(chunk.length)
      yield chunk
    }
  } catch (cause) {
    const known = { ENOENT: 'it does not exist', EISDIR: 'it is a folder' }[(cause as { code: string }).code]
    throw badInput(`Cannot read ${JSON.stringify(file)}: ${known ?? messageOf(cause)}.`)
  }
}

/** A flag that has no effect would leave the user believing that it had. */
function refuseTableFlags(values: ImportValues, what: string): void {
  const given = Object.keys(tableFlags).find((flag) => flag in values)
  if (given) throw usageError(`--${given} applies to CSV and TSV, and the input is ${what}.`)
}

async function fromDatabase(address: Address, values: ImportValues, meter: Meter): Promise<Source> {
  refuseTableFlags(values, 'a database')
  const session = await openSession(address)
  if (!session) throw badInput('The SQLite database to import from does not exist.')
  return { unit: 'Source sequence', items: readSqlEventStore(session, meter) }
}

export async function openSource(
  name: string,
  values: ImportValues,
  scratch: FileDriver,
  meter: Meter,
): Promise<Source> {
  const [schema, encoding, times] = [values['source-schema'], readEncoding(values), readTimeOptions(values)]
  if (isPostgresUrl(name)) return fromDatabase({ url: name, schema: schema ?? 'public' }, values, meter)
  if (schema !== undefined) throw usageError('--source-schema applies to a Postgres source only.')
  const file = sqliteFileOf(name)
  if (file) return fromDatabase({ file }, values, meter)
  // The name is not repeated: a URL may hold a password.
  if (/^\w\w+:\/\//.test(name)) throw usageError('Only Postgres is read by URL. Pipe anything else to "import -".')

  const [magic, bytes] = await peekMagic(readBytes(name, meter))
  if (magic === sqliteMagic && name !== '-') return fromDatabase({ file: name }, values, meter)
  const [chunks, text] = await peek(await readText(bytes, encoding), startChars)
  const start = chunks.join('')
  if (start.trim() === '') throw badInput('The input is empty.')
  if (/^\s*\[\s*[{\]]/.test(start)) throw badInput("The input is a JSON array. Make it JSON Lines with: jq -c '.[]'")
  if (!/^\s*\{/.test(start)) {
    return { unit: 'Line', items: readTable([start, text], readTableOptions(values), scratch, meter) }
  }
  refuseTableFlags(values, 'JSON Lines')
  return { unit: 'Line', items: readJsonLines(text, timeReader(times)) }
}
