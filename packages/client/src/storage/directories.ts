// Where `pglite()` keeps a store's files. `indexedDb()` must know too, since destroying a store leaves nothing of it.
import { sha256Hex } from '@ledgerline/shared'
import { deleteDatabase, inTime } from './idb-connection.ts'

export interface Place {
  readonly medium: 'opfs' | 'idb'
  readonly name: string
}

/** A store's directories are found by their names, so none is left behind for want of a record of it. */
export function directoryPrefix(database: string): string {
  return `ledgerline-pglite-${sha256Hex(database).slice(0, 32)}-`
}

export function unlessMissing(cause: Error): undefined {
  if (cause.name !== 'NotFoundError') throw cause
}

export async function listDirectories(database: string): Promise<Place[]> {
  const places: Place[] = []
  const root = await globalThis.navigator?.storage?.getDirectory?.().catch(() => undefined)
  for await (const { name } of root?.values() ?? []) places.push({ medium: 'opfs', name })
  for (const { name = '' } of indexedDB.databases ? await inTime(indexedDB.databases()) : [])
    places.push({ medium: 'idb', name })
  const prefix = directoryPrefix(database)
  return places.filter(({ name }) => name.startsWith(prefix))
}

export async function removeDirectory({ medium, name }: Place): Promise<void> {
  if (medium === 'idb') return deleteDatabase(name)
  await (await navigator.storage.getDirectory()).removeEntry(name, { recursive: true }).catch(unlessMissing)
}

/** Gives how many there were. */
export async function removeDirectories(database: string, except?: Place): Promise<number> {
  const places = (await listDirectories(database)).filter(({ name }) => name !== except?.name)
  for (const place of places) await removeDirectory(place)
  return places.length
}
