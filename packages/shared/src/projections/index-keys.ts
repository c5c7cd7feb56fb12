// An index's entries are ASCII texts that sort as their values do, so that any ordered store can hold them.
// Servers keep them on disk: a change here must change every projection's fingerprint.
import { fieldOf, rankOf } from '../calls/list-query.ts'

/** A longer string is indexed by its start, and the query's own comparison settles the rest. */
const maxIndexedChars = 48
const cutMark = '~'
const outsidePlain = /[^"-}]/g

/** Spaces and `!` sort before every plain character, and `~` after. */
function encodeText(text: string): string {
  return text.replace(outsidePlain, (char) => {
    const code = char.charCodeAt(0)
    return (code < 0x22 ? '!' : '~') + code.toString(16).padStart(code < 0x22 ? 2 : 4, '0')
  })
}

function encodeNumber(value: number): string {
  const view = new DataView(new ArrayBuffer(8))
  view.setFloat64(0, Math.abs(value))
  const bits = view.getBigUint64(0)
  return ((1n << 63n) + (value < 0 ? -bits : bits)).toString(16).padStart(16, '0')
}

/** One field's part of an entry. Like the key's, it ends with the only space in it. */
export function valuePart(value: unknown): string {
  let text = ''
  if (typeof value === 'number') text = encodeNumber(value)
  else if (typeof value === 'boolean') text = String(Number(value))
  else if (typeof value === 'string')
    text = encodeText(value.slice(0, maxIndexedChars)) + (value.length > maxIndexedChars ? cutMark : '')
  return `${rankOf(value)}${text} `
}

export function keyPart(key: unknown): string {
  return `${encodeText(String(key))} `
}

export function entryOf(fields: readonly string[], key: string, value: unknown): string {
  return fields.map((field) => valuePart(fieldOf(value, field))).join('') + keyPart(key)
}

/** The start of an entry, through so many parts after `from`, or through the first of them that was cut short. */
export function startOfEntry(entry: string, from: number, parts: number): string {
  let end = from
  for (let count = 0; count < parts && (count === 0 || entry[end - 2] !== cutMark); count++)
    end = entry.indexOf(' ', end) + 1
  return entry.slice(0, end)
}
