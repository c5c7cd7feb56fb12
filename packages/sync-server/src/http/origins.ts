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

/** `named`: the operator has listed this very origin. `tolerated`: it passes by the default, or by `*`. */
export type AllowOrigin = (origin: string) => 'named' | 'tolerated' | undefined

export function readOrigins(origins: unknown): AllowOrigin {
  checkOption(origins === undefined || Array.isArray(origins), 'origins must be an array of web origins')
  const listed = origins && new Set(origins.map(toOrigin))
  return (origin) => {
    if (listed?.has(origin)) return 'named'
    return (listed ? listed.has('*') : isLoopback(webUrl(origin)?.hostname ?? '')) ? 'tolerated' : undefined
  }
}

/**
 * The headers for `authenticate`, as a copy: some runtimes close a request when they upgrade it.
 * A browser sends cookies along for any page, so they count only for pages that the operator vouches for.
 */
export function credentialHeaders(request: Request, allowOrigin: AllowOrigin): Headers {
  const headers = new Headers(request.headers)
  const origin = headers.get('origin')
  const isForeign = origin !== null && webUrl(origin)?.host !== new URL(request.url).host
  if (isForeign && allowOrigin(origin) !== 'named') headers.delete('cookie')
  return headers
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
    const url = webUrl(context.req.url)
    if (!url) throw new LedgerlineError('invalid-request', 'The Host header is not a host name or address.')
    const { host, hostname } = url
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
