import type { Conflict } from 'ledgerline/client'
import type { ReactNode } from 'react'
import { Problem } from '../controls/problem.tsx'
import { Time } from '../controls/time.tsx'
import { useAction } from '../controls/use-action.ts'
import { useParts, useStore, useTickets } from '../device/desk-store.ts'
import { describeAttempt, describeReason, describeRival } from './wording.ts'

export function ConflictCard({ conflict, onSettled }: { conflict: Conflict; onSettled: () => void }): ReactNode {
  const store = useStore()
  const desk = { tickets: useTickets(), parts: useParts() }
  const { problem, run } = useAction()
  const settle = async (how: 'retry' | 'dismiss'): Promise<void> => {
    if (await run(() => store.conflicts[how](conflict.appendKey))) onSettled()
  }
  const rivals = conflict.beatenBy.flatMap((event) => {
    const text = describeRival(event, conflict, desk)
    return text ? [{ ...event, text }] : []
  })
  return (
    <article className="conflict stack">
      <dl>
        <dt>You tried</dt>
        <dd>{describeAttempt(conflict, desk)}</dd>
        <dt>Why it failed</dt>
        <dd className="conflict-reason">{describeReason(conflict)}</dd>
        {rivals.length > 0 && <dt>What beat it</dt>}
        {rivals.map(({ eventId, text, timestamp }) => (
          <dd key={eventId}>
            {text} <Time at={timestamp} />
          </dd>
        ))}
      </dl>
      <Problem message={problem && `That did not work. ${problem}`} />
      <div className="buttons">
        <button type="button" onClick={() => settle('retry')}>
          Retry
        </button>
        <button type="button" onClick={() => settle('dismiss')}>
          Dismiss
        </button>
      </div>
    </article>
  )
}
