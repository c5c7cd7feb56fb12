import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { serveStatic } from '@hono/node-server/serve-static'
import { listen, sqlite } from 'ledgerline/node'
import { createApp } from './src/server/app.ts'
import { Credentials } from './src/server/credentials.ts'

try {
  const folder = process.env.DATA_FOLDER || import.meta.dirname
  // Other accounts on this machine must not read the hashes.
  process.umask(0o077)
  mkdirSync(folder, { recursive: true })
  const credentials = new Credentials(join(folder, 'credentials.db'))
  const { app, admitFirstAdmin } = createApp(sqlite(join(folder, 'team.db')), credentials)
  app.get('*', serveStatic({ root: join(import.meta.dirname, 'dist') }))

  // The port first, so that a second start by mistake does not void the password that the first one printed.
  const { url } = await listen(app, { port: Number(process.env.PORT || 8789) })
  const first = await admitFirstAdmin()
  if (first) console.log(`Sign in as ${first.name} with this one-time password: ${first.password}`)
  console.log(`User management is running at ${url}`)
} catch (error) {
  console.error(`User management could not start. ${(error as Error).message}`)
  process.exit(1)
}
