// How a snapshot's text lies in rows. Its own row holds the first part, and a shelf for that row holds the others.
import { hashOf } from '@ledgerline/shared'
import { maxRowChars, type Row, type RowChange, type ServerStorage } from '../storage/contract.ts'

/** Leaves room for the header. */
const maxPartChars = maxRowChars - 100

export type SnapshotChange = Required<Pick<RowChange, 'clear' | 'rows'>>

const partsShelf = (shelf: string, key: string): string => `${shelf}\n${key}`
const partKey = (index: number): string => String(index).padStart(4, '0')

function split(text: string): string[] {
  const parts: string[] = []
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + maxPartChars
    // A database would not give back half of a surrogate pair.
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end--
    parts.push(text.slice(start, end))
  }
  return parts
}

/** One change that saves a snapshot, whole, and drops others, whole. */
export function snapshotChange(
  shelf: string,
  key: string,
  text: string,
  dropped: readonly { readonly shelf: string; readonly key: string }[],
): SnapshotChange {
  const [first, ...others] = split(text)
  const gone = dropped.filter((row) => row.shelf !== shelf || row.key !== key)
  return {
    clear: [{ shelf, key }, ...gone].map((row) => partsShelf(row.shelf, row.key)),
    rows: [
      { shelf, key, value: `${hashOf(text)} ${others.length}\n${first}` },
      ...others.map((value, index) => ({ shelf: partsShelf(shelf, key), key: partKey(index), value })),
      ...gone.map((row) => ({ ...row, value: null })),
    ],
  }
}

/** Gives nothing if a part is damaged, or was dropped or replaced after the first was read. */
export async function readSnapshotText(
  storage: ServerStorage,
  space: string,
  shelf: string,
  { key, value }: Row,
): Promise<string | undefined> {
  const [header, sum, count] = /^(\d+) (\d{1,3})\n/.exec(value) ?? []
  if (!header) return undefined
  const limit = Number(count)
  const others = limit > 0 ? await storage.readRows(space, partsShelf(shelf, key), { limit }) : []
  const text = [value.slice(header.length), ...others.map((row) => row.value)].join('')
  return `${hashOf(text)}` === sum ? text : undefined
}
