import type { EntityView } from 'ledgerline/client'
import { type ReactNode, type SyntheticEvent, useState } from 'react'
import type { Ticket } from '../../model.ts'
import { Problem } from '../controls/problem.tsx'
import { useAction } from '../controls/use-action.ts'
import { useParts, useStore } from '../device/desk-store.ts'

export function PartsUsed({ ticket: { entityKey, state } }: { ticket: EntityView<Ticket> }): ReactNode {
  const store = useStore()
  const parts = useParts()
  const [part, setPart] = useState('')
  const [quantity, setQuantity] = useState('1')
  const { problem, run } = useAction()

  // The form does not check the stock. That rule is the model's, and its rejection is shown as it is.
  const submit = async (event: SyntheticEvent): Promise<void> => {
    event.preventDefault()
    if (!(await run(() => store.execute('takePart', { ticket: entityKey, part, quantity: Number(quantity) })))) return
    setPart('')
    setQuantity('1')
  }

  return (
    <div className="stack">
      <form className="fields" hidden={state.resolved} onSubmit={submit}>
        <label className="field grow">
          Spare part
          <select required value={part} onChange={(event) => setPart(event.target.value)}>
            <option value="">Choose a part</option>
            {parts.map(({ entityKey: key, state: { name, stock } }) => (
              <option key={key} value={key}>
                {name} ({stock} left)
              </option>
            ))}
          </select>
        </label>
        <label className="field">
          Quantity
          <input
            type="number"
            required
            min={1}
            max={999}
            value={quantity}
            onChange={(event) => setQuantity(event.target.value)}
          />
        </label>
        <button type="submit">Take</button>
      </form>
      <Problem message={problem} />
      {state.partsUsed.length > 0 && (
        <ul className="parts-used" aria-label="Parts used">
          {state.partsUsed.map((used) => (
            <li key={used.id}>
              {used.quantity} × {used.name} <span className="byline">taken by {used.takenBy}</span>
            </li>
          ))}
        </ul>
      )}
    </div>
  )
}
