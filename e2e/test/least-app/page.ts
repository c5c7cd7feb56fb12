import { openStore } from 'ledgerline/client'

const worker = () => new Worker(new URL('./ledger.worker.ts', import.meta.url), { type: 'module' })
globalThis.store = await openStore({ worker, sync: { url: '/' } })
