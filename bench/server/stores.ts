import { globSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import pg from 'pg'
import { Postgres } from '../../e2e/support/postgres.ts'
import type { Service } from '../../e2e/support/processes.ts'
import { edgeConfig, startWorker } from '../../e2e/support/runtimes.ts'
import { fetchJson, own } from '../harness/contender.ts'
import type { TodoEvent } from '../harness/events.ts'
import type { Profiler } from '../harness/profiler.ts'
import type { Scope } from '../harness/scope.ts'
import { timed } from '../harness/time.ts'
import { serve } from '../ledgerline/server.ts'
import { columns, insertBatch, tables, toBatches } from './bare-inserts.ts'
import { type Filling, fillPostgres, fillSqlite } from './fill.ts'

/** One empty database. */
export interface Database {
  /** Whether its server is one Node process. */
  readonly isNode: boolean
  /** With `tracing`, the server prints what `trace-json.ts` sees. */
  start(scope: Scope, options?: { profiler?: Profiler; tracing?: boolean }): Promise<Service>
  /** Commits each group as one transaction, and gives the time of them all. */
  insertBare(url: string, space: string, groups: readonly (readonly TodoEvent[])[]): Promise<number>
  /** The space must be the only one, and its server stopped. */
  fill(filling: Filling): Promise<void>
}

function onNode(db: string): Pick<Database, 'isNode' | 'start'> {
  const tracer = ['--import', import.meta.resolve('./trace-json.ts')]
  return {
    isNode: true,
    start: (scope, { profiler, tracing } = {}) => serve(scope, ['--db', db], profiler, tracing ? tracer : []),
  }
}

async function sqlite(scope: Scope): Promise<Database> {
  const file = join(scope.folder(), 'ledger.db')
  return {
    ...onNode(`sqlite:${file}`),
    async insertBare(_, space, groups) {
      using db = new DatabaseSync(file, { timeout: 5000 })
      db.exec('PRAGMA synchronous = FULL; PRAGMA fullfsync = ON')
      const batches = toBatches(space, groups, Date.now())
      return await timed(() => {
        for (const batch of batches) {
          db.exec('BEGIN IMMEDIATE')
          insertBatch(batch, (sql) => {
            const statement = db.prepare(sql)
            return (...row) => statement.run(...row)
          })
          db.exec('COMMIT')
        }
      })
    },
    fill: async (filling) => fillSqlite(file, filling),
  }
}

async function postgres(scope: Scope): Promise<Database> {
  const { url } = await scope.adopt(new Postgres(), (server) => server.close()).start()
  const client = scope.adopt(new pg.Client(url), (open) => open.end())
  await client.connect()
  return {
    ...onNode(url),
    insertBare(_, space, groups) {
      const transactions = toBatches(space, groups, new Date().toISOString()).map((batch) =>
        tables.map((table) => {
          const [names, types] = [Object.keys(columns[table]), Object.values(columns[table])]
          const arrays = types.map((type, index) => `$${index + 1}::${type}[]`)
          const text = `INSERT INTO ${table} (${names}) SELECT * FROM unnest(${arrays})`
          return { name: table, text, values: names.map((_, index) => batch[table].map((row) => row[index])) }
        }),
      )
      return timed(async () => {
        for (const inserts of transactions)
          for (const query of ['BEGIN', ...inserts, 'COMMIT']) await client.query(query)
      })
    },
    fill: (filling) => fillPostgres(client, filling),
  }
}

async function durableObject(outer: Scope): Promise<Database> {
  const folder = outer.folder()
  return {
    isNode: false,
    start(scope, { tracing } = {}) {
      const entry = join(import.meta.dirname, tracing ? 'traced.entry.ts' : 'object.entry.ts')
      return own(scope, startWorker({ config: edgeConfig, entry, folder }))
    },
    async insertBare(url, space, groups) {
      await fetchJson(`${url}/bare/hold?space=${space}`, toBatches(space, groups, Date.now()))
      return timed(() => fetchJson(`${url}/bare/insert?space=${space}`, {}))
    },
    async fill(filling) {
      // Local workerd keeps each object in a SQLite file, named by its ID.
      const files = globSync('**/*.sqlite', { cwd: folder }).filter((file) => /-Space.[0-9a-f]{64}\./.test(file))
      if (files.length !== 1) throw new Error(`Found ${files.length} files of objects in ${folder}, and needed one.`)
      fillSqlite(join(folder, files[0] as string), filling)
    },
  }
}

export const stores = {
  sqlite: { title: 'SQLite', create: sqlite },
  postgres: { title: 'Postgres', create: postgres },
  object: { title: 'Durable Object', create: durableObject },
}
