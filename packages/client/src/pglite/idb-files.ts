// PGlite's own `idb://` stores each changed file whole, and finds it by its time. This stores the changed blocks.
import type { FileWrite } from '@electric-sql/pglite/memfs-frontend'
import { type DBSchema, deleteDB, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb'
import { abort, inTime } from '../storage/idb-connection.ts'
import type { Files, Medium } from './files.ts'

const blockBytes = 32 * 1024

interface Layout extends DBSchema {
  sizes: { key: string; value: { path: string; size: number } }
  /** Keyed by the path and the block's offset. */
  blocks: { key: [string, number]; value: Uint8Array }
}

type Writing = IDBPTransaction<Layout, ['sizes', 'blocks'], 'readwrite'>

const blocksFrom = (path: string, offset: number): IDBKeyRange => IDBKeyRange.bound([path, offset], [path, Infinity])

async function writeFile(tx: Writing, { path, size, full, truncate, chunks }: FileWrite): Promise<unknown> {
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
  return Promise.all([
    truncate && store.delete(blocksFrom(path, size)),
    tx.objectStore('sizes').put({ path, size }),
    ...Array.from(blocks, ([offset, block]) => store.put(block, [path, offset])),
  ])
}

function open(name: string): Files {
  let db: IDBPDatabase<Layout> | undefined
  const upgrade = (made: IDBPDatabase<Layout>): void => {
    made.createObjectStore('sizes', { keyPath: 'path' })
    made.createObjectStore('blocks')
  }
  const connect = async (): Promise<IDBPDatabase<Layout>> => {
    db ??= await inTime(openDB<Layout>(name, 1, { upgrade, blocking: () => db?.close() }))
    return db
  }
  return {
    async read() {
      const tx = (await connect()).transaction(['sizes', 'blocks'])
      const blocks = tx.objectStore('blocks')
      const [sizes, keys, values] = await Promise.all([
        tx.objectStore('sizes').getAll(),
        blocks.getAllKeys(),
        blocks.getAll(),
        tx.done,
      ])
      const files = new Map(sizes.map(({ path, size }) => [path, new Uint8Array(size)]))
      for (const [index, [path, offset]] of keys.entries()) {
        const file = files.get(path)
        file?.set((values[index] as Uint8Array).subarray(0, file.length - offset), offset)
      }
      return files
    },
    async write(groups, removed) {
      const tx: Writing = (await connect()).transaction(['sizes', 'blocks'], 'readwrite', { durability: 'strict' })
      const remove = async (path: string): Promise<unknown> =>
        Promise.all([tx.objectStore('sizes').delete(path), tx.objectStore('blocks').delete(blocksFrom(path, 0))])
      const requests = [tx.done, ...groups.flat().map((file) => writeFile(tx, file)), ...removed.map(remove)]
      await Promise.all(requests).catch((cause) => abort(tx, requests, cause))
    },
    close() {
      db?.close()
      db = undefined
    },
  }
}

export const idb: Medium = {
  open,
  list: async () => (await inTime(indexedDB.databases())).map(({ name = '' }) => name),
  remove: (name) => inTime(deleteDB(name)),
}
