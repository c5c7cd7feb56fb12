import { type CfTypes, makeDurableObject, makeWorker } from '@livestore/sync-cf/cf-worker'

export class SyncBackend extends makeDurableObject() {
  declare readonly ctx: CfTypes.DurableObjectState

  /** For the harness alone. */
  count(): number {
    const { sql } = this.ctx.storage
    const [table] = sql.exec("SELECT name FROM sqlite_master WHERE type = 'table' AND name LIKE 'eventlog_%'").toArray()
    return table ? Number(sql.exec(`SELECT count(*) n FROM "${table.name}"`).one().n) : 0
  }
}

type Env = { SYNC: CfTypes.DurableObjectNamespace<SyncBackend> }

const sync = makeWorker<Env>({ syncBackendBinding: 'SYNC' })

export default {
  async fetch(...[request, env, context]: Parameters<typeof sync.fetch>): Promise<unknown> {
    const { pathname, searchParams } = new URL(request.url)
    if (pathname !== '/count') return sync.fetch(request, env, context)
    return Response.json(await env.SYNC.get(env.SYNC.idFromName(searchParams.get('space') ?? '')).count())
  },
}
