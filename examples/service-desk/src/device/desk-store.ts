import { type EntityView, openStore, type Store } from 'ledgerline/client'
import { createHooks } from 'ledgerline/react'
import type { model, Part, Ticket } from '../../model.ts'
import type { Device } from './devices.ts'

/** One function for every store, so that they share a worker. */
function worker(): Worker {
  return new Worker(new URL('../ledger.worker.ts', import.meta.url), { type: 'module' })
}

function offlineKey({ id }: Device): string {
  return `service-desk:${id}:offline`
}

export const { StoreProvider, useStore, useList, useRows, useConflicts, useStatus } = createHooks((device: Device) =>
  openStore<typeof model>({
    worker,
    user: device.user,
    appVersion: Number(import.meta.env.VITE_APP_VERSION ?? 0),
    // Pausing after it has opened would be too late: pending work could slip out first.
    sync: { url: '/sync', paused: localStorage.getItem(offlineKey(device)) === 'true' },
  }),
)

/** Components that ask the same share one watcher. */
export function useTickets(): readonly EntityView<Ticket>[] {
  return useList('ticket', { orderBy: { resolved: 'asc', priority: 'asc', openedAt: 'asc' } })
}

export function useParts(): readonly EntityView<Part>[] {
  return useList('part', { orderBy: 'name' })
}

export async function setOffline(store: Store<typeof model>, device: Device, offline: boolean): Promise<void> {
  localStorage.setItem(offlineKey(device), String(offline))
  await (offline ? store.pause() : store.resume())
}
