import { LedgerlineError } from '@ledgerline/shared'
import type { SqlValue } from './contract.ts'
import type { PostgresClient } from './postgres.ts'
import type { PooledClient } from './postgres-transaction.ts'

const connectTimeoutMs = 5000
const queryTimeoutMs = 30_000
/** How long Postgres has to end a cancelled query, before its connection is closed all the same. */
const cancelTimeoutMs = 5000

/** A pool of `pg` connections that Ledgerline opened itself, and so may cancel queries on. */
export interface OwnPool extends PostgresClient {
  readonly totalCount: number
  connect(): Promise<PooledClient>
  end(): Promise<void>
}

/** The parts of `pg` that a cancel request needs, which its types leave out. */
interface Backend {
  readonly host: string
  readonly port: number
  readonly processID: number
  readonly secretKey: unknown
}

interface RawConnection {
  readonly stream: { destroy(): void; setTimeout(ms: number, listener: () => void): void; unref(): void }
  on(event: 'connect' | 'error', listener: () => void): void
  connect(portOrPath: number | string, host?: string): void
  cancel(processID: number, secretKey: unknown): void
}

/**
 * Sends the protocol's cancel request, on a connection of its own. It takes no backend and no setting of a session, so
 * it passes through a pooler in transaction mode, as `statement_timeout` and `pg_cancel_backend` do not.
 */
function requestCancel(connection: RawConnection, { host, port, processID, secretKey }: Backend): void {
  // If it does not arrive, the query's own connection is closed.
  connection.on('error', () => {})
  // The other end closes it. A pooler drops a request whose sender has left.
  connection.on('connect', () => connection.cancel(processID, secretKey))
  if (host.startsWith('/')) connection.connect(`${host}/.s.PGSQL.${port}`)
  else connection.connect(port, host)
  connection.stream.setTimeout(cancelTimeoutMs, () => connection.stream.destroy())
  connection.stream.unref()
}

/** A backend that waits for a lock does not notice that its client has gone, so it keeps its place until it has stopped. */
function withTimeout(client: PooledClient, timeoutMs: number, cancel: () => void): PooledClient {
  let hasTimedOut = false
  const timeOut = (): void => {
    hasTimedOut = true
    cancel()
  }
  return {
    async query(sql, params) {
      const timer = setTimeout(timeOut, timeoutMs)
      try {
        return await client.query(sql, params)
      } catch (cause) {
        throw hasTimedOut ? new Error(`a query took longer than ${timeoutMs} ms, and was cancelled`, { cause }) : cause
      } finally {
        clearTimeout(timer)
      }
    },
    on: (event, listener) => client.on(event, listener),
    off: (event, listener) => client.off(event, listener),
    // A cancel request that comes late must not meet somebody else's query.
    release: (destroy) => client.release(destroy || hasTimedOut),
  }
}

async function queryOnce(client: PooledClient, sql: string, params?: SqlValue[]): Promise<{ rows: unknown[] }> {
  // The query reports a lost connection. With no listener, it would also end the process.
  const ignore = (): void => {}
  let succeeded = false
  client.on('error', ignore)
  try {
    const result = await client.query(sql, params)
    succeeded = true
    return result
  } finally {
    client.release(!succeeded)
    if (succeeded) client.off('error', ignore)
  }
}

/** With a `timeoutMs` of 0, a query may take any time. */
export async function createPool(url: string, max: number, timeoutMs = queryTimeoutMs): Promise<OwnPool> {
  const { default: pg } = await import('pg').catch((cause) => {
    throw new LedgerlineError('storage-failed', 'Postgres needs the "pg" package. Run "npm install pg".', { cause })
  })
  const timeouts = {
    connectionTimeoutMillis: connectTimeoutMs,
    query_timeout: timeoutMs && timeoutMs + cancelTimeoutMs,
  }
  const pool = new pg.Pool({ connectionString: url, max, keepAlive: true, ...timeouts })
  // The pool drops an idle connection that broke, and the next query reports a lasting fault.
  pool.on('error', () => {})
  const connect = async (): Promise<PooledClient> => {
    const client = await pool.connect()
    const cancel = (): void =>
      requestCancel(new pg.Connection() as unknown as RawConnection, client as unknown as Backend)
    return timeoutMs > 0 ? withTimeout(client, timeoutMs, cancel) : client
  }
  return {
    connect,
    query: async (sql, params) => queryOnce(await connect(), sql, params),
    end: () => pool.end(),
    get totalCount() {
      return pool.totalCount
    },
  }
}
