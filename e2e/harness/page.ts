// A page with no interface. Tests and scripts drive its store through the globals below.
import { openStore, type Store, type StoreOptions } from 'ledgerline/client'

const workers = {
  bank: (): Worker => new Worker(new URL('./bank.worker.ts', import.meta.url), { type: 'module' }),
  incidents: (): Worker =>
    new Worker(new URL('../incident-log/incidents.worker.ts', import.meta.url), { type: 'module' }),
}

export type DeviceOptions = Pick<StoreOptions, 'user' | 'space' | 'sync'> & { readonly model?: keyof typeof workers }

async function openDevice({ model = 'bank', ...options }: DeviceOptions): Promise<void> {
  const worker = workers[model]()
  const store: Store = await openStore({ ...options, worker: () => worker })
  Object.assign(globalThis, { store, worker })
}

/** The confirmed events on this device's disk, read past the engine. */
async function readStoredEvents(user: string): Promise<unknown[]> {
  const result = <Value>(request: IDBRequest<Value>): Promise<Value> =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result)
      request.onerror = () => reject(request.error)
    })
  const db = await result(indexedDB.open(`ledgerline:${JSON.stringify([user, 'default'])}`))
  const segments = await result(
    db
      .transaction('segments')
      .objectStore('segments')
      .getAll(IDBKeyRange.lowerBound([1])),
  )
  db.close()
  return segments.flatMap((text) => JSON.parse(text))
}

Object.assign(globalThis, { openStore, openDevice, readStoredEvents })
