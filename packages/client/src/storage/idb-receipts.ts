import type { IDBPDatabase } from 'idb'
import { isOlder } from './contract.ts'
import { parseReceipts } from './damage.ts'
import { pack } from './idb-layout.ts'
import { readRange, readStore, readValues } from './idb-reads.ts'
import { type ObjectStore, send } from './idb-transactions.ts'
import type { ReceiptRecord, Stamp } from './records.ts'

export interface StoredReceipts {
  readonly keys: string[] | [[string]]
  readonly stamp: Stamp
  readonly text: string
}

/** An index entry costs as much as a record. So a longer record gets one entry for all its keys, in an array. */
const maxIndexedKeys = 8
const maxExpiredPerCommit = 1000
const maxRecordsPerScan = 16

/** Every record, oldest first. The parts start small, since a reader may want only the oldest. */
export async function* scanReceipts(db: IDBPDatabase): AsyncGenerator<[place: number, StoredReceipts]> {
  for (let after = 0, count = 1; ; count = Math.min(count * 2, maxRecordsPerScan)) {
    const records = await readRange<number, StoredReceipts>(db, 'receipts', IDBKeyRange.lowerBound(after, true), count)
    for (const [place, record] of records) {
      if (record?.stamp) yield [place, record]
      after = place
    }
    if (records.length < count) return
  }
}

/** The receipts of one database. */
export class Receipts {
  /** The newest long record of each key that is in one. It is read for the first lookup, which most apps never make. */
  #inLongRecords: Map<string, number> | undefined

  /** The records that hold these keys' newest receipts, oldest first. */
  async #find(store: ObjectStore<'readonly'>, appendKeys: readonly string[]): Promise<number[]> {
    const index = store.index('keys')
    if (!this.#inLongRecords) {
      const places = new Map<string, number>()
      // Arrays sort after strings.
      for (let at = await index.openKeyCursor(IDBKeyRange.lowerBound([])); at; at = await at.continue()) {
        for (const key of `${at.key}`.split('\n')) places.set(key, Math.max(+at.primaryKey, places.get(key) ?? 0))
      }
      this.#inLongRecords = places
    }
    const placeOf = async (key: string): Promise<number> =>
      Math.max(+((await index.getAllKeys(key)).at(-1) ?? 0), this.#inLongRecords?.get(key) ?? 0)
    const places = new Set(await Promise.all(appendKeys.map(placeOf)))
    return [...places].filter(Boolean).sort((left, right) => left - right)
  }

  async read(db: IDBPDatabase, appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
    const places = await readStore(db, 'receipts', (store) => this.#find(store, appendKeys))
    const wanted = new Set(appendKeys)
    const receipts = new Map<string, ReceiptRecord>()
    for (const record of places.length > 0 ? await readValues(db, 'receipts', places) : []) {
      for (const receipt of parseReceipts((record as StoredReceipts | undefined)?.text)) {
        if (wanted.has(receipt.append.appendKey)) receipts.set(receipt.append.appendKey, receipt)
      }
    }
    return receipts
  }

  write(store: ObjectStore, { stamp, put }: { stamp: Stamp; put: readonly ReceiptRecord[] }): void {
    for (const { items, text } of pack(put)) {
      const keys = items.map(({ append }) => append.appendKey)
      const isLong = keys.length > maxIndexedKeys
      const adding = store.add({ keys: isLong ? [[keys.join('\n')]] : keys, stamp, text } satisfies StoredReceipts)
      const remember = ([place]: [IDBValidKey, unknown]): void => {
        for (const key of keys) this.#inLongRecords?.set(key, +place)
      }
      send(isLong ? Promise.all([adding, store.transaction.done]).then(remember) : adding)
    }
  }

  /** The records to delete. They are found before the commit, which one that cannot be read would abort. */
  async findExpired(db: IDBPDatabase, before: Stamp): Promise<IDBKeyRange | undefined> {
    let count = 0
    let expired: IDBKeyRange | undefined
    for await (const [place, { keys, stamp }] of scanReceipts(db)) {
      if (count++ >= maxExpiredPerCommit || !isOlder(stamp, before)) break
      if (Array.isArray(keys[0])) this.#inLongRecords = undefined
      expired = IDBKeyRange.upperBound(place)
    }
    return expired
  }
}
