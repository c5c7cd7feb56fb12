// The server that the protocol tests talk to, the same on every runtime.
import { Hono } from 'hono'
import { reject } from 'ledgerline'
import { jwt } from 'ledgerline/server'
import { model } from '../../../packages/shared/test/projected.ts'

export const secret = 'a secret for tests, of at least thirty-two bytes'

export const options = {
  model,
  authenticate: jwt({ secret }),
  consumers: {
    /** Keeps a table of deposits. Each first attempt fails after it has asked for its SQL, and a deposit of 13 always does. */
    tally: {
      spaces: (space) => space.startsWith('tally'),
      maxAttempts: 2,
      retryDelayMs: 10,
      handle({ sequence, data }, { space, attempt, sql }) {
        sql('CREATE TABLE IF NOT EXISTS tally (space TEXT, sequence INTEGER)')
        sql(`INSERT INTO tally VALUES ('${space}', ${sequence})`)
        if (attempt === 1) throw new Error('not yet')
        if (data.amount === 13) sql('SELECT * FROM unlucky')
      },
    },
  },
  origins: ['https://app.test'],
  authorize: ({ caller, entities }) =>
    !entities.some(({ entityKey }) => entityKey === 'vault') || caller.claims.role === 'admin' || reject('admins-only'),
}

/** Adds a route through which a test can have the server's own code make a call. */
export function withOwnCalls(server) {
  return new Hono()
    .post('/own', async (context) => {
      const [space, method, ...args] = await context.req.json()
      return context.json(
        await server
          .space(space)
          [method](...args)
          .catch(({ code, reason }) => ({ code, reason })),
      )
    })
    .post('/tally/:space', async (context) => {
      const control = server.space(context.req.param('space')).consumer('tally')
      return context.json({ ...(await control.status()), parked: await control.parked() })
    })
    .post('/next/:space', async (context) => {
      for await (const event of server.space(context.req.param('space')).subscribe(await context.req.json()))
        return context.json(event)
    })
    .route('/', server)
}
