import { join } from 'node:path'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { type Listening, listen, sqlite } from 'ledgerline/node'
import { createSyncServer } from 'ledgerline/server'
import { model } from './model.ts'
import { seed } from './seed.ts'

const usualPort = 8787

/** A port that was asked for is never swapped for another. */
async function listenOn(app: Hono, port: string | undefined): Promise<Listening> {
  if (port && !(/^\d+$/.test(port) && Number(port) <= 65_535)) {
    throw new Error(`PORT must be a number from 0 to 65535, not ${JSON.stringify(port)}.`)
  }
  if (port) return listen(app, { port: Number(port) })
  try {
    return await listen(app, { port: usualPort })
  } catch (error) {
    const cause = (error as Error).cause as NodeJS.ErrnoException | undefined
    if (cause?.code !== 'EADDRINUSE') throw error
    return listen(app, { port: 0 })
  }
}

async function start(): Promise<void> {
  const file = process.env.DATABASE_FILE || join(import.meta.dirname, 'service-desk.db')
  const syncServer = createSyncServer({ model, storage: sqlite(file), allowAnonymous: 'loopback' })
  const app = new Hono()
  app.route('/sync', syncServer)
  // Only the files under /assets have their content in their names. A cached copy of another would hide a deployment.
  app.get('*', (context, next) => {
    if (!context.req.path.startsWith('/assets/')) context.header('Cache-Control', 'no-cache')
    return next()
  })
  app.get('*', serveStatic({ root: join(import.meta.dirname, 'dist') }))

  const listening = await listenOn(app, process.env.PORT)
  await seed(`${listening.url}/sync`)

  // A second signal must not cut the first one's shutdown short.
  let stopping = false
  const stop = async (): Promise<void> => {
    if (stopping) return
    stopping = true
    await listening.close()
    await syncServer.close()
  }
  process.on('SIGINT', stop).on('SIGTERM', stop)
  console.log(`Service desk is running at ${listening.url}`)
}

await start().catch((error: Error) => {
  console.error(`The service desk could not start. ${error.message}`)
  process.exit(1)
})
