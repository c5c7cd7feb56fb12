import { type ReactNode, useRef } from 'react'
import { Icon } from '../controls/icon.tsx'
import { useConflicts } from '../device/desk-store.ts'
import { ConflictCard } from './conflict-card.tsx'

export function Inbox({ user }: { user: string }): ReactNode {
  const conflicts = useConflicts()
  const heading = useRef<HTMLHeadingElement>(null)
  const count = conflicts.length
  return (
    <section className="inbox" aria-label={`Conflict inbox of ${user}`} data-empty={count === 0}>
      <div className="spread">
        <h3 ref={heading} tabIndex={-1}>
          <Icon name="inbox" /> Conflict inbox
        </h3>
        <p>{count === 0 ? 'Empty' : `${count} ${count === 1 ? 'change was' : 'changes were'} not kept`}</p>
      </div>
      <div aria-live="polite">
        {conflicts.map((conflict) => (
          // The card goes away with the focus in it, so the heading takes over.
          <ConflictCard key={conflict.appendKey} conflict={conflict} onSettled={() => heading.current?.focus()} />
        ))}
      </div>
    </section>
  )
}
