// Every hook, in an app on React 18.
import { live, openStore } from 'ledgerline/client'
import { createHooks, useLive } from 'ledgerline/react'
import { Component, type ReactNode, StrictMode, Suspense, useState, version } from 'react'
import { createRoot } from 'react-dom/client'
import type { model } from './model.ts'

const worker = () => new Worker(new URL('./ledger.worker.ts', import.meta.url), { type: 'module' })

const { StoreProvider, useStore, useEntity, useList, useRows, useConflicts, useStatus } = createHooks(
  ({ user }: { user: string }) => openStore<typeof model>({ worker, user }),
)

function Action({ name, run }: { name: string; run: () => unknown }) {
  return (
    <button type="button" onClick={run}>
      {name}
    </button>
  )
}

function Account({ id }: { id: string }) {
  const store = useStore()
  const balance: number = useEntity('account', id).state.balance
  const lines = {
    [id]: balance,
    accounts: useList('account', { where: { balance: { gt: 0 } } }).length,
    'paid in': useRows('flows')[0]?.value.paidIn ?? 0,
    conflicts: useConflicts().length,
    pending: useStatus('pending'),
    connection: useLive(live(store).status('connection')).value,
  }
  return (
    <>
      <p>
        {Object.entries(lines)
          .map((line) => line.join(' '))
          .join(', ')}
      </p>
      <Action name="Deposit" run={() => store.execute('account', id, 'deposit', { amount: 10 })} />
      <Action name="Sign out" run={() => store.destroy({ discardPending: true })} />
    </>
  )
}

function Misspelt() {
  // @ts-expect-error The hooks are typed by the model.
  return <p>{useEntity('acount', 'a').version}</p>
}

class Boundary extends Component<{ children: ReactNode }, { code?: string }> {
  state: { code?: string } = {}
  static getDerivedStateFromError = ({ code }: { code: string }) => ({ code })
  render() {
    return this.state.code ? <p>Caught {this.state.code}</p> : this.props.children
  }
}

function App() {
  const [{ user, id, isMisspelt }, setView] = useState({ user: 'north', id: 'a', isMisspelt: false })
  return (
    <>
      <h1>React {version}</h1>
      <Action name="Other account" run={() => setView({ user, id: 'b', isMisspelt })} />
      <Action name="Other user" run={() => setView({ user: 'south', id, isMisspelt })} />
      <Action name="Misspell" run={() => setView({ user, id, isMisspelt: true })} />
      <StoreProvider
        params={{ user }}
        fallback={<p>Opening</p>}
        renderFailure={({ error }) => <p>Ended: {error.code}</p>}
      >
        <Suspense fallback={<p>Waiting</p>}>
          <Account id={id} />
        </Suspense>
        <Boundary>{isMisspelt && <Misspelt />}</Boundary>
      </StoreProvider>
    </>
  )
}

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
