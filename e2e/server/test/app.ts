// The server that the protocol tests talk to, the same on every runtime.
import { Hono } from 'hono'
import { reject } from 'ledgerline'
import { jwt } from 'ledgerline/server'
import { model } from '../../../packages/shared/test/bank.ts'

export const secret = 'a secret for tests, of at least thirty-two bytes'

export const options = {
  model,
  authenticate: jwt({ secret }),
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
    .route('/', server)
}
