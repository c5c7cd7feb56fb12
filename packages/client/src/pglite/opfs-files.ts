// PGlite's own OPFS adapters overlook a short write, and either keep an index that a kill can tear or remove old WAL
// before its successor is safe. No file stays open here, so nothing outlives a worker or holds on to quota.
import type { FileWrite } from '@electric-sql/pglite/memfs-frontend'
import { removeDirectory, unlessMissing } from '../storage/directories.ts'
import type { Files } from './files.ts'

const maxOpenFiles = 16

/** Not in the DOM's types, since only workers have it. */
interface SyncHandle {
  truncate(size: number): void
  write(data: Uint8Array, options: { at: number }): number
  flush(): void
  close(): void
}

async function entriesOf(folder: FileSystemDirectoryHandle | undefined): Promise<FileSystemHandle[]> {
  const entries: FileSystemHandle[] = []
  for await (const entry of folder?.values() ?? []) entries.push(entry)
  return entries
}

/** Unlike `Promise.all`, it leaves nothing running when it rejects. */
async function forEach<Item>(items: readonly Item[], work: (item: Item) => Promise<unknown>): Promise<void> {
  for (let from = 0; from < items.length; from += maxOpenFiles) {
    for (const result of await Promise.allSettled(items.slice(from, from + maxOpenFiles).map(work)))
      if (result.status === 'rejected') throw result.reason
  }
}

async function writeFile(
  folder: FileSystemDirectoryHandle,
  { path, size, truncate, chunks }: FileWrite,
): Promise<void> {
  const file = await folder.getFileHandle(encodeURIComponent(path), { create: true })
  if (size === 0 && !truncate) return
  const handle = await (file as unknown as { createSyncAccessHandle(): Promise<SyncHandle> }).createSyncAccessHandle()
  try {
    if (truncate) handle.truncate(size)
    for (const { at, data } of chunks) {
      if (handle.write(data, { at }) !== data.length)
        throw new DOMException(`Only a part of ${path} was written.`, 'QuotaExceededError')
    }
    handle.flush()
  } finally {
    handle.close()
  }
}

export function openInOpfs(name: string): Files {
  const find = async (create: boolean): Promise<FileSystemDirectoryHandle> =>
    (await navigator.storage.getDirectory()).getDirectoryHandle(name, { create })
  let folder: FileSystemDirectoryHandle | undefined
  return {
    async read() {
      const files = new Map<string, Uint8Array>()
      folder = await find(false).catch(unlessMissing)
      await forEach(await entriesOf(folder), async (handle) => {
        const file = await (handle as FileSystemFileHandle).getFile()
        files.set(decodeURIComponent(file.name), new Uint8Array(file.size > 0 ? await file.arrayBuffer() : []))
      })
      return files
    },
    async write(groups, removed) {
      folder ??= await find(true)
      const within = folder
      for (const group of groups) await forEach(group, (file) => writeFile(within, file))
      await forEach(removed, (path) => within.removeEntry(encodeURIComponent(path)).catch(unlessMissing))
    },
    close() {
      folder = undefined
    },
  }
}

/** Tries it, under a name that is free: private windows have the functions and refuse the files. */
export async function opfsWorks(name: string): Promise<boolean> {
  if (!('FileSystemSyncAccessHandle' in globalThis)) return false
  try {
    await openInOpfs(name).write([[{ path: 'probe', size: 0, full: true, truncate: true, chunks: [] }]], [])
    return true
  } catch (cause) {
    return (cause as Error).name === 'QuotaExceededError'
  } finally {
    await removeDirectory({ medium: 'opfs', name }).catch(() => {})
  }
}
