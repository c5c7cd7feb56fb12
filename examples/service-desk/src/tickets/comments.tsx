import type { EntityView } from 'ledgerline/client'
import { type ReactNode, type SyntheticEvent, useState } from 'react'
import type { Ticket } from '../../model.ts'
import { Problem } from '../controls/problem.tsx'
import { TextField } from '../controls/text-field.tsx'
import { Time } from '../controls/time.tsx'
import { useAction } from '../controls/use-action.ts'
import { useStore } from '../device/desk-store.ts'

export function Comments({ ticket: { entityKey, state } }: { ticket: EntityView<Ticket> }): ReactNode {
  const store = useStore()
  const [text, setText] = useState('')
  const { problem, run } = useAction()

  const submit = async (event: SyntheticEvent): Promise<void> => {
    event.preventDefault()
    const saved = await run(() => store.execute('ticket', entityKey, 'comment', { text }))
    // Whatever was typed during the save is not part of it, and stays.
    if (saved) setText((current) => (current.startsWith(text) ? current.slice(text.length) : current))
  }

  return (
    <div className="stack">
      {state.comments.length > 0 && (
        <ul className="comments" aria-label="Comments">
          {state.comments.map((comment) => (
            <li key={comment.id}>
              <p className="byline">
                <strong>{comment.author}</strong> <Time at={comment.at} />
              </p>
              <p>{comment.text}</p>
            </li>
          ))}
        </ul>
      )}
      <form className="fields" onSubmit={submit}>
        <TextField label="Add a comment" maxLength={1000} value={text} onChange={setText} />
        <button type="submit">Post</button>
      </form>
      <Problem message={problem} />
    </div>
  )
}
