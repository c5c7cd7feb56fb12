import { asError, LedgerlineError } from '@ledgerline/shared'
import { deleteDB, type IDBPDatabase, openDB } from 'idb'
import { newerFormat, type OpenOptions, storageCleared } from './contract.ts'
import type { Migration } from './idb-layout.ts'
import { type ObjectStore, send, transact } from './idb-transactions.ts'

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

export function deleteDatabase(name: string): Promise<void> {
  return inTime(deleteDB(name))
}

/** Opens a database in the newest format. The steps that it lacks run in one transaction: all of them, or none. */
export async function connect(
  database: string,
  migrations: readonly Migration[],
  { mustExist, onLost }: OpenOptions,
): Promise<IDBPDatabase> {
  let db: IDBPDatabase | undefined
  let migrating: Promise<void> | undefined
  // Closing lets a newer release upgrade the database, or the user delete it.
  const lose = (): void => {
    db?.close()
    onLost?.(new LedgerlineError('storage-failed', 'The connection to IndexedDB was lost.'))
  }
  const opening = openDB(database, migrations.length, {
    upgrade(_db, oldVersion, _newVersion, tx) {
      migrating = transact(tx, async () => {
        if (mustExist && oldVersion === 0) throw storageCleared()
        for (const migrate of migrations.slice(oldVersion)) await migrate(tx)
      })
      send(migrating)
    },
    blocking: lose,
    terminated: lose,
  })
  try {
    db = await inTime(opening, () => migrating !== undefined)
    return db
  } catch (cause) {
    send(opening.then((late) => late.close()))
    // A step that failed says more than the AbortError of the opening.
    await migrating
    throw cause
  }
}

/** Fences off the last owner. A full device must still open, so that its work can be read, sent or exported. */
export async function claim(db: IDBPDatabase, owner: string): Promise<boolean> {
  const change = (work: (meta: ObjectStore) => Promise<unknown>): Promise<unknown> =>
    transact(db.transaction(['meta'], 'readwrite'), (tx) => work(tx.objectStore<string>('meta')))
  try {
    await change((meta) => meta.put(owner, 'owner'))
    return true
  } catch (cause) {
    if ((cause as Error).name !== 'QuotaExceededError') throw cause
    await change((meta) => meta.delete('owner'))
    return false
  }
}
