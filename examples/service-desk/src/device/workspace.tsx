import { type ReactNode, Suspense, useRef, useState } from 'react'
import { ErrorBoundary } from '../controls/error-boundary.tsx'
import { Icon } from '../controls/icon.tsx'
import { Dashboard } from '../dashboard/dashboard.tsx'
import { PartList } from '../parts/part-list.tsx'
import { NewTicketForm } from '../tickets/new-ticket-form.tsx'
import { TicketList } from '../tickets/ticket-list.tsx'
import { useParts, useTickets } from './desk-store.ts'

function OpenTicketCount(): ReactNode {
  return <span className="count">{useTickets().filter(({ state }) => !state.resolved).length}</span>
}

function PartCount(): ReactNode {
  return <span className="count">{useParts().length}</span>
}

/** What is out of view is hidden and not unmounted, so that its forms keep what was typed into them. */
export function Workspace({ user }: { user: string }): ReactNode {
  const [view, setView] = useState<'tickets' | 'parts' | 'dashboard'>('tickets')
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
          Tickets <OpenTicketCount />
        </button>
        <button type="button" className="tab" aria-pressed={view === 'parts'} onClick={() => setView('parts')}>
          Parts <PartCount />
        </button>
        <button type="button" className="tab" aria-pressed={view === 'dashboard'} onClick={() => setView('dashboard')}>
          Dashboard
        </button>
        <button
          ref={opener}
          type="button"
          className="quiet"
          hidden={view !== 'tickets'}
          aria-expanded={composing}
          onClick={() => setComposing(!composing)}
        >
          <Icon name="plus" /> <span className="wide-only">New ticket</span>
        </button>
      </div>
      <div hidden={view !== 'tickets'}>
        <NewTicketForm shown={composing} onClose={stopComposing} />
        <TicketList user={user} />
      </div>
      <div hidden={view !== 'parts'}>
        <PartList />
      </div>
      <div hidden={view !== 'dashboard'}>
        <ErrorBoundary>
          <Suspense fallback={<p className="empty">Counting…</p>}>
            <Dashboard />
          </Suspense>
        </ErrorBoundary>
      </div>
    </>
  )
}
