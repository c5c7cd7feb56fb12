import { type ReactNode, useRef, useState } from 'react'
import { Icon } from '../controls/icon.tsx'
import { PartList } from '../parts/part-list.tsx'
import { NewTicketForm } from '../tickets/new-ticket-form.tsx'
import { TicketList } from '../tickets/ticket-list.tsx'
import { useDesk } from './use-desk.ts'

/** What is out of view is hidden and not unmounted, so that its forms keep what was typed into them. */
export function Workspace(): ReactNode {
  const { tickets, parts } = useDesk()
  const [view, setView] = useState<'tickets' | 'parts'>('tickets')
  const [composing, setComposing] = useState(false)
  const opener = useRef<HTMLButtonElement>(null)
  const stopComposing = (): void => {
    setComposing(false)
    opener.current?.focus()
  }
  return (
    <>
      <div className="toolbar">
        <button type="button" className="tab" aria-pressed={view === 'tickets'} onClick={() => setView('tickets')}>
          Tickets <span className="count">{tickets.filter(({ state }) => !state.resolved).length}</span>
        </button>
        <button type="button" className="tab" aria-pressed={view === 'parts'} onClick={() => setView('parts')}>
          Parts <span className="count">{parts.length}</span>
        </button>
        <button
          ref={opener}
          type="button"
          className="quiet"
          hidden={view !== 'tickets'}
          aria-expanded={composing}
          onClick={() => setComposing(!composing)}
        >
          <Icon name="plus" /> New ticket
        </button>
      </div>
      <div hidden={view !== 'tickets'}>
        <NewTicketForm shown={composing} onClose={stopComposing} />
        <TicketList />
      </div>
      <div hidden={view !== 'parts'}>
        <PartList />
      </div>
    </>
  )
}
