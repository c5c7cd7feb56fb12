import { openStore } from 'ledgerline/client'

/** The worker's name says which storage and which build of the model it runs. */
async function openBuild(name, url) {
  await globalThis.store?.close()
  const worker = () =>
    new Worker(new URL('./ledger.worker.ts', import.meta.url), /* @vite-ignore */ { type: 'module', name })
  globalThis.store = await openStore({ worker, sync: { url } })
}

Object.assign(globalThis, { openBuild })
