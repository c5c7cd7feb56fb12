import { pglite } from 'ledgerline/pglite'
import { ledgerStorageSuite } from 'ledgerline/testing'
import { indexedDb, type LedgerOptions } from 'ledgerline/worker'
// A later format does not exist, so the test makes one up, which takes the adapter's source.
import { type Migration, migrations } from '../../packages/client/src/storage/idb-layout.ts'
import { openIndexedDb } from '../../packages/client/src/storage/indexed-db.ts'

async function runSuite(storage: LedgerOptions['storage']): Promise<Record<string, string>> {
  const results: Record<string, string> = {}
  for (const { name, run } of ledgerStorageSuite()) results[name] = await run(storage).then(() => 'passed', String)
  return results
}

/** Gives what a store's saved state reads as, or the code that opening fails with, after each step. */
async function migrate(): Promise<unknown[]> {
  const rewrite: Migration = async (_, tx) => {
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

const tasks = { indexedDb: () => runSuite(indexedDb()), pglite: () => runSuite(pglite()), migrate }

self.onmessage = async ({ data }: MessageEvent<keyof typeof tasks>) => postMessage(await tasks[data]())
