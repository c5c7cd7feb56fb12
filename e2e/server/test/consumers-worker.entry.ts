import { env } from 'cloudflare:workers'
import { Hono } from 'hono'
import { createSyncServer } from 'ledgerline/cloudflare'
import { bindingConsumer, deadlyConsumers, fill, readBoundInSqlite, report } from './consumers.js'

/** It outlives the objects, as long as the isolate does. */
const tries = []
const states = new Map()

const server = createSyncServer({
  namespace: env.SPACES,
  allowAnonymous: true,
  log() {},
  consumers: {
    // As when an object passes a limit, it loses its memory and the writes that had not reached the disk.
    ...deadlyConsumers(
      (line) => tries.push(line),
      () => states.get(`${env.SPACES.idFromName('deaths')}`).abort(),
    ),
    binding: bindingConsumer(false),
  },
})

export class Space extends server.SpaceObject {
  constructor(state) {
    super(state)
    this.ctx = state
    // Spares the test the wait for a dead object's leases.
    if (states.has(`${state.id}`))
      state.storage.sql.exec(
        "UPDATE ledger_rows SET value = json_replace(value, '$.lease.untilMs', 0) WHERE shelf LIKE 'consumer%'",
      )
    states.set(`${state.id}`, state)
  }

  fetch(request) {
    if (!request.url.endsWith('/bound')) return super.fetch(request)
    return Response.json(this.ctx.storage.sql.exec(readBoundInSqlite).toArray())
  }
}

export default new Hono()
  .get('/fill/:space', (context) => fill(server, context.req.param('space')).then(() => context.json(null)))
  .get('/report/:space', async (context) =>
    context.json(await report(server, context.req.param('space')).catch(() => null)),
  )
  .get('/tries', (context) => context.json(tries))
  .get('/bound', (context) => env.SPACES.getByName('values').fetch(context.req.url))
