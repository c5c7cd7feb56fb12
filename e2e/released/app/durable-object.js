// An object's data leaves and returns as SQL, since the files in which workerd keeps it are workerd's own affair.
import { env } from 'cloudflare:workers'
import { createSyncServer } from 'ledgerline/cloudflare'
import { serverOptions, withTestRoutes } from './server-app.ts'

const server = createSyncServer({ ...serverOptions({ isStrict: env.STRICT === 'true' }), namespace: env.SPACES })

/** Statements with their parameters: the tables, their rows, and then the indexes and triggers. */
function dump(sql) {
  const own = "sql IS NOT NULL AND name NOT GLOB '_*' AND name NOT GLOB 'sqlite_*'"
  const schema = sql.exec(`SELECT type, name, sql FROM sqlite_master WHERE ${own} ORDER BY rowid`).toArray()
  const tables = schema.filter(({ type }) => type === 'table')
  const rowsOf = ({ name }) =>
    Array.from(sql.exec(`SELECT * FROM ${name}`), (row) => [
      `INSERT INTO ${name} (${Object.keys(row)}) VALUES (${Object.keys(row).fill('?')})`,
      ...Object.values(row),
    ])
  const create = (item) => [item.sql]
  return [
    ...tables.map(create),
    ...tables.flatMap(rowsOf),
    ...schema.filter((item) => !tables.includes(item)).map(create),
  ]
}

export class Space extends server.SpaceObject {
  #sql

  constructor(state, env) {
    super(state, env)
    this.#sql = state.storage.sql
  }

  async fetch(request) {
    if (new URL(request.url).pathname !== '/statements') return super.fetch(request)
    if (request.method === 'GET') return Response.json(dump(this.#sql))
    for (const statement of await request.json()) this.#sql.exec(...statement)
    return new Response()
  }
}

export default withTestRoutes(server).all('/statements', ({ req }) => env.SPACES.getByName('default').fetch(req.raw))
