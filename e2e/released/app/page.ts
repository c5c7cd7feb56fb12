import { openStore } from 'ledgerline/client'
import { type Call, call } from './call.ts'

const { storage, user, url = '' } = Object.fromEntries(new URLSearchParams(location.search))

const store = openStore({
  worker: () => new Worker(new URL('./ledger.worker.ts', import.meta.url), { type: 'module', name: storage }),
  user,
  sync: { url, paused: true },
})

Object.assign(globalThis, { callStore: async (asked: Call) => call(await store, asked) })
