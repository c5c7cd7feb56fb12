import { type CheckedMoment, type EntityRef, type EntityView, type Folded, foldEvent, unborn } from '@ledgerline/shared'
import { countWhile } from '../ledger/bisect.ts'
import type { Replica } from '../ledger/replica.ts'
import type { LogIndex } from './log-index.ts'
import type { Snapshots } from './snapshots.ts'
import type { Timeline } from './timeline.ts'

/** Only a version reaches into the pending events, which have no sequence or time. */
function versionAt(timeline: Timeline, index: LogIndex, { field, max }: CheckedMoment): number {
  if (field === 'version') return Math.min(max, timeline.length)
  if (field === 'sequence') return countWhile(timeline.confirmedCount, (place) => timeline.sequenceAt(place + 1) <= max)
  // Times can step back, so they cannot be bisected. As on a server, the first event that is stamped later ends it.
  let version = 0
  while (version < timeline.confirmedCount && index.timeOf(timeline.sequenceAt(version + 1)) <= max) version++
  return version
}

/** The nearest known state at or before a version. */
async function startFor(
  replica: Replica,
  snapshots: Snapshots,
  timeline: Timeline,
  ref: EntityRef,
  version: number,
): Promise<Folded> {
  const { rules } = replica.settings
  await replica.states.load([ref])
  if (version >= timeline.confirmedCount) return replica.states.get(ref)
  for (const snapshot of await snapshots.read(ref)) {
    if (snapshot.version > version) continue
    // An event ID names a whole chain.
    for await (const [, { eventId }] of timeline.read([snapshot.version]))
      if (eventId === snapshot.head) return snapshot
  }
  return unborn(rules, ref.entity)
}

/** `timeline` is the entity's. */
export async function viewAt(
  { replica, index, snapshots }: { replica: Replica; index: LogIndex; snapshots: Snapshots },
  timeline: Timeline,
  ref: EntityRef,
  moment: CheckedMoment,
): Promise<EntityView> {
  const version = versionAt(timeline, index, moment)
  const start = await startFor(replica, snapshots, timeline, ref, version)
  const versions = Array.from({ length: version - start.version }, (_, offset) => start.version + 1 + offset)
  const pendingKeys = new Set<string>()
  let folded = start
  for await (const [, event] of timeline.read(versions)) {
    folded = foldEvent(replica.settings.rules, ref, folded, event)
    if (event.sequence === null) pendingKeys.add(event.appendKey)
    else snapshots.offer(event, folded)
  }
  await snapshots.save()
  return { entityKey: ref.entityKey, state: folded.state, version, head: folded.head, pending: pendingKeys.size }
}
