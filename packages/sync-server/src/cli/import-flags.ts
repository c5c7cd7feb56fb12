import { checkName, defaultLimits, quote } from '@ledgerline/shared'
import type { TableOptions } from '../import/table-events.ts'
import type { TimeOptions } from '../import/times.ts'
import { readChoice, usageError, type Values } from './flags.ts'
import { spaceFlag } from './reading.ts'
import { databaseFlags, defaultDatabase } from './sources.ts'

export const tableFlags = {
  'key-column': { value: 'NAME', help: "Table: the column with each event's entity key" },
  'event-column': { value: 'NAME', help: 'Table: the column with its name' },
  'time-column': { value: 'NAME', help: 'Table: the column with its time' },
  'actor-column': { value: 'NAME', help: 'Table: the column with who did it' },
  entity: { value: 'NAME', help: 'Table: the kind of entity, such as order' },
  'entity-column': { value: 'NAME', help: 'Table: the column with the kind of entity, in place of --entity' },
  'data-column': { value: 'NAME', multiple: true, help: 'Table: a column of the data (default: all the others)' },
  'number-column': { value: 'NAME', multiple: true, help: 'Table: a column that holds numbers; repeatable' },
  'boolean-column': { value: 'NAME', multiple: true, help: 'Table: a column that holds true or false; repeatable' },
  missing: { value: 'TEXT', multiple: true, help: 'Table: a value that means none, such as NULL; repeatable' },
  decimal: { value: 'MARK', help: 'Table: point or comma, for numbers such as 1,234' },
  delimiter: { value: 'CHAR', help: 'Table: a character, or tab (default: found among , ; | and tab)' },
  'row-order': { value: 'ORDER', help: 'Table: oldest-first or newest-first' },
  'exact-names': { help: 'Table: accept event names that differ only in case' },
} as const

export const importFlags = {
  ...databaseFlags,
  db: { value: 'URL', help: `Where to import to: sqlite:FILE or postgres://... (default ${defaultDatabase})` },
  space: spaceFlag,
  'dry-run': { help: 'Check everything and show the first new event, but write nothing' },
  merge: { help: 'Add an export to a space with other events, or rows to an entity with later ones' },
  'source-schema': { value: 'NAME', help: "The schema of a sql-event-store's Postgres database (default public)" },
  encoding: { value: 'NAME', help: 'Such as windows-1252, for text that is not UTF-8 or UTF-16' },
  'time-zone': { value: 'ZONE', help: 'Such as UTC or Europe/Berlin, for times that have none' },
  'date-order': { value: 'ORDER', help: 'day-first or month-first, for dates such as 01/02/2030' },
  'time-unit': { value: 'UNIT', help: 'seconds, milliseconds or excel, for times that are numbers' },
  'repeated-hour': { value: 'WHICH', help: 'earlier or later, for the hour that comes twice when clocks go back' },
  ...tableFlags,
} as const

export type ImportValues = Values<typeof importFlags>

function checkKnown(flag: string, text: string | undefined, example: string, attempt: () => unknown): void {
  try {
    if (text !== undefined) attempt()
  } catch {
    throw usageError(`--${flag} must be a name such as ${example}, not ${quote(text ?? '')}.`)
  }
}

export function readEncoding({ encoding }: ImportValues): string | undefined {
  checkKnown('encoding', encoding, 'windows-1252 or shift_jis', () => new TextDecoder(encoding))
  return encoding
}

export function readTimeOptions(values: ImportValues): TimeOptions {
  const timeZone = values['time-zone']
  checkKnown('time-zone', timeZone, 'UTC or Europe/Berlin', () => new Intl.DateTimeFormat('en-US', { timeZone }))
  return {
    timeZone,
    dateOrder: readChoice('date-order', values['date-order'], ['day-first', 'month-first']),
    timeUnit: readChoice('time-unit', values['time-unit'], ['seconds', 'milliseconds', 'excel']),
    repeatedHour: readChoice('repeated-hour', values['repeated-hour'], ['earlier', 'later']),
  }
}

function readDelimiter(text: string | undefined): string | undefined {
  if (text === 'tab' || text === '\\t') return '\t'
  if (text === undefined || /^[^"\r\n]$/u.test(text)) return text
  throw usageError(`--delimiter must be one character, or tab, not ${quote(text)}.`)
}

export function readTableOptions(values: ImportValues): TableOptions {
  const {
    'key-column': key,
    'event-column': event,
    'time-column': time,
    'entity-column': entityColumn,
    entity,
  } = values
  if (!key || !event || !time || !(entity ?? entityColumn)) {
    const given = { 'key-column': key, 'event-column': event, 'time-column': time, entity: entity ?? entityColumn }
    const lacking = Object.entries(given).flatMap(([flag, value]) => (value ? [] : `--${flag}`))
    throw usageError(`The input is not JSON Lines. To read it as CSV or TSV, give ${lacking.join(', ')}.`)
  }
  if (entity && entityColumn) throw usageError('Give only one of --entity and --entity-column.')
  return {
    ...readTimeOptions(values),
    columns: { key, event, time, entity: entityColumn, actor: values['actor-column'] },
    entity: entity ? checkName(entity, '--entity', defaultLimits.maxNameBytes) : '',
    dataColumns: values['data-column'],
    numberColumns: values['number-column'] ?? [],
    booleanColumns: values['boolean-column'] ?? [],
    missing: values.missing ?? [],
    decimal: readChoice('decimal', values.decimal, ['point', 'comma']),
    delimiter: readDelimiter(values.delimiter),
    rowOrder: readChoice('row-order', values['row-order'], ['oldest-first', 'newest-first']),
    exactNames: values['exact-names'],
  }
}
