import type { ReactNode } from 'react'
import { Icon } from './icon.tsx'

export function Problem({ message }: { message: string | undefined }): ReactNode {
  if (message === undefined) return null
  return (
    <p className="problem" role="alert">
      <Icon name="warning" />
      {message}
    </p>
  )
}
