import type { IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { randomUuid } from '@ledgerline/shared'
import { type App, type Host, hostOf, isHandshake } from '../../../sync-server/src/http/host.ts'

/** One HTTP request of a device's sync. */
export interface SyncRequest {
  /** `poll` is a pull that waits for events. */
  readonly route: 'push' | 'pull' | 'poll'
  /** `forward` sees changes to its query. */
  readonly url: URL
  readonly body: string
  /** Gives the request to the server. It may be called late, twice or never. */
  forward(): Promise<Response>
}

/** Gives the answer for the device, or nothing to let the request pass. Throwing cuts the connection. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function that only watches has no return statement.
export type Interceptor = (request: SyncRequest) => Response | void | Promise<Response | void>

/** `muted`: sockets stay open, and the server's messages are lost. `blocked`: none opens, so the device polls. */
export type WebSocketMode = 'open' | 'muted' | 'blocked'

const answerHeaders = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'authorization, content-type',
  'access-control-expose-headers': 'retry-after',
  // A browser sends a request again, unseen, if it is cut on a connection that was used before.
  connection: 'close',
}

/** Playwright's `expect` marks its errors with `matcherResult`; `node:assert` and Chai name theirs. */
function isAssertion(thrown: unknown): thrown is Error {
  return thrown instanceof Error && ('matcherResult' in thrown || thrown.name === 'AssertionError')
}

/**
 * What lies between one device and the server. The browser reaches it over real sockets, whichever page or worker
 * asks. It calls the server in this process, and opens no connection of its own.
 */
export class Network implements App {
  /** Starts every path. Any origin is answered, so only a page that was given this can get in. */
  readonly secret = randomUuid()
  interceptor: Interceptor | undefined
  /** The first that an interceptor threw. Taken only for a cut, it could never fail a test. */
  failedAssertion: Error | undefined
  /** Each takes one push, in order. */
  readonly traps: ((request: SyncRequest) => Promise<Response>)[] = []
  readonly #server: App
  readonly #cookiesFor: (url: string) => Promise<string>
  readonly #connections = new Map<Socket, 'http' | 'websocket'>()
  #online = true
  #webSockets: WebSocketMode = 'open'
  #heldPushes = 0
  #lastHeld: Promise<unknown> | undefined

  constructor(server: App, cookiesFor: (url: string) => Promise<string>) {
    this.#server = server
    this.#cookiesFor = cookiesFor
  }

  get online(): boolean {
    return this.#online
  }

  get holdsPush(): boolean {
    return this.#heldPushes > 0
  }

  set({
    online = this.#online,
    webSockets = this.#webSockets,
  }: {
    online?: boolean
    webSockets?: WebSocketMode
  }): void {
    this.#online = online
    this.#webSockets = webSockets
    this.#cutBarred()
  }

  #cutBarred(): void {
    for (const [socket, kind] of this.#connections)
      if (!this.#online || (kind === 'websocket' && this.#webSockets === 'blocked')) socket.destroy()
  }

  async fetch(request: Request, env: object): Promise<Response> {
    const { socket } = (env as { incoming: IncomingMessage }).incoming
    this.#connections.set(socket, isHandshake(request) ? 'websocket' : 'http')
    socket.once('close', () => this.#connections.delete(socket))
    this.#cutBarred()
    try {
      const answer = await this.#answer(request, hostOf(env), socket)
      const headers = { ...Object.fromEntries(answer.headers), ...answerHeaders }
      return new Response(answer.body, { status: answer.status, headers })
    } catch (thrown) {
      if (isAssertion(thrown)) this.failedAssertion ??= thrown
      socket.destroy()
      return new Response(null, { status: 502 })
    }
  }

  async #answer(request: Request, host: Host, socket: Socket): Promise<Response> {
    const url = new URL(request.url)
    const [, secret, appsOwnUrl = '', ...path] = url.pathname.split('/')
    if (secret !== this.secret) return new Response(null, { status: 404 })
    if (request.method === 'OPTIONS') return new Response(null, { status: 204 })
    url.pathname = path.join('/')
    const headers = await this.#headersFor(request, decodeURIComponent(appsOwnUrl))
    const body = await request.text()
    if (socket.destroyed) throw new Error('The device is offline.')

    const route = url.searchParams.has('wait') ? 'poll' : (path.at(-1) as 'push' | 'pull')
    // Only a poll ends with its connection. A push that has left the device can still arrive.
    const init = {
      method: request.method,
      headers,
      body: body || null,
      signal: route === 'poll' ? request.signal : null,
    }
    const forward = async (): Promise<Response> =>
      this.#server.fetch(new Request(url, init), { ledgerline: this.#muffled(host) })
    if (host.upgrade) return forward()
    const asked: SyncRequest = { route, url, body, forward }
    const held = route === 'push' ? await this.#hold(asked, socket) : undefined
    return held ?? (await this.interceptor?.(asked)) ?? forward()
  }

  /** A push that follows a held one, as after a time-out or a reload, waits behind it. */
  async #hold(push: SyncRequest, socket: Socket): Promise<Response | undefined> {
    while (this.holdsPush) await this.#lastHeld
    if (socket.destroyed) throw new Error('The device has given this push up.')
    const held = this.traps.shift()?.(push)
    if (!held) return undefined
    this.#heldPushes++
    this.#lastHeld = held.catch(() => {}).then(() => this.#heldPushes--)
    return held
  }

  /** The credentials that the server would get at the app's own sync URL. */
  async #headersFor({ headers }: Request, appsOwnUrl: string): Promise<Record<string, string>> {
    const isSameOrigin = headers.get('origin') === new URL(appsOwnUrl).origin
    const cookie = isSameOrigin && (await this.#cookiesFor(`${appsOwnUrl.replace(/\/+$/, '')}/`))
    const authorization = headers.get('authorization')
    return { ...(cookie && { cookie }), ...(authorization && { authorization }) }
  }

  #muffled({ upgrade, closing }: Host): Host {
    if (!upgrade) return { closing }
    return {
      upgrade: (open) =>
        upgrade(({ send, close }) =>
          open({ close, send: async (text) => (this.#webSockets === 'muted' ? undefined : send(text)) }),
        ),
    }
  }
}
