import type { ReactNode } from 'react'
import { Icon } from './icon.tsx'

export function PendingMark({ count }: { count: number }): ReactNode {
  if (count === 0) return null
  return (
    <span className="chip" data-tone="warning" title="Saved on this device, not yet confirmed by the server">
      <Icon name="clock" />
      {count} pending
    </span>
  )
}
