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
  return (
    <div className="store-failure" role="alert">
      <Icon name="warning" />
      <h3>{device.user} cannot reach its data</h3>
      <p>{failure.message}</p>
      <button type="button" className="primary" aria-disabled={retrying} onClick={retrying ? undefined : onRetry}>
        {retrying ? 'Trying…' : 'Try again'}
      </button>
    </div>
  )
}
