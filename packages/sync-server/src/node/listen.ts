import { once, setMaxListeners } from 'node:events'
import { createServer, IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import type { App, Host } from '../http/host.ts'
import {
  defaultAddress,
  type Listening,
  type ListenOptions,
  listenFailure,
  stopWithin,
  urlOf,
} from '../http/listening.ts'
import { compress } from './compress.ts'
import { Sockets } from './sockets.ts'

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
export async function listen(app: App, options: ListenOptions = {}): Promise<Listening> {
  const { port = defaultAddress.port, host = defaultAddress.host, socketPushes } = options
  const closing = new AbortController()
  // Every held pull listens to it.
  setMaxListeners(0, closing.signal)
  const ledgerline: Host = { closing: closing.signal, compress }
  const serve = getRequestListener((request, env) => app.fetch(request, { ...env, ledgerline }), {
    overrideGlobalObjects: false,
  })
  const server = createServer({ IncomingMessage: Incoming }, (incoming, outgoing) => {
    outgoing.once('close', () => closing.signal.aborted && server.closeIdleConnections())
    return serve(incoming, outgoing as ServerResponse)
  })
  const sockets = new Sockets(socketPushes)
  server.on('upgrade', (incoming, socket, head) => sockets.handshake(app, incoming, socket, head))
  try {
    await once(server.listen(port, host), 'listening')
  } catch (cause) {
    sockets.close()
    throw listenFailure(cause, host, port)
  }

  const close = async (): Promise<void> => {
    const closed = new Promise((resolve) => server.close(resolve))
    closing.abort()
    sockets.close()
    await stopWithin(closed, () => {
      server.closeAllConnections()
      sockets.terminate()
    })
  }
  return { url: urlOf(host, (server.address() as AddressInfo).port), close }
}
