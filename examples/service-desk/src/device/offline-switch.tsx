import type { ReactNode } from 'react'
import { setOffline } from './desk-store.ts'
import { useDesk } from './use-desk.ts'

export function OfflineSwitch({ onError }: { onError: (error: Error) => void }): ReactNode {
  const { store, device, status } = useDesk()
  const offline = status.connection === 'paused'
  return (
    <button
      type="button"
      role="switch"
      className="switch"
      aria-checked={offline}
      onClick={() => setOffline(store, device, !offline).catch(onError)}
    >
      Offline
      <span className="switch-track" />
    </button>
  )
}
