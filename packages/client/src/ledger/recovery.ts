import { contentOf, entityId, type LedgerEvent } from '@ledgerline/shared'
import { lostLog, type Meta, type Pending, type PendingEvent, type PendingWrite } from '../storage/records.ts'
import { firstEventsOf } from './appends.ts'
import type { Replica } from './replica.ts'

export interface Losses {
  /** The whole outbox, under new orders: this device's lost appends, then the ones that were pending. */
  readonly appends: readonly Pending[]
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

/**
 * Compares the log that the app sees with the server's new one, which must be stored in full.
 * Lost events that this device cannot send again go to the lost log, where they count once the result is saved.
 */
export async function findLosses(replica: Replica): Promise<Losses> {
  const { storage, outbox, meta, settings } = replica
  const surviving = new Set<string>()
  for await (const events of replica.readLog(meta.stored.log, 0))
    for (const { appendKey } of events) surviving.add(appendKey)

  const own = new Map<string, { append: Pending; events: LedgerEvent[] }>()
  let lostEvents = meta.lostEvents
  let commonSequence = meta.stored.sequence
  await storage.commit({ dropEvents: [{ log: lostLog, after: lostEvents }] })
  for await (const events of replica.readLog(meta.applied.log, 0)) {
    const gone = events.filter(({ appendKey }) => !surviving.has(appendKey))
    commonSequence = Math.min(commonSequence, (gone[0]?.sequence ?? Infinity) - 1)
    const records = await replica.findOwn(
      gone.filter(({ actor }) => actor === settings.actor).map(({ appendKey }) => appendKey),
    )
    const others: LedgerEvent[] = []
    for (const event of gone) {
      const record = records.get(event.appendKey)
      if (!record || ('status' in record && record.status === 'conflict')) others.push(event)
      else if ('status' in record) {
        const entry = own.get(event.appendKey) ?? { append: record.append, events: [] }
        entry.events.push(event)
        own.set(event.appendKey, entry)
      }
    }
    if (others.length > 0) await storage.commit({ events: { log: lostLog, after: lostEvents, events: others } })
    lostEvents += others.length
  }

  const requeued = Array.from(own.values(), ({ append, events }) => requeue(append, events))
  const appends = [...requeued, ...outbox.inOrder()].map((append, index) => ({
    ...append,
    order: outbox.nextOrder + index,
    seenSequence: Math.min(append.seenSequence, commonSequence),
  }))
  const recovery = {
    count: (meta.recovery?.count ?? 0) + 1,
    requeued: requeued.length,
    lostEvents: lostEvents - meta.lostEvents,
  }
  return { appends, meta: { lostEvents, recovery } }
}
