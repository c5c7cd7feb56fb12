import { type ReactNode, useState } from 'react'
import { useDesk } from './use-desk.ts'

export function SyncNotices(): ReactNode {
  const { device, status } = useDesk()
  const { lastError, recovery } = status
  // The store reports its last recovery for good, so the page remembers which one has been read.
  const readKey = `service-desk:${device.id}:recovery-read`
  const [read, setRead] = useState(() => Number(localStorage.getItem(readKey)))
  const markRead = (count: number): void => {
    setRead(count)
    localStorage.setItem(readKey, String(count))
  }
  return (
    <div aria-live="polite">
      {lastError && (
        <p className="notice">
          <strong>Sync is held up. Your work is saved on this device.</strong> {lastError.message}
        </p>
      )}
      {recovery && recovery.count !== read && (
        <div className="notice spread">
          <p>
            <strong>The server lost data, and this device has caught up with it again.</strong> Your changes sent again:{' '}
            {recovery.requeued}. Events by others that were missing: {recovery.lostEvents}.
          </p>
          <button type="button" onClick={() => markRead(recovery.count)}>
            Got it
          </button>
        </div>
      )}
    </div>
  )
}
