/** How a watched list changed. Only the rows that changed cross to the page. */
export interface Patch<Row> {
  /** Indexes in the old list, ascending. */
  readonly removed: readonly number[]
  /** Indexes in the new list, ascending. */
  readonly placed: readonly (readonly [number, Row])[]
}

/** Rows are compared by identity, and those in both lists must be in the same order. Gives nothing if none changed. */
export function diff<Row>(before: readonly Row[], after: readonly Row[]): Patch<Row> | undefined {
  const [old, current] = [new Set(before), new Set(after)]
  const removed = before.flatMap((row, index) => (current.has(row) ? [] : [index]))
  const placed = after.flatMap((row, index) => (old.has(row) ? [] : [[index, row] as const]))
  return removed.length + placed.length > 0 ? { removed, placed } : undefined
}

/** Gives a new array. A row that did not change is the same object, so a view can skip it. */
export function applyPatch<Row>(before: readonly Row[], { removed, placed }: Patch<Row>): Row[] {
  const gone = new Set(removed)
  const kept = before.filter((_, index) => !gone.has(index))
  const rows = new Map(placed)
  let next = 0
  return Array.from({ length: kept.length + rows.size }, (_, index) => rows.get(index) ?? (kept[next++] as Row))
}
