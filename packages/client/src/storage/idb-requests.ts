// IndexedDB's requests and transactions as promises. A request that fails aborts its transaction, so a write needs none.
import { LedgerlineError } from '@ledgerline/shared'

/** Safari can leave a request unanswered, and a frozen tab can block one in any browser. */
const answerTimeoutMs = 10_000

/** A cursor's request answers again after each step. */
export function answerOf<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })
}

/** Keys with their values, in order. */
export async function readRecords<Key, Value>(
  store: IDBObjectStore,
  range?: IDBKeyRange,
  count?: number,
): Promise<[Key, Value][]> {
  const [keys, values] = await Promise.all([
    answerOf(store.getAllKeys(range, count)),
    answerOf(store.getAll(range, count)),
  ])
  return keys.map((key, index) => [key as Key, values[index]])
}

/**
 * Runs work that awaits only the transaction's own requests, and resolves once it has committed. If either fails, it
 * rejects with the first cause, and not with the AbortError of the requests that were left.
 */
export async function transact<Value>(
  tx: IDBTransaction,
  work: (tx: IDBTransaction) => Promise<Value>,
): Promise<Value> {
  const hasCommitted = new Promise<boolean>((resolve) => {
    tx.oncomplete = tx.onabort = ({ type }) => resolve(type === 'complete')
  })
  try {
    const value = await work(tx)
    if (await hasCommitted) return value
    throw new DOMException('The transaction was aborted.', 'AbortError')
  } catch (cause) {
    abort(tx)
    await hasCommitted
    throw tx.error ?? cause
  }
}

export function abort(tx: IDBTransaction): void {
  try {
    tx.abort()
  } catch {
    // It has ended by itself.
  }
}

/** Rejects if the request is unanswered for too long, unless it is known to be at work. */
export function inTime<Value>(request: Promise<Value>, isWorking = (): boolean => false): Promise<Value> {
  return new Promise((resolve, reject) => {
    const message = `IndexedDB gave no answer in ${answerTimeoutMs} ms. Close the app's other tabs and try again.`
    const giveUp = (): unknown => isWorking() || reject(new LedgerlineError('storage-failed', message))
    const timer = setTimeout(giveUp, answerTimeoutMs)
    request.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

export async function deleteDatabase(name: string): Promise<void> {
  await inTime(answerOf(indexedDB.deleteDatabase(name)))
}
