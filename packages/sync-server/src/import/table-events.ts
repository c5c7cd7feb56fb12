// Makes an event of each row of a table.
import { entityId, quote } from '@ledgerline/shared'
import type { FileDriver } from '../node/sqlite.ts'
import { breathing } from '../transfer/session.ts'
import { type DecimalMark, readBoolean, readNumber } from './cells.ts'
import { badInput, checkNew, type Incoming, type Meter, readAt } from './source.ts'
import { columnName, findHeader, type Header, readTableRows, type TableRow, type Wanted } from './table-rows.ts'
import { orderShownBy, type TimeOptions, timeReader } from './times.ts'

export interface TableOptions extends TimeOptions {
  /** By role. Without a column for the entity, every row has `entity`. */
  readonly columns: { key: string; event: string; time: string; entity?: string; actor?: string }
  readonly entity: string
  readonly dataColumns?: readonly string[]
  readonly numberColumns: readonly string[]
  readonly booleanColumns: readonly string[]
  readonly missing: readonly string[]
  readonly decimal?: DecimalMark
  readonly delimiter?: string
  readonly rowOrder?: 'oldest-first' | 'newest-first'
  readonly exactNames?: boolean
}

const maxRememberedNames = 10_000

function wantedBy({ columns, dataColumns = [], numberColumns, booleanColumns }: TableOptions): Wanted[] {
  const lists = { data: dataColumns, number: numberColumns, boolean: booleanColumns }
  return Object.entries({ ...columns, ...lists }).flatMap(([role, names]) =>
    [names ?? []].flat().map((name): Wanted => [`${role}-column`, name]),
  )
}

/** Gives a row's data as JSON. Its keys are sorted, so that the order of the columns does not matter. */
function dataReader({ names, delimiter }: Header, options: TableOptions): (cells: readonly string[]) => string {
  const roles = Object.values(options.columns).map((name) => name && columnName(name))
  const keys = options.dataColumns ?? names.filter((name) => name && !roles.includes(name))
  const has = (list: readonly string[], key: string): boolean => list.map(columnName).includes(columnName(key))
  const readerOf = (key: string): ((cell: string) => unknown) => {
    if (has(options.numberColumns, key)) return (cell) => readNumber(cell, key, options.decimal, delimiter)
    return has(options.booleanColumns, key) ? (cell) => readBoolean(cell, key) : (cell) => cell
  }
  const fields = [...new Set(keys)]
    .sort()
    .map((key) => ({ label: JSON.stringify(key), index: names.indexOf(columnName(key)), read: readerOf(key) }))
  return (cells) => {
    const members: string[] = []
    for (const { label, index, read } of fields) {
      const cell = cells[index]
      if (cell && !options.missing.includes(cell)) members.push(`${label}:${JSON.stringify(read(cell))}`)
    }
    return `{${members.join(',')}}`
  }
}

/** A slip of the keyboard would become a second type of event, for good. */
function spellingCheck(): (name: string, line: number) => void {
  const firsts = new Map<string, { name: string; line: number }>()
  return (name, line) => {
    const folded = name.normalize('NFKC').toLowerCase().replace(/\.$/, '')
    const first = firsts.get(folded)
    if (!first && firsts.size < maxRememberedNames) firsts.set(folded, { name, line })
    if (!first || first.name === name) return
    const advice = 'Spell them alike, or give --exact-names if they differ'
    throw badInput(`the event ${quote(name)} looks like ${quote(first.name)} on line ${first.line}. ${advice}`)
  }
}

/** A log that only ever steps back in time was most likely saved with its newest row first. */
function directionCheck(): { see(event: Incoming): void; finish(): void } {
  const lastMs = new Map<string, number>()
  let backwardAt: number | undefined
  let isForward = false
  return {
    see(event) {
      if (isForward) return
      const stepMs = event.timestampMs - (lastMs.get(entityId(event)) ?? event.timestampMs)
      if (stepMs < 0) backwardAt ??= event.at
      isForward = stepMs > 0
      if (lastMs.size < maxRememberedNames || stepMs < 0) lastMs.set(entityId(event), event.timestampMs)
    },
    finish() {
      if (isForward || backwardAt === undefined) return
      const advice = 'Give --row-order newest-first to reverse the rows, or --row-order oldest-first to keep them'
      throw badInput(`The times of each entity only go back, as on line ${backwardAt}. ${advice}.`)
    },
  }
}

function eventReader(header: Header, options: TableOptions): (row: TableRow) => Incoming {
  const { columns, missing } = options
  const [readData, readTime] = [dataReader(header, options), timeReader(options)]
  const checkSpelling = options.exactNames ? undefined : spellingCheck()
  const indexes = new Map(Object.values(columns).map((name) => [name, header.names.indexOf(columnName(name ?? ''))]))
  return ({ line, cells }) => {
    const optional = (column: string): string | null => {
      const cell = cells[indexes.get(column) as number]
      return cell && !missing.includes(cell) ? cell : null
    }
    const required = (column: string): string => {
      const cell = optional(column)
      if (cell === null) throw badInput(`the column ${quote(column)} has no value`)
      return cell
    }
    const event = checkNew({
      at: line,
      entity: columns.entity ? required(columns.entity) : options.entity,
      entityKey: required(columns.key),
      event: required(columns.event),
      timestampMs: readTime(required(columns.time)),
      actor: columns.actor ? optional(columns.actor) : null,
      data: readData(cells),
      schemaVersion: 1,
      tags: null,
      metadata: null,
    })
    checkSpelling?.(event.event, line)
    return event
  }
}

/** Reads the whole table before it gives an event, since the last row may be the one that shows the order of a date. */
export async function* readTable(
  [start, text]: [string, AsyncIterable<string>],
  options: TableOptions,
  scratch: FileDriver,
  meter: Meter,
): AsyncGenerator<Incoming> {
  const header = findHeader(start, wantedBy(options), options.delimiter)
  const timeIndex = header.names.indexOf(columnName(options.columns.time))
  let { dateOrder } = options
  let count = 0
  scratch.script('CREATE TEMP TABLE table_rows (line INTEGER PRIMARY KEY, cells TEXT)')
  for await (const { line, cells } of readTableRows(text, header)) {
    dateOrder ??= orderShownBy(cells[timeIndex] as string)
    scratch.run('INSERT INTO table_rows VALUES (?, ?)', line, JSON.stringify(cells))
    count++
  }
  if (count === 0) throw badInput('The file has a header and no rows.')

  meter.start('Converting', count)
  const readEvent = eventReader(header, { ...options, dateOrder })
  const direction = options.rowOrder ? undefined : directionCheck()
  const sql = `SELECT line, cells FROM table_rows ORDER BY line ${options.rowOrder === 'newest-first' ? 'DESC' : ''}`
  for await (const { line, cells } of breathing(scratch.iterate<{ line: number; cells: string }>(sql))) {
    const event = readAt('Line', line, () => readEvent({ line, cells: JSON.parse(cells) }))
    direction?.see(event)
    meter.advance()
    yield event
  }
  direction?.finish()
}
