// A page with no interface. Scripts drive its store through the globals `openPaper` and `store`.
import { openStore } from 'ledgerline/client'
import type { model } from './model.ts'

const worker = (): Worker => new Worker(new URL('./ledger.worker.ts', import.meta.url), { type: 'module' })

async function openPaper(user: string, url: string): Promise<void> {
  Object.assign(globalThis, { store: await openStore<typeof model>({ worker, user, sync: { url } }) })
}

Object.assign(globalThis, { openPaper })
