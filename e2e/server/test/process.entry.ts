import process from 'node:process'
import { postgres } from 'ledgerline/postgres'
import { createSyncServer } from 'ledgerline/server'
import { options, withOwnCalls } from './app.ts'

const { RUNTIME, DB, SCHEMA } = process.env
const { listen, sqlite } = await import(`ledgerline/${RUNTIME}`)
const storage = DB.startsWith('postgres:') ? postgres({ url: DB, schema: SCHEMA }) : sqlite(DB)
const server = createSyncServer({ ...options, storage, metrics: true })
const listening = await listen(withOwnCalls(server), { port: 0 })
process.once('SIGTERM', () => listening.close().then(server.close).then(process.exit))
console.log(`${listening.url} `)
