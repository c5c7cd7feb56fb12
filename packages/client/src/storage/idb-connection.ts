import { asError, LedgerlineError } from '@ledgerline/shared'
import { type IDBPDatabase, openDB } from 'idb'
import { newerFormat, type OpenOptions, storageCleared } from './contract.ts'
import type { Layout, Migration } from './idb-layout.ts'

/** Safari can leave a request unanswered, and a frozen tab can block one in any browser. */
const answerTimeoutMs = 10_000

export function toStorageError(cause: unknown): LedgerlineError {
  const name = (cause as Error | undefined)?.name
  if (name === 'VersionError') return newerFormat(cause)
  if (name === 'QuotaExceededError')
    return asError(cause, 'storage-full', 'The device has no room left, so nothing was saved')
  return asError(cause, 'storage-failed', 'IndexedDB failed')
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

/** Ends a transaction that has failed, and rejects with the cause. Its requests have a mere AbortError. */
export async function abort(
  tx: Pick<IDBTransaction, 'abort' | 'error'>,
  requests: readonly Promise<unknown>[],
  cause: unknown,
): Promise<never> {
  try {
    tx.abort()
  } catch {
    // It has aborted by itself.
  }
  await Promise.allSettled(requests)
  throw tx.error ?? cause
}

/** Opens a database in the newest format. The steps that it lacks run in one transaction: all of them, or none. */
export async function connect(
  database: string,
  migrations: readonly Migration[],
  { mustExist, onLost }: OpenOptions,
): Promise<IDBPDatabase<Layout>> {
  let isMigrating = false
  let failure: unknown
  const lose = (): void => onLost?.(new LedgerlineError('storage-failed', 'The connection to IndexedDB was lost.'))
  const opening: Promise<IDBPDatabase<Layout>> = openDB<Layout>(database, migrations.length, {
    async upgrade(db, oldVersion, _, tx) {
      isMigrating = true
      tx.done.catch(() => {})
      try {
        if (mustExist && oldVersion === 0) throw storageCleared()
        for (const migrate of migrations.slice(oldVersion)) await migrate(db, tx)
      } catch (cause) {
        failure = cause
        if (!tx.error) tx.abort()
      }
    },
    // Lets a newer release upgrade the database, or the user delete it.
    blocking(_, __, { target }) {
      ;(target as IDBDatabase).close()
      lose()
    },
    terminated: lose,
  })
  try {
    return await inTime(opening, () => isMigrating)
  } catch (cause) {
    opening.then((late) => late.close()).catch(() => {})
    throw failure ?? cause
  }
}

/** Fences off the last owner. A full device must still open, so that its work can be read, sent or exported. */
export async function claim(db: IDBPDatabase<Layout>, owner: string): Promise<boolean> {
  const tx = db.transaction('meta', 'readwrite')
  try {
    await Promise.all([tx.store.put(owner, 'owner'), tx.done])
    return true
  } catch (cause) {
    if ((tx.error ?? (cause as Error)).name !== 'QuotaExceededError') throw cause
    await db.delete('meta', 'owner')
    return false
  }
}
