import { type IncomingMessage, STATUS_CODES } from 'node:http'
import type { Duplex } from 'node:stream'
import { type WebSocket, WebSocketServer } from 'ws'
import { type App, goingAway, maxLiveMessageBytes, type OpenLive, routeHandshake } from '../http/host.ts'

/** A client that has answered no ping for one whole interval is dropped. */
const heartbeatIntervalMs = 45_000

function toRequest({ headers, url, method }: IncomingMessage): Request {
  const pairs = Object.entries(headers).map(([name, value]): [string, string] => [name, String(value)])
  return new Request(`http://${headers.host}${url}`, { method, headers: pairs })
}

async function decline(socket: Duplex, response: Response): Promise<void> {
  const body = Buffer.from(await response.arrayBuffer())
  const head = [
    `HTTP/1.1 ${response.status} ${STATUS_CODES[response.status]}`,
    `content-type: ${response.headers.get('content-type') ?? 'text/plain'}`,
    `content-length: ${body.length}`,
    'connection: close',
  ]
  socket.end(Buffer.concat([Buffer.from(`${head.join('\r\n')}\r\n\r\n`), body]), () => socket.destroy())
}

/** The WebSockets of one HTTP server. */
export class Sockets {
  readonly #server = new WebSocketServer({ noServer: true, maxPayload: maxLiveMessageBytes })
  readonly #silent = new WeakSet<WebSocket>()
  readonly #heartbeat = setInterval(() => this.#dropSilent(), heartbeatIntervalMs).unref()
  readonly #takesPushes: boolean | undefined

  constructor(takesPushes: boolean | undefined) {
    this.#takesPushes = takesPushes
  }

  async handshake(app: App, incoming: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    socket.on('error', () => socket.destroy())
    const route = async (): Promise<OpenLive | Response> =>
      routeHandshake(app, toRequest(incoming), { incoming }, this.#takesPushes)
    const open = await route().catch(() => new Response('The handshake is malformed.', { status: 400 }))
    if (typeof open !== 'function') return decline(socket, open)
    this.#server.handleUpgrade(incoming, socket, head, (client) => this.#attach(client, open))
  }

  #attach(client: WebSocket, open: OpenLive): void {
    const session = open({
      send: (text) => new Promise((sent) => client.send(text, () => sent())),
      close: (code) => client.close(code),
    })
    client.on('message', (data) => session.onMessage(String(data)))
    client.on('pong', () => this.#silent.delete(client))
    // After an error, ws closes the socket itself with the fitting code.
    client.on('error', () => {})
    client.on('close', () => session.onClose())
  }

  #dropSilent(): void {
    for (const client of this.#server.clients) {
      if (this.#silent.has(client)) client.terminate()
      this.#silent.add(client)
      client.ping()
    }
  }

  /** Refuses new sockets and asks the open ones to close. */
  close(): void {
    clearInterval(this.#heartbeat)
    this.#server.close()
    for (const client of this.#server.clients) client.close(goingAway)
  }

  terminate(): void {
    for (const client of this.#server.clients) client.terminate()
  }
}
