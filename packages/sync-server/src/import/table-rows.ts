// Finds the table in a CSV or TSV file, and reads its rows.
import { pipeline, Readable } from 'node:stream'
import { quote } from '@ledgerline/shared'
import { CsvError, type Options, parse } from 'csv-parse'
import { parse as parseWhole } from 'csv-parse/sync'
import { badAt, badInput } from './source.ts'

/** A column that the user named, with the flag that named it. */
export type Wanted = readonly [flag: string, name: string]

export interface Header {
  readonly line: number
  readonly delimiter: string
  /** As `columnName` gives them; empty for a column with no name. */
  readonly names: readonly string[]
}

export interface TableRow {
  readonly line: number
  readonly cells: readonly string[]
}

const delimiters = [',', ';', '\t', '|']
const maxLinesAboveHeader = 50
const maxRowChars = 4 * 1024 * 1024
const maxColumnsShown = 40

/** One spelling for "Order ID", "order-id" and "ORDER_ID". */
export function columnName(cell: string): string {
  const name = cell.normalize('NFC').trim().toLowerCase()
  return name.replace(/[\s-]+/g, '_')
}

function dialect(delimiter: string): Options {
  return { delimiter, record_delimiter: '\n', trim: true, relax_column_count: true }
}

function firstRow(text: string, options: Options): string[] | undefined {
  try {
    return parseWhole(text, { ...options, to: 1 })[0]
  } catch {
    return undefined
  }
}

/** The header is the first line that has every wanted column, so a title or notes may stand above it. */
export function findHeader(start: string, wanted: readonly Wanted[], given: string | undefined): Header {
  const lines = start.split('\n')
  let nearest = { found: -1, names: [] as string[] }
  for (let index = 0; index < Math.min(lines.length, maxLinesAboveHeader + 1); index++) {
    const rest = lines.slice(index).join('\n')
    for (const delimiter of given ? [given] : delimiters) {
      const names = firstRow(rest, { ...dialect(delimiter), relax_quotes: true })?.map(columnName) ?? []
      const found = wanted.filter(([, name]) => names.includes(columnName(name))).length
      if (found === wanted.length) return checkHeader({ line: index + 1, delimiter, names })
      const isNearer = found === nearest.found ? names.length > nearest.names.length : found > nearest.found
      if (isNearer) nearest = { found, names }
    }
  }
  const { names } = nearest
  const [flag, name] = wanted.find(([, name]) => !names.includes(columnName(name))) as Wanted
  const shown = names.filter(Boolean).slice(0, maxColumnsShown).map(quote).join(', ')
  const advice = names.length > 1 ? `Its columns are ${shown}.` : 'If it is a table, give --delimiter.'
  throw badInput(`The file has no column ${quote(name)}, which --${flag} names. ${advice}`)
}

function checkHeader(header: Header): Header {
  const twice = header.names.find((name, index) => name && header.names.indexOf(name) !== index)
  if (twice) throw badAt('Line', header.line, `two columns are named ${quote(twice)}`)
  return header
}

async function* fromLine(text: AsyncIterable<string>, line: number): AsyncGenerator<string> {
  let toSkip = line - 1
  for await (const chunk of text) {
    const lines = toSkip > 0 ? chunk.split('\n') : [chunk]
    const skipped = Math.min(toSkip, lines.length - 1)
    toSkip -= skipped
    if (toSkip === 0) yield lines.slice(skipped).join('\n')
  }
}

/** Gives the rows below the header that are not blank, with their cells trimmed. */
export async function* readTableRows(text: AsyncIterable<string>, header: Header): AsyncGenerator<TableRow> {
  const { delimiter, names } = header
  const width = names.findLastIndex(Boolean) + 1
  const unclosed = 'a quoted value starts here and is not closed properly. Double each quote inside it'
  let nextLine = header.line
  const toRow = ({ record, raw }: { record: string[]; raw: string }): TableRow | undefined => {
    const line = nextLine
    const breaks = record.some((cell) => cell.includes('\n')) ? record.join('').split('\n').length - 1 : 0
    nextLine += 1 + breaks
    // A stray quote, as in 5" disk, is text. One that would swallow the next rows is an error.
    if (breaks > 0 && !firstRow(raw, dialect(delimiter))) throw badAt('Line', line, unclosed)
    const cells = record.map((cell) => cell.normalize('NFC').trim())
    // DOS ends a file with a control character.
    if (line === header.line || cells.every((cell) => cell === '' || cell === '\x1a')) return undefined
    if (cells.length < width || cells.slice(width).some(Boolean)) {
      throw badAt('Line', line, `the header has ${width} columns, and this row has ${cells.length}`)
    }
    const nameless = cells.findIndex((cell, index) => cell && !names[index])
    if (nameless >= 0) throw badAt('Line', line, `column ${nameless + 1} has a value, and no name in the header`)
    return { line, cells }
  }
  const options = { ...dialect(delimiter), relax_quotes: true, raw: true, max_record_size: maxRowChars }
  const parser = parse({ ...options, on_record: toRow as never })
  try {
    yield* pipeline(Readable.from(fromLine(text, header.line), { objectMode: false }), parser, () => {})
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause
    const isLong = cause.code === 'CSV_MAX_RECORD_SIZE'
    throw badAt('Line', nextLine, isLong ? `the row is over ${maxRowChars} bytes long, or has an open quote` : unclosed)
  }
}
