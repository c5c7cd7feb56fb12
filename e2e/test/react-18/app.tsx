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

function Late() {
  return <p>late {useEntity('account', 'late').state.balance}</p>
}

/** A newer deployment takes the store over, writes, and goes. */
async function takeOver(user: string): Promise<void> {
  const newer = await openStore<typeof model>({ worker, user, appVersion: 1 })
  await newer.execute('account', 'late', 'deposit', { amount: 5 })
  await newer.close()
}

function App() {
  const [user, setUser] = useState('north')
  const [id, setId] = useState('a')
  const [extra, setExtra] = useState<ReactNode>()
  return (
    <>
      <h1>React {version}</h1>
      <Action name="Other account" run={() => setId('b')} />
      <Action name="Other user" run={() => setUser('south')} />
      <Action name="Take over" run={() => takeOver(user).then(() => setExtra(<Late />))} />
      <Action name="Misspell" run={() => setExtra(<Misspelt />)} />
      <StoreProvider
        params={{ user }}
        fallback={<p>Opening</p>}
        renderFailure={({ error, reopen }) => (
          <>
            <p>Ended: {error.code}</p>
            <Action name="Reopen" run={reopen} />
          </>
        )}
      >
        <Account id={id} />
        <Boundary>
          <Suspense fallback={<p>Waiting</p>}>{extra}</Suspense>
        </Boundary>
      </StoreProvider>
    </>
  )
}

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
