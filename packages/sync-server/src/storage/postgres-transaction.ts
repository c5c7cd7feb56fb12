import { LedgerlineError } from '@ledgerline/shared'
import type { PostgresClient } from './postgres.ts'

export interface PooledClient extends PostgresClient {
  on(event: 'error', listener: () => void): void
  off(event: 'error', listener: () => void): void
  release(destroy: boolean): void
}

type Work<Result> = (client: PostgresClient) => Promise<Result>

async function onConnection<Result>(connection: PooledClient, work: Work<Result>): Promise<Result> {
  // The query under way reports a lost connection. With no listener, it would also end the process.
  const ignore = (): void => {}
  let committed = false
  connection.on('error', ignore)
  try {
    await connection.query('BEGIN')
    const result = await work(connection)
    await connection.query('COMMIT')
    committed = true
    return result
  } finally {
    // Closing the connection rolls back, whatever state it is in.
    connection.release(!committed)
    if (committed) connection.off('error', ignore)
  }
}

/** Runs several statements as one transaction, on a pool or on PGlite. */
export async function inTransaction<Result>(client: PostgresClient, work: Work<Result>): Promise<Result> {
  const host = client as {
    transaction?(work: Work<Result>): Promise<Result>
    connect?(): Promise<PooledClient>
    totalCount?: number
  }
  if (host.transaction) return host.transaction(work)
  if (host.connect && host.totalCount !== undefined) return onConnection(await host.connect(), work)
  throw new LedgerlineError(
    'invalid-options',
    "A consumer's SQL needs a pool or PGlite: one client cannot keep a transaction apart.",
  )
}
