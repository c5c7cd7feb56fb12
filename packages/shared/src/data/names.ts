import { LedgerlineError, quote } from '../errors.ts'
import { utf8Length } from './limits.ts'

const controlOrLoneSurrogate = /[\p{Cc}\p{Cs}]/u

function refuse(what: string, problem: string): never {
  throw new LedgerlineError('invalid-name', `${what} ${problem}.`)
}

/** A key is any well-formed text without control characters. It is compared exactly. */
export function checkKey(value: unknown, what: string, maxBytes: number): string {
  if (typeof value !== 'string' || value === '') refuse(what, 'must be a non-empty string')
  if (controlOrLoneSurrogate.test(value)) {
    refuse(what, `${quote(value)} holds a control character or a lone surrogate`)
  }
  if (utf8Length(value) > maxBytes) refuse(what, `${quote(value)} is longer than ${maxBytes} bytes`)
  return value
}

/** A name is a key that does not start with `$`. */
export function checkName(value: unknown, what: string, maxBytes: number): string {
  const name = checkKey(value, what, maxBytes)
  if (name[0] === '$') refuse(what, `${quote(name)} starts with "$", which is kept for Ledgerline's own use`)
  return name
}

export function checkSpace(value: unknown, maxBytes: number): string {
  const space = checkName(value, 'The space', maxBytes)
  // URL parsers fold these two away, however they are escaped.
  if (space === '.' || space === '..') refuse('The space', `${quote(space)} cannot be part of a URL`)
  return space
}
