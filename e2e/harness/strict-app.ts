/// <reference types="vite/client" />
// A component that opens its store in an effect, in a module that can be replaced while it runs.
import { openStore, type Store } from 'ledgerline/client'
import { createElement, type ReactNode, StrictMode, useEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import type { model } from '../../packages/shared/test/bank.ts'

const counters = globalThis as { effects?: number }
const worker = (): Worker => new Worker(new URL('./bank.worker.ts', import.meta.url), { type: 'module' })

function Account(): ReactNode {
  const [shown, show] = useState<{ store: Store<typeof model>; balance: number }>()
  useEffect(() => {
    counters.effects = (counters.effects ?? 0) + 1
    let isMounted = true
    const opening = openStore<typeof model>({ worker })
    void opening.then((store) => isMounted && store.watch('account', 'a', ({ state }) => show({ store, ...state })))
    return () => {
      isMounted = false
      void opening.then((store) => store.close())
    }
  }, [])
  const onClick = (): unknown => shown?.store.execute('account', 'a', 'deposit', { amount: 1 })
  return shown && createElement('button', { type: 'button', onClick }, `Balance ${shown.balance}`)
}

const root = createRoot(document.querySelector('main') as HTMLElement)
const unmount = (): void => root.unmount()
root.render(createElement(StrictMode, null, createElement(Account)))
Object.assign(globalThis, { unmount })
import.meta.hot?.dispose(unmount)
import.meta.hot?.accept()
