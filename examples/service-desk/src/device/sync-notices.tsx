import type { ReactNode } from 'react'
import { useDesk } from './use-desk.ts'

export function SyncNotices(): ReactNode {
  const { lastError, recovery } = useDesk().status
  return (
    <div aria-live="polite">
      {lastError && (
        <p className="notice">
          <strong>Sync is held up. Your work is saved on this device.</strong>
          {lastError.message}
        </p>
      )}
      {recovery && (
        <p className="notice">
          <strong>The server lost data, and this device has synced with it again.</strong>
          Own changes sent again: {recovery.requeued}. Events by others that were missing: {recovery.lostEvents}.
        </p>
      )}
    </div>
  )
}
