import type { FileWrite } from '@electric-sql/pglite/memfs-frontend'

/** One directory's files, by path. A folder is an empty file whose path ends in a slash. */
export interface Files {
  /** Gives nothing for a directory that does not exist. */
  read(): Promise<Map<string, Uint8Array>>
  /** Writes group after group, then removes. It resolves only once every byte is flushed, and may be repeated. */
  write(groups: readonly (readonly FileWrite[])[], removed: readonly string[]): Promise<void>
  close(): void
}
