import process from 'node:process'
import type * as runtime from 'ledgerline/node'
import { postgres } from 'ledgerline/postgres'
import { createSyncServer } from 'ledgerline/server'
import { optionsFrom } from './options.ts'

/** Serves until a signal comes, with the `listen` and `sqlite` of the runtime that it is on. */
export async function run(listen: typeof runtime.listen, sqlite: typeof runtime.sqlite): Promise<void> {
  const { DATABASE_URL, DATABASE_FILE = 'ledgerline.db', PORT = '8787', HOST, JWT_SECRET, APP_ORIGIN } = process.env
  const storage = DATABASE_URL ? postgres({ url: DATABASE_URL }) : sqlite(DATABASE_FILE)
  const server = createSyncServer({ ...optionsFrom({ JWT_SECRET, APP_ORIGIN }), storage })
  const listening = await listen(server, { port: Number(PORT), host: HOST })
  const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop))
  console.log(`Listening on ${listening.url}`)

  await stopped
  await listening.close()
  await server.close()
  // Deno would stay until the ping timers of sockets that have vanished run out.
  process.exit(0)
}
