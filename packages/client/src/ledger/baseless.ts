import { type EntityRef, entityId } from '@ledgerline/shared'
import type { Pending } from '../storage/records.ts'

/**
 * Holds the appends that were decided on events that this device does not have, and those behind them.
 * They are hidden until the server has said what became of them.
 */
export function holdBaseless(appends: readonly Pending[], headOf: (ref: EntityRef) => string | null): Pending[] {
  const heads = new Map<string, string | null>()
  const head = (ref: EntityRef): string | null => heads.get(entityId(ref)) ?? headOf(ref)
  return appends.map((append) => {
    const standsAtHead = append.writes.every((write) => write.previousId === head(write))
    if (append.hold || !standsAtHead) return { ...append, hold: 'overtaken' }
    for (const write of append.writes) heads.set(entityId(write), write.events.at(-1)?.eventId ?? write.previousId)
    return append
  })
}
