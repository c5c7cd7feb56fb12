import { asError, checkOption, isObject } from '@ledgerline/shared'
import { checkSchemaVersion } from './conditions.ts'
import type { ServerStorage, SqlValue } from './contract.ts'
import { postgresLog, type Query, type Transact } from './postgres-log.ts'
import { createPool, type OwnPool } from './postgres-pool.ts'
import { migrationScript, postgresMigrations, quoteSchema } from './postgres-schema.ts'
import { inTransaction } from './postgres-transaction.ts'

/** A `pg` pool or client, or a PGlite database or transaction. */
export interface PostgresClient {
  query(sql: string, params?: SqlValue[]): Promise<{ rows: unknown[] }>
  /** PGlite runs several statements only through this. */
  exec?(sql: string): Promise<unknown>
}

export type PostgresOptions = {
  /** The default is `public`. It is created if it is missing. */
  readonly schema?: string
  /** With false, a schema that is not up to date is an error, and is left alone. */
  readonly migrate?: boolean
} & (
  | {
      /** Connects with the `pg` package, through a pool that the storage owns. */
      readonly url: string | undefined
      /** The default is 10. */
      readonly maxConnections?: number
    }
  | {
      /** Yours to close. */
      readonly client: PostgresClient
    }
)

const maxMigrationAttempts = 3
const serializationFailure = '40001'

/** Raises nothing for a missing schema, so that it can run inside the caller's transaction. */
export async function inspect(
  client: PostgresClient,
  schema: string,
): Promise<{ version: number; schemaExists: boolean }> {
  const sql = `SELECT current_setting('server_encoding') AS encoding,
    EXISTS (SELECT FROM pg_namespace WHERE nspname = $1) AS "schemaExists",
    EXISTS (SELECT FROM pg_tables WHERE schemaname = $1 AND tablename = 'ledger_schema') AS versioned`
  const [{ encoding, schemaExists, versioned }] = (await client.query(sql, [schema])).rows as [
    { encoding: string; schemaExists: boolean; versioned: boolean },
  ]
  if (encoding !== 'UTF8') throw new Error(`its encoding is ${encoding}, and must be UTF8`)
  if (!versioned) return { version: 0, schemaExists }
  const { rows } = await client.query(`SELECT max(version) AS version FROM ${quoteSchema(schema)}.ledger_schema`)
  return { version: Number((rows[0] as { version: number }).version), schemaExists }
}

/** Of two processes that migrate at once, one fails on the other's work, and finds the work done. */
async function migrate(client: PostgresClient, schema: string, allowed: boolean): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    const { version, schemaExists } = await inspect(client, schema)
    checkSchemaVersion(version, postgresMigrations.length)
    if (version === postgresMigrations.length) return
    if (!allowed)
      throw new Error(`its schema is at version ${version} of ${postgresMigrations.length}. Run "ledgerline migrate"`)
    const script = migrationScript(schema, version, schemaExists)
    try {
      // Statements that are sent together run in one transaction.
      await (client.exec ? client.exec(script) : client.query(script))
      return
    } catch (cause) {
      if (attempt === maxMigrationAttempts) throw cause
    }
  }
}

export function queryOn(client: PostgresClient): Query {
  return async (sql, ...params) => (await client.query(sql, params)).rows as never
}

function connect(options: PostgresOptions): ServerStorage {
  const {
    url,
    client,
    maxConnections = 10,
    schema = 'public',
  } = (isObject(options) ? options : {}) as Partial<
    PostgresOptions & { url: string; client: PostgresClient; maxConnections: number }
  >
  const isOne =
    client === undefined
      ? typeof url === 'string' && url !== ''
      : url === undefined && typeof client?.query === 'function'
  checkOption(isOne, 'postgres() needs either { url } or { client }')
  const quoted = quoteSchema(schema)

  let pool: Promise<OwnPool> | undefined
  let ready: Promise<PostgresClient> | undefined
  const open = async (): Promise<PostgresClient> => {
    if (!client) pool ??= createPool(url as string, maxConnections)
    const connection = client ?? ((await pool) as OwnPool)
    await migrate(connection, schema, options.migrate !== false)
    return connection
  }
  const opened = (): Promise<PostgresClient> => {
    ready ??= open().catch((cause) => {
      ready = undefined
      throw asError(cause, 'storage-failed', 'Cannot use the Postgres database')
    })
    return ready
  }
  const query: Query = async (sql, ...params) => queryOn(await opened())(sql, ...params)
  const transact: Transact = async (work) => inTransaction(await opened(), (inside) => work(queryOn(inside)))
  return {
    ...postgresLog(query, transact, quoted),
    within: (transaction) => connect({ client: transaction as PostgresClient, schema, migrate: options.migrate }),
    close: async () => (await pool?.catch(() => undefined))?.end(),
  }
}

/** Keeps the logs in Postgres or PGlite. Any number of servers can share one database. It connects when first used. */
export function postgres(options: PostgresOptions): ServerStorage {
  const storage = connect(options)
  // Where the default is REPEATABLE READ, a race for the space's lock raises. It is a lost round like any other,
  // except in the app's own transaction, which has failed with it.
  const commit: ServerStorage['commit'] = (space, group) =>
    storage
      .commit(space, group)
      .catch((cause) => (cause?.code === serializationFailure ? undefined : Promise.reject(cause)))
  return { ...storage, commit }
}
