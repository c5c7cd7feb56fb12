// The server of every runtime, with routes through which a test sees inside it.
import { Hono } from 'hono'
import { reject } from 'ledgerline'
import type { ServerSpace, SyncServerOptions } from 'ledgerline/server'
import { call } from './call.ts'
import { keepMs, model } from './model.ts'

export interface Seen {
  /** Pushes that came as requests, and not over a socket. */
  httpPushes: number
  /** What the consumer has handled in this process. */
  readonly delivered: { sequence: number; key: string }[]
}

const seen: Seen = { httpPushes: 0, delivered: [] }

export interface Mode {
  /** It refuses the account `vault`, and its consumer fails on the account `unlucky`. */
  readonly isStrict?: boolean
  /** A token is its bearer's name. Only a server that authenticates takes pushes over the socket. */
  readonly takesTokens?: boolean
}

export function serverOptions({ isStrict, takesTokens }: Mode): Omit<SyncServerOptions<typeof model>, 'storage'> {
  return {
    model,
    ...(takesTokens
      ? { authenticate: ({ token = 'reader' }) => ({ actor: token, access: 'write' }) }
      : { allowAnonymous: 'loopback' }),
    keepRefusalsMs: keepMs,
    authorize: ({ entities }) =>
      !isStrict || entities.every(({ entityKey }) => entityKey !== 'vault') || reject('shut'),
    consumers: {
      statements: {
        maxAttempts: 1,
        handle({ entityKey, sequence }, { key }) {
          if (isStrict && entityKey === 'unlucky') throw new Error(`Failed under ${key}`)
          seen.delivered.push({ sequence, key })
        },
      },
    },
  }
}

export function withTestRoutes(server: Hono & { space(): ServerSpace<typeof model> }): Hono {
  return new Hono()
    .get('/seen', (context) => context.json(seen))
    .post('/call', async (context) => {
      const space = server.space()
      const target = { space, consumer: space.consumer('statements') }
      return context.text(await call(target, await context.req.json()))
    })
    .post('/v1/spaces/:space/push', ({ req }, next) => {
      // A push over the socket comes this way too, with no headers but a few.
      if (req.header('user-agent')) seen.httpPushes++
      return next()
    })
    .route('/', server)
}
