import { isOlder } from './contract.ts'
import { pack } from './idb-layout.ts'
import { answerOf } from './idb-requests.ts'
import type { ReceiptRecord, Stamp } from './records.ts'

export interface StoredReceipts {
  readonly keys: string[] | [[string]]
  readonly stamp: Stamp
  readonly text: string
}

/** An index entry costs as much as a record. So a longer record gets one entry for all its keys, in an array. */
const maxIndexedKeys = 8
const maxExpiredPerCommit = 1000

/** Visits records until `visit` gives false. */
async function walk<Cursor extends IDBCursor>(
  request: IDBRequest<Cursor | null>,
  visit: (at: Cursor) => boolean,
): Promise<void> {
  for (let at = await answerOf(request); at && visit(at); at = await answerOf(request)) at.continue()
}

/** The receipts of one database. */
export class Receipts {
  /** The newest long record of each key that is in one. It is read for the first lookup, which most apps never make. */
  #inLongRecords: Map<string, number> | undefined

  async read(store: IDBObjectStore, appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
    const index = store.index('keys')
    if (!this.#inLongRecords) {
      const places = new Map<string, number>()
      // Arrays sort after strings.
      await walk(index.openKeyCursor(IDBKeyRange.lowerBound([])), (at) => {
        for (const key of `${at.key}`.split('\n')) places.set(key, Math.max(+at.primaryKey, places.get(key) ?? 0))
        return true
      })
      this.#inLongRecords = places
    }
    const placeOf = async (key: string): Promise<number> =>
      Math.max(+((await answerOf(index.getAllKeys(key))).at(-1) ?? 0), this.#inLongRecords?.get(key) ?? 0)
    const places = [...new Set(await Promise.all(appendKeys.map(placeOf)))].sort((left, right) => left - right)
    const wanted = new Set(appendKeys)
    const receipts = new Map<string, ReceiptRecord>()
    const reads = places.filter(Boolean).map((place) => answerOf<StoredReceipts | undefined>(store.get(place)))
    for (const record of await Promise.all(reads)) {
      for (const receipt of JSON.parse(record?.text ?? '[]') as ReceiptRecord[]) {
        if (wanted.has(receipt.append.appendKey)) receipts.set(receipt.append.appendKey, receipt)
      }
    }
    return receipts
  }

  write(store: IDBObjectStore, { stamp, put }: { stamp: Stamp; put: readonly ReceiptRecord[] }): void {
    for (const { items, text } of pack(put)) {
      const keys = items.map(({ append }) => append.appendKey)
      const isLong = keys.length > maxIndexedKeys
      const adding = store.add({ keys: isLong ? [[keys.join('\n')]] : keys, stamp, text } satisfies StoredReceipts)
      if (!isLong) continue
      store.transaction.addEventListener('complete', () => {
        for (const key of keys) this.#inLongRecords?.set(key, +adding.result)
      })
    }
  }

  forget(store: IDBObjectStore, before: Stamp): Promise<void> {
    let count = 0
    return walk(store.openCursor(), (at) => {
      const { keys, stamp }: StoredReceipts = at.value
      if (count++ >= maxExpiredPerCommit || !isOlder(stamp, before)) return false
      if (Array.isArray(keys[0])) this.#inLongRecords = undefined
      at.delete()
      return true
    })
  }
}
