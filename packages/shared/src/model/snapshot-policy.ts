import type { Folded } from './fold.ts'
import type { EntityRules } from './rules.ts'

const defaultEvery = 500
const defaultKeep = 2

/** Tells whether the state after these events, the last of which has `folded.version`, is one to save. */
export function isSnapshotDue(
  { snapshots }: EntityRules,
  folded: Folded,
  events: readonly { event: string }[],
): boolean {
  const { every = defaultEvery, when } = snapshots
  const before = folded.version - events.length
  if (folded.skipped) return false
  if (Math.floor(folded.version / every) > Math.floor(before / every)) return true
  try {
    return (
      when !== undefined &&
      events.some(({ event }, index) => when(folded.state, { event, version: before + index + 1 }))
    )
  } catch {
    // A snapshot is only a cache, so a faulty predicate must not fail the append or the read.
    return false
  }
}

export function keptSnapshots({ snapshots }: EntityRules): number {
  return snapshots.keep ?? defaultKeep
}
