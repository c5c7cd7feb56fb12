import type { ReactNode } from 'react'
import { useRows } from '../device/desk-store.ts'
import { RowHeading } from './row-heading.tsx'

export function Crew(): ReactNode {
  const rows = useRows('crew')
  if (rows.length === 0) return <p className="byline">Each van's work is counted here, from its first claim.</p>
  return (
    <table aria-label="Work by van">
      <thead>
        <tr>
          <th scope="col">Van</th>
          <th scope="col">Claims</th>
          <th scope="col">Parts</th>
          <th scope="col">Resolved</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, value, pending }) => (
          <tr key={key}>
            <RowHeading name={key} pending={pending} />
            <td>{value.claims}</td>
            <td>{value.parts}</td>
            <td>{value.resolved}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
