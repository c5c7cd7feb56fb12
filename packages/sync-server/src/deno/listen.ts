import { type App, attachWebSocket, goingAway, isHandshake, routeHandshake } from '../http/host.ts'
import {
  defaultAddress,
  type Listening,
  type ListenOptions,
  listenFailure,
  stopWithin,
  urlOf,
} from '../http/listening.ts'

interface DenoServer {
  readonly addr: { readonly port: number }
  shutdown(): Promise<void>
}

declare const Deno: {
  serve(options: object, handler: (request: Request, info: object) => Promise<Response>): DenoServer
  upgradeWebSocket(request: Request, options: { idleTimeout: number }): { socket: WebSocket; response: Response }
}

/** Deno pings a quiet client, and drops one that has not answered within this time. */
const idleTimeoutSeconds = 60
const maxFlushCheckMs = 250
const maxDiscardMs = 2000

/** Deno has no event for a socket whose buffer has emptied. */
async function flushed(socket: WebSocket): Promise<void> {
  for (
    let delayMs = 1;
    socket.bufferedAmount > 0 && socket.readyState === socket.OPEN;
    delayMs = Math.min(delayMs * 2, maxFlushCheckMs)
  ) {
    await new Promise((resolve) => setTimeout(resolve, delayMs))
  }
}

/** Deno resets a connection whose request was not read to its end, and the sender then never sees the answer. */
async function discardBody({ body }: Request): Promise<void> {
  if (!body || body.locked) return
  const discarding = body.pipeTo(new WritableStream(), { signal: AbortSignal.timeout(maxDiscardMs) })
  await Promise.race([discarding.catch(() => {}), new Promise((resolve) => setTimeout(resolve, maxDiscardMs))])
}

/** Serves a sync server, or any Hono app that one is mounted in, with Deno's own HTTP server and WebSockets. */
export async function listen(app: App, options: ListenOptions = {}): Promise<Listening> {
  const { port = defaultAddress.port, host = defaultAddress.host, socketPushes } = options
  const [closing, forced] = [new AbortController(), new AbortController()]
  const sockets = new Set<WebSocket>()
  const handle = async (request: Request, info: object): Promise<Response> => {
    if (!isHandshake(request)) {
      const response = await app.fetch(request, { ...info, ledgerline: { closing: closing.signal } })
      if (!response.ok) await discardBody(request)
      return response
    }
    const open = await routeHandshake(app, request, {}, socketPushes)
    if (typeof open !== 'function') return open
    if (!request.headers.has('sec-websocket-key')) return new Response('The handshake is malformed.', { status: 400 })
    const { socket, response } = Deno.upgradeWebSocket(request, { idleTimeout: idleTimeoutSeconds })
    socket.addEventListener('open', () => {
      sockets.add(socket)
      attachWebSocket(socket, open, () => flushed(socket))
    })
    socket.addEventListener('close', () => sockets.delete(socket))
    return response
  }
  let server: DenoServer
  try {
    server = Deno.serve({ port, hostname: host, signal: forced.signal, onListen() {} }, handle)
  } catch (cause) {
    throw listenFailure(cause, host, port)
  }
  const close = (): Promise<void> => {
    closing.abort()
    for (const socket of sockets) socket.close(goingAway)
    return stopWithin(server.shutdown(), () => forced.abort())
  }
  return { url: urlOf(host, server.addr.port), close }
}
