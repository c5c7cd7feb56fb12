import type { ReactNode } from 'react'
import { setOffline, useStatus, useStore } from './desk-store.ts'
import type { Device } from './devices.ts'

export function OfflineSwitch({ device }: { device: Device }): ReactNode {
  const store = useStore()
  const offline = useStatus('connection') === 'paused'
  return (
    <button
      type="button"
      role="switch"
      className="switch"
      aria-checked={offline}
      // It fails only if the store has ended, which the provider shows.
      onClick={() => setOffline(store, device, !offline).catch(console.error)}
    >
      Offline
      <span className="switch-track" />
    </button>
  )
}
