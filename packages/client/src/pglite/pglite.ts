import { LedgerlineError } from '@ledgerline/shared'
import type { LedgerStorage, OpenOptions } from '../storage/contract.ts'
import { databaseOf, openIndexedDb } from '../storage/indexed-db.ts'
import { lockStore } from '../storage/web-lock.ts'
import { loadAssets, prefetchAssets } from './assets.ts'
import { toPgliteError } from './faults.ts'
import { Lifeboat } from './lifeboat.ts'
import { reconcile } from './reconcile.ts'
import { migrations } from './schema.ts'
import { PgliteStore } from './store.ts'

export async function openPglite(
  database: string,
  options: OpenOptions = {},
  steps: readonly string[] = migrations,
): Promise<PgliteStore> {
  if (!globalThis.navigator?.locks) {
    const advice = 'Serve the app over HTTPS or from localhost, or use indexedDb().'
    throw new LedgerlineError('storage-failed', `pglite() needs a browser with Web Locks. ${advice}`)
  }
  // Before the store is taken. A store that was open waits for the network, and does not end for want of it.
  await loadAssets(options.mustExist ? 'network' : undefined)
  const { onLost } = options
  let store: PgliteStore | undefined
  let loss: LedgerlineError | undefined
  let unlock: (() => void) | undefined
  const lose = (error: LedgerlineError): void => {
    loss = error
    store?.lose(error)
  }
  // This first: it fences the last owner off, whose worker then lets go of the directory if it is awake.
  const indexed = await openIndexedDb(database, { ...options, onLost: lose })
  try {
    // Never stolen: a frozen PGlite could wake in the middle of a flush.
    unlock = (await lockStore(`${database}:pglite`)) as () => void
    const lifeboat = await Lifeboat.read(indexed)
    const running = await reconcile(lifeboat, database, steps)
    store = new PgliteStore({ database, format: steps.length, lifeboat, running, unlock, onLost })
    if (loss) store.lose(loss)
    await store.begin()
    return store
  } catch (cause) {
    await indexed.close()
    unlock?.()
    throw toPgliteError(cause)
  }
}

/**
 * Keeps the ledger in PGlite, which adds SQL: one Postgres per user and space, in OPFS or else IndexedDB.
 * It takes over what `indexedDb()` has stored under the same `name`.
 */
export function pglite({ name = 'ledgerline' }: { readonly name?: string } = {}): LedgerStorage {
  if ('DedicatedWorkerGlobalScope' in globalThis) prefetchAssets()
  const storage: LedgerStorage = { id: name, open: (store, options) => openPglite(databaseOf(name, store), options) }
  // Tabs tell by this which of them can answer a query.
  return Object.assign(storage, { hasSql: true })
}
