import { isOlder } from './contract.ts'
import { pack } from './idb-layout.ts'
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

/** The receipts of one database. */
export class Receipts {
  /** The newest long record of each key that is in one. It is read for the first lookup, which most apps never make. */
  #inLongRecords: Map<string, number> | undefined

  async read(store: ObjectStore<'readonly'>, appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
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
    const places = [...new Set(await Promise.all(appendKeys.map(placeOf)))].sort((left, right) => left - right)
    const wanted = new Set(appendKeys)
    const receipts = new Map<string, ReceiptRecord>()
    const reads = places.filter(Boolean).map((place) => store.get(place))
    for (const record of await Promise.all(reads)) {
      for (const receipt of JSON.parse(record?.text ?? '[]') as ReceiptRecord[]) {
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

  async forget(store: ObjectStore, before: Stamp): Promise<void> {
    let count = 0
    for await (const at of store) {
      const { keys, stamp }: StoredReceipts = at.value
      if (count++ >= maxExpiredPerCommit || !isOlder(stamp, before)) return
      if (Array.isArray(keys[0])) this.#inLongRecords = undefined
      send(at.delete())
    }
  }
}
