import { openStore } from 'ledgerline/client'
import type { model } from '../model.ts'
import { attempt, find, showProblem } from './dom.ts'
import { euros } from './euros.ts'
import { showInbox } from './inbox.ts'
import { showStatement } from './statement.ts'
import { showStatus } from './status.ts'

async function start(): Promise<void> {
  const store = await openStore<typeof model>({
    worker: () => new Worker(new URL('./ledger.worker.ts', import.meta.url), { type: 'module' }),
    sync: { url: `${location.origin}/sync` },
  })
  showStatus(store)
  showInbox(store)
  for (const account of ['Everyday', 'Savings']) {
    store.watch('account', account, ({ state }) => {
      find(`#${account} .balance`).textContent = euros(state.balance)
      find(`#${account} .totals`).textContent = `${euros(state.paidIn)} paid in, ${euros(state.paidOut)} paid out`
    })
  }

  const chosen = (): string => find<HTMLInputElement>('[name=account]:checked').value
  const other = (): string => find<HTMLInputElement>('[name=account]:not(:checked)').value
  let stopStatement: (() => void) | undefined
  const choose = (): void => {
    stopStatement?.()
    stopStatement = showStatement(store, chosen())
    find('[value=transfer]').textContent = `Transfer to ${other()}`
  }
  find('#accounts').onchange = choose
  choose()

  const form = find<HTMLFormElement>('form')
  form.onsubmit = (event) => {
    event.preventDefault()
    const command = (event.submitter as HTMLButtonElement).value as 'deposit' | 'withdraw' | 'transfer'
    const amount = Math.round(find<HTMLInputElement>('#amount').valueAsNumber * 100)
    // At once, so that a double click does not pay twice.
    form.reset()
    void attempt(() =>
      command === 'transfer'
        ? store.execute('transfer', { from: chosen(), to: other(), amount })
        : store.execute('account', chosen(), command, { amount }),
    )
  }
  for (const control of document.querySelectorAll('[disabled]')) control.removeAttribute('disabled')
}

await start().catch((error: Error) => {
  find('#status').textContent = 'The ledger could not be opened'
  showProblem(error)
})
