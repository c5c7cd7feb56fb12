import type { ReactNode } from 'react'
import { useTickets } from '../device/desk-store.ts'
import { TicketRow } from './ticket-row.tsx'

export function TicketList({ user }: { user: string }): ReactNode {
  const tickets = useTickets()
  if (tickets.length === 0) return <p className="empty">No tickets on this device yet. Open one, or wait for a sync.</p>
  return (
    <ul className="rows" aria-label="Tickets">
      {tickets.map((ticket) => (
        <TicketRow key={ticket.entityKey} ticket={ticket} user={user} />
      ))}
    </ul>
  )
}
