// A page with no interface. Tests and scripts drive its store through the globals below.

import { openDB } from 'idb'
import { openStore, type Store, type StoreOptions } from 'ledgerline/client'
import { eventsOfBlocks } from '../../packages/client/src/storage/blocks.ts'

const variant = (name: string): Worker =>
  new Worker(new URL('./bank-variants.worker.ts', import.meta.url), { type: 'module', name })

const workers = {
  bank: (): Worker => new Worker(new URL('./bank.worker.ts', import.meta.url), { type: 'module' }),
  pglite: (): Worker => new Worker(new URL('./pglite.worker.ts', import.meta.url), { type: 'module' }),
  pgliteWithoutOpfs: (): Worker =>
    new Worker(new URL('./pglite.worker.ts', import.meta.url), { type: 'module', name: 'without OPFS' }),
  oldBank: (): Worker => new Worker(new URL('./old-bank.worker.ts', import.meta.url), { type: 'module' }),
  inMemory: (): Worker => variant('inMemory'),
  withHistory: (): Worker => variant('withHistory'),
  withProjections: (): Worker => variant('withProjections'),
  inCents: (): Worker => variant('inCents'),
  incidents: (): Worker =>
    new Worker(new URL('../incident-log/incidents.worker.ts', import.meta.url), { type: 'module' }),
}

/** Each leaves its newest worker in the global `worker`. */
const starters = Object.fromEntries(
  Object.entries(workers).map(([name, start]) => [
    name,
    (): Worker => Object.assign(globalThis, { worker: start() }).worker,
  ]),
) as typeof workers

export type DeviceOptions = Pick<StoreOptions, 'user' | 'space' | 'sync' | 'appVersion'> & {
  readonly model?: keyof typeof workers
  /** Runs the bank in the page. */
  readonly withoutWorker?: 'indexedDb' | 'memory'
  readonly ledger?: 'indexedDb' | 'pglite'
}

async function bankInPage(storage: 'indexedDb' | 'memory'): Promise<StoreOptions> {
  const [{ model }, storages] = await Promise.all([
    import('../../packages/shared/test/bank.ts'),
    import('ledgerline/worker'),
  ])
  return { model, storage: storages[storage]() }
}

/** A test supplies tokens by defining the global `getToken`. */
async function openDevice({
  ledger,
  model = ledger === 'pglite' ? ledger : 'bank',
  withoutWorker,
  ...options
}: DeviceOptions): Promise<void> {
  const { getToken: token } = globalThis as { getToken?: () => string }
  const sync = options.sync && { token, ...options.sync }
  const store: Store = await openStore({
    ...options,
    sync,
    ...(withoutWorker ? await bankInPage(withoutWorker) : { worker: starters[model] }),
  })
  Object.assign(globalThis, { store })
}

function runInWorker(task: string): Promise<unknown> {
  const worker = new Worker(new URL('./conformance.worker.ts', import.meta.url), { type: 'module' })
  worker.postMessage(task)
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data)
    worker.onerror = ({ message }) => reject(new Error(message))
  }).finally(() => worker.terminate())
}

/** The confirmed events on this device's disk, read past the engine. */
async function readStoredEvents(user: string): Promise<unknown[]> {
  const db = await openDB(`ledgerline:${JSON.stringify([user, 'default'])}`)
  const segments = await db.getAll('segments', IDBKeyRange.lowerBound([1]))
  db.close()
  return segments.flatMap((text) => eventsOfBlocks(JSON.parse(`[${text}]`)))
}

Object.assign(globalThis, { openStore, openDevice, starters, runInWorker, readStoredEvents })
