// All that the engine knows of SQL. The rest comes with `pglite()`, so that other apps load none of it.
import { type Json, LedgerlineError } from '@ledgerline/shared'
import type { Replica } from '../ledger/replica.ts'
import type { RunningFeature } from './features.ts'
import type { SerialQueue } from './serial-queue.ts'
import type { Reading, Watcher } from './watchers.ts'

export interface SqlTopic {
  readonly kind: 'sql'
  readonly text: string
  readonly params: readonly Json[]
}

/** What a query needs of its engine. */
export interface SqlHost {
  readonly replica: Replica
  readonly queue: SerialQueue
  readonly features: ReadonlyMap<string, RunningFeature>
}

export interface Sql {
  read(host: SqlHost, topic: SqlTopic): Promise<unknown[]>
  watch(host: SqlHost, topic: SqlTopic, tell: (reading: Reading) => void): Pick<Watcher, 'update'>
}

export interface WithSql {
  readonly sql: Sql
}

export function sqlOf({ storage }: Replica): Sql {
  const { sql } = storage as Partial<WithSql>
  if (!sql) throw new LedgerlineError('no-sql', 'SQL needs pglite(), from "ledgerline/pglite", as the storage.')
  return sql
}
