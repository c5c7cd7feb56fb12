import type { WithSql } from '../engine/sql.ts'
import type { LedgerStorage, LocalStorage } from '../storage/contract.ts'
import { databaseOf, openIndexedDb } from '../storage/indexed-db.ts'
import { Queries } from './queries.ts'

/**
 * `indexedDb()` with SQL. The ledger is committed to the same IndexedDB database, and PGlite's tables follow it, so
 * no write depends on a directory that a crash can damage or that the next PGlite cannot open.
 */
export function pglite({ name = 'ledgerline' }: { readonly name?: string } = {}): LedgerStorage {
  return {
    id: name,
    async open(store, options): Promise<LocalStorage & WithSql> {
      const database = databaseOf(name, store)
      const ledger = await openIndexedDb(database, options)
      const sql = new Queries(`${database}:pglite`)
      return {
        sql,
        load: () => ledger.load(),
        readEvents: (log, after) => ledger.readEvents(log, after),
        readStates: (buckets) => ledger.readStates(buckets),
        readReceipts: (appendKeys) => ledger.readReceipts(appendKeys),
        commit: (change) => ledger.commit(change),
        close: () => sql.close().finally(() => ledger.close()),
        async destroy() {
          // The copy goes first: if that fails the store is whole, and can be destroyed again.
          await sql.destroy()
          await ledger.destroy()
        },
      }
    },
  }
}
