import { live } from 'ledgerline/client'
import { createHooks, useLive } from 'ledgerline/react'
import { Activity, Component, memo, StrictMode, Suspense, use, useDeferredValue } from 'react'
import { openObserved, probe } from './probe.ts'

const { StoreProvider, useStore, useEntity, useList, useRows, useConflicts, useStatus } = createHooks(openObserved)
const never = new Promise(() => {})

function line(name, text) {
  probe.renders.push(`${name}: ${text}`)
  return <p>{`${name}: ${text}`}</p>
}

const Row = memo(({ view }) => line(`row ${view.entityKey}`, view.state.balance))

const parts = {
  Balance: ({ id, entity = 'account', user }) => line(`${user}'s ${id}`, useEntity(entity, id).state.balance),
  Deferred({ id }) {
    const { entityKey, state } = useEntity('account', useDeferredValue(id))
    return line(`deferred ${entityKey}`, state.balance)
  },
  Rows: () => useList('account', { orderBy: 'name' }).map((view) => <Row key={view.entityKey} view={view} />),
  Rich: () => line('rich', useList('account', { where: { balance: { gte: 100 } } }).length),
  Flows: () => line('paid in', useRows('flows', { limit: 1 })[0]?.value.paidIn ?? 0),
  Conflicts: () => line('conflicts', useConflicts().length),
  Connection: () => line('connection', useStatus('connection')),
  Pending: () => line('pending', useStatus().pending),
  Plain: ({ entity }) => line('plain', useLive(live(useStore()).entity(entity, 'a')).status),
  Draft: () => <input aria-label="Draft" />,
  Abandoned: () => useEntity('account', 'abandoned') && use(never),
  Three() {
    const views = [useEntity('account', 'x'), useEntity('account', 'y'), useEntity('account', 'z')]
    return line('three', views.length)
  },
}

class Boundary extends Component {
  state = {}
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    if (!this.state.error) return this.props.children
    return (
      <button type="button" onClick={() => this.setState({ error: undefined })}>
        Caught {this.state.error.code}
      </button>
    )
  }
}

const failureButton = ({ error, reopen }) => (
  <button type="button" onClick={reopen}>
    Reopen after {error.code}
  </button>
)

/** `show` lists parts, each as its name, or its name and props. */
export function App({ user = 'ana', token = 'first', show = [], handlesFailure, hidden }) {
  return (
    <StrictMode>
      <h1>Bank</h1>
      <Boundary>
        <Activity mode={hidden ? 'hidden' : 'visible'}>
          <StoreProvider
            params={{ user, getToken: () => `${user} ${token}` }}
            fallback={<p>Opening</p>}
            renderFailure={handlesFailure ? failureButton : undefined}
          >
            {show.map((part, place) => {
              const [name, props] = [part].flat()
              const Part = parts[name]
              return (
                <Boundary key={place}>
                  <Suspense fallback={<p>Waiting</p>}>
                    <Part user={user} {...props} />
                  </Suspense>
                </Boundary>
              )
            })}
          </StoreProvider>
        </Activity>
      </Boundary>
    </StrictMode>
  )
}
