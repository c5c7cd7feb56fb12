import { env } from 'cloudflare:workers'
import { createSyncServer } from 'ledgerline/cloudflare'
import { serverStorageSuite } from 'ledgerline/testing'
import { objectStorage } from '../../../packages/sync-server/src/cloudflare/object-storage.ts'
import { options, withOwnCalls } from './app.ts'

// An alarm is a written row too, so the tests that count rows run with no consumer.
const consumers = env.NO_CONSUMERS ? undefined : options.consumers
const server = createSyncServer({ ...options, consumers, namespace: env.SPACES })

/** By object ID. It outlives the objects, as long as the isolate does. */
const wakings = new Map()
let rowsWritten = 0

function countingWrites(storage) {
  const exec = (...args) => {
    const cursor = storage.sql.exec(...args)
    const rows = cursor.toArray()
    rowsWritten += cursor.rowsWritten
    return { toArray: () => rows }
  }
  return {
    sql: { exec },
    setAlarm: (atMs) => storage.setAlarm(atMs),
    transactionSync: (work) => storage.transactionSync(work),
  }
}

export class Space extends server.SpaceObject {
  constructor(state) {
    super({
      storage: countingWrites(state.storage),
      acceptWebSocket: (socket) => state.acceptWebSocket(socket),
      getWebSockets: () => state.getWebSockets(),
    })
    this.ctx = state
    wakings.set(`${state.id}`, (wakings.get(`${state.id}`) ?? 0) + 1)
  }

  async fetch(request) {
    const { pathname, searchParams } = new URL(request.url)
    const { storage, id } = this.ctx
    if (pathname === '/inspect') {
      const tables = storage.sql.exec("SELECT name FROM sqlite_master WHERE name LIKE 'ledger%'").toArray().length
      return Response.json({ wakings: wakings.get(`${id}`), objects: wakings.size, tables, rowsWritten })
    }
    if (pathname === '/tallied') return Response.json(storage.sql.exec('SELECT sequence FROM tally').toArray())
    if (pathname !== '/conform') return super.fetch(request)
    const { run } = serverStorageSuite[searchParams.get('case')]
    return run(objectStorage(storage)).then(
      () => new Response('passed'),
      (error) => new Response(error.stack),
    )
  }
}

const toObject = (context) => env.SPACES.getByName(context.req.query('space')).fetch(context.req.url)

export default withOwnCalls(server).get('/inspect', toObject).get('/conform', toObject).get('/tallied', toObject)
