import type { Conflict, EntityView, Status } from 'ledgerline/client'
import { createContext, use, useEffect, useState } from 'react'
import type { Part, Ticket } from '../../model.ts'
import type { DeskStore } from './desk-store.ts'
import type { Device } from './devices.ts'

/** One device's store, and what it holds now. */
export interface Desk {
  readonly device: Device
  readonly store: DeskStore
  readonly tickets: readonly EntityView<Ticket>[]
  readonly parts: readonly EntityView<Part>[]
  readonly conflicts: readonly Conflict[]
  readonly status: Status
}

export const DeskContext = createContext<Desk | undefined>(undefined)

/** Follows the store. Gives nothing until every watcher has reported once. */
export function useWatchedDesk(
  device: Device,
  store: DeskStore | undefined,
  onError: (error: Error) => void,
): Desk | undefined {
  const [tickets, setTickets] = useState<Desk['tickets']>()
  const [parts, setParts] = useState<Desk['parts']>()
  const [conflicts, setConflicts] = useState<Desk['conflicts']>()
  const [status, setStatus] = useState<Status>()

  useEffect(() => {
    if (!store) return
    const orderBy = { resolved: 'asc', priority: 'asc', openedAt: 'asc' } as const
    const stops = [
      store.watchList('ticket', { orderBy }, setTickets, onError),
      store.watchList('part', { orderBy: 'name' }, setParts, onError),
      store.conflicts.watch(setConflicts, onError),
      store.watchStatus(setStatus, onError),
    ]
    return () => {
      for (const stop of stops) stop()
    }
  }, [store, onError])

  return store && tickets && parts && conflicts && status && { device, store, tickets, parts, conflicts, status }
}

/** The desk of the device that a component is in. */
export function useDesk(): Desk {
  const desk = use(DeskContext)
  if (!desk) throw new Error('useDesk must be called inside a DeskContext.')
  return desk
}
