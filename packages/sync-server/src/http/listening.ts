// What `listen` has in common on Node, Bun and Deno.
import { asError, type LedgerlineError } from '@ledgerline/shared'

export interface ListenOptions {
  /** The default is 8787. With 0 the system picks a free one. */
  readonly port?: number
  /** The default is 127.0.0.1. */
  readonly host?: string
  /**
   * Whether devices that show a token may send small pushes over their WebSockets. Those pass the app's middleware, but
   * a proxy in front does not see them as requests. The default is true.
   */
  readonly socketPushes?: boolean
}

export interface Listening {
  /** Such as `http://127.0.0.1:8787`. */
  readonly url: string
  /** Stops listening and waits, for up to five seconds, for requests under way. */
  close(): Promise<void>
}

export const defaultAddress = { port: 8787, host: '127.0.0.1' }
const closeGraceMs = 5000

export function urlOf(host: string, port: number): string {
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`
}

export function listenFailure(cause: unknown, host: string, port: number): LedgerlineError {
  return asError(cause, 'unavailable', `Cannot listen on ${host} port ${port}`)
}

/** Waits for a graceful stop, and forces one that takes too long. */
export async function stopWithin(stopped: Promise<unknown>, force: () => void): Promise<void> {
  let deadline: ReturnType<typeof setTimeout> | undefined
  const late = new Promise<void>((resolve) => {
    deadline = setTimeout(() => resolve(force()), closeGraceMs)
  })
  await Promise.race([stopped, late])
  clearTimeout(deadline)
}
