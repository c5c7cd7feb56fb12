// Each request names a build, and meets a Durable Object that has just woken under it.
import { env } from 'cloudflare:workers'
import { createSyncServer } from 'ledgerline/cloudflare'
import { modelOf, survey } from './stock.ts'

let server

export class Space {
  constructor(state) {
    this.state = state
  }

  fetch(request) {
    if (!(this.woken instanceof server.SpaceObject)) this.woken = new server.SpaceObject(this.state)
    return this.woken.fetch(request)
  }
}

export default {
  async fetch(request) {
    const build = new URL(request.url).searchParams.get('build')
    server = createSyncServer({
      model: build ? modelOf(build) : undefined,
      allowAnonymous: true,
      namespace: env.SPACES,
    })
    return build ? Response.json(await survey(server.space())) : server.fetch(request)
  },
}
