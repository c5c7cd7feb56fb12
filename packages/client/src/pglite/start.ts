// Postgres works on files in memory, so it never meets a disk that fails. Only `flush` does, and it says so.
import type { PGlite, PGliteOptions } from '@electric-sql/pglite'
import { MemfsFrontendFS, type StorageBackend, type StorageEntry } from '@electric-sql/pglite/memfs-frontend'
import { LedgerlineError } from '@ledgerline/shared'
import { forgetAssets, loadAssets, notLoaded } from './assets.ts'
import type { Directory } from './directory.ts'
import { WatchedPglite } from './watched-pglite.ts'

/** Generous, because it can include running `initdb` on a slow device. */
const startTimeoutMs = 120_000
/** Since the files are in memory, the WAL's are small, none is kept for reuse, and a large cache would gain nothing. */
export const initDbStartParams = ['--wal-segsize=1', '--set=wal_recycle=off', '--set=shared_buffers=16MB']

export interface Running {
  readonly db: PGlite
  /** Resolves once all that Postgres has written is on disk. After a failure, the next call writes that too. */
  flush(): Promise<void>
  /** Writes nothing: the next start recovers as after a crash, so there is one way to open and it is always tested. */
  stop(): Promise<void>
}

/** PGlite would flush after every query, and at no time that a commit can count on. */
class FlushedOnRequest extends MemfsFrontendFS {
  override async syncToFs(): Promise<void> {}

  flush(): Promise<void> {
    return super.syncToFs()
  }
}

/** A download failed, or gave something else than WebAssembly. Browsers word that in different ways. */
function isAboutAssets(thrown: unknown): boolean {
  const isOfDownload = thrown instanceof TypeError && /WebAssembly|MIME|fetch|load failed|status/i.test(thrown.message)
  return isOfDownload || thrown instanceof WebAssembly.CompileError
}

async function launch(options: PGliteOptions): Promise<PGlite> {
  const assets = await loadAssets()
  const done = new AbortController()
  return new Promise<PGlite>((resolve, reject) => {
    const timer = setTimeout(() => reject(notLoaded(`It did not start in ${startTimeoutMs} ms.`)), startTimeoutMs)
    done.signal.addEventListener('abort', () => clearTimeout(timer))
    // When its WebAssembly cannot be had, PGlite waits for ever, and only this event tells.
    const onRejection = ({ reason }: PromiseRejectionEvent): unknown =>
      isAboutAssets(reason) && reject(notLoaded(reason))
    addEventListener('unhandledrejection', onRejection, { signal: done.signal })
    const db = new WatchedPglite({ ...assets, ...options })
    db.waitReady.then(() => resolve(db), reject)
  }).finally(() => done.abort())
}

/** Running `initdb` takes seconds, so a worker does it once for all its stores. */
let emptyCluster: Promise<Blob> | undefined

async function makeEmptyCluster(): Promise<Blob> {
  const db = await launch({ initDbStartParams })
  try {
    // They are two thirds of the files.
    for (const name of ['template0', 'template1']) {
      await db.exec(`ALTER DATABASE ${name} IS_TEMPLATE false`)
      await db.exec(`DROP DATABASE ${name}`)
    }
    // Opening reads every file, and Postgres does without these maps of free space and visibility.
    const maps = `SELECT format('%s/%s/%s', current_setting('data_directory'), folder, name) AS path
      FROM unnest(ARRAY['global', 'base/' || (SELECT oid FROM pg_database)]) AS folder, pg_ls_dir(folder) AS name
      WHERE name ~ '_(fsm|vm)$'`
    for (const { path } of (await db.query<{ path: string }>(maps)).rows) db.Module.FS.unlink(path)
    return await db.dumpDataDir('none')
  } finally {
    await db.close()
  }
}

async function run(directory: Directory, load: StorageBackend['load'], loadDataDir?: Blob): Promise<Running> {
  const idle = async (): Promise<void> => {}
  const fs = new FlushedOnRequest({ init: idle, close: idle, load, apply: (changes) => directory.apply(changes) })
  const db = await launch({ fs, loadDataDir })
  return { db, flush: () => fs.flush(), stop: () => db.close().catch(idle) }
}

/** Starts on an empty database, which reaches the directory with the first flush. */
export async function startEmpty(directory: Directory): Promise<Running> {
  try {
    emptyCluster ??= makeEmptyCluster()
    return await run(directory, async function* () {}, await emptyCluster)
  } catch (cause) {
    emptyCluster = undefined
    forgetAssets()
    throw cause instanceof LedgerlineError ? cause : notLoaded(cause)
  }
}

/** Gives nothing if Postgres has had the files and refuses them, which it would do again. */
export async function startOn(directory: Directory, entries: StorageEntry[]): Promise<Running | undefined> {
  if (!entries.some(({ path }) => path === '/PG_VERSION')) return undefined
  let hasLoaded = false
  async function* load(): AsyncGenerator<StorageEntry> {
    hasLoaded = true
    yield* entries.splice(0)
  }
  try {
    return await run(directory, load)
  } catch (cause) {
    // A RangeError is a want of memory.
    if (cause instanceof LedgerlineError || cause instanceof RangeError) throw cause
    if (hasLoaded) return undefined
    forgetAssets()
    throw notLoaded(cause)
  }
}
