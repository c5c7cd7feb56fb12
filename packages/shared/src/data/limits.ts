import { LedgerlineError, quote } from '../errors.ts'
import { isCount, nestingCeiling } from './json.ts'

/** Size limits. A device checks them when it appends, and the server checks them again. */
export interface Limits {
  /** A name, key or tag, in UTF-8. */
  readonly maxNameBytes: number
  /** One event's data, tags and metadata, as JSON. */
  readonly maxEventBytes: number
  /** Levels of arrays and objects in one payload. */
  readonly maxNesting: number
  /** One append, as sent. */
  readonly maxAppendBytes: number
  readonly maxAppendEvents: number
  /** One push, or one page of events. */
  readonly maxRequestBytes: number
  /** Appends in one push, and events in one push or page. */
  readonly maxRequestItems: number
}

const mebibyte = 1024 * 1024

export const defaultLimits: Limits = {
  maxNameBytes: 255,
  maxEventBytes: mebibyte,
  maxNesting: 64,
  maxAppendBytes: 5 * mebibyte,
  maxAppendEvents: 10_000,
  maxRequestBytes: 8 * mebibyte,
  maxRequestItems: 10_000,
}

/** Lays the given numbers over their defaults, refusing unknown names and anything but positive integers. */
export function withDefaults<Settings extends { [Name in keyof Settings]: number }>(
  defaults: Settings,
  given: Partial<Settings> = {},
): Settings {
  const settings = { ...defaults }
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue
    if (!Object.hasOwn(defaults, name)) {
      const known = Object.keys(defaults).join(', ')
      throw new LedgerlineError('invalid-options', `${quote(name)} is not one of ${known}.`)
    }
    if (!isCount(value) || value === 0) {
      throw new LedgerlineError('invalid-options', `${name} must be a positive integer.`)
    }
    Object.assign(settings, { [name]: value })
  }
  return settings
}

export function resolveLimits(given?: Partial<Limits>): Limits {
  const limits = withDefaults(defaultLimits, given)
  const problem =
    (limits.maxNesting > nestingCeiling && `maxNesting cannot exceed ${nestingCeiling}`) ||
    (limits.maxAppendBytes > limits.maxRequestBytes && 'maxAppendBytes cannot exceed maxRequestBytes') ||
    (limits.maxAppendEvents > limits.maxRequestItems && 'maxAppendEvents cannot exceed maxRequestItems')
  if (problem) throw new LedgerlineError('invalid-options', `${problem}.`)
  return limits
}

const beyondAscii = /[\u0080-\uffff]/

export function utf8Length(text: string): number {
  // Where there is a Buffer, it counts a long text ten times as fast.
  if (text.length > 1000 && globalThis.Buffer) return globalThis.Buffer.byteLength(text)
  return beyondAscii.test(text) ? new TextEncoder().encode(text).length : text.length
}
