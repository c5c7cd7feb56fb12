// One PGlite ledger on a disk that fails in one way after another. A later format is made up, which takes the source.
import { openPglite } from '../../packages/client/src/pglite/pglite.ts'
import { migrations } from '../../packages/client/src/pglite/schema.ts'
import type { LocalStorage } from '../../packages/client/src/storage/contract.ts'
import { openIndexedDb } from '../../packages/client/src/storage/indexed-db.ts'
import { codeOf, nthCommit, refuseQuota, whileReplaced } from './storage-faults.ts'

declare const FileSystemSyncAccessHandle: { prototype: object }

const awkward = '\ufeff\0\ud800\n"\\u0000'
const seen: string[] = []
let steps = migrations
let store: LocalStorage

async function open(withSteps = steps): Promise<void> {
  await store?.close()
  store = await openPglite('faults', {}, withSteps)
}

async function directories(): Promise<FileSystemDirectoryHandle[]> {
  const found: FileSystemDirectoryHandle[] = []
  for await (const entry of (await navigator.storage.getDirectory()).values())
    found.push(entry as FileSystemDirectoryHandle)
  return found
}

/** What the store holds. Directories are numbered as they appear. */
async function summary(): Promise<string> {
  const { meta, outbox } = await store.load()
  const names = (await directories()).map(({ name }) => name)
  seen.push(...names.filter((name) => !seen.includes(name)))
  const log = meta?.lostCopy ? `lost at ${meta.lostCopy.sequence}` : (await store.readEvents(1, 0)).length
  return `log ${log}, outbox ${outbox.map(({ order }) => order)}, directory ${names.map((name) => seen.indexOf(name) + 1)}`
}

const reopen = (): Promise<string> => open().then(summary)
const commit = (nth: number): Promise<string> => codeOf(store.commit(nthCommit(nth)))
const whileWrites = <Value>(write: (data: Uint8Array) => number, work: () => Promise<Value>): Promise<Value> =>
  whileReplaced(FileSystemSyncAccessHandle, 'write', write, work)

function failToRead(): Promise<string> {
  const getFile = (): Promise<never> => Promise.reject(new DOMException('Try later', 'NotReadableError'))
  return whileReplaced(FileSystemFileHandle, 'getFile', getFile, () => codeOf(open()))
}

/** Changes a byte in each table file that holds this text. */
async function corrupt(text: string): Promise<void> {
  for await (const handle of (await directories())[0]?.values() ?? []) {
    if (handle.kind !== 'file' || !handle.name.includes('base')) continue
    const position = new TextDecoder('latin1').decode(await (await handle.getFile()).arrayBuffer()).indexOf(text)
    if (position < 0) continue
    const writer = await handle.createWritable({ keepExistingData: true })
    await writer.write({ type: 'write', position, data: '?' })
    await writer.close()
  }
}

const scenes: Record<string, () => Promise<unknown[]>> = {
  async adopted() {
    store = await openIndexedDb('faults')
    const { events, outbox } = nthCommit(1)
    const receipt = { status: 'confirmed', append: outbox.put[0] as (typeof outbox.put)[0], sequence: 1 } as const
    const receipts = { stamp: { deviceMs: 1, logMs: 1 }, put: [receipt] }
    await store.commit({ ...nthCommit(1), receipts, states: new Map([[awkward, awkward]]) })
    await store.commit({ events: { ...events, log: 0 } })
    const reading = await reopen()
    const states = await store.readStates([awkward, awkward.replace('\ud800', '\ufffd')])
    const sameText = JSON.stringify(await store.readEvents(1, 0)) === JSON.stringify(events.events)
    return [reading, states[0] === awkward, states[1] ?? null, sameText]
  },
  // The directory lacks the second commit, as after a kill between the lifeboat's flush and its own.
  fullDirectory: () =>
    whileWrites(refuseQuota, async () => [await commit(2), await commit(3), await reopen(), await commit(3)]),
  async shortWrite() {
    const halfWritten = await whileWrites(
      ({ length }) => length >> 1,
      () => commit(3),
    )
    return [halfWritten, await commit(3), (await store.readEvents(1, 0, 1)).length]
  },
  async fullLifeboat() {
    const refused = await whileReplaced(IDBObjectStore, 'put', refuseQuota, () => commit(4))
    return [refused, await summary()]
  },
  unreadableOnce: async () => [await failToRead(), await reopen()],
  async migration() {
    const rewrite = `UPDATE ledgerline.outbox SET record = replace(record, '"order":', '"order":1')`
    const failed = await codeOf(open([...migrations, rewrite, 'SELECT 1 / 0']))
    steps = [...migrations, rewrite]
    return [failed, await reopen(), await codeOf(open(migrations)), await reopen()]
  },
  async corruptPage() {
    await store.close()
    await corrupt('"eventId":"e2"')
    await open()
    return [await codeOf(store.readEvents(1, 0)), await reopen()]
  },
  async lostFlushes() {
    const keep = (nth: number): Promise<string> => codeOf(store.commit({ outbox: nthCommit(nth).outbox }))
    const saved = await whileWrites(
      ({ length }) => length,
      async () => [await keep(4), await keep(5)],
    )
    return [...saved, await reopen()]
  },
  async unreadableForGood() {
    const failures = new Set<string>()
    for (let count = 0; count < 6; count++) failures.add(await failToRead())
    const reading = await reopen()
    return [...failures, reading, (await store.readReceipts(['p1'])).size, (await store.readEvents(0, 0)).length]
  },
}

export async function pgliteFaults(): Promise<Record<string, unknown>> {
  const results: Record<string, unknown> = {}
  for (const [name, scene] of Object.entries(scenes)) results[name] = await scene().catch(String)
  return results
}
