import type { ReactNode } from 'react'
import { useParts } from '../device/desk-store.ts'
import { PartRow } from './part-row.tsx'

export function PartList(): ReactNode {
  const parts = useParts()
  if (parts.length === 0) return <p className="empty">No parts on this device yet. They arrive with the first sync.</p>
  return (
    <>
      <ul className="rows" aria-label="Parts">
        {parts.map((part) => (
          <PartRow key={part.entityKey} part={part} />
        ))}
      </ul>
      <p className="footnote">To take a part, expand the ticket that needs it.</p>
    </>
  )
}
