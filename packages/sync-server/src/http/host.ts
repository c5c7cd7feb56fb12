/** The server's end of a WebSocket, on any runtime. */
export interface LiveSocket {
  /** Resolves once the message has left this process, or the socket has closed. */
  send(text: string): Promise<void>
  close(code: number): void
}

/** Clients send only a greeting, which may hold a token, pings and small pushes. */
export const maxLiveMessageBytes = 64 * 1024
/** The close code for a server that is shutting down. */
export const goingAway = 1001

export type OpenLive = (socket: LiveSocket) => LiveSession

export interface LiveSession {
  onMessage(text: string): void
  onClose(): void
}

/** Gives the app a push as a request of its own. */
export type RelayPush = (token: string, body: string) => Promise<Response>

/** What a runtime's adapter offers the app, as `ledgerline` in Hono's `env`. Without it, clients long-poll. */
export interface Host {
  /** Aborts when the host begins to shut down. */
  readonly closing?: AbortSignal
  /** In place of the portable compression, which is slower. Gives nothing if the client accepts none that it has. */
  readonly compress?: (
    text: string,
    accepts: (encoding: string) => boolean,
  ) => Promise<{ encoding: string; bytes: Uint8Array<ArrayBuffer> } | undefined>
  /** Present when the request is a WebSocket handshake. */
  readonly upgrade?: (open: OpenLive) => Response
  /** Present with `upgrade`, if that socket may carry pushes. */
  readonly relayPush?: RelayPush
}

export function hostOf(env: unknown): Host {
  return (env as { ledgerline?: Host } | undefined)?.ledgerline ?? {}
}

export interface App {
  fetch(request: Request, env: object): Response | Promise<Response>
}

export function isHandshake({ method, headers }: Request): boolean {
  return method === 'GET' && headers.get('upgrade')?.toLowerCase() === 'websocket'
}

/**
 * The push takes the same way through the app as one over HTTP, so that no middleware misses it. It has none of the
 * handshake's cookies, nor the headers that a proxy added, because those may have ceased to be true.
 */
function relayFor(app: App, handshake: Request, env: object): RelayPush {
  const url = handshake.url.replace(/^([^?]*)\/live(?=\?|$)/, '$1/push')
  // A copy: some runtimes close a request when they upgrade it.
  const kept = [...handshake.headers].filter(([name]) => name === 'host' || name === 'origin')
  return async (token, text) => {
    const body = new TextEncoder().encode(text)
    const headers = new Headers([...kept, ['content-type', 'application/json'], ['content-length', `${body.length}`]])
    if (token) headers.set('authorization', `Bearer ${token}`)
    return app.fetch(new Request(url, { method: 'POST', headers, body }), env)
  }
}

/** Takes a handshake through the app, so that its middleware applies. Gives what to open, or the app's refusal. */
export async function routeHandshake(
  app: App,
  request: Request,
  env: object = {},
  takesPushes = true,
): Promise<OpenLive | Response> {
  let accepted: OpenLive | undefined
  const upgrade: Host['upgrade'] = (open) => {
    accepted = open
    return new Response()
  }
  const relayPush = takesPushes ? relayFor(app, request, env) : undefined
  const response = await app.fetch(request, { ...env, ledgerline: { upgrade, relayPush } })
  return accepted && response.ok ? accepted : response
}

/** Joins a session to a socket of the web's own shape, as Deno and workerd have. */
export function attachWebSocket(socket: WebSocket, open: OpenLive, flushed: () => Promise<void>): void {
  const isOpen = (): boolean => socket.readyState === 1
  const session = open({
    async send(text) {
      if (isOpen()) socket.send(text)
      await flushed()
    },
    close: (code) => isOpen() && socket.close(code),
  })
  socket.addEventListener('message', ({ data }) => session.onMessage(typeof data === 'string' ? data : ''))
  for (const type of ['close', 'error']) socket.addEventListener(type, () => session.onClose())
}
