// PGlite's own `idb://` stores each changed file whole, and finds it by its time. This stores the changed blocks.
import type { FileWrite } from '@electric-sql/pglite/memfs-frontend'
import type { IDBPDatabase } from 'idb'
import { connect } from '../storage/idb-connection.ts'
import type { Migration } from '../storage/idb-layout.ts'
import { readRecords, send, type Transaction, transact } from '../storage/idb-transactions.ts'
import type { Files } from './files.ts'

const blockBytes = 32 * 1024

/** `sizes` has `{ path, size }` by path, and `blocks` has bytes by the path and the block's offset. */
const stores = ['sizes', 'blocks']
const migrations: readonly Migration[] = [
  ({ db }) => {
    db.createObjectStore('sizes', { keyPath: 'path' })
    db.createObjectStore('blocks')
  },
]

const blocksFrom = (path: string, offset: number): IDBKeyRange => IDBKeyRange.bound([path, offset], [path, Infinity])

async function writeFile(tx: Transaction, { path, size, full, truncate, chunks }: FileWrite): Promise<void> {
  const store = tx.objectStore('blocks')
  const offsetsOf = ({ at, data }: FileWrite['chunks'][number]): number[] => {
    const first = Math.floor(at / blockBytes)
    return Array.from(
      { length: Math.ceil((at + data.length) / blockBytes) - first },
      (_, n) => (first + n) * blockBytes,
    )
  }
  const load = async (offset: number): Promise<[number, Uint8Array]> => {
    const block = new Uint8Array(Math.min(size - offset, blockBytes))
    if (!full) block.set((await store.get([path, offset]))?.subarray(0, block.length) ?? [])
    return [offset, block]
  }
  const blocks = new Map(await Promise.all([...new Set(chunks.flatMap(offsetsOf))].map(load)))
  for (const chunk of chunks) {
    for (const offset of offsetsOf(chunk)) {
      const part = chunk.data.subarray(Math.max(offset - chunk.at, 0), offset + blockBytes - chunk.at)
      blocks.get(offset)?.set(part, Math.max(chunk.at - offset, 0))
    }
  }
  if (truncate) send(store.delete(blocksFrom(path, size)))
  send(tx.objectStore('sizes').put({ path, size }))
  for (const [offset, block] of blocks) send(store.put(block, [path, offset]))
}

export function openInIdb(name: string): Files {
  let db: IDBPDatabase | undefined
  return {
    async read() {
      db ??= await connect(name, migrations, {})
      const [sizes, blocks] = await transact(db.transaction(stores), (tx) =>
        Promise.all([
          tx.objectStore('sizes').getAll() as Promise<{ path: string; size: number }[]>,
          readRecords<[string, number], Uint8Array>(tx.objectStore<string>('blocks')),
        ]),
      )
      const files = new Map(sizes.map(({ path, size }) => [path, new Uint8Array(size)]))
      for (const [[path, offset], block] of blocks) {
        const file = files.get(path)
        file?.set(block.subarray(0, file.length - offset), offset)
      }
      return files
    },
    async write(groups, removed) {
      db ??= await connect(name, migrations, {})
      await transact(db.transaction(stores, 'readwrite', { durability: 'strict' }), (tx) => {
        for (const path of removed) {
          send(tx.objectStore('sizes').delete(path))
          send(tx.objectStore('blocks').delete(blocksFrom(path, 0)))
        }
        return Promise.all(groups.flat().map((file) => writeFile(tx, file)))
      })
    },
    close() {
      db?.close()
      db = undefined
    },
  }
}
