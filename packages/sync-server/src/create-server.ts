import { checkOption, type Model, type Runtime, systemRuntime, withDefaults } from '@ledgerline/shared'
import type { Hono } from 'hono'
import { Scheduler } from './consumers/scheduler.ts'
import { createRoutes } from './http/routes.ts'
import { Ledger } from './log/ledger.ts'
import type { BlockSizes } from './log/settings.ts'
import { Capacity } from './operation/capacity.ts'
import { readOptions, type ServerOptions } from './options.ts'
import { createSpace, type ServerSpace, type SpaceOptions } from './server-space.ts'
import type { ServerStorage } from './storage/contract.ts'
import type { PostgresClient } from './storage/postgres.ts'

export interface SyncServerOptions<Of extends Model = Model> extends ServerOptions<Of> {
  /** `sqlite(file)`, `postgres({ url })` or `memory()`. */
  readonly storage: ServerStorage
  /** Serves `GET /metrics`, to anyone. */
  readonly metrics?: boolean
  /** How often listeners look for commits by other processes. The default is 100 ms. */
  readonly pollIntervalMs?: number
  /** WebSockets and held pulls together. The default is 20,000. */
  readonly maxListeners?: number
  /** The bodies of pushes under way, together. The default is 128 MiB. */
  readonly maxBufferedBytes?: number
}

/** A Hono app. Serve it as it is, or mount it with `app.route(path, server)`. */
export interface SyncServer<Of extends Model = Model> extends Hono {
  /** On Postgres, `transaction` is a client of yours between BEGIN and COMMIT, and the calls run on it. */
  space(name?: string, options?: SpaceOptions & { readonly transaction?: PostgresClient }): ServerSpace<Of>
  /** Refuses new requests, finishes the ones under way, ends live connections and closes the storage. */
  close(): Promise<void>
}

const ownNames = ['storage', 'metrics', 'pollIntervalMs', 'maxListeners', 'maxBufferedBytes']

function checkStorage(storage: ServerStorage | undefined): ServerStorage {
  const choices =
    'sqlite(file) from "ledgerline/node", postgres({ url }) from "ledgerline/postgres", or memory() from "ledgerline/server"'
  checkOption(typeof storage?.lookUp === 'function', `createSyncServer needs a storage: ${choices}`)
  return storage
}

export function createServerOn<Of extends Model>(
  runtime: Runtime,
  options: SyncServerOptions<Of>,
  blockSizes?: BlockSizes,
): SyncServer<Of> {
  const config = readOptions(options, runtime, ownNames)
  const { pollIntervalMs, maxListeners, maxBufferedBytes } = withDefaults(
    { pollIntervalMs: 100, maxListeners: 20_000, maxBufferedBytes: 128 * 1024 * 1024 },
    {
      pollIntervalMs: options.pollIntervalMs,
      maxListeners: options.maxListeners,
      maxBufferedBytes: options.maxBufferedBytes,
    },
  )
  const settings = { ...config, storage: checkStorage(options.storage), pollIntervalMs, writesCaches: true, blockSizes }
  const scheduler = config.consumers.size > 0 ? new Scheduler(settings) : undefined
  const spaces = new Ledger(settings, (space) => scheduler?.wake(space))
  const capacities = {
    listeners: new Capacity(maxListeners, 'listeners'),
    strangers: new Capacity(maxListeners, 'new sockets'),
    bodyBytes: new Capacity(maxBufferedBytes, 'request bytes'),
  }
  const app = createRoutes(
    { ...config, ...capacities, spaces },
    { serveMetrics: options.metrics === true, compress: true },
  )
  const inside = (transaction: PostgresClient): Ledger => {
    checkOption(options.storage.within, "Only Postgres storage can run in a transaction of the app's")
    // Listeners and consumers find its events by their polls, once the app has committed.
    return new Ledger({ ...settings, storage: options.storage.within(transaction), writesCaches: false }, () => {})
  }
  const space: SyncServer<Of>['space'] = (name, { actor, transaction } = {}) =>
    createSpace(transaction ? inside(transaction) : spaces, config, name, actor)
  const close = async (): Promise<void> => {
    // First, because a handler may be calling the server.
    if (scheduler) await scheduler.close()
    await spaces.close()
  }
  return Object.assign(app, { space, close })
}

/** Makes a sync server. It owns `storage` from here on. */
export function createSyncServer<Of extends Model = Model>(options: SyncServerOptions<Of>): SyncServer<Of> {
  return createServerOn(systemRuntime, options)
}
