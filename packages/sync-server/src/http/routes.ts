import { anonymousActor, checkSpace, LedgerlineError, presentEvents, protocolVersion } from '@ledgerline/shared'
import { type Context, Hono, type MiddlewareHandler } from 'hono'
import { compress } from 'hono/compress'
import type { Caller } from '../access/caller.ts'
import { admit, bearerToken, remainingMs } from '../access/gate.ts'
import type { StoredPage } from '../log/history.ts'
import { answer } from './answer.ts'
import type { Gateway } from './gateway.ts'
import { type Host, hostOf } from './host.ts'
import { LiveConnection } from './live.ts'
import { longPoll } from './long-poll.ts'
import { openApiDocument } from './openapi.ts'
import { credentialHeaders, guardOrigins } from './origins.ts'
import { problemResponse, toProblem } from './problem.ts'
import { readEventsRequest, readPull, readText } from './requests.ts'

export interface RouteOptions {
  readonly serveMetrics: boolean
  /** False where the platform compresses answers itself. */
  readonly compress: boolean
  /** For a platform with no `listen`. */
  readonly hostFor?: (request: Request) => Host
}

/** What a route has learnt by the time it ends, for its entry in the log. */
interface Visit {
  space?: string
  actor?: string
}

type Handler = (context: Context, visit: Visit) => Promise<Response> | Response

const base = `/v${protocolVersion}/spaces`

/** Turns failures into problems, and counts and logs the request. */
function observed({ log, metrics, runtime }: Gateway, route: string, handle: Handler): MiddlewareHandler {
  return async (context) => {
    const startMs = runtime.now()
    const visit: Visit = {}
    let code: string | undefined
    let response: Response
    try {
      response = await handle(context, visit)
    } catch (thrown) {
      const problem = toProblem(thrown, log)
      code = problem.code
      response = problemResponse(problem)
    }
    const { status } = response
    const ms = Math.max(runtime.now() - startMs, 0)
    const label = route === 'pull' && context.req.query('wait') ? 'poll' : route
    metrics.request(label, status, ms / 1000)
    log('info', 'request', { route: label, ...visit, status, code, ms })
    return response
  }
}

export function createRoutes(gateway: Gateway, options: RouteOptions): Hono {
  const { spaces, limits, log, runtime } = gateway
  const host = (context: Context): Host => options.hostFor?.(context.req.raw) ?? hostOf(context.env)
  const spaceOf = (context: Context, visit: Visit): string => {
    visit.space = checkSpace(context.req.param('space'), limits.maxNameBytes)
    return visit.space
  }
  const enter = async (
    context: Context,
    visit: Visit,
    need: 'read' | 'write',
  ): Promise<[string, Caller | undefined]> => {
    const space = spaceOf(context, visit)
    const headers = credentialHeaders(context.req.raw, gateway.allowOrigin)
    const caller = await admit(gateway, { space, token: bearerToken(headers), headers }, need)
    visit.actor = caller?.actor
    return [space, caller]
  }

  const push: Handler = async (context, visit) => {
    const [space, caller] = await enter(context, visit, 'write')
    const reserved: (() => void)[] = []
    try {
      const body = await readText(context.req.raw, gateway, (bytes) => reserved.push(gateway.bodyBytes.take(bytes)))
      return answer(context, await spaces.push(space, caller, body), host(context).compress)
    } finally {
      for (const release of reserved) release()
    }
  }
  const pull: Handler = async (context, visit) => {
    const [space, caller] = await enter(context, visit, 'read')
    const asked = readPull(context.req.query(), limits)
    const request = { ...asked, waitMs: Math.min(asked.waitMs, remainingMs(caller, runtime)) }
    const { closing, compress } = host(context)
    return answer(context, await longPoll(gateway, space, request, [context.req.raw.signal, closing]), compress)
  }
  const events: Handler = async (context, visit) => {
    const [space] = await enter(context, visit, 'read')
    const query = readEventsRequest(context.req.query(), gateway)
    const page = (await spaces.call(space, anonymousActor, { kind: 'events', query })) as StoredPage
    return answer(
      context,
      JSON.stringify({ events: presentEvents(gateway.rules, page.events, query, 'json'), next: page.next }),
      host(context).compress,
    )
  }
  const live: Handler = (context, visit) => {
    const space = spaceOf(context, visit)
    const { upgrade, relayPush } = host(context)
    const headers = credentialHeaders(context.req.raw, gateway.allowOrigin)
    if (upgrade) return upgrade((socket) => new LiveConnection(gateway, space, headers, socket, relayPush))
    throw new LedgerlineError(
      'invalid-request',
      'This route takes a WebSocket, on a host that supports one. Use pull with "wait" instead.',
    )
  }

  const app = new Hono()
  app.onError((error) => {
    const problem = toProblem(error, log)
    log('info', 'request', { status: problem.status, code: problem.code, detail: problem.detail })
    return problemResponse(problem)
  })
  app.notFound(() => {
    const routes = `POST ${base}/{space}/push, GET ${base}/{space}/pull and the others in /openapi.json`
    return problemResponse(
      toProblem(new LedgerlineError('not-found', `No such route. This server has ${routes}.`), log),
    )
  })

  // Outside the guard: a load balancer or a scraper asks by address, and the answers name no space.
  app.get(
    '/healthz',
    observed(gateway, 'healthz', (context) => spaces.checkHealth().then(() => answer(context, '{"status":"ok"}'))),
  )
  app.get('/openapi.json', (context) => context.json(openApiDocument(options.serveMetrics)))
  if (options.serveMetrics) {
    app.get('/metrics', (context) =>
      context.body(gateway.metrics.toText(), 200, { 'content-type': 'text/plain; version=0.0.4' }),
    )
  }

  app.use(`${base}/*`, guardOrigins(gateway.allowOrigin, gateway.loopbackOnly))
  app.get(`${base}/:space/live`, observed(gateway, 'live', live))
  if (options.compress && 'CompressionStream' in globalThis) {
    const portable = compress()
    app.use(`${base}/*`, (context, next) => (host(context).compress ? next() : portable(context, next)))
  }
  app.post(`${base}/:space/push`, observed(gateway, 'push', push))
  app.get(`${base}/:space/pull`, observed(gateway, 'pull', pull))
  app.get(`${base}/:space/events`, observed(gateway, 'events', events))
  return app
}
