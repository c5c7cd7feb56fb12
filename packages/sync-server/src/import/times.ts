// Times as people and spreadsheets write them. What could mean two moments is refused, with the flag that settles it.
import { dayMs, quote } from '@ledgerline/shared'
import { badInput } from './source.ts'

export interface TimeOptions {
  readonly timeZone?: string
  readonly dateOrder?: 'day-first' | 'month-first'
  readonly timeUnit?: 'seconds' | 'milliseconds' | 'excel'
  readonly repeatedHour?: 'earlier' | 'later'
}

const clock = String.raw`(?:(?:T|,? +)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?\s?(?<half>[AP]M)?\s?(?<offset>Z|UTC|GMT|[+-][01]\d(?::?[0-5]\d)?)?)?`
const spellings = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)`,
  String.raw`(?<first>\d\d?)[-/.](?<middle>\d\d?)[-/.](?<year>\d{4}|\d\d)`,
  String.raw`(?<day>\d\d?)[- ](?<name>[a-z]{3,9})\.?[- ](?<year>\d{4})`,
  String.raw`(?<name>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})`,
].map((date) => new RegExp(`^${date}${clock}$`, 'i'))
const months = 'january february march april may june july august september october november december'.split(' ')
/** Excel's day 0, for the days after its false 29 February 1900. */
const excelEpochMs = Date.UTC(1899, 11, 30)
const maxCachedDays = 10_000

type Fields = Partial<Record<string, string>>

function fieldsOf(text: string): Fields | undefined {
  for (const spelling of spellings) {
    const fields = spelling.exec(text)?.groups
    if (fields) return fields
  }
  return undefined
}

/** The order of day and month, if this date can be read in only one. */
export function orderShownBy(text: string): TimeOptions['dateOrder'] {
  const { first, middle, year } = fieldsOf(text) ?? {}
  if (year?.length !== 4 || Number(first) > 12 === Number(middle) > 12) return undefined
  return Number(first) > 12 ? 'day-first' : 'month-first'
}

function dateOf(text: string, fields: Fields, order: TimeOptions['dateOrder']): number[] {
  const { year = '', month, day, first, middle, name } = fields
  if (name) return [+year, 1 + months.findIndex((full) => full.startsWith(name.toLowerCase())), Number(day)]
  if (!first || !middle) return [+year, Number(month), Number(day)]
  if (!order && (+first !== +middle || year.length === 2)) {
    const advice = 'Give --date-order day-first or --date-order month-first'
    throw badInput(`the time ${quote(text)} could have its day or its month first. ${advice}`)
  }
  // As POSIX reads a short year.
  const fullYear = year.length === 4 ? +year : +year + (+year < 69 ? 2000 : 1900)
  return order === 'day-first' ? [fullYear, +middle, +first] : [fullYear, +first, +middle]
}

/** What the clock on the wall showed, counted as if it were in UTC. NaN if no calendar has it. */
function wallMsOf([year = 0, month = 0, day = 0]: number[], fields: Fields): number {
  const { hour = '0', minute = '0', second = '0', fraction = '', half } = fields
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  const isDate = date.getUTCMonth() === month - 1 && date.getUTCDate() === day
  if (!isDate || +hour > (half ? 12 : 23) || +minute > 59 || +second > 59) return NaN
  const hours = half ? (+hour % 12) + (half.toUpperCase() === 'PM' ? 12 : 0) : +hour
  return date.setUTCHours(hours, +minute, +second, +fraction.padEnd(3, '0').slice(0, 3))
}

function offsetMsOf(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+-])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text) ?? []
  return (sign === '-' ? -1000 : 1000) * (+hours * 3600 + +minutes * 60 + +seconds)
}

/** Gives the moments at which a zone's clocks showed a time: none in spring's gap, and two in autumn's overlap. */
function zoneReader(timeZone: string): (wallMs: number) => number[] {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  const offsetAt = (ms: number): number => offsetMsOf(format.format(ms))
  const nearby = new Map<number, number[]>()
  return (wallMs) => {
    const day = Math.floor(wallMs / dayMs)
    if (nearby.size === maxCachedDays) nearby.clear()
    const offsets = nearby.get(day) ?? [...new Set([day - 1, day + 2].map((edge) => offsetAt(edge * dayMs)))]
    nearby.set(day, offsets)
    const possible = offsets.filter((offset) => offsets.length === 1 || offsetAt(wallMs - offset) === offset)
    return possible.map((offset) => wallMs - offset)
  }
}

/** Gives a function from a time's text to milliseconds since 1970. */
export function timeReader({ timeZone, dateOrder, timeUnit, repeatedHour }: TimeOptions): (text: string) => number {
  const momentsOf = timeZone === undefined ? undefined : zoneReader(timeZone)
  const inZone = (text: string, wallMs: number): number => {
    const time = `the time ${quote(text)}`
    if (!momentsOf) throw badInput(`${time} has no zone. Give --time-zone, such as UTC or Europe/Berlin`)
    const [earlier, later] = momentsOf(wallMs)
    if (earlier === undefined) throw badInput(`${time} was skipped by the clocks of ${timeZone}. Check --time-zone`)
    if (later === undefined || repeatedHour === 'earlier') return earlier
    if (repeatedHour) return later
    throw badInput(`${time} came twice in ${timeZone}. Give --repeated-hour earlier or --repeated-hour later`)
  }
  return (text) => {
    if (/^\d{1,15}([.,]\d+)?$/.test(text)) {
      const count = Number(text.replace(',', '.'))
      if (!timeUnit)
        throw badInput(`the time ${quote(text)} is a number. Give --time-unit seconds, milliseconds or excel`)
      if (timeUnit !== 'excel') return Math.round(timeUnit === 'seconds' ? count * 1000 : count)
      if (count < 61 || count > 2_958_000)
        throw badInput(`the time ${quote(text)} is no day of Excel's. Check --time-unit`)
      // A fraction of a day is saved with too few digits for milliseconds.
      return inZone(text, excelEpochMs + Math.round(count * 86_400) * 1000)
    }
    const fields = fieldsOf(text)
    const wallMs = fields ? wallMsOf(dateOf(text, fields, dateOrder), fields) : NaN
    if (!Number.isNaN(wallMs)) return fields?.offset ? wallMs - offsetMsOf(fields.offset) : inZone(text, wallMs)
    const expected = fields?.first && dateOrder ? `in the order ${dateOrder}` : 'such as 2030-01-31 12:00'
    throw badInput(`${quote(text)} is not a time ${expected}`)
  }
}
