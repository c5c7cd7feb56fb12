import {
  compileModel,
  dayMs,
  LedgerlineError,
  type Limits,
  type Model,
  type Runtime,
  resolveLimits,
  systemRuntime,
  withDefaults,
} from '@ledgerline/shared'
import type { Hono } from 'hono'
import { guardOrigins } from './http/origins.ts'
import { createRoutes } from './http/routes.ts'
import { Ledger } from './log/ledger.ts'
import { type ServerStorage, unseal } from './storage/contract.ts'

export interface SyncServerOptions {
  /** `sqlite(file)` from `ledgerline/node`, or `memory()`. */
  readonly storage: ServerStorage
  /** With a model, the server runs each command itself and its decision stands. Without, it checks chains and limits. */
  readonly model?: Model
  /**
   * Must be set: whoever reaches the server can read and write every space, as any actor.
   * With `'loopback'`, requests must be addressed to a loopback name.
   */
  readonly allowAnonymous?: boolean | 'loopback'
  /** Web origins that may call it, besides its own; `'*'` for all. The default is loopback origins. */
  readonly origins?: readonly string[]
  readonly limits?: Partial<Limits>
  /** How long a refused append key keeps getting its refusal. The default is 30 days. */
  readonly keepRefusalsMs?: number
}

/** A Hono app. Serve it as it is, or mount it with `app.route(path, server)`. */
export interface SyncServer extends Hono {
  /** Refuses new requests, finishes the ones under way, ends live connections and closes the storage. */
  close(): Promise<void>
}

export function createServerOn(runtime: Runtime, options: SyncServerOptions): SyncServer {
  if (options?.storage?.kind !== 'server-storage') {
    const choices = 'sqlite(file) from "ledgerline/node", or memory() from "ledgerline/server"'
    throw new LedgerlineError('invalid-options', `createSyncServer needs a storage: ${choices}.`)
  }
  const { storage, model, allowAnonymous, origins, limits, keepRefusalsMs } = options
  if (allowAnonymous !== true && allowAnonymous !== 'loopback') {
    const choices = `allowAnonymous: 'loopback' for this machine only, or true for everyone who can reach it`
    throw new LedgerlineError('invalid-options', `Say who may use the server: ${choices}.`)
  }
  const guard = guardOrigins(origins, allowAnonymous === 'loopback')
  const ledger = new Ledger({
    storage: unseal(storage),
    rules: model === undefined ? undefined : compileModel(model),
    limits: resolveLimits(limits),
    ...withDefaults({ keepRefusalsMs: 30 * dayMs }, { keepRefusalsMs }),
    runtime,
  })
  return Object.assign(createRoutes(ledger, guard), { close: () => ledger.close() })
}

/** Makes a sync server. It owns `storage` from here on. */
export function createSyncServer(options: SyncServerOptions): SyncServer {
  return createServerOn(systemRuntime, options)
}
