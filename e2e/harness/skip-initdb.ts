import { MemoryFS, type PGlite } from '@electric-sql/pglite'

/**
 * The ledger makes its empty database in a PGlite in memory. If `support/empty-cluster.ts` serves the files that
 * `initdb` would write there, that PGlite finds them and does not run it.
 */
export function skipInitdb(): void {
  MemoryFS.prototype.initialSyncFs = async function (): Promise<void> {
    const response = await fetch('/empty-cluster.bin', { headers: { accept: 'application/octet-stream' } })
    if (!response.ok) return
    const bytes = new Uint8Array(await response.arrayBuffer())
    const { FS } = (this as unknown as { pg: PGlite }).pg.Module
    let at = bytes.indexOf('\n'.charCodeAt(0)) + 1
    const index: [string, number | null][] = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)))
    for (const [path, size] of index) {
      if (size === null) FS.mkdirTree(path, 0o700)
      else FS.writeFile(path, bytes.subarray(at, at + size))
      at += size ?? 0
    }
  }
}
