/** The server's end of a WebSocket, on any runtime. */
export interface LiveSocket {
  /** Resolves once the message has left this process, or the socket has closed. */
  send(text: string): Promise<void>
  close(code: number): void
}

export interface LiveSession {
  onMessage(text: string): void
  onClose(): void
}

/** What a runtime's adapter offers the app, as `ledgerline` in Hono's `env`. Without it, clients long-poll. */
export interface Host {
  /** Aborts when the host begins to shut down. */
  readonly closing?: AbortSignal
  /** Present when the request is a WebSocket handshake. */
  readonly upgrade?: (open: (socket: LiveSocket) => LiveSession) => Response
}

export function hostOf(env: unknown): Host {
  return (env as { ledgerline?: Host } | undefined)?.ledgerline ?? {}
}
