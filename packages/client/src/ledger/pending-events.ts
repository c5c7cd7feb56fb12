import { entityId, type PlacedEvent } from '@ledgerline/shared'
import type { Pending } from '../storage/records.ts'
import { isShown } from './appends.ts'
import type { Replica } from './replica.ts'

/**
 * The events of these pending appends that the app sees, in order. `versions` holds, by `entityId`, how far earlier
 * pending events have taken each entity, and is moved on. The entities' confirmed states must be loaded.
 */
export function pendingEvents(
  { states, settings }: Replica,
  appends: Iterable<Pending>,
  versions = new Map<string, number>(),
): PlacedEvent[] {
  const placed: PlacedEvent[] = []
  for (const append of appends) {
    if (!isShown(append)) continue
    const { appendKey, writes } = append
    for (const { entity, entityKey, previousId: first, events } of writes) {
      const ref = { entity, entityKey }
      let version = versions.get(entityId(ref)) ?? states.get(ref).version
      let previousId = first
      for (const event of events) {
        const place = { version: ++version, previousId, appendKey, actor: settings.actor }
        placed.push({ sequence: null, timestamp: null, ...ref, ...event, ...place })
        previousId = event.eventId
      }
      versions.set(entityId(ref), version)
    }
  }
  return placed
}
