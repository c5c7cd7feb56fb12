// Where a store's PGlite keeps its files. The caller holds the lock: two PGlites on one directory corrupt it.
import type { ChangeSet, FileWrite, StorageEntry } from '@electric-sql/pglite/memfs-frontend'
import { randomUuid } from '@ledgerline/shared'
import { directoryPrefix, type Place, removeDirectory } from '../storage/directories.ts'
import type { Files } from './files.ts'
import { openInIdb } from './idb-files.ts'
import { openInOpfs, opfsWorks } from './opfs-files.ts'

const media = { opfs: openInOpfs, idb: openInIdb }

/** A place for a new directory, on the medium that the last one had. Nothing is made there yet. */
export async function newPlace(database: string, last: Place | undefined): Promise<Place> {
  const name = directoryPrefix(database) + randomUuid()
  return { name, medium: last?.medium !== 'idb' && (await opfsWorks(name)) ? 'opfs' : 'idb' }
}

export class Directory {
  readonly place: Place
  readonly #files: Files
  /** Every path that may be stored. */
  #paths = new Set<string>()

  constructor(place: Place) {
    this.place = place
    this.#files = media[place.medium](place.name)
  }

  /** Parents come before their children. */
  async read(): Promise<StorageEntry[]> {
    const files = await this.#files.read()
    this.#paths = new Set(files.keys())
    return [...this.#paths].sort().map((path) => {
      if (path.endsWith('/')) return { kind: 'dir', path: path.slice(0, -1) }
      return { kind: 'file', path, data: files.get(path) as Uint8Array }
    })
  }

  /** In an order that Postgres can recover from wherever it is cut: the WAL, the data, the control file, removals. */
  async apply({ ops, files }: ChangeSet): Promise<void> {
    const folders = ops
      .filter(({ op }) => op === 'mkdir')
      .map(({ path }): FileWrite => ({ path: `${path}/`, size: 0, full: true, truncate: false, chunks: [] }))
    const wal = files.wal.toSorted((left, right) => (left.path < right.path ? -1 : 1)).map((file) => [file])
    // Many of a new directory's files are empty, and need only be made.
    const data = files.data.map((file) =>
      file.size > 0 || this.#paths.has(file.path) ? file : { ...file, truncate: false },
    )
    const groups = [folders, ...wal, data, files.control]
    const written = new Set(groups.flat().map(({ path }) => path))
    const removed = ops
      .filter(({ op }) => op === 'remove')
      .flatMap(({ path }) => [...this.#paths].filter((stored) => stored === path || stored.startsWith(`${path}/`)))
      .filter((path) => !written.has(path))
    for (const path of written) this.#paths.add(path)
    await this.#files.write(groups, [...new Set(removed)])
    for (const path of removed) this.#paths.delete(path)
  }

  close(): void {
    this.#files.close()
  }

  /** Takes back a first flush that failed, which may have taken the last of the quota. */
  async remove(): Promise<void> {
    this.close()
    await removeDirectory(this.place)
  }
}
