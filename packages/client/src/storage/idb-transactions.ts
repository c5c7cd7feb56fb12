// What a transaction needs beyond `idb`: its first cause of failure, and no rejection left unhandled.
import type { IDBPObjectStore, IDBPTransaction } from 'idb'

export type Transaction<Mode extends IDBTransactionMode = 'readwrite'> = IDBPTransaction<unknown, string[], Mode>
export type ObjectStore<Mode extends IDBTransactionMode = 'readwrite'> = IDBPObjectStore<
  unknown,
  string[],
  string,
  Mode
>

/** For a request that nothing waits for. If it fails it aborts its transaction, which reports the cause. */
export function send(request: Promise<unknown>): void {
  request.catch(() => {})
}

/** Keys with their values, in order. */
export async function readRecords<Key, Value>(
  store: ObjectStore<'readonly'>,
  range?: IDBKeyRange,
  count?: number,
): Promise<[Key, Value][]> {
  const [keys, values] = await Promise.all([store.getAllKeys(range, count), store.getAll(range, count)])
  return keys.map((key, index) => [key as Key, values[index]])
}

/**
 * Runs work that awaits only the transaction's own requests. One that writes resolves once it has committed. If either
 * fails, it rejects with the first cause, and not with the AbortError of the requests that were left.
 */
export async function transact<Mode extends IDBTransactionMode, Value>(
  tx: Transaction<Mode>,
  work: (tx: Transaction<Mode>) => Promise<Value>,
): Promise<Value> {
  let failure: unknown
  const remember = ({ target }: Event): void => {
    failure ??= (target as IDBRequest).error
  }
  // `done` rejects as soon as a request fails, when the transaction has no error of its own yet.
  tx.addEventListener('error', remember, { capture: true })
  send(tx.done)
  try {
    const value = await work(tx)
    if (tx.mode !== 'readonly') await tx.done
    return value
  } catch (cause) {
    const first = failure ?? cause
    try {
      tx.abort()
    } catch {
      // It has ended by itself.
    }
    await tx.done.catch(() => {})
    throw tx.error ?? first
  }
}
