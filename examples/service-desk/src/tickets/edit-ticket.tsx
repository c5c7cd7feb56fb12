import type { EntityView } from 'ledgerline/client'
import { type ReactNode, type SyntheticEvent, useRef, useState } from 'react'
import type { Ticket, TicketEdit } from '../../model.ts'
import { Problem } from '../controls/problem.tsx'
import { TextField } from '../controls/text-field.tsx'
import { Time } from '../controls/time.tsx'
import { useAction } from '../controls/use-action.ts'
import { useStore } from '../device/desk-store.ts'
import { PriorityField } from './priority.tsx'

export function EditTicket({ ticket: { entityKey, state } }: { ticket: EntityView<Ticket> }): ReactNode {
  const store = useStore()
  const [editing, setEditing] = useState(false)
  // Only the fields that were touched, so that saving never undoes what someone else did to the others.
  const [edit, setEdit] = useState<TicketEdit>({})
  const { problem, run } = useAction()
  const opener = useRef<HTMLButtonElement>(null)

  const close = (): void => {
    setEditing(false)
    // An edit that changed during the save is not the one that was saved.
    setEdit((current) => (current === edit ? {} : current))
    opener.current?.focus()
  }
  const submit = async (event: SyntheticEvent): Promise<void> => {
    event.preventDefault()
    const untouched = Object.keys(edit).length === 0
    if (untouched || (await run(() => store.execute('ticket', entityKey, 'edit', edit)))) close()
  }

  return (
    <div className="stack">
      <div className="spread">
        <p className="byline">
          Opened by {state.openedBy}, <Time at={state.openedAt} />
        </p>
        <button
          ref={opener}
          type="button"
          className="quiet"
          hidden={state.resolved && !editing}
          aria-expanded={editing}
          onClick={() => setEditing(!editing)}
        >
          Edit
        </button>
      </div>
      {editing && (
        <form className="stack" aria-label="Edit ticket" onSubmit={submit}>
          <div className="fields">
            <TextField
              label="Title"
              value={edit.title ?? state.title}
              onChange={(title) => setEdit({ ...edit, title })}
            />
            <PriorityField
              value={edit.priority ?? state.priority}
              onChange={(priority) => setEdit({ ...edit, priority })}
            />
          </div>
          <Problem message={problem} />
          <div className="buttons">
            <button type="submit" className="primary">
              Save
            </button>
            <button type="button" onClick={close}>
              Discard
            </button>
          </div>
        </form>
      )}
    </div>
  )
}
