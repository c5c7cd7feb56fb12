import { PGlite, type PGliteOptions } from '@electric-sql/pglite'

/** Generous, because it includes downloading 16 MB. */
const startTimeoutMs = 120_000

/** A download failed, or gave something else than WebAssembly. Browsers word that in different ways. */
export function isAboutAssets(thrown: unknown): boolean {
  const isOfDownload = thrown instanceof TypeError && /WebAssembly|MIME|fetch|load failed|status/i.test(thrown.message)
  return isOfDownload || thrown instanceof WebAssembly.CompileError
}

/** PGlite leaves its IndexedDB connection open, which would block the directory's deletion. */
function openConnections(db: PGlite): IDBDatabase[] {
  return Object.values((db.Module as { IDBFS?: { dbs: Record<string, IDBDatabase> } } | undefined)?.IDBFS?.dbs ?? {})
}

/** Lets go of the directory, also for a PGlite that has crashed or never started. */
export async function stop(db: PGlite): Promise<void> {
  const connections = openConnections(db)
  try {
    if (!db.ready) throw new Error('not running')
    await db.close()
  } catch {
    await db.fs?.closeFs().catch(() => {})
  }
  for (const connection of connections) connection.close()
}

/** Starts a PGlite, or rejects with the cause. */
export async function start(options: PGliteOptions): Promise<PGlite> {
  const done = new AbortController()
  const db = new PGlite(options)
  try {
    await new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`it did not start in ${startTimeoutMs} ms`)), startTimeoutMs)
      done.signal.addEventListener('abort', () => clearTimeout(timer))
      // When its WebAssembly or a file of its pool cannot be had, PGlite waits for ever, and only this event tells.
      const onRejection = ({ reason }: PromiseRejectionEvent): void => {
        if (reason instanceof DOMException || isAboutAssets(reason)) reject(reason)
      }
      addEventListener('unhandledrejection', onRejection, { signal: done.signal })
      db.waitReady.then(resolve, reject)
    })
    return db
  } catch (cause) {
    await stop(db)
    throw cause
  } finally {
    done.abort()
  }
}
