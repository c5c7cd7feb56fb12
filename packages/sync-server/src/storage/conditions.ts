import { entityId } from '@ledgerline/shared'
import type { Commit, Found, LookUp } from './contract.ts'

/** Tells whether a commit's premises still hold. Call it inside the transaction that stores the commit. */
export function stillHolds(commit: Commit, headToken: string, lookUp: (asked: LookUp) => Found): boolean {
  const { asked, found, rows, records } = commit
  // While the log has not grown, no head has moved and no event ID was taken.
  const grown = headToken !== found.position.token
  const entities = grown ? asked.entities : []
  const now = lookUp({
    entities,
    eventIds: grown ? rows.map((row) => row.eventId) : [],
    appendKeys: [...records.keys()],
    refusalsSinceMs: asked.refusalsSinceMs,
  })
  const unmoved = (id: string): boolean => now.heads.get(id)?.head === found.heads.get(id)?.head
  return now.records.size === 0 && now.usedEventIds.size === 0 && entities.map(entityId).every(unmoved)
}

/** How many of the rows with these payload sizes one read gives. */
export function countWithin(sizes: readonly number[], maxBytes: number): number {
  let bytes = 0
  const last = sizes.findIndex((size) => {
    bytes += size
    return bytes > maxBytes
  })
  return last < 0 ? sizes.length : last + 1
}
