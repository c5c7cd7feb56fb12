import type { EntityView } from 'ledgerline/client'
import { type ReactNode, type SyntheticEvent, useState } from 'react'
import type { Part } from '../../model.ts'
import { PendingMark } from '../controls/pending-mark.tsx'
import { Problem } from '../controls/problem.tsx'
import { useAction } from '../controls/use-action.ts'
import { useStore } from '../device/desk-store.ts'

export function PartRow({ part: { entityKey, state, pending } }: { part: EntityView<Part> }): ReactNode {
  const store = useStore()
  const [quantity, setQuantity] = useState('1')
  const { problem, run } = useAction()

  const submit = async (event: SyntheticEvent): Promise<void> => {
    event.preventDefault()
    if (await run(() => store.execute('part', entityKey, 'restock', { quantity: Number(quantity) }))) setQuantity('1')
  }

  return (
    <li aria-label={state.name} data-pending={pending > 0}>
      <div className="row">
        <div className="row-text">
          <h3>{state.name}</h3>
          <p className="row-facts">
            <span className="chip" data-tone={state.stock === 0 ? 'bad' : undefined}>
              {state.stock === 0 ? 'Out of stock' : `${state.stock} in stock`}
            </span>
            <PendingMark count={pending} />
          </p>
        </div>
        <form className="buttons" onSubmit={submit}>
          <input
            type="number"
            aria-label={`Quantity of ${state.name} to add`}
            required
            min={1}
            max={999}
            value={quantity}
            onChange={(event) => setQuantity(event.target.value)}
          />
          <button type="submit">Restock</button>
        </form>
      </div>
      <Problem message={problem} />
    </li>
  )
}
