import { join } from 'node:path'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { listen, sqlite } from 'ledgerline/node'
import { createSyncServer } from 'ledgerline/server'
import { model } from './model.ts'

try {
  const storage = sqlite(process.env.DATABASE_FILE || join(import.meta.dirname, 'bank.db'))
  const app = new Hono()
    .route('/sync', createSyncServer({ model, storage, allowAnonymous: 'loopback' }))
    .get('*', serveStatic({ root: join(import.meta.dirname, 'dist') }))
  const { url } = await listen(app, { port: Number(process.env.PORT || 8788) })
  console.log(`The bank is open at ${url}`)
} catch (error) {
  console.error(`The bank could not start. ${(error as Error).message}`)
  process.exit(1)
}
