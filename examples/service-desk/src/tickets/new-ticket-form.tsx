import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from 'react'
import type { Ticket } from '../../model.ts'
import { Problem } from '../controls/problem.tsx'
import { TextField } from '../controls/text-field.tsx'
import { useAction } from '../controls/use-action.ts'
import { useStore } from '../device/desk-store.ts'
import { PriorityField } from './priority.tsx'

const blank: Pick<Ticket, 'title' | 'site' | 'priority'> = { title: '', site: '', priority: 2 }

export function NewTicketForm({ shown, onClose }: { shown: boolean; onClose: () => void }): ReactNode {
  const store = useStore()
  const [draft, setDraft] = useState(blank)
  const { problem, run } = useAction()
  const firstField = useRef<HTMLInputElement>(null)

  useEffect(() => {
    if (shown) firstField.current?.focus()
  }, [shown])

  const submit = async (event: SyntheticEvent): Promise<void> => {
    event.preventDefault()
    // A random key, because a device that is offline cannot ask for the next ticket number.
    if (!(await run(() => store.execute('ticket', crypto.randomUUID(), 'open', draft)))) return
    // A draft that changed during the save is not the one that was saved.
    setDraft((current) => (current === draft ? blank : current))
    onClose()
  }

  return (
    <form className="new-ticket stack" aria-label="New ticket" hidden={!shown} onSubmit={submit}>
      <TextField
        ref={firstField}
        label="Title"
        value={draft.title}
        onChange={(title) => setDraft({ ...draft, title })}
      />
      <div className="fields">
        <TextField label="Site" value={draft.site} onChange={(site) => setDraft({ ...draft, site })} />
        <PriorityField value={draft.priority} onChange={(priority) => setDraft({ ...draft, priority })} />
      </div>
      <Problem message={problem} />
      <div className="buttons">
        <button type="submit" className="primary">
          Open ticket
        </button>
        <button type="button" onClick={onClose}>
          Close
        </button>
      </div>
    </form>
  )
}
