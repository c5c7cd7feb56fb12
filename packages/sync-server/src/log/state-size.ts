import type { Folded } from '@ledgerline/shared'

/** A state, with about how much memory it holds. */
export interface SizedState {
  readonly folded: Folded
  readonly bytes: number
  /** How many more appends may pass, and how large it may seem to grow, before it is measured again. */
  readonly appendsLeft: number
  readonly maxUnmeasuredBytes: number
}

const valueBytes = 16
const containerBytes = 48
/** For its head, its key and its place in a cache. */
const entryBytes = 300
/** What measuring may cost an append, on average. A text is one value, however long. */
const valuesPerAppend = 32
/** A state whose parts share parts can take any time to walk. One with this many values outgrows any cache. */
const maxValues = 4_000_000

const textBytes = (length: number): number => 2 * length

export function measure(folded: Folded): SizedState {
  const waiting = [folded.state]
  let bytes = entryBytes
  let values = 0
  for (; waiting.length > 0 && values < maxValues; values++) {
    const value = waiting.pop()
    bytes += valueBytes
    if (typeof value === 'string') bytes += textBytes(value.length)
    if (typeof value !== 'object' || value === null) continue
    bytes += containerBytes
    if (Array.isArray(value)) {
      for (const item of value) waiting.push(item)
      continue
    }
    for (const key in value) {
      bytes += textBytes(key.length)
      waiting.push((value as Record<string, unknown>)[key])
    }
  }
  return { folded, bytes, appendsLeft: Math.floor(values / valuesPerAppend), maxUnmeasuredBytes: bytes * 1.5 }
}

/**
 * The size after events with so many characters of data. A state of few values is measured each time. A larger one is
 * taken to grow by its events, and is measured the less often the more that costs.
 */
export function resize(before: SizedState | undefined, folded: Folded, dataChars: number): SizedState {
  if (!before || before.appendsLeft === 0) return measure(folded)
  const bytes = before.bytes + containerBytes + textBytes(dataChars)
  return bytes > before.maxUnmeasuredBytes
    ? measure(folded)
    : { ...before, folded, bytes, appendsLeft: before.appendsLeft - 1 }
}
