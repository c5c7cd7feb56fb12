// What the snippets in the docs take for granted.
import type * as core from 'ledgerline'
import type * as device from 'ledgerline/client'
import type * as server from 'ledgerline/server'
import type pg from 'pg'
import type * as zod from 'zod'
import type * as bank from './model.ts'

type Listener = (value: unknown) => void
type Session = { userId: string; endsAt: number; admin: boolean }

declare global {
  const z: typeof zod
  const Amount: zod.ZodObject<{ amount: zod.ZodNumber }>
  const account: typeof bank.account
  const model: typeof bank.model
  const defineCommand: typeof core.defineCommand
  const defineModel: typeof core.defineModel
  const reject: typeof core.reject
  const openStore: typeof device.openStore
  const store: device.Store<typeof bank.model>
  const other: typeof store
  const createSyncServer: typeof server.createSyncServer
  const authenticate: server.Authenticate
  const sync: server.SyncServer<typeof bank.model>
  const storage: server.ServerStorage
  const client: pg.PoolClient
  const pool: pg.Pool
  const appendKey: string
  const secret: string
  const url: string
  const render: Listener
  const renderAll: Listener
  const showInbox: Listener
  function showReloadBanner(): void
  function findSession(credential: string | null): Promise<Session | undefined>
  function roleIn(space: string, session: Session): Promise<'read' | 'write' | undefined>
  function test(name: string, run: () => unknown): void
  function myStorage(): device.LedgerStorage
  function myServerStorage(): server.ServerStorage
  type Json = core.Json
  type JsonObject = core.JsonObject
}
