import { LedgerlineError } from 'ledgerline'
import type { ReactNode } from 'react'
import { Icon } from '../controls/icon.tsx'
import type { Device } from './devices.ts'

interface Props {
  readonly device: Device
  readonly failure: Error
  readonly retrying: boolean
  readonly onRetry: () => void
}

export function StoreFailure({ device, failure, retrying, onRetry }: Props): ReactNode {
  const locked = failure instanceof LedgerlineError && failure.code === 'store-locked'
  return (
    <div className="store-failure" role="alert">
      <Icon name={locked ? 'lock' : 'warning'} />
      <h3>{locked ? `${device.user} is open in another tab` : `${device.user} cannot reach its data`}</h3>
      <p>{locked ? 'A device runs in one tab at a time. Close the other tab, then try again.' : failure.message}</p>
      <button type="button" className="primary" aria-disabled={retrying} onClick={retrying ? undefined : onRetry}>
        {retrying ? 'Trying…' : 'Try again'}
      </button>
    </div>
  )
}
