import { openStore, type Store } from 'ledgerline/client'
import type { model } from '../../model.ts'
import type { Device } from './devices.ts'

export type DeskStore = Store<typeof model>

/** One function for every store, so that they share a worker. */
function worker(): Worker {
  return new Worker(new URL('../ledger.worker.ts', import.meta.url), { type: 'module' })
}

function offlineKey({ id }: Device): string {
  return `service-desk:${id}:offline`
}

export async function openDeskStore(device: Device): Promise<DeskStore> {
  return openStore<typeof model>({
    worker,
    user: device.user,
    // Pausing after it has opened would be too late: pending work could slip out first.
    sync: { url: '/sync', paused: localStorage.getItem(offlineKey(device)) === 'true' },
  })
}

export async function setOffline(store: DeskStore, device: Device, offline: boolean): Promise<void> {
  localStorage.setItem(offlineKey(device), String(offline))
  await (offline ? store.pause() : store.resume())
}
