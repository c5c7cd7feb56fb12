import { asError, LedgerlineError } from '@ledgerline/shared'
import { newerFormat, type OpenOptions, storageCleared } from './contract.ts'
import type { Migration } from './idb-layout.ts'
import { abort, answerOf, inTime, transact } from './idb-requests.ts'

export function toStorageError(cause: unknown): LedgerlineError {
  const name = (cause as Error | undefined)?.name
  if (name === 'VersionError') return newerFormat(cause)
  if (name === 'QuotaExceededError')
    return asError(cause, 'storage-full', 'The device has no room left, so nothing was saved')
  return asError(cause, 'storage-failed', 'IndexedDB failed')
}

/** Opens a database in the newest format. The steps that it lacks run in one transaction: all of them, or none. */
export async function connect(
  database: string,
  migrations: readonly Migration[],
  { mustExist, onLost }: OpenOptions,
): Promise<IDBDatabase> {
  let isMigrating = false
  let failure: unknown
  const request = indexedDB.open(database, migrations.length)
  request.onupgradeneeded = async ({ oldVersion }) => {
    const tx = request.transaction as IDBTransaction
    isMigrating = true
    try {
      if (mustExist && oldVersion === 0) throw storageCleared()
      for (const migrate of migrations.slice(oldVersion)) await migrate(tx)
    } catch (cause) {
      failure = cause
      abort(tx)
    }
  }
  const opening = answerOf(request)
  try {
    const db = await inTime(opening, () => isMigrating)
    // Closing lets a newer release upgrade the database, or the user delete it.
    db.onversionchange = db.onclose = () => {
      db.close()
      onLost?.(new LedgerlineError('storage-failed', 'The connection to IndexedDB was lost.'))
    }
    return db
  } catch (cause) {
    opening.then((late) => late.close()).catch(() => {})
    throw failure ?? cause
  }
}

/** Fences off the last owner. A full device must still open, so that its work can be read, sent or exported. */
export async function claim(db: IDBDatabase, owner: string): Promise<boolean> {
  const change = (work: (meta: IDBObjectStore) => unknown): Promise<unknown> =>
    transact(db.transaction('meta', 'readwrite'), async (tx) => work(tx.objectStore('meta')))
  try {
    await change((meta) => meta.put(owner, 'owner'))
    return true
  } catch (cause) {
    if ((cause as Error).name !== 'QuotaExceededError') throw cause
    await change((meta) => meta.delete('owner'))
    return false
  }
}
