import { LedgerlineError, messageOf, nestingCeiling } from '@ledgerline/shared'

/** Deeper than any payload may be, with the levels of the request around it. */
const cutDepth = nestingCeiling + 16
/** Parses as Infinity, which the check of a payload refuses by its path. */
const unrepresentable = '1e999'
const longInteger = /^-?[1-9]\d{15,}$/
const restOfNumber = /[\d.eE+-]*/y

function endOfString(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0
    while (text[at - 1 - backslashes] === '\\') backslashes++
    if (backslashes % 2 === 0) return at + 1
  }
  return text.length
}

/** The second test passes large doubles as JavaScript prints them, with their last digits rounded. */
function fitsDouble(integer: string): boolean {
  const value = Number(integer)
  return Number.isFinite(value) && (BigInt(value) === BigInt(integer) || String(value) === integer)
}

/**
 * Rewrites what `JSON.parse` would change silently (long integers) or spend much memory on (extreme nesting)
 * into values that are sure to be refused. So the one append that holds them fails, and not the whole push.
 */
function defuse(text: string): string {
  const parts: string[] = []
  let copied = 0
  let depth = 0
  const replace = (start: number, end: number, replacement: string): void => {
    parts.push(text.slice(copied, start), replacement)
    copied = end
  }
  let cutFrom = 0
  for (let at = 0; at < text.length; ) {
    const start = at
    const char = text[at++] as string
    if (char === '"') at = endOfString(text, start)
    else if (char === '[' || char === '{') {
      if (++depth === cutDepth) cutFrom = start
    } else if (char === ']' || char === '}') {
      if (depth-- === cutDepth) replace(cutFrom, at, '[]')
    } else if (char === '-' || (char >= '0' && char <= '9')) {
      restOfNumber.lastIndex = at
      restOfNumber.test(text)
      at = restOfNumber.lastIndex
      const literal = text.slice(start, at)
      if (depth < cutDepth && longInteger.test(literal) && !fitsDouble(literal)) replace(start, at, unrepresentable)
    }
  }
  if (depth >= cutDepth) replace(cutFrom, text.length, '')
  return parts.join('') + text.slice(copied)
}

export function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(defuse(text))
  } catch (cause) {
    throw new LedgerlineError('invalid-request', `${what} is not JSON: ${messageOf(cause)}`, { cause })
  }
}
