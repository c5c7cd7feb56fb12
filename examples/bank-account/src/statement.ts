import type { Store } from 'ledgerline/client'
import type { model } from '../model.ts'
import { fill, find, showProblem } from './dom.ts'
import { euros } from './euros.ts'

const maxRows = 50

// `events` holds the confirmed events and then the pending ones, so the running balance counts both.
const query = `SELECT event, other, pending, timestamp, amount,
  sum(amount) OVER (ORDER BY position) AS balance
FROM (
  SELECT *, data->>'other' AS other, (data->>'amount')::int *
    CASE WHEN event IN ('withdrawn', 'sent') THEN -1 ELSE 1 END AS amount
  FROM events WHERE entity = 'account' AND entity_key = $1
) AS lines
ORDER BY position DESC LIMIT ${maxRows}`

interface Line {
  readonly event: keyof typeof labels
  readonly other: string | null
  readonly pending: boolean
  readonly timestamp: Date | null
  readonly amount: number
  readonly balance: number
}

const labels = { deposited: 'Deposit', withdrawn: 'Withdrawal', sent: 'To', received: 'From' }
const time = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

function toRow({ event, other, pending, timestamp, amount, balance }: Line): HTMLElement {
  const row = fill('#line', {
    '.what': other ? `${labels[event]} ${other}` : labels[event],
    '.when': timestamp ? time.format(timestamp) : 'Pending',
    '.amount': `${amount > 0 ? '+' : '−'}${euros(Math.abs(amount))}`,
    '.after': euros(balance),
  })
  row.classList.toggle('pending', pending)
  row.classList.toggle('credit', amount > 0)
  return row
}

/** Gives the function that stops it. */
export function showStatement(store: Store<typeof model>, account: string): () => void {
  find('#query').textContent = query
  const render = (lines: Line[]): void => {
    find('#statement-title').textContent = `${account} statement`
    find('tbody').replaceChildren(...lines.map(toRow))
    find('#no-lines').hidden = lines.length > 0
  }
  return store.watchSql(query, [account], render, showProblem)
}
