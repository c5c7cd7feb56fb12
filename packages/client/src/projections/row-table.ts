import { entryOf, type RowQuery, type RowView, sameJson } from '@ledgerline/shared'
import { countWhile } from '../ledger/bisect.ts'

/** After more changes than this, an index is quicker to sort again than to keep in order. */
const maxPatchedRows = 500

type Entry = readonly [entry: string, row: RowView]

/** The place of the first entry that is not before `text`. */
function placeOf(entries: readonly Entry[], text: string): number {
  return countWhile(entries.length, (place) => (entries[place] as Entry)[0] < text)
}

/** A projection's rows as the app sees them. A row that has not changed stays the same object. */
export class RowTable {
  readonly rows = new Map<string, RowView>()
  /** Rises with each change. */
  revision = 0
  readonly #fields: readonly (readonly string[])[]
  /** Those that a query has needed, by their place among the projection's. */
  readonly #indexes = new Map<number, Entry[]>()

  constructor(indexes: readonly (readonly string[])[]) {
    this.#fields = indexes
  }

  #entry(index: number, row: RowView): Entry {
    return [entryOf(this.#fields[index] ?? [], row.key, row.value), row]
  }

  /** A row with no value is removed. */
  update(rows: readonly RowView[]): void {
    let changed = 0
    for (const row of rows) {
      const old = this.rows.get(row.key)
      const isGone = row.value === undefined
      if (old ? !isGone && old.pending === row.pending && sameJson(old.value, row.value) : isGone) continue
      if (++changed > maxPatchedRows) this.#indexes.clear()
      if (isGone) this.rows.delete(row.key)
      else this.rows.set(row.key, row)
      for (const [index, entries] of this.#indexes) {
        if (old) entries.splice(placeOf(entries, this.#entry(index, old)[0]), 1)
        const entry = this.#entry(index, row)
        if (!isGone) entries.splice(placeOf(entries, entry[0]), 0, entry)
      }
    }
    if (changed > 0) this.revision++
  }

  *#scan({ index, min, max, backward }: RowQuery): Generator<Entry> {
    const entries =
      this.#indexes.get(index) ??
      Array.from(this.rows.values(), (row) => this.#entry(index, row)).sort(([left], [right]) =>
        left < right ? -1 : 1,
      )
    this.#indexes.set(index, entries)
    const [start, end] = [placeOf(entries, min), placeOf(entries, max)]
    for (let taken = 0; taken < end - start; taken++) yield entries[backward ? end - 1 - taken : start + taken] as Entry
  }

  query(query: RowQuery): RowView[] {
    return query.take(this.#scan(query)).rows
  }
}
