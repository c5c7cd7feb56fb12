import type { LedgerlineError } from 'ledgerline'
import type { ReactNode } from 'react'
import { Icon } from '../controls/icon.tsx'

interface Props {
  readonly user: string
  readonly error: LedgerlineError
  readonly reopen: () => void
  readonly reopening: boolean
}

export function StoreFailure({ user, error, reopen, reopening }: Props): ReactNode {
  return (
    <div className="store-failure" role="alert">
      <Icon name="warning" />
      <h2>{user} cannot reach its data</h2>
      <p>{error.message}</p>
      {error.code === 'reload-needed' || error.code === 'storage-cleared' ? (
        <button type="button" className="primary" onClick={() => location.reload()}>
          Reload
        </button>
      ) : (
        <button type="button" className="primary" aria-disabled={reopening} onClick={reopen}>
          {reopening ? 'Trying…' : 'Try again'}
        </button>
      )}
    </div>
  )
}
