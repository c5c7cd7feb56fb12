// Chromium keeps a large value in a file of its own. If that is missing or cut, every request that meets it fails.
// These reads give `undefined` for such a value, and the others as they are.
import type { IDBPDatabase } from 'idb'
import { type ObjectStore, readRecords, transact } from './idb-transactions.ts'

export function readStore<Value>(
  db: IDBPDatabase,
  name: string,
  work: (store: ObjectStore<'readonly'>) => Promise<Value>,
): Promise<Value> {
  return transact(db.transaction([name]), (tx) => work(tx.objectStore(name)))
}

/** A request that fails aborts its transaction, so each has its own. */
async function readOneByOne(db: IDBPDatabase, name: string, keys: readonly IDBValidKey[]): Promise<unknown[]> {
  const values: unknown[] = []
  for (const key of keys) {
    const reading = readStore(db, name, (store) => store.get(key))
    // If the key cannot be read either, the fault is the connection's.
    values.push(await reading.catch(async () => void (await readStore(db, name, (store) => store.getKey(key)))))
  }
  return values
}

export function readValues(db: IDBPDatabase, name: string, keys: readonly IDBValidKey[]): Promise<unknown[]> {
  const together = readStore(db, name, (store) => Promise.all(keys.map((key) => store.get(key))))
  return together.catch(() => readOneByOne(db, name, keys))
}

/** Keys with their values, in order. */
export function readRange<Key, Value>(
  db: IDBPDatabase,
  name: string,
  range?: IDBKeyRange,
  count?: number,
): Promise<[Key, Value | undefined][]> {
  return readStore(db, name, (store) => readRecords<Key, Value | undefined>(store, range, count)).catch(async () => {
    const keys = await readStore(db, name, (store) => store.getAllKeys(range, count))
    const values = await readOneByOne(db, name, keys)
    return keys.map((key, index) => [key as Key, values[index] as Value | undefined])
  })
}
