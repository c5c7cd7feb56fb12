import { anonymousActor, checkOption, isCount, isObject, type Model, quote } from '@ledgerline/shared'
import type { LedgerOptions, Opening, Owner, Platform } from '../engine/open-engine.ts'
import { openTabLink } from '../tabs/tab-link.ts'
import { Connection } from './connection.ts'
import { createStore } from './create-store.ts'
import { keepingWrites } from './keeping-link.ts'
import type { Store } from './store.ts'

export interface SyncOptions {
  /** The sync server's root, before `/v1`. In a page it may be relative. */
  readonly url: string
  /** A bearer token, or a function that is asked for one before each request. */
  readonly token?: string | (() => string | undefined | Promise<string | undefined>)
  /** Open without connecting, until `resume()`. */
  readonly paused?: boolean
  /** How long the server may stay silent before the connection counts as lost. The default is 15 seconds. */
  readonly timeoutMs?: number
}

interface StoreIdentity {
  /** The default is `default`. */
  readonly space?: string
  /** The actor of this device's appends. Each user's data is kept apart. The default is `anonymous`. */
  readonly user?: string
  /** The deployment's number. A tab with a higher one takes the store over, and the others get `reload-needed`. */
  readonly appVersion?: number
  /** Whether the first saved write asks the browser not to evict the origin's data. The default is true. */
  readonly persist?: boolean
  /** Leave it out for a local-only store. */
  readonly sync?: SyncOptions
}

/**
 * Either a `worker` whose script calls `serveLedger`, or a `model` and `storage` to run in this thread.
 * Stores that are given the same `worker` function share one worker.
 */
export type StoreOptions<Of extends Model = Model> = StoreIdentity &
  ({ readonly worker: () => Worker } | LedgerOptions<Of>)

function readSync(sync: SyncOptions): Opening['sync'] {
  checkOption(isObject(sync) && typeof sync.url === 'string', 'sync needs a "url"')
  const { paused, timeoutMs, token } = sync
  checkOption(
    token === undefined || typeof token === 'string' || typeof token === 'function',
    'sync.token must be a string or a function',
  )
  let url: URL | undefined
  try {
    url = new URL(sync.url, globalThis.location?.href)
  } catch {
    // Refused below.
  }
  checkOption(url && /^https?:$/.test(url.protocol), `sync.url must be an http or https URL, not ${quote(sync.url)}`)
  checkOption(!url.search && !url.hash && !url.username, 'sync.url cannot have a query, a fragment or credentials')
  return { url: url.origin + url.pathname, paused: paused === true, timeoutMs }
}

/** A worker hears little of the world outside, so the page tells it when a try is worth making. */
function nudgeOnReturn(connection: Connection): void {
  const nudge = (): void => {
    if (globalThis.document?.visibilityState !== 'hidden') connection.call('nudge').catch(() => {})
  }
  globalThis.addEventListener?.('online', () => connection.call('nudge').catch(() => {}), { signal: connection.ended })
  globalThis.document?.addEventListener('visibilitychange', nudge, { signal: connection.ended })
}

export async function openStoreOn<Of extends Model>(
  platform: Platform | undefined,
  options: StoreOptions<Of>,
): Promise<Store<Of>> {
  checkOption(isObject(options), 'openStore takes an object of options')
  const { worker, model } = options as { worker?: unknown; model?: unknown }
  checkOption(!worker !== !model, 'openStore needs either "worker", or "model" and "storage"')
  checkOption(!worker || typeof worker === 'function', '"worker" must be a function that makes the Worker')
  const { space = 'default', user = anonymousActor, appVersion = 0, persist = true, sync } = options
  checkOption(typeof space === 'string' && typeof user === 'string', 'space and user must be strings')
  checkOption(isCount(appVersion), 'appVersion must be a whole number')
  checkOption(typeof persist === 'boolean', 'persist must be true or false')
  const opening: Opening = { space, user, sync: sync === undefined ? undefined : readSync(sync) }

  const connection = new Connection()
  const token = sync?.token
  const owner: Owner = {
    notify: connection.notify,
    onFailure: connection.onFailure,
    getToken: async () => (typeof token === 'function' ? token() : token),
  }
  // The engine is loaded on demand, so that a page with a worker does not carry a second copy.
  const link = worker
    ? await openTabLink({
        start: worker as () => Worker,
        opening,
        owner,
        appVersion,
        hasToken: token !== undefined,
        advise: connection.advise,
      })
    : await (await import('./local-link.ts')).openLocalLink(options as LedgerOptions, opening, owner, platform)
  connection.link = await keepingWrites(link, opening)
  if (connection.ended.aborted) connection.link.dispose()
  connection.ended.throwIfAborted()
  if (sync) nudgeOnReturn(connection)
  return createStore(connection, persist)
}

/** What `ledgerline/playwright` puts in its pages, to send their sync to the test's server and to reach their stores. */
export type TestHook = <Of extends Model>(options: StoreOptions<Of>, open: typeof openStore) => Promise<Store<Of>>

/** Opens one user's ledger for one space, and starts to sync it. It resolves without waiting for the network. */
export function openStore<Of extends Model>(options: StoreOptions<Of>): Promise<Store<Of>> {
  const open: typeof openStore = (given) => openStoreOn(undefined, given)
  const hook: TestHook | undefined = Reflect.get(globalThis, Symbol.for('ledgerline.test-hook.v1'))
  return hook ? hook(options, open) : open(options)
}
