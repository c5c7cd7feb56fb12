import {
  type App,
  goingAway,
  isHandshake,
  type LiveSession,
  maxLiveMessageBytes,
  type OpenLive,
  routeHandshake,
} from '../http/host.ts'
import {
  defaultAddress,
  type Listening,
  type ListenOptions,
  listenFailure,
  stopWithin,
  urlOf,
} from '../http/listening.ts'

interface Link {
  readonly open: OpenLive
  /** Sends that wait for the socket's buffer to empty. */
  readonly waiting: (() => void)[]
  session?: LiveSession
}

interface BunSocket {
  readonly data: Link
  /** Gives -1 if the message was buffered, and 0 if it was dropped. */
  send(text: string): number
  getBufferedAmount(): number
  close(code: number): void
}

interface BunServer {
  readonly port: number
  upgrade(request: Request, options: { data: Link }): boolean
  stop(force?: boolean): Promise<void>
}

declare const Bun: { serve(options: object): BunServer }

/** Bun closes a quiet response after ten seconds by default, and a held pull is quiet for longer. */
const idleTimeoutSeconds = 90
/** Bun drops messages past this. A socket is sent one page at a time, so only a larger page could reach it. */
const backpressureLimitBytes = 256 * 1024 * 1024

function socketHandlers(sockets: Set<BunSocket>): object {
  const release = ({ data }: BunSocket): void => {
    for (const resolve of data.waiting.splice(0)) resolve()
  }
  return {
    maxPayloadLength: maxLiveMessageBytes,
    idleTimeout: idleTimeoutSeconds,
    backpressureLimit: backpressureLimitBytes,
    closeOnBackpressureLimit: true,
    open(socket: BunSocket): void {
      sockets.add(socket)
      socket.data.session = socket.data.open({
        send: (text) => new Promise((sent) => (socket.send(text) === -1 ? socket.data.waiting.push(sent) : sent())),
        close: (code) => socket.close(code),
      })
    },
    message: (socket: BunSocket, message: unknown) => socket.data.session?.onMessage(String(message)),
    drain: (socket: BunSocket) => socket.getBufferedAmount() === 0 && release(socket),
    close(socket: BunSocket): void {
      sockets.delete(socket)
      socket.data.session?.onClose()
      release(socket)
    },
  }
}

/** Serves a sync server, or any Hono app that one is mounted in, with Bun's own HTTP server and WebSockets. */
export async function listen(app: App, options: ListenOptions = {}): Promise<Listening> {
  const { port = defaultAddress.port, host = defaultAddress.host, socketPushes } = options
  const closing = new AbortController()
  const sockets = new Set<BunSocket>()
  const fetch = async (request: Request, server: BunServer): Promise<Response | undefined> => {
    if (!isHandshake(request)) return app.fetch(request, { server, ledgerline: { closing: closing.signal } })
    const open = await routeHandshake(app, request, { server }, socketPushes)
    if (typeof open !== 'function') return open
    const upgraded = server.upgrade(request, { data: { open, waiting: [] } })
    return upgraded ? undefined : new Response('The handshake is malformed.', { status: 400 })
  }
  let server: BunServer
  try {
    server = Bun.serve({
      port,
      hostname: host,
      idleTimeout: idleTimeoutSeconds,
      fetch,
      websocket: socketHandlers(sockets),
    })
  } catch (cause) {
    throw listenFailure(cause, host, port)
  }
  const close = (): Promise<void> => {
    closing.abort()
    for (const socket of sockets) socket.close(goingAway)
    return stopWithin(server.stop(), () => void server.stop(true))
  }
  return { url: urlOf(host, server.port), close }
}
