// Makes unsynced work of another user or space this store's own.
import { entityId, type IssuedCommand, sameJson } from '@ledgerline/shared'
import type { ConflictRecord, Pending, PendingWrite } from '../storage/records.ts'
import { firstEventsOf, unlinked } from './appends.ts'
import { prepareOwn } from './prepare.ts'
import type { Replica } from './replica.ts'

/** A command may name its entities by its actor. */
async function writesFor(
  { settings }: Replica,
  append: Pending,
  command: IssuedCommand,
): Promise<readonly PendingWrite[]> {
  // The rebase meets the same failure, and gives it as the conflict's reason.
  const prepared = await prepareOwn(settings, append.appendKey, command)?.catch(() => {})
  const isSame = !prepared || sameJson(prepared.targets.map(entityId), append.writes.map(entityId))
  return isSame ? append.writes : unlinked(prepared.targets)
}

/** The append as this user's, for the next rebase to decide. Its key and its time of issue stay, and so do its `id()`s. */
async function adoptAppend(replica: Replica, append: Pending): Promise<Pending> {
  const { order, appendKey, chosenKey, command, policy, writes, cancelled, retryOf, supersededBy } = append
  const adopted = {
    order,
    appendKey,
    chosenKey,
    cancelled,
    retryOf,
    supersededBy,
    firstEvents: firstEventsOf(append),
    seenSequence: replica.meta.applied.sequence,
    // This device may be behind, and another may have adopted it too. So no rejection counts before the server is asked.
    maybeRecorded: true,
  }
  if (!command) return { ...adopted, policy, writes, onStale: policy === 'keep' ? 'keep' : undefined }
  return { ...adopted, command, policy: 'redecide', undecided: true, writes: await writesFor(replica, append, command) }
}

/** An ID names one event, and these now have another actor. The links between them stay. */
function withNewIds(appends: readonly Pending[], uuid: () => string): Pending[] {
  const ids = new Map<string | null, string>()
  const renew = (write: PendingWrite): PendingWrite => ({
    ...write,
    previousId: ids.get(write.previousId) ?? write.previousId,
    events: write.events.map((event) => {
      const eventId = uuid()
      ids.set(event.eventId, eventId)
      return { ...event, eventId }
    }),
  })
  return appends.map((append) => ({ ...append, writes: append.writes.map(renew) }))
}

export async function adoptAppends(replica: Replica, appends: readonly Pending[]): Promise<Pending[]> {
  const adopted: Pending[] = []
  for (const append of withNewIds(appends, replica.settings.runtime.uuid))
    adopted.push(await adoptAppend(replica, append))
  return adopted
}

/** The events that beat it may be of a space that this user cannot read. */
export function adoptConflict({ settings }: Replica, conflict: ConflictRecord): ConflictRecord {
  const [append] = withNewIds([conflict.append], settings.runtime.uuid) as [Pending]
  return { ...conflict, append, beatenBy: [] }
}
