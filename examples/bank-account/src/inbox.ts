import type { Conflict, Store } from 'ledgerline/client'
import type { model } from '../model.ts'
import { attempt, fill, find } from './dom.ts'
import { euros } from './euros.ts'

function describe({ command }: Conflict): string {
  if (!command) return 'A change'
  const { amount, from, to } = command.input as { amount: number; from?: string; to?: string }
  if (command.name === 'transfer') return `Transfer ${euros(amount)} from ${from} to ${to}`
  if (command.name === 'account.withdraw') return `Withdraw ${euros(amount)} from ${command.entityKey}`
  return `Deposit ${euros(amount)} in ${command.entityKey}`
}

export function showInbox({ conflicts }: Store<typeof model>): void {
  const toItem = (conflict: Conflict): HTMLElement => {
    const item = fill('#conflict', { '.what': describe(conflict), '.why': conflict.reason.message })
    find('.retry', item).onclick = () => attempt(() => conflicts.retry(conflict.appendKey))
    find('.dismiss', item).onclick = () => attempt(() => conflicts.dismiss(conflict.appendKey))
    return item
  }
  conflicts.watch((all) => {
    find('#conflicts').replaceChildren(...all.map(toItem))
    find('#no-conflicts').hidden = all.length > 0
  })
}
