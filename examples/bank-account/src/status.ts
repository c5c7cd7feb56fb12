import type { Status, Store } from 'ledgerline/client'
import type { model } from '../model.ts'
import { attempt, find } from './dom.ts'

function describe({ connection, synced, pending }: Status): string {
  if (synced) return 'Synced'
  const state = connection === 'paused' || connection === 'offline' ? 'Offline' : 'Syncing'
  return pending > 0 ? `${state}, ${pending} pending` : state
}

export function showStatus(store: Store<typeof model>): void {
  const offline = find<HTMLInputElement>('#offline')
  offline.onchange = () => attempt(() => (offline.checked ? store.pause() : store.resume()))
  store.watchStatus((status) => {
    find('#status').textContent = describe(status)
    find('#status').classList.toggle('synced', status.synced)
    find('#trouble').textContent = status.lastError?.message ?? ''
    offline.checked = status.connection === 'paused'
  })
}
