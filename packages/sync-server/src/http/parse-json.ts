import { LedgerlineError, messageOf, nestingCeiling } from '@ledgerline/shared'

/** Deeper than any payload may be, with the levels of the request around it. */
const defaultCutDepth = nestingCeiling + 16
/** An array or object takes about this many times the memory and time of a number. */
const containerWeight = 4
/** Parses as Infinity, which the check of a payload refuses by its path. */
const unrepresentable = '1e999'
const longInteger = /^-?[1-9]\d{15,}$/
const restOfNumber = /[\d.eE+-]*/y

export interface ParseBounds {
  /** Arrays and objects at this level, where the outermost is 1, are read as empty arrays. */
  readonly cutDepth?: number
  /** Each comma or colon weighs 1, and each array or object 4. So a text weighs at most twice its length. */
  readonly maxWeight?: number
}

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
 * Gives nothing as soon as the text proves too heavy.
 */
function defuse(text: string, { cutDepth = defaultCutDepth, maxWeight = Infinity }: ParseBounds): string | undefined {
  const parts: string[] = []
  let copied = 0
  let depth = 0
  let weight = 0
  const replace = (start: number, end: number, replacement: string): void => {
    parts.push(text.slice(copied, start), replacement)
    copied = end
  }
  let cutFrom = 0
  for (let at = 0; at < text.length; ) {
    const start = at
    const char = text[at++] as string
    if (char === '"') at = endOfString(text, start)
    else if (char === ',' || char === ':') {
      if (depth < cutDepth) weight++
    } else if (char === '[' || char === '{') {
      if (++depth === cutDepth) cutFrom = start
      if (depth <= cutDepth) weight += containerWeight
    } else if (char === ']' || char === '}') {
      if (depth-- === cutDepth) replace(cutFrom, at, '[]')
    } else if (depth < cutDepth && (char === '-' || (char >= '0' && char <= '9'))) {
      restOfNumber.lastIndex = at
      restOfNumber.test(text)
      at = restOfNumber.lastIndex
      const literal = text.slice(start, at)
      if (longInteger.test(literal) && !fitsDouble(literal)) replace(start, at, unrepresentable)
    }
    if (weight > maxWeight) return undefined
  }
  if (depth >= cutDepth) replace(cutFrom, text.length, '')
  return parts.join('') + text.slice(copied)
}

/** Gives `undefined` for a text that is over `maxWeight`, without parsing it. */
export function parseJson(text: string, what: string, bounds: ParseBounds = {}): unknown {
  try {
    const defused = defuse(text, bounds)
    return defused === undefined ? undefined : JSON.parse(defused)
  } catch (cause) {
    throw new LedgerlineError('invalid-request', `${what} is not JSON: ${messageOf(cause)}`, { cause })
  }
}
