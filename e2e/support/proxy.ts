import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { WebSocket, WebSocketServer } from 'ws'

export interface Exchange {
  /** `push`, `pull`, or `poll` for a pull that waits. */
  readonly route: string
  readonly url: URL
  readonly body: string
  /** Sends the request on to the server. It may be called late, twice or never. */
  forward(): Promise<Response>
}

/** Gives the answer for the device, or nothing to forward the request as it is. Throwing cuts the connection. */
export type Interceptor = (exchange: Exchange) => Promise<Response | undefined> | undefined

/** Stands between one device and the sync server, on real sockets. */
export class FaultyProxy {
  url = ''
  intercept: Interceptor | undefined
  /** `mute`: sockets stay open, and the server's messages are dropped. */
  live: 'pass' | 'mute' | 'refuse' = 'pass'
  /** The server's root. */
  target: string
  readonly #server = createServer((request, response) => this.#relay(request, response).catch(() => response.destroy()))
  readonly #sockets = new WebSocketServer({ noServer: true })
  #online = true

  constructor(target: string) {
    this.target = target
    this.#server.on('upgrade', (request, socket, head) => {
      if (!this.#online || this.live === 'refuse') socket.destroy()
      else this.#sockets.handleUpgrade(request, socket, head, (device) => this.#relaySocket(device, request))
    })
  }

  async listen(): Promise<this> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening')
    this.url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`
    return this
  }

  get openSockets(): number {
    return this.#sockets.clients.size
  }

  /** Going offline cuts every open connection. */
  setOnline(online: boolean): void {
    this.#online = online
    if (online) return
    this.#server.closeAllConnections()
    for (const socket of this.#sockets.clients) socket.terminate()
  }

  async #relay(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!this.#online) throw new Error('offline')
    const { method, headers } = request
    const url = new URL(`${this.target}${request.url}`)
    const body = await text(request)
    const passed = Object.entries(headers).filter(([name]) => /^(origin|authorization|access-control-)/.test(name)) as [
      string,
      string,
    ][]
    const forward = (): Promise<Response> => fetch(url, { method, headers: passed, body: body || undefined })
    const route = url.searchParams.has('wait') ? 'poll' : (url.pathname.split('/').at(-1) as string)
    const intercepted = method === 'OPTIONS' ? undefined : await this.intercept?.({ route, url, body, forward })
    const answer = intercepted ?? (await forward())
    const kept = [...answer.headers].filter(([name]) => /^(content-type|location|access-control-)/.test(name))
    // With a connection of its own, a request that is cut is not sent again by the browser unseen.
    response.writeHead(answer.status, { ...Object.fromEntries(kept), connection: 'close' })
    // An interceptor's own answer is passed on as it comes, so that it can stall halfway. The server's is buffered.
    if (intercepted) for await (const chunk of intercepted.body ?? []) response.write(chunk)
    response.end(intercepted ? undefined : Buffer.from(await answer.arrayBuffer()))
  }

  #relaySocket(device: WebSocket, { url }: IncomingMessage): void {
    const server = new WebSocket(`${this.target.replace('http', 'ws')}${url}`)
    const opened = once(server, 'open').catch(() => {})
    device.on('message', (data) => {
      // An interceptor must see every push, and this answer makes the device send them over HTTP.
      if (this.intercept && String(data).startsWith('push ')) device.send('answer\n')
      else void opened.then(() => server.send(String(data), () => {}))
    })
    server.on('message', (data) => this.live === 'pass' && device.send(String(data)))
    for (const [one, other] of [
      [device, server],
      [server, device],
    ] as const) {
      one.on('close', () => other.terminate()).on('error', () => other.terminate())
    }
  }

  close(): void {
    this.setOnline(false)
    this.#server.close()
  }
}
