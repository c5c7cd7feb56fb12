// Finds the table in a CSV or TSV file, and reads its rows.
import { pipeline, Readable } from 'node:stream'
import { quote } from '@ledgerline/shared'
import { CsvError, type Options, parse } from 'csv-parse'
import { parse as parseWhole } from 'csv-parse/sync'
import { badAt, badInput } from './source.ts'
import { looksLikeTime } from './times.ts'

/** A column that the user named, with the flag that named it. */
export type Wanted = readonly [flag: string, name: string]

/** How the file was written, as far as the user has said. */
export interface Layout {
  readonly delimiter?: string
  readonly quoting?: 'csv' | 'none'
}

export interface Header extends Layout {
  readonly line: number
  readonly delimiter: string
  readonly timeIndex: number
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

function dialect({ delimiter, quoting }: Layout): Options {
  return {
    delimiter,
    quote: quoting === 'none' ? false : '"',
    record_delimiter: '\n',
    trim: true,
    relax_column_count: true,
  }
}

function firstRow(text: string, options: Options): string[] | undefined {
  try {
    return parseWhole(text, { ...options, to: 1 })[0]
  } catch {
    return undefined
  }
}

/** Whether a line, taken alone, has the table's columns and a time in its place. Such a line is never passed over. */
function looksLikeRow(line: string, header: Header): boolean {
  const { names, timeIndex, delimiter } = header
  const cells = firstRow(line, dialect(header)) ?? line.split(delimiter)
  return cells.length > names.findLastIndex(Boolean) && looksLikeTime(cells[timeIndex]?.trim() ?? '')
}

/** The header is the first line that has every wanted column, so a title or notes may stand above it. */
export function findHeader(start: string, wanted: readonly Wanted[], timeColumn: string, layout: Layout): Header {
  const lines = start.split('\n')
  let nearest = { found: -1, names: [] as string[] }
  for (let index = 0; index < Math.min(lines.length, maxLinesAboveHeader + 1); index++) {
    const rest = lines.slice(index).join('\n')
    for (const delimiter of layout.delimiter ? [layout.delimiter] : delimiters) {
      const tried = { delimiter, quoting: layout.quoting }
      const names = firstRow(rest, { ...dialect(tried), relax_quotes: true })?.map(columnName) ?? []
      const found = wanted.filter(([, name]) => names.includes(columnName(name))).length
      if (found === wanted.length) {
        const timeIndex = names.indexOf(columnName(timeColumn))
        return checkHeader({ ...tried, line: index + 1, names, timeIndex }, lines.slice(0, index))
      }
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

function checkHeader(header: Header, above: readonly string[]): Header {
  const twice = header.names.find((name, index) => name && header.names.indexOf(name) !== index)
  if (twice) throw badAt('Line', header.line, `two columns are named ${quote(twice)}`)
  const stray = above.findIndex((line) => looksLikeRow(line, header))
  if (stray < 0) return header
  const advice = 'Move the header above it, or remove it if it is a note'
  throw badAt('Line', stray + 1, `it looks like a row, and the header is below it, on line ${header.line}. ${advice}`)
}

/** A quote at the start of one row's cell and another at the end of a later one make one sound row of them all. */
function checkSwallowed(raw: string, line: number, header: Header): void {
  const [first = '', ...others] = raw.split('\n')
  const swallowed = looksLikeRow(first, header) ? others.findIndex((other) => looksLikeRow(other, header)) : -1
  if (swallowed < 0) return
  const problem = `a quoted value starts here and takes in line ${line + 1 + swallowed}, which looks like a row`
  throw badAt('Line', line, `${problem}. Give --quoting none if quotes are plain text, or --quoting csv if it is meant`)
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
  const { names } = header
  const width = names.findLastIndex(Boolean) + 1
  const unclosed =
    'a quoted value starts here and is not closed properly. Double each quote inside it, or give --quoting none'
  let nextLine = header.line
  const toRow = ({ record, raw }: { record: string[]; raw: string }): TableRow | undefined => {
    const line = nextLine
    const breaks = record.some((cell) => cell.includes('\n')) ? record.join('').split('\n').length - 1 : 0
    nextLine += 1 + breaks
    // A stray quote, as in 5" disk, is text. One that would swallow the next rows is an error.
    if (breaks > 0 && !firstRow(raw, dialect(header))) throw badAt('Line', line, unclosed)
    if (breaks > 0 && !header.quoting) checkSwallowed(raw, line, header)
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
  const options = { ...dialect(header), relax_quotes: true, raw: true, max_record_size: maxRowChars }
  const parser = parse({ ...options, on_record: toRow as never })
  try {
    yield* pipeline(Readable.from(fromLine(text, header.line), { objectMode: false }), parser, () => {})
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause
    const isLong = cause.code === 'CSV_MAX_RECORD_SIZE'
    throw badAt('Line', nextLine, isLong ? `the row is over ${maxRowChars} bytes long, or has an open quote` : unclosed)
  }
}
