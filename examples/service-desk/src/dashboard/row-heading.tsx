import type { ReactNode } from 'react'
import { Icon } from '../controls/icon.tsx'

export function RowHeading({ name, pending }: { name: string; pending: boolean }): ReactNode {
  return (
    <th scope="row">
      {name}{' '}
      {pending && (
        <span className="chip" data-tone="warning" title="Counts work that the server has not confirmed">
          <Icon name="clock" />
          <span className="wide-only">pending</span>
        </span>
      )}
    </th>
  )
}
