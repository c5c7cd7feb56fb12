import type { ReactNode } from 'react'
import { Backlog } from './backlog.tsx'
import { Crew } from './crew.tsx'

export function Dashboard(): ReactNode {
  return (
    <div className="dashboard">
      <Backlog />
      <Crew />
    </div>
  )
}
