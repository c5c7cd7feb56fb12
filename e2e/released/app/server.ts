import { listen, sqlite } from 'ledgerline/node'
import { postgres } from 'ledgerline/postgres'
import { createSyncServer } from 'ledgerline/server'
import { serverOptions, withTestRoutes } from './server-app.ts'

const { DB = '', MODE = '{}' } = process.env
const storage = DB.startsWith('postgres:') ? postgres({ url: DB }) : sqlite(DB)
const server = createSyncServer({ ...serverOptions(JSON.parse(MODE)), storage })
// A database that it cannot use ends the process here.
await server.space().count()
const listening = await listen(withTestRoutes(server), { port: 0 })
process.once('SIGTERM', async () => {
  await listening.close()
  await server.close()
  process.exit()
})
console.log(`${listening.url} `)
