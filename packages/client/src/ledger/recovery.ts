import { contentOf, entityId, type LedgerEvent } from '@ledgerline/shared'
import { lostLog, type Meta, type Pending, type PendingEvent, type PendingWrite } from '../storage/records.ts'
import { firstEventsOf } from './appends.ts'
import { reviewLostCopy } from './lost-copy.ts'
import type { Replica } from './replica.ts'
import type { Answers } from './settle.ts'

type Placed = { appendKey: string; status: 'duplicate'; sequence: number; eventIds: string[] }

export interface Losses {
  /** The whole outbox, under new orders: this device's lost appends, then the ones that were pending. */
  readonly appends: readonly Pending[]
  /** Where the new log already holds some of them. */
  readonly answers: Answers
  readonly meta: Pick<Meta, 'lostEvents' | 'recovery'>
}

/** Makes a confirmed append pending again, as the lost log held it. Its guards stay as they were. */
function requeue(append: Pending, lost: readonly LedgerEvent[]): Pending {
  const writes = new Map<string, PendingWrite & { events: PendingEvent[] }>(
    append.writes.map((write) => [entityId(write), { ...write, events: [] }]),
  )
  for (const event of lost) {
    const { entity, entityKey, previousId, eventId } = event
    const known = writes.get(entityId(event))
    const write = known?.events.length
      ? known
      : { ...known, entity, entityKey, previousId, events: [] as PendingEvent[] }
    write.events.push({ ...contentOf(event), eventId })
    writes.set(entityId(event), write)
  }
  return { ...append, writes: [...writes.values()], firstEvents: firstEventsOf(append), hold: undefined }
}

/** The keys in a log. For one actor's appends it also says where they stand, as a server would. */
async function indexLog(replica: Replica, log: number): Promise<{ keys: Set<string>; own: Map<string, Placed> }> {
  const keys = new Set<string>()
  const own = new Map<string, Placed>()
  for await (const events of replica.readLog(log, 0)) {
    for (const { appendKey, actor, sequence, eventId } of events) {
      keys.add(appendKey)
      if (actor !== replica.settings.actor) continue
      const placed = own.get(appendKey) ?? { appendKey, status: 'duplicate', sequence, eventIds: [] }
      placed.eventIds.push(eventId)
      own.set(appendKey, placed)
    }
  }
  return { keys, own }
}

/**
 * Compares the log that the app sees with the server's new one, which must be stored in full.
 * Lost events that this device cannot send again go to the lost log, where they count once the result is saved.
 */
export async function findLosses(replica: Replica): Promise<Losses> {
  const { storage, outbox, meta, settings } = replica
  const surviving = await indexLog(replica, meta.stored.log)
  const isGone = ({ appendKey }: LedgerEvent): boolean => !surviving.keys.has(appendKey)
  // A delayed copy of an old push can have entered the new log, elsewhere or with other events.
  const hasMoved = ({ appendKey, sequence, eventId }: LedgerEvent): boolean => {
    const placed = surviving.own.get(appendKey)
    return placed?.eventIds[sequence - placed.sequence] !== eventId
  }

  const unsettled = new Map<string, { append: Pending; events: LedgerEvent[] }>()
  let lostEvents = meta.lostEvents
  let commonSequence = meta.stored.sequence
  await storage.commit({ dropEvents: [{ log: lostLog, after: lostEvents }] })
  for await (const events of replica.readLog(meta.applied.log, 0)) {
    commonSequence = Math.min(commonSequence, (events.find(isGone)?.sequence ?? Infinity) - 1)
    const own = events.filter((event) => event.actor === settings.actor && hasMoved(event))
    const records = await replica.findOwn(own.map(({ appendKey }) => appendKey))
    for (const event of own) {
      const record = records.get(event.appendKey)
      if (!record || !('sequence' in record)) continue
      const entry = unsettled.get(event.appendKey) ?? { append: record.append, events: [] }
      entry.events.push(event)
      unsettled.set(event.appendKey, entry)
    }
    const lost = events.filter(
      (event) => isGone(event) && !unsettled.has(event.appendKey) && !outbox.get(event.appendKey),
    )
    if (lost.length > 0) await storage.commit({ events: { log: lostLog, after: lostEvents, events: lost } })
    lostEvents += lost.length
  }

  const review = await reviewLostCopy(replica, surviving.own)
  if (review?.hasDiverged) commonSequence = 0
  const requeued = review?.requeued ?? Array.from(unsettled.values(), ({ append, events }) => requeue(append, events))
  const appends = [...requeued, ...outbox.inOrder()].map((append, index) => ({
    ...append,
    order: outbox.nextOrder + index,
    seenSequence: Math.min(append.seenSequence, commonSequence),
  }))
  const recovery = {
    count: (meta.recovery?.count ?? 0) + 1,
    requeued: requeued.filter(({ appendKey }) => !surviving.own.has(appendKey)).length,
    lostEvents: lostEvents - meta.lostEvents,
  }
  const isNews = review?.hasDiverged ?? true
  return { appends, answers: surviving.own, meta: { lostEvents, recovery: isNews ? recovery : meta.recovery } }
}
