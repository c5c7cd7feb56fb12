import { pglite } from 'ledgerline/pglite'
import { ledgerStorageSuite } from 'ledgerline/testing'
import { indexedDb, type LedgerOptions } from 'ledgerline/worker'
// A later format does not exist, so the test makes one up, which takes the adapter's source.
import { type Migration, migrations } from '../../packages/client/src/storage/idb-layout.ts'
import { openIndexedDb } from '../../packages/client/src/storage/indexed-db.ts'
import { pgliteFaults } from './pglite-faults.ts'
import { skipInitdb } from './skip-initdb.ts'
import { codeOf, nthCommit, refuseQuota, whileReplaced } from './storage-faults.ts'

async function runSuite(storage: LedgerOptions['storage']): Promise<Record<string, string>> {
  const results: Record<string, string> = {}
  for (const { name, run } of ledgerStorageSuite()) results[name] = await run(storage).then(() => 'passed', String)
  return results
}

/** Gives what a store's saved state reads as, or the code that opening fails with, after each step. */
async function migrate(): Promise<unknown[]> {
  const rewrite: Migration = async (tx) => {
    const states = tx.objectStore('states')
    await states.put(`${await states.get('bucket')}, migrated`, 'bucket')
  }
  const broken: Migration = () => {
    throw new Error('a fault in the step')
  }
  const first = await openIndexedDb('migrating')
  await first.commit({ states: new Map([['bucket', 'saved']]) })
  await first.close()
  const readings: unknown[] = []
  for (const later of [[rewrite, broken], [], [rewrite], [rewrite], []]) {
    try {
      const store = await openIndexedDb('migrating', {}, [...migrations, ...later])
      readings.push(...(await store.readStates(['bucket'])))
      await store.close()
    } catch (error) {
      readings.push((error as { code: string }).code)
    }
  }
  return readings
}

/** Two engines open a full device, so neither can leave its token, and a third has written between them. */
async function fenceWhenFull(): Promise<unknown[]> {
  const open = async () => {
    const store = await openIndexedDb('full', { takeOver: true })
    return { store, outbox: (await store.load()).outbox }
  }
  const openFull = () => whileReplaced(IDBObjectStore, 'put', refuseQuota, open)
  const [first, between] = [await openFull(), await open()]
  await between.store.commit({ outbox: nthCommit(1).outbox })
  const last = await openFull()
  const commits = [await codeOf(first.store.commit(nthCommit(1))), await codeOf(last.store.commit(nthCommit(2)))]
  return [...commits, (await open()).outbox.map(({ order }) => order)]
}

/** How many events a read gives when one is wanted, and when any number will do. */
async function readSparsely(): Promise<number[]> {
  const store = await openIndexedDb('sparse')
  const events = Array.from({ length: 5000 }, (_, n) => nthCommit(n + 1).events.events).flat()
  await store.commit({ events: { log: 1, after: 0, events } })
  return [(await store.readEvents(1, 0, 1)).length, (await store.readEvents(1, 0)).length]
}

/** A request fails by itself, among others that nothing waits for. Gives the error, and what was left unhandled. */
async function failMidway(): Promise<unknown[]> {
  const unhandled: string[] = []
  addEventListener('unhandledrejection', ({ reason }) => unhandled.push(String(reason)))
  const store = await openIndexedDb('midway')
  await store.commit(nthCommit(1))
  const addInstead = IDBObjectStore.prototype.add
  const failed = await whileReplaced(IDBObjectStore, 'put', addInstead, () =>
    store.commit(nthCommit(2)).catch(({ cause }) => cause.name),
  )
  await openIndexedDb('never made', { mustExist: true }).catch(() => {})
  return [failed, (await store.load()).outbox.length, unhandled]
}

const tasks = {
  failMidway,
  indexedDb: () => runSuite(indexedDb()),
  pglite: () => runSuite(pglite()),
  migrate,
  fenceWhenFull,
  readSparsely,
  pgliteFaults,
}

skipInitdb()
self.onmessage = async ({ data }: MessageEvent<keyof typeof tasks>) => postMessage(await tasks[data]().catch(String))
