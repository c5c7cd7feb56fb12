// An app with no interface but the inspector. Tests drive it through the globals below.
import './no-eval.ts'
import { openStore } from 'ledgerline/client'
import { model } from '../../../packages/shared/test/bank.ts'
import workerUrl from './ledger.worker.ts?worker&url'

// The page's policy allows this one Trusted Types policy, and no markup from strings at all.
const scripts = trustedTypes.createPolicy('worker', { createScriptURL: (url) => url })
const worker = () => new Worker(scripts.createScriptURL(workerUrl), { type: 'module' })

Object.assign(globalThis, {
  async start(url) {
    globalThis.store = await openStore({ worker, space: 'household', user: 'north', sync: url && { url } })
  },
  async mount(options = { model }, given = store) {
    globalThis.unmount = await import('ledgerline/inspector').then(({ mountInspector }) =>
      mountInspector(given, options),
    )
  },
})
