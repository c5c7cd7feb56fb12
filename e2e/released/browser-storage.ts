// Copies an origin's IndexedDB and OPFS through their own APIs, so that the copy does not depend on a browser's files.
import type { Page } from '@playwright/test'
import type { Files } from './builds.ts'

interface Origin {
  readonly databases: {
    readonly name: string
    readonly version: number
    readonly stores: {
      readonly name: string
      readonly options: IDBObjectStoreParameters
      readonly indexes: ({ name: string; keyPath: string | string[] } & IDBIndexParameters)[]
      readonly keys: IDBValidKey[]
      readonly values: unknown[]
    }[]
  }[]
  /** A folder has no bytes, and comes before what it holds. */
  readonly opfs: { readonly path: string[]; readonly bytes?: Uint8Array<ArrayBuffer> }[]
}

/** Runs in the page. */
async function readOrigin(): Promise<Origin> {
  const answer = <Value>(request: IDBRequest<Value>): Promise<Value> =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result)
      request.onerror = () => reject(request.error)
    })
  const origin: Origin = { databases: [], opfs: [] }
  for (const { name = '' } of await indexedDB.databases()) {
    const db = await answer(indexedDB.open(name))
    const stores = Array.from(db.objectStoreNames, async (name) => {
      const store = db.transaction(name).objectStore(name)
      const indexes = Array.from(store.indexNames, (name) => {
        const { keyPath, unique, multiEntry } = store.index(name)
        return { name, keyPath, unique, multiEntry }
      })
      const [keys, values] = await Promise.all([answer(store.getAllKeys()), answer(store.getAll())])
      return { name, options: { keyPath: store.keyPath, autoIncrement: store.autoIncrement }, indexes, keys, values }
    })
    origin.databases.push({ name, version: db.version, stores: await Promise.all(stores) })
    db.close()
  }
  const walk = async (folder: FileSystemDirectoryHandle, above: string[]): Promise<void> => {
    for await (const entry of folder.values()) {
      const path = [...above, entry.name]
      const bytes = entry.kind === 'file' ? new Uint8Array(await (await entry.getFile()).arrayBuffer()) : undefined
      origin.opfs.push({ path, bytes })
      if (entry.kind === 'directory') await walk(entry, path)
    }
  }
  await walk(await navigator.storage.getDirectory(), [])
  return origin
}

/** Runs in the page. */
async function writeOrigin({ databases, opfs }: Origin): Promise<void> {
  for (const { name, version, stores } of databases) {
    const request = indexedDB.open(name, version)
    request.onupgradeneeded = () => {
      for (const { name, options, indexes, keys, values } of stores) {
        const store = request.result.createObjectStore(name, options)
        for (const index of indexes) store.createIndex(index.name, index.keyPath, index)
        for (const [at, value] of values.entries()) store.add(value, options.keyPath === null ? keys[at] : undefined)
      }
    }
    await new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result.close())
      request.onerror = () => reject(request.error)
    })
  }
  const folders = new Map([['', await navigator.storage.getDirectory()]])
  const writes: Promise<void>[] = []
  for (const { path, bytes } of opfs) {
    const parent = folders.get(path.slice(0, -1).join('/')) as FileSystemDirectoryHandle
    const name = path.at(-1) as string
    const write = async (content: Uint8Array<ArrayBuffer>): Promise<void> => {
      const file = await parent.getFileHandle(name, { create: true })
      if (content.length > 0) await new Blob([content]).stream().pipeTo(await file.createWritable())
    }
    if (bytes) writes.push(write(bytes))
    else folders.set(path.join('/'), await parent.getDirectoryHandle(name, { create: true }))
  }
  await Promise.all(writes)
}

/** Bytes go to a file of their own, where they compress well, and the JSON says where they are. */
export async function saveOrigin(page: Page): Promise<Files> {
  const chunks: Uint8Array[] = []
  let length = 0
  const json = JSON.stringify(await page.evaluate(readOrigin), (_, value) => {
    if (!(value instanceof Uint8Array)) return value
    chunks.push(value)
    length += value.length
    return { $bytes: [length - value.length, length] }
  })
  return { 'origin.json': Buffer.from(json), 'origin.bin': Buffer.concat(chunks) }
}

export async function restoreOrigin(page: Page, files: Files): Promise<void> {
  const bytes = new Uint8Array(files['origin.bin'] as Buffer)
  const origin = JSON.parse(String(files['origin.json']), (_, value) =>
    value?.$bytes ? bytes.slice(...value.$bytes) : value,
  )
  await page.evaluate(writeOrigin, origin)
}
