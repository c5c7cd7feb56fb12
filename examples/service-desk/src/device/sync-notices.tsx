import type { ReactNode } from 'react'
import { useStatus, useStore } from './desk-store.ts'

export function SyncNotices(): ReactNode {
  const store = useStore()
  const lastError = useStatus('lastError')
  const recovery = useStatus('recovery')
  return (
    <div aria-live="polite">
      {lastError && (
        <p className="notice held-up">
          <strong>Sync is held up. Your work is saved on this device.</strong> {lastError.message}
        </p>
      )}
      {recovery && (
        <div className="notice spread">
          <p>
            <strong>The server lost data, and this device has caught up with it again.</strong> Your changes sent again:{' '}
            {recovery.requeued}. Events by others that were missing: {recovery.lostEvents}.
          </p>
          <button type="button" onClick={() => store.acknowledgeRecovery().catch(console.error)}>
            Got it
          </button>
        </div>
      )}
    </div>
  )
}
