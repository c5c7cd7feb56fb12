import { canonicalJson, checkOption, isObject, type LedgerlineError, type Model, plain } from '@ledgerline/shared'
import {
  type Context,
  createElement,
  type ReactNode,
  Suspense,
  startTransition,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
} from 'react'
import type { Store } from '../page/store.ts'
import { type Opened, type SessionState, startSession } from './session.ts'

export type StoreProviderProps<Params> = {
  readonly children?: ReactNode
  /** Shown on a server, while the store opens, and for a hook that has no Suspense boundary of its own. */
  readonly fallback?: ReactNode
  /**
   * Shown when the store cannot open or has ended. The children stay below it, with their state and their last data,
   * unless the store was destroyed. Without it, the error goes to an error boundary.
   */
  readonly renderFailure?: (failure: {
    readonly error: LedgerlineError
    readonly reopen: () => void
    readonly reopening: boolean
  }) => ReactNode
} & (object extends Params
  ? { readonly params?: Params }
  : {
      /** Which store: JSON values, and functions. When a value changes, the store and the children start afresh. */
      readonly params: Params
    })

type Props = StoreProviderProps<Record<string, unknown>>

/** Functions are left out, because one written inline is new in every render. */
function identityOf(params: unknown): string {
  checkOption(isObject(params), "StoreProvider's params must be an object, such as { user }")
  const values = Object.entries(params).map(([name, value]) => [name, typeof value === 'function' ? true : value])
  return canonicalJson(plain(Object.fromEntries(values), 'params'))
}

/** Each function calls that of the latest render, so a token is never asked of a stale closure. */
function following(latest: { readonly current: Record<string, unknown> }): object {
  const call = (name: string, args: unknown[]): unknown =>
    (latest.current[name] as (...args: unknown[]) => unknown)(...args)
  return Object.fromEntries(
    Object.entries(latest.current).map(([name, value]) => [
      name,
      typeof value === 'function' ? (...args: unknown[]) => call(name, args) : value,
    ]),
  )
}

export function createProvider<Of extends Model, Params>(
  open: (params: Params) => Store<Of> | Promise<Store<Of>>,
  context: Context<Opened<Of> | undefined>,
): (props: StoreProviderProps<Params>) => ReactNode {
  /** A storage may let only one store have it, so the next of the same identity waits. */
  const closing = new Map<string, Promise<void>>()

  function OpenStore(props: Props & { readonly identity: string }): ReactNode {
    const { identity, params = {}, fallback, renderFailure, children } = props
    const [{ opened, failure }, setState] = useState<SessionState<Of>>({})
    const latest = useRef(params)
    useInsertionEffect(() => {
      latest.current = params
    })

    useEffect(() => {
      const end = startSession(
        () => open(following(latest) as Params),
        closing.get(identity),
        // As a transition, what is on the screen stays until the children have their data.
        (state) => (state.failure ? setState(state) : startTransition(() => setState(state))),
      )
      return () => {
        // A hidden Activity keeps its state, and must not come back to a closed store.
        setState({})
        const closed = end().then(() => void (closing.get(identity) === closed && closing.delete(identity)))
        closing.set(identity, closed)
      }
    }, [identity])

    // React 18 does not render a child that has never mounted again for a new context, only when its promise settles.
    useEffect(() => opened?.markReplaced, [opened])

    if (failure && !renderFailure) throw failure.error
    const waiting = failure ? null : fallback
    return createElement(
      context.Provider,
      { value: opened },
      failure && renderFailure?.(failure),
      createElement(Suspense, { fallback: waiting }, opened ? children : waiting),
    )
  }

  return function StoreProvider(props) {
    const identity = identityOf(props.params ?? {})
    // The key ends every state below, so nothing of one user reaches the next: no data, no draft and no token.
    return createElement(OpenStore, { ...(props as Props), identity, key: identity })
  }
}
