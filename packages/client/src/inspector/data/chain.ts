import { type EntityRef, entityId, type LedgerEvent } from '@ledgerline/shared'
import type { Pending } from '../../storage/records.ts'
import type { HeldLog } from './held-log.ts'

/** A confirmed event, or a pending one, which has no place in the log yet. */
export type ShownEvent = Omit<LedgerEvent, 'sequence' | 'timestamp'> & Partial<LedgerEvent>

/** One entity as the app sees it: its confirmed events, then its pending ones. */
export interface Chain extends EntityRef {
  /** Of the log that it was taken from. */
  readonly generation: number
  readonly confirmedVersion: number
  readonly version: number
  /** The newest, oldest first. The first is past version 1 when the panel holds only a part of the log. */
  readonly events: readonly ShownEvent[]
}

/** Appends that wait for the server's word are left out, as they are from the app's states. */
export function pendingEventsOf(outbox: readonly Pending[], log: HeldLog, actor: string): ShownEvent[] {
  const versions = new Map<string, number>()
  const shown: ShownEvent[] = []
  for (const { appendKey, writes, hold } of outbox) {
    if (hold === 'rejected' || hold === 'overtaken') continue
    for (const write of writes) {
      const { entity, entityKey, events } = write
      const id = entityId(write)
      let version = versions.get(id) ?? log.entities.get(id)?.version ?? 0
      let { previousId } = write
      for (const event of events) {
        shown.push({ entity, entityKey, version: ++version, ...event, previousId, appendKey, actor })
        previousId = event.eventId
      }
      versions.set(id, version)
    }
  }
  return shown
}

export function chainOf({ entity, entityKey }: EntityRef, log: HeldLog, pending: readonly ShownEvent[]): Chain {
  const held = log.entities.get(entityId({ entity, entityKey }))
  const confirmed: readonly ShownEvent[] = held?.events ?? []
  const confirmedVersion = held?.version ?? 0
  // During a long catch-up the log runs ahead of the outbox that was read with it.
  const own = pending.filter((event) => event.entity === entity && event.entityKey === entityKey)
  const branch = own[0]?.version === confirmedVersion + 1 ? own : []
  const version = confirmedVersion + branch.length
  return { entity, entityKey, generation: log.generation, confirmedVersion, version, events: confirmed.concat(branch) }
}

export function eventAt({ events, version: newest }: Chain, version: number): ShownEvent | undefined {
  return events[events.length - 1 - (newest - version)]
}
