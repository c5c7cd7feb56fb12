import { once, setMaxListeners } from 'node:events'
import { createServer, IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { asError } from '@ledgerline/shared'
import type { Host } from '../http/host.ts'
import { Sockets } from './sockets.ts'

export interface ListenOptions {
  /** The default is 8787. With 0 the system picks a free one. */
  readonly port?: number
  /** The default is 127.0.0.1. */
  readonly host?: string
}

export interface Listening {
  /** Such as `http://127.0.0.1:8787`. */
  readonly url: string
  /** Stops listening and waits, for up to five seconds, for requests under way. */
  close(): Promise<void>
}

const closeGraceMs = 5000

/**
 * Node hands every request with an Upgrade header to the upgrade listener. Some HTTP clients offer HTTP/2
 * that way on ordinary requests, which must still be served.
 */
class Incoming extends IncomingMessage {
  get upgrade(): boolean {
    return this.method === 'GET' && this.headers.upgrade?.toLowerCase() === 'websocket'
  }

  set upgrade(_: boolean) {}
}

/** Serves a sync server, or any Hono app that one is mounted in, over HTTP with WebSockets for live updates. */
export async function listen(
  app: { fetch(request: Request, env: object): Response | Promise<Response> },
  { port = 8787, host = '127.0.0.1' }: ListenOptions = {},
): Promise<Listening> {
  const closing = new AbortController()
  // Every held pull listens to it.
  setMaxListeners(0, closing.signal)
  const ledgerline: Host = { closing: closing.signal }
  const serve = getRequestListener((request, env) => app.fetch(request, { ...env, ledgerline }), {
    overrideGlobalObjects: false,
  })
  const server = createServer({ IncomingMessage: Incoming }, (incoming, outgoing) => {
    outgoing.once('close', () => closing.signal.aborted && server.closeIdleConnections())
    return serve(incoming, outgoing as ServerResponse)
  })
  const sockets = new Sockets()
  server.on('upgrade', (incoming, socket, head) =>
    sockets.handshake(incoming, socket, head, (request, upgrade) =>
      app.fetch(request, { incoming, ledgerline: { upgrade } }),
    ),
  )
  try {
    await once(server.listen(port, host), 'listening')
  } catch (cause) {
    sockets.close()
    throw asError(cause, 'unavailable', `Cannot listen on ${host} port ${port}`)
  }

  const close = async (): Promise<void> => {
    const closed = new Promise((resolve) => server.close(resolve))
    closing.abort()
    sockets.close()
    const deadline = setTimeout(() => {
      server.closeAllConnections()
      sockets.terminate()
    }, closeGraceMs)
    await closed
    clearTimeout(deadline)
  }
  const name = host.includes(':') ? `[${host}]` : host
  return { url: `http://${name}:${(server.address() as AddressInfo).port}`, close }
}
