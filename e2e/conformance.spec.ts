import { ledgerStorageSuite } from 'ledgerline/testing'
import { expect, test } from './support/fixtures.ts'

test("the storage suite passes in a worker on both ledgers, and a format's migration is all or nothing", async ({
  launch,
}) => {
  const { page } = await launch('north')
  const run = (task) => page.evaluate((name) => runInWorker(name), task)
  const passed = Object.fromEntries(ledgerStorageSuite().map(({ name }) => [name, 'passed']))
  expect(await Promise.all(['indexedDb', 'pglite'].map(run))).toEqual([passed, passed])
  expect(await run('migrate')).toEqual([
    'storage-failed',
    'saved',
    'saved, migrated',
    'saved, migrated',
    'newer-format',
  ])
})
