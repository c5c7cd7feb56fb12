import { dayMs } from '@ledgerline/shared'
import type { ServerStorage } from '../storage/contract.ts'
import { contentId } from './content-id.ts'
import type { Staged } from './stage.ts'

const maxSampledEvents = 10
/** Today's zones differ by multiples of this. A whole day is left out: that is the next day's file. */
const stepMs = 15 * 60_000
const shiftsMs = Array.from({ length: dayMs / stepMs - 1 }, (_, at) => (at + 1) * stepMs)

/**
 * By how much a source's first events are later than their copies in the space, if all have one. That is how a file
 * looks when it is read again in a zone further west.
 */
export async function findShiftMs(
  log: Pick<ServerStorage, 'lookUp'>,
  space: string,
  firstEvents: readonly Staged[],
): Promise<number | undefined> {
  let possible = shiftsMs
  for (const event of firstEvents.slice(0, maxSampledEvents)) {
    const eventIds = possible.map((ms) => contentId({ ...event, timestampMs: event.timestampMs - ms }))
    const { usedEventIds } = await log.lookUp(space, { appendKeys: [], entities: [], eventIds, refusalsSinceMs: 0 })
    possible = possible.filter((_, at) => usedEventIds.has(eventIds[at] as string))
    if (possible.length === 0) break
  }
  return possible[0]
}
