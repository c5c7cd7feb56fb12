import type { Status } from 'ledgerline/client'
import type { ReactNode } from 'react'
import { useStatus } from './desk-store.ts'

function describeConnection({ connection, synced, catchUp }: Status): string {
  if (connection === 'paused') return 'Offline'
  if (connection === 'offline') return 'No connection'
  if (catchUp) return `Catching up, ${catchUp.sequence} of ${catchUp.head}`
  if (connection === 'connecting') return 'Connecting…'
  return synced ? 'Synced' : 'Syncing…'
}

export function SyncStatus(): ReactNode {
  const status = useStatus()
  return (
    <p className="sync-status" role="status" data-state={status.synced ? 'synced' : status.connection}>
      {describeConnection(status)}
      {status.pending > 0 && <> · {status.pending}&nbsp;pending</>}
      {status.conflicts > 0 && <> · {status.conflicts}&nbsp;in&nbsp;inbox</>}
    </p>
  )
}
