// What moves between a directory and its lifeboat when one is made from the other, as changes of bounded size.
import type { PGlite } from '@electric-sql/pglite'
import type { LedgerEvent } from '@ledgerline/shared'
import { dropLog } from '../ledger/lost-copy.ts'
import type { Change } from '../storage/contract.ts'
import { parseReceipts, StorageDamage } from '../storage/damage.ts'
import { readRange } from '../storage/idb-reads.ts'
import { scanReceipts } from '../storage/idb-receipts.ts'
import type { IndexedDbStore } from '../storage/indexed-db.ts'
import { type ConflictRecord, lostLog } from '../storage/records.ts'
import * as tables from './ledger-tables.ts'
import type { Lifeboat } from './lifeboat.ts'

const maxBucketsPerRead = 16

/** Copies a log as far as it can be read, and gives that length. */
export async function* copyLog(
  log: number,
  read: (after: number) => Promise<LedgerEvent[]>,
): AsyncGenerator<Change, number> {
  for (let after = 0; ; ) {
    const events = await read(after).catch((cause) => (cause instanceof StorageDamage ? [] : Promise.reject(cause)))
    if (events.length === 0) return after
    yield { events: { log, after, events } }
    after += events.length
  }
}

async function* copyStates(store: IndexedDbStore): AsyncGenerator<Change> {
  for (let range: IDBKeyRange | undefined; ; ) {
    const records = await store.read((db) => readRange<string, string>(db, 'states', range, maxBucketsPerRead))
    if (records.length === 0) return
    yield { states: new Map(records.map(([bucket, text]) => [bucket, text ?? ''])) }
    range = IDBKeyRange.lowerBound(records.at(-1)?.[0], true)
  }
}

/** Fills an empty ledger. The lifeboat has a log and states if `indexedDb()` wrote it. */
export async function* fromLifeboat(
  { store, loaded }: Lifeboat,
  notices: readonly ConflictRecord[],
): AsyncGenerator<Change> {
  const { meta, outbox, inbox } = loaded
  yield { meta, outbox: { remove: [], put: outbox }, inbox: { remove: [], put: [...inbox, ...notices] } }
  yield* copyLog(lostLog, (after) => store.readEvents(lostLog, after))
  for await (const [, { stamp, text }] of await store.read(async (db) => scanReceipts(db)))
    yield { receipts: { stamp, put: parseReceipts(text) } }
  if (!meta) return
  yield* copyStates(store)
  const lengths = new Map([meta.applied, meta.stored].map(({ log, sequence }) => [log, sequence]))
  for (const [log, length] of lengths) {
    // SQL reads the events itself, and would not notice that some are missing.
    if ((yield* copyLog(log, (after) => store.readEvents(log, after))) < length) return yield dropLog(meta, log)
  }
}

/** The lifeboat's share of a ledger, besides what `load` gives. */
export async function* fromDirectory(db: PGlite): AsyncGenerator<Change> {
  yield { dropEvents: [{ log: lostLog, after: 0 }] }
  yield* copyLog(lostLog, (after) => tables.readEvents(db, lostLog, after))
  yield* tables.listReceipts(db)
}
