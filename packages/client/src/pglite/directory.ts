// Where a store's PGlite keeps its files. The caller holds the lock: two PGlites on one directory corrupt it.
import type { PGlite } from '@electric-sql/pglite'
import { LedgerlineError, messageOf, randomUuid } from '@ledgerline/shared'
import { deleteDB, type IDBPDatabase, openDB } from 'idb'
import { connect, inTime } from '../storage/idb-connection.ts'
import { isAboutAssets, start, stop } from './start.ts'
import { schema, schemaVersion } from './tables.ts'

/** An empty directory takes about 60 MB, and must not leave the ledger without room. */
const minFreeBytes = 100 * 1024 * 1024

/** What is remembered of a directory, under its URL. Without a version it is half made or given up. */
interface Entry {
  readonly url: string
  readonly schemaVersion?: number
}

async function withRegister<Value>(name: string, work: (register: IDBPDatabase) => Promise<Value>): Promise<Value> {
  const upgrade = (db: IDBPDatabase): unknown => db.createObjectStore('directories', { keyPath: 'url' })
  const register = await inTime(openDB(name, 1, { upgrade }))
  return work(register).finally(() => register.close())
}

const entriesOf = (name: string): Promise<Entry[]> => withRegister(name, (db) => db.getAll('directories'))
const remember = (name: string, entry: Entry): Promise<unknown> =>
  withRegister(name, (db) => db.put('directories', entry))

async function remove(name: string, { url }: Entry): Promise<void> {
  await remember(name, { url })
  const [scheme, path = ''] = url.split('://')
  if (scheme === 'idb') await inTime(deleteDB(`/pglite/${path}`))
  else {
    await (await navigator.storage.getDirectory()).removeEntry(path, { recursive: true }).catch((cause: Error) => {
      if (cause.name !== 'NotFoundError') throw cause
    })
  }
  await withRegister(name, (db) => db.delete('directories', url))
}

/** Private windows have the functions and refuse the directory. */
async function hasOpfs(): Promise<boolean> {
  if (!('FileSystemSyncAccessHandle' in globalThis)) return false
  return navigator.storage.getDirectory().then(Boolean, () => false)
}

async function checkRoom(): Promise<void> {
  const { quota = Infinity, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {}
  if (quota - usage < minFreeBytes) throw new LedgerlineError('storage-full', 'The device has no room for PGlite.')
}

/** Opens the remembered directory. With none, or one that cannot be opened, it makes an empty one. */
export async function openDirectory(name: string): Promise<PGlite> {
  const entries = await entriesOf(name)
  const known = entries.find((entry) => entry.schemaVersion === schemaVersion)
  const discard = (entry: Entry): Promise<void> => remove(name, entry).catch(() => {})
  for (const entry of entries) if (entry !== known) await discard(entry)

  const schemes = (await hasOpfs()) && !known?.url.startsWith('idb:') ? ['opfs-ahp', 'idb'] : ['idb']
  const fresh = schemes.map((scheme): Entry => ({ url: `${scheme}://ledgerline-${randomUuid()}` }))
  let failure: unknown
  for (const entry of known ? [known, ...fresh] : fresh) {
    let db: PGlite | undefined
    try {
      if (entry !== known) await checkRoom().then(() => remember(name, entry))
      db = await start({ dataDir: entry.url })
      await db.exec(entry === known ? 'SELECT FROM ledgerline.position' : schema)
      if (entry !== known && entry.url.startsWith('opfs')) {
        // Chromium reserves a megabyte of quota for each file that was written, until it is closed: 900 MB here.
        await stop(db)
        db = await start({ dataDir: entry.url })
      }
      if (entry !== known) await remember(name, { ...entry, schemaVersion })
      return db
    } catch (cause) {
      if (db) await stop(db)
      if (cause instanceof LedgerlineError) throw cause
      // A good directory must not be given up for want of a download.
      await checkAssets(cause)
      failure = cause
      await discard(entry)
    }
  }
  throw new LedgerlineError('storage-failed', `PGlite cannot keep its files: ${messageOf(failure)}`, { cause: failure })
}

async function checkAssets(failure: unknown): Promise<void> {
  try {
    if (isAboutAssets(failure)) throw failure
    await stop(await start({ noInitDb: true }))
  } catch (cause) {
    const advice = 'Check that pglite.wasm, initdb.wasm and pglite.data are served.'
    throw new LedgerlineError('worker-failed', `PGlite could not be loaded. ${advice} ${messageOf(cause)}`, { cause })
  }
}

/** Stops a directory's PGlite. One whose site data was cleared is left as it is: closing its files hangs the worker. */
export async function closeDirectory(name: string, db: PGlite): Promise<void> {
  const isCleared = await connect(name, [() => {}], { mustExist: true }).then(
    (register) => register.close(),
    (error: LedgerlineError) => error.code === 'storage-cleared',
  )
  if (!isCleared) await stop(db)
}

/** Makes the next `openDirectory` start afresh. */
export async function abandonDirectories(name: string): Promise<void> {
  for (const { url } of await entriesOf(name)) await remember(name, { url })
}

export async function removeDirectories(name: string): Promise<void> {
  for (const entry of await entriesOf(name)) await remove(name, entry)
  await inTime(deleteDB(name))
}
