// The server on Durable Objects, with two routes for bare inserts: one hands over the rows, and the other is timed.
import { env } from 'cloudflare:workers'
import { createSyncServer } from 'ledgerline/cloudflare'
import { model } from '../ledgerline/model.ts'
import { type Batch, insertBatch } from './bare-inserts.ts'

interface ObjectStorage {
  readonly sql: { exec(sql: string, ...params: unknown[]): unknown }
  transactionSync(work: () => void): void
  sync(): Promise<void>
}

const server = createSyncServer({ model, allowAnonymous: 'loopback', namespace: env.SPACES })

export class Space extends server.SpaceObject {
  readonly #storage: ObjectStorage
  #held: Batch[] = []

  constructor(state: { storage: ObjectStorage }, bindings: unknown) {
    super(state, bindings)
    this.#storage = state.storage
  }

  override async fetch(request: Request): Promise<Response> {
    if (request.url.includes('/bare/hold?')) this.#held = await request.json()
    else if (request.url.includes('/bare/insert?')) await this.#insert()
    else return super.fetch(request)
    return Response.json({})
  }

  async #insert(): Promise<void> {
    const storage = this.#storage
    for (const batch of this.#held.splice(0)) {
      storage.transactionSync(() =>
        insertBatch(
          batch,
          (sql) =>
            (...row) =>
              storage.sql.exec(sql, ...row),
        ),
      )
      await storage.sync()
    }
  }
}

export default server.post('/bare/*', async ({ req }) => {
  const space = env.SPACES.getByName(req.query('space') ?? '')
  return (await space.fetch(req.url, { method: 'POST', body: await req.text() })) as Response
})
