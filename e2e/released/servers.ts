// The databases of a server. Each can be filled from a release's files, served by any build, and saved.
import { execFileSync } from 'node:child_process'
import { delimiter, join } from 'node:path'
import pg from 'pg'
import { Postgres } from '../support/postgres.ts'
import { ensurePostgres } from '../support/postgres-programs.ts'
import type { Service } from '../support/processes.ts'
import { startOn, startWorker } from '../support/runtimes.ts'
import type { Call } from './app/call.ts'
import type { Mode, Seen } from './app/server-app.ts'
import type { Build, Files } from './builds.ts'
import { readFolder, type Scratch } from './scratch.ts'

export class Server {
  readonly url: string
  readonly stop: Service['stop']

  constructor({ url, stop }: Service, scratch: Scratch) {
    this.url = url
    this.stop = stop
    scratch.defer(stop)
  }

  async request(path: string, body?: string): Promise<string> {
    const response = await fetch(this.url + path, { method: body === undefined ? 'GET' : 'POST', body })
    if (!response.ok) throw new Error(`${path} was answered ${response.status}: ${await response.text()}`)
    return response.text()
  }

  /** The path starts with `space` or `consumer`. */
  async call<Value>(...asked: Call): Promise<Value> {
    return JSON.parse(await this.request('/call', JSON.stringify(asked)))
  }

  async seen(): Promise<Seen> {
    return JSON.parse(await this.request('/seen'))
  }

  /** Gives the results of a push. */
  async deliver(push: object): Promise<{ status: string; code?: string }[]> {
    return JSON.parse(await this.request('/v1/spaces/default/push', JSON.stringify(push))).results
  }

  /** Has the server decide a command on an account, and gives its result. */
  async push(actor: string, appendKey: string, entityKey: string, name: string, input: unknown = null) {
    const appends = [{ appendKey, command: { name: `account.${name}`, entityKey, input } }]
    return (await this.deliver({ actor, appends }))[0]
  }
}

export interface Database {
  /** As `--db` names it. A Durable Object has no such name. */
  readonly address?: string
  serve(build: Build, mode?: Mode): Promise<Server>
  /** Stops the server, and gives what it has stored. */
  save(server: Server): Promise<Files>
}

function servedByNode(DB: string, scratch: Scratch): Database['serve'] {
  return async (build, mode = {}) =>
    new Server(await startOn('node', join(build.app(), 'server.ts'), { DB, MODE: JSON.stringify(mode) }), scratch)
}

async function sqlite(scratch: Scratch, files?: Files): Promise<Database> {
  const folder = scratch.folder(files)
  const file = join(folder, 'server.sqlite')
  return {
    address: `sqlite:${file}`,
    serve: servedByNode(file, scratch),
    save: (server) => server.stop().then(() => readFolder(folder)),
  }
}

/** It is saved as SQL, which later versions of Postgres can read too. */
async function postgres(scratch: Scratch, files?: Files): Promise<Database> {
  const cluster = new Postgres()
  scratch.defer(() => cluster.close())
  const { url } = await cluster.start()
  if (files) {
    const client = new pg.Client(url)
    await client.connect()
    await client.query(String(files['dump.sql'])).finally(() => client.end())
  }
  return {
    address: url,
    serve: servedByNode(url, scratch),
    async save(server) {
      await server.stop()
      const flags = ['--rows-per-insert=1000', '--no-owner', url]
      const env = { PATH: ensurePostgres() + delimiter + process.env.PATH }
      const dump = execFileSync('pg_dump', flags, { env, encoding: 'utf8' })
      // Only psql knows these two commands.
      return { 'dump.sql': Buffer.from(dump.replace(/^\\(un)?restrict .*$/gm, '')) }
    },
  }
}

async function durableObject(scratch: Scratch, files?: Files): Promise<Database> {
  return {
    async serve(build, { isStrict = false } = {}) {
      const setup = { config: join(build.app(), 'wrangler.jsonc'), folder: scratch.folder() }
      const server = new Server(await startWorker({ ...setup, vars: { STRICT: `${isStrict}` } }), scratch)
      if (files) await server.request('/statements', String(files['statements.json']))
      return server
    },
    async save(server) {
      const statements = await server.request('/statements')
      await server.stop()
      return { 'statements.json': Buffer.from(statements) }
    },
  }
}

export const databases = { sqlite, postgres, 'durable-object': durableObject }
