import { leastJsonLength } from '../data/json.ts'
import { type Limits, utf8Length } from '../data/limits.ts'
import { LedgerlineError, quote } from '../errors.ts'
import { countEvents } from './chain.ts'
import type { Append } from './types.ts'

/** A longer value is not turned into text to be measured: with its escapes, that text might not fit in a string. */
const maxMeasuredChars = 16 * 1024 * 1024

function checkLimit(what: string, size: number, unit: string, limits: Limits, limit: keyof Limits): void {
  if (size <= limits[limit]) return
  throw new LedgerlineError('too-large', `${what} has ${size} ${unit}, and ${limit} is ${limits[limit]}.`)
}

function jsonBytes(value: unknown): number {
  return value === undefined ? 0 : utf8Length(JSON.stringify(value))
}

/** Refuses an append, or an event in it, that is over a size limit. */
export function checkAppendSize({ appendKey, command, writes }: Append, limits: Limits): void {
  checkLimit('The append', countEvents(writes), 'events', limits, 'maxAppendEvents')
  // `onStale` is not counted: a device may add it after it has reported the append saved.
  const counted = { appendKey, command, writes }
  const most = Math.max(maxMeasuredChars, limits.maxAppendBytes)
  if (leastJsonLength(counted, most) > most) {
    const message = `The append has over ${most} bytes, and maxAppendBytes is ${limits.maxAppendBytes}.`
    throw new LedgerlineError('too-large', message)
  }
  const appendBytes = jsonBytes(counted)
  if (appendBytes > limits.maxEventBytes) {
    for (const { event, data, tags, metadata } of writes?.flatMap((write) => write.events) ?? []) {
      const eventBytes = jsonBytes(data) + jsonBytes(tags) + jsonBytes(metadata)
      checkLimit(`The event ${quote(event)}`, eventBytes, 'bytes', limits, 'maxEventBytes')
    }
  }
  checkLimit('The append', appendBytes, 'bytes', limits, 'maxAppendBytes')
}
