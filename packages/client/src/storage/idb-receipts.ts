import type { IDBPDatabase } from 'idb'
import { isOlder } from './contract.ts'
import { type Layout, pack, type Writing } from './idb-layout.ts'
import type { ReceiptRecord, Stamp } from './records.ts'

/** An index entry costs as much as a record. So a longer record gets one entry for all its keys, in an array. */
const maxIndexedKeys = 8
const maxExpiredPerCommit = 1000

/** The receipts of one database. */
export class Receipts {
  /** The newest long record of each key that is in one. It is read for the first lookup, which most apps never make. */
  #inLongRecords: Map<string, number> | undefined

  async read(db: IDBPDatabase<Layout>, appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
    const { store } = db.transaction('receipts')
    const index = store.index('keys')
    if (!this.#inLongRecords) {
      const places = new Map<string, number>()
      // Arrays sort after strings.
      for (let at = await index.openKeyCursor(IDBKeyRange.lowerBound([])); at; at = await at.continue())
        for (const key of `${at.key}`.split('\n')) places.set(key, Math.max(at.primaryKey, places.get(key) ?? 0))
      this.#inLongRecords = places
    }
    const placeOf = async (key: string): Promise<number> =>
      Math.max((await index.getAllKeys(key)).at(-1) ?? 0, this.#inLongRecords?.get(key) ?? 0)
    const places = [...new Set(await Promise.all(appendKeys.map(placeOf)))].sort((left, right) => left - right)
    const wanted = new Set(appendKeys)
    const receipts = new Map<string, ReceiptRecord>()
    for (const record of await Promise.all(places.filter(Boolean).map((place) => store.get(place)))) {
      for (const receipt of JSON.parse(record?.text ?? '[]') as ReceiptRecord[]) {
        if (wanted.has(receipt.append.appendKey)) receipts.set(receipt.append.appendKey, receipt)
      }
    }
    return receipts
  }

  write(tx: Writing, { stamp, put }: { stamp: Stamp; put: readonly ReceiptRecord[] }): Promise<unknown>[] {
    return pack(put).map(async ({ items, text }) => {
      const keys = items.map(({ append }) => append.appendKey)
      const isLong = keys.length > maxIndexedKeys
      const place = await tx.objectStore('receipts').add({ keys: isLong ? [[keys.join('\n')]] : keys, stamp, text })
      if (!isLong) return
      await tx.done
      for (const key of keys) this.#inLongRecords?.set(key, place)
    })
  }

  async forget(tx: Writing, before: Stamp): Promise<void> {
    let cursor = await tx.objectStore('receipts').openCursor()
    for (let count = 0; cursor && count < maxExpiredPerCommit && isOlder(cursor.value.stamp, before); count++) {
      if (Array.isArray(cursor.value.keys[0])) this.#inLongRecords = undefined
      await cursor.delete()
      cursor = await cursor.continue()
    }
  }
}
