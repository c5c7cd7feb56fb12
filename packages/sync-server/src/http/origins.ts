import { LedgerlineError, quote } from '@ledgerline/shared'
import type { MiddlewareHandler } from 'hono'
import { cors } from 'hono/cors'

const preflightMaxAgeSeconds = 7200

export function isLoopback(hostname: string): boolean {
  return /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|\[::1\]|::1)$/i.test(hostname)
}

function webUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined
}

/** Gives an origin as browsers send it. Any scheme passes, for apps in a native shell. */
function toOrigin(given: unknown): string {
  if (given === '*') return given
  const url = typeof given === 'string' ? webUrl(given) : undefined
  if (!url?.host || url.host.includes('*') || url.pathname.length > 1 || url.search || url.hash) {
    const example = 'Write it as "https://app.example.com", or "*" for all.'
    throw new LedgerlineError('invalid-options', `${quote(String(given))} is not a web origin. ${example}`)
  }
  return `${url.protocol}//${url.host}`
}

/**
 * Refuses requests from pages that are not allowed, WebSocket handshakes too: CORS alone would let them
 * write, and only hide the answer. With `loopbackOnly` the Host is checked too, against DNS rebinding.
 */
export function guardOrigins(origins: readonly string[] | undefined, loopbackOnly: boolean): MiddlewareHandler {
  if (origins !== undefined && !Array.isArray(origins)) {
    throw new LedgerlineError('invalid-options', 'origins must be an array of web origins.')
  }
  const listed = origins && new Set(origins.map(toOrigin))
  const isAllowed = (origin: string, ownHost: string): boolean => {
    const url = webUrl(origin)
    if (url?.host === ownHost) return true
    return listed ? listed.has('*') || listed.has(origin) : url !== undefined && isLoopback(url.hostname)
  }
  const share = cors({
    origin: (origin) => origin,
    allowMethods: ['GET', 'POST'],
    allowHeaders: ['authorization', 'content-type'],
    exposeHeaders: ['retry-after'],
    maxAge: preflightMaxAgeSeconds,
  })
  return (context, next) => {
    const { host, hostname } = new URL(context.req.url)
    if (loopbackOnly && !isLoopback(hostname)) {
      throw new LedgerlineError(
        'forbidden',
        `This server has no authentication, so it does not answer as ${quote(host)}.`,
      )
    }
    const origin = context.req.header('origin')
    if (origin === undefined) return next()
    if (!isAllowed(origin, host))
      throw new LedgerlineError('forbidden', `The origin ${quote(origin)} is not allowed here.`)
    return share(context, next)
  }
}
