import { LedgerlineError } from '@ledgerline/shared'
import type { Commit, Found, LookUp } from './contract.ts'

/** Tells whether a commit's premises still hold. Call it inside the transaction that stores the commit. */
export function stillHolds(commit: Commit, headToken: string, lookUp: (asked: LookUp) => Found): boolean {
  const { judgedAt, rows, records, senders, refusalsSinceMs } = commit
  // While the log has not grown, no head has moved and no event ID was taken.
  const grown = headToken !== judgedAt.token
  const entities = grown ? commit.heads : []
  const eventIds = grown ? rows.map((row) => row.eventId) : []
  const now = lookUp({ entities, eventIds, appendKeys: [...records.keys()], senders, refusalsSinceMs })
  const unmoved = entities.every(({ head }, index) => now.heads[index]?.head === head)
  return unmoved && now.records.size === 0 && now.usedEventIds.size === 0
}

export function checkSchemaVersion(version: number, newestKnown: number): void {
  if (version <= newestKnown) return
  const known = `this release knows versions up to ${newestKnown}`
  throw new LedgerlineError(
    'newer-format',
    `The database has schema version ${version}, and ${known}. Upgrade Ledgerline.`,
  )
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
