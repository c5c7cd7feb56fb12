import { LedgerlineError } from '@ledgerline/shared'
import type { Row, RowChange, RowRange } from './contract.ts'

/** One space's rows, by shelf. */
export class MemoryRows {
  readonly #shelves = new Map<string, Map<string, string>>()

  read(shelf: string, { keys, min = '', max = '\uffff', backward, limit }: RowRange): Row[] {
    const own = this.#shelves.get(shelf) ?? new Map<string, string>()
    const found = keys?.filter((key) => own.has(key)) ?? [...own.keys()].filter((key) => key >= min && key <= max)
    const order = ({ key }: Row, other: Row): number => (key < other.key === !backward ? -1 : 1)
    return found
      .map((key) => ({ key, value: own.get(key) as string }))
      .sort(order)
      .slice(0, limit)
  }

  write({ guard, clear = [], rows = [], statements = [] }: RowChange): boolean {
    if (statements.length > 0) throw new LedgerlineError('invalid-options', 'Storage in memory cannot run SQL.')
    if (guard && (this.#shelves.get(guard.shelf)?.get(guard.key) ?? null) !== guard.expected) return false
    for (const shelf of clear) this.#shelves.delete(shelf)
    for (const { shelf, key, value } of guard ? [guard, ...rows] : rows) {
      const own = this.#shelves.get(shelf) ?? new Map<string, string>()
      if (value === null) own.delete(key)
      else this.#shelves.set(shelf, own.set(key, value))
    }
    return true
  }
}
