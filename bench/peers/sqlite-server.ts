// For the peers that bring no server: JSON over HTTP, server-sent events, and a SQLite file for each space.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { json } from 'node:stream/consumers'
import { listenOnLoopback } from '../harness/relay.ts'

export interface Call {
  readonly db: DatabaseSync
  readonly variant: string
  /** Sent to the space's listeners after the commit. */
  notify(message: unknown): void
}

interface Space {
  readonly db: DatabaseSync
  readonly listeners: Set<ServerResponse>
}

type Routes = Record<string, (call: Call, body: never) => unknown>

/** Each route runs in one transaction. The schema must have a table `events`. */
export async function serveRoutes(schema: string, ownRoutes: Routes): Promise<void> {
  const [folder = '', variant = ''] = process.argv.slice(2)
  const routes: Routes = { ...ownRoutes, '/count': ({ db }) => db.prepare('SELECT count(*) n FROM events').get()?.n }
  const spaces = new Map<string, Space>()

  function open(name: string): Space {
    const space = { db: new DatabaseSync(join(folder, `${encodeURIComponent(name)}.db`)), listeners: new Set<never>() }
    space.db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; ${schema}`)
    spaces.set(name, space)
    return space
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://127.0.0.1')
    const name = searchParams.get('space') ?? ''
    const { db, listeners } = spaces.get(name) ?? open(name)
    if (pathname === '/stream') {
      listeners.add(response.on('close', () => listeners.delete(response)))
      return response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders()
    }
    const route = routes[pathname]
    if (!route) return response.writeHead(404).end()
    const body = request.method === 'POST' ? await json(request) : undefined
    const messages: unknown[] = []
    db.exec('BEGIN')
    try {
      const result = route({ db, variant, notify: (message) => messages.push(message) }, body as never)
      db.exec('COMMIT')
      for (const listener of listeners)
        for (const message of messages) listener.write(`data: ${JSON.stringify(message)}\n\n`)
      return response.end(JSON.stringify(result ?? {}))
    } finally {
      if (db.isTransaction) db.exec('ROLLBACK')
    }
  }

  const server = createServer((request, response) => {
    response.setHeader('access-control-allow-origin', '*').setHeader('access-control-max-age', '7200')
    response.setHeader('access-control-allow-headers', request.headers['access-control-request-headers'] ?? '*')
    if (request.method === 'OPTIONS') response.end()
    else answer(request, response).catch((thrown) => response.writeHead(500).end(String(thrown)))
  })
  console.log(await listenOnLoopback(server))
}
