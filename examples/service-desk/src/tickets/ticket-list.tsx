import type { ReactNode } from 'react'
import { useDesk } from '../device/use-desk.ts'
import { TicketRow } from './ticket-row.tsx'

export function TicketList(): ReactNode {
  const { tickets } = useDesk()
  if (tickets.length === 0) return <p className="empty">No tickets on this device yet. Open one, or wait for a sync.</p>
  return (
    <ul className="rows" aria-label="Tickets">
      {tickets.map((ticket) => (
        <TicketRow key={ticket.entityKey} ticket={ticket} />
      ))}
    </ul>
  )
}
