import { checkOption, LedgerlineError, quote } from '@ledgerline/shared'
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

export type AllowOrigin = (origin: string) => boolean

export function readOrigins(origins: unknown): AllowOrigin {
  checkOption(origins === undefined || Array.isArray(origins), 'origins must be an array of web origins')
  if (!origins) return (origin) => isLoopback(webUrl(origin)?.hostname ?? '')
  const listed = new Set(origins.map(toOrigin))
  return (origin) => listed.has('*') || listed.has(origin)
}

/**
 * Refuses requests from pages that are not allowed, WebSocket handshakes too: CORS alone would let them
 * write, and only hide the answer. With `loopbackOnly` the Host is checked too, against DNS rebinding.
 */
export function guardOrigins(allowOrigin: AllowOrigin, loopbackOnly: boolean): MiddlewareHandler {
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
    if (webUrl(origin)?.host !== host && !allowOrigin(origin))
      throw new LedgerlineError('forbidden', `The origin ${quote(origin)} is not allowed here.`)
    // CORS does not apply to a handshake, and some runtimes' answers to one cannot be changed.
    return context.req.header('upgrade')?.toLowerCase() === 'websocket' ? next() : share(context, next)
  }
}
