import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { type Info, parse } from 'csv-parse/sync'
import type { Update } from './model.ts'

export interface Row extends Update {
  readonly incident: string
  readonly writer: string
}

const neededColumns = ['number', 'sys_updated_by', 'incident_state', 'made_sla', 'priority']
const delimiters = [',', ';', '\t', '|']
const maxLinesAboveHeader = 20
const unknownValue = '?'

function decode(file: Buffer): string {
  const bytes = file[0] === 0x1f && file[1] === 0x8b ? gunzipSync(file) : file
  // UTF-16 shows in its byte-order mark, or in the zero half of its first letter.
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0
  const encoding = isBigEndian ? 'utf-16be' : bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw new Error('The file is neither UTF-8 nor UTF-16 text. Save it as UTF-8.')
  }
}

function columnName(cell: string): string {
  return cell
    .replaceAll('"', '')
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '_')
}

function findHeader(text: string): { line: number; delimiter: string } {
  for (const [index, line] of text.split('\n', maxLinesAboveHeader + 1).entries()) {
    const delimiter = delimiters.find((candidate) => {
      const names = line.split(candidate).map(columnName)
      return neededColumns.every((column) => names.includes(column))
    })
    if (delimiter) return { line: index + 1, delimiter }
  }
  throw new Error(`The file has no header with the columns ${neededColumns.join(', ')}.`)
}

/** Reads the incident log, gzipped or not. Rows are numbered from 1, in file order. */
export function readRows(path: string): Row[] {
  const text = decode(readFileSync(path))
    .replace(/\r\n?/g, '\n')
    .replace(/\p{Cc}+$/u, '')
  const { line, delimiter } = findHeader(text)
  const options = {
    delimiter,
    from_line: line,
    trim: true,
    info: true,
    relax_column_count: true,
    skip_records_with_empty_values: true,
  }
  const [header, ...records] = parse(text, options) as unknown as { record: string[]; info: Info }[]
  const columns = header?.record.map(columnName) ?? []
  const width = columns.findLastIndex((name) => name !== '') + 1
  const rows = records.map(({ record, info }, index): Row => {
    const refuse = (problem: string): never => {
      throw new Error(`Line ${info.lines} ${problem}.`)
    }
    if (record.length < width || record.slice(width).some(Boolean))
      refuse(`has ${record.length} values, and the header has ${width}`)
    const pairs = columns.map((name, at) => [name, record[at]?.trim() ?? ''] as const)
    const { number, ...fields } = Object.fromEntries(
      pairs.filter(([name, value]) => name && value && value !== unknownValue),
    )
    if (!/^(true|false)$/i.test(fields.made_sla ?? '')) refuse('has a made_sla that is neither true nor false')
    return {
      row: index + 1,
      incident: number ?? refuse('has no incident number'),
      writer: fields.sys_updated_by ?? unknownValue,
      fields,
    }
  })
  if (rows.length === 0) throw new Error('The file has a header and no rows.')
  return rows
}
