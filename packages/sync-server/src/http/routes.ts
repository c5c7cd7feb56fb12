import { checkSpace, LedgerlineError, protocolVersion } from '@ledgerline/shared'
import { type Context, Hono, type MiddlewareHandler } from 'hono'
import type { Ledger } from '../log/ledger.ts'
import type { PageText } from '../log/pages.ts'
import { hostOf } from './host.ts'
import { openLive } from './live.ts'
import { problemResponse } from './problem.ts'
import { type PullRequest, readPull, readPush } from './requests.ts'

const spaces = `/v${protocolVersion}/spaces`

function answer(context: Context, members: string): Response {
  return context.body(`{${members}}`, 200, { 'content-type': 'application/json', 'cache-control': 'no-store' })
}

/** Holds an empty page until the space grows, the time is up, the caller leaves or the server closes. */
async function longPoll(ledger: Ledger, space: string, pull: PullRequest, context: Context): Promise<PageText> {
  const listener = ledger.listen(space)
  const cancelTimer = ledger.settings.runtime.setTimer(pull.waitMs, listener.end)
  const signals = [context.req.raw.signal, hostOf(context.env).closing]
  for (const signal of signals) {
    if (signal?.aborted) listener.end()
    signal?.addEventListener('abort', listener.end)
  }
  try {
    for (;;) {
      const page = await listener.read(pull.from, pull.limit)
      if (page.end.sequence > pull.from.sequence || !(await listener.changed())) return page
    }
  } finally {
    for (const signal of signals) signal?.removeEventListener('abort', listener.end)
    cancelTimer()
    listener.end()
  }
}

export function createRoutes(ledger: Ledger, guard: MiddlewareHandler): Hono {
  const { limits } = ledger.settings
  const spaceOf = (context: Context): string => checkSpace(context.req.param('space'), limits.maxNameBytes)
  const app = new Hono()
  app.onError(problemResponse)
  const notFound = (): Response => {
    const routes = `POST ${spaces}/{space}/push, GET ${spaces}/{space}/pull, GET ${spaces}/{space}/live and GET /healthz`
    return problemResponse(new LedgerlineError('not-found', `No such route. This server has ${routes}.`))
  }
  app.notFound(notFound)

  // Outside the guard: a load balancer asks by address, and the answer gives nothing away.
  app.get('/healthz', async (context) => {
    await ledger.checkHealth()
    return answer(context, '"status":"ok"')
  })

  app.use(`${spaces}/*`, guard)
  app.post(`${spaces}/:space/push`, async (context) => {
    const { results, page } = await ledger.push(spaceOf(context), await readPush(context.req.raw, limits))
    return answer(context, `"results":${JSON.stringify(results)}${page ? `,${page.members}` : ''}`)
  })
  app.get(`${spaces}/:space/pull`, async (context) => {
    const space = spaceOf(context)
    const pull = readPull(context.req.query(), limits)
    const page = await (pull.waitMs > 0
      ? longPoll(ledger, space, pull, context)
      : ledger.pull(space, pull.from, pull.limit))
    return answer(context, page.members)
  })
  app.get(`${spaces}/:space/live`, (context) => {
    const space = spaceOf(context)
    const { upgrade } = hostOf(context.env)
    if (upgrade) return upgrade((socket) => openLive(ledger, space, socket))
    throw new LedgerlineError(
      'invalid-request',
      'This route takes a WebSocket, on a host that supports one. Use pull with "wait" instead.',
    )
  })
  return app
}
