import type { EntityView } from 'ledgerline/client'
import { memo, type ReactNode, useState } from 'react'
import type { Ticket } from '../../model.ts'
import { Icon } from '../controls/icon.tsx'
import { PendingMark } from '../controls/pending-mark.tsx'
import { Problem } from '../controls/problem.tsx'
import { useAction } from '../controls/use-action.ts'
import { useStore } from '../device/desk-store.ts'
import { Comments } from './comments.tsx'
import { EditTicket } from './edit-ticket.tsx'
import { PartsUsed } from './parts-used.tsx'
import { priorityNames } from './priority.tsx'

const labels = { claim: 'Claim', release: 'Release', resolve: 'Resolve', reopen: 'Reopen' }
type Step = keyof typeof labels

function nextSteps({ resolved, claimedBy }: Ticket, user: string): Step[] {
  if (resolved) return ['reopen']
  if (claimedBy === null) return ['claim']
  return claimedBy === user ? ['release', 'resolve'] : []
}

function Progress({ state: { resolved, claimedBy }, user }: { state: Ticket; user: string }): ReactNode {
  if (claimedBy === null) return null
  return (
    <span className="chip" data-tone={resolved ? 'good' : claimedBy === user ? 'accent' : undefined}>
      {resolved ? 'Resolved' : 'Claimed'} by {claimedBy === user ? 'you' : claimedBy}
    </span>
  )
}

interface Props {
  readonly ticket: EntityView<Ticket>
  readonly user: string
}

/** A ticket that has not changed is the same object, so `memo` renders only the rows that have. */
export const TicketRow = memo(function TicketRow({ ticket, user }: Props): ReactNode {
  const store = useStore()
  const { entityKey, state, pending } = ticket
  const [expanded, setExpanded] = useState(false)
  const { problem, run } = useAction()
  const comments = state.comments.length
  return (
    <li className="ticket" aria-label={state.title} data-resolved={state.resolved} data-pending={pending > 0}>
      <div className="row">
        <div className="row-text">
          <div className="row-title">
            <h3>
              <button
                type="button"
                className="disclosure"
                aria-expanded={expanded}
                onClick={() => setExpanded(!expanded)}
              >
                <Icon name="chevron" />
                {state.title}
              </button>
            </h3>
            <PendingMark count={pending} />
          </div>
          <p className="row-facts">
            <span>
              <span data-priority={state.priority}>{priorityNames[state.priority]}</span> · {state.site}
              {comments > 0 && `\u00a0· ${comments}\u00a0${comments === 1 ? 'comment' : 'comments'}`}
            </span>
            <Progress state={state} user={user} />
          </p>
        </div>
        <div className="buttons">
          {nextSteps(state, user).map((step) => (
            <button
              // One key for the steps that undo each other, so that the button keeps the focus.
              key={step === 'resolve' ? step : 'toggle'}
              type="button"
              className={step === 'claim' || step === 'resolve' ? 'tinted' : undefined}
              // The second click of a double click would land on the step that follows.
              onClick={({ detail }) => detail < 2 && run(() => store.execute('ticket', entityKey, step))}
            >
              {labels[step]}
            </button>
          ))}
        </div>
      </div>
      <Problem message={problem} />
      <div className="ticket-details" hidden={!expanded}>
        <EditTicket ticket={ticket} />
        <Comments ticket={ticket} />
        <PartsUsed ticket={ticket} />
      </div>
    </li>
  )
})
