import { ledgerStorageSuite } from 'ledgerline/testing'
import { serveEmptyCluster } from './support/empty-cluster.ts'
import { expect, test } from './support/fixtures.ts'

// In one worker, so that the second test on PGlite does not make the empty cluster beside the first.
test.describe.configure({ mode: 'default' })
test.beforeEach(({ harness }) => serveEmptyCluster(harness))

const run = ({ page }, task) => page.evaluate((name) => runInWorker(name), task)
const passed = Object.fromEntries(ledgerStorageSuite().map(({ name }) => [name, 'passed']))

test('IndexedDB passes the storage suite in a worker, migrates all or nothing, and fences a full device', async ({
  launch,
}) => {
  const north = await launch('north')
  expect(await run(north, 'indexedDb')).toEqual(passed)
  expect(await run(north, 'migrate')).toEqual([
    'storage-failed',
    'saved',
    'saved, migrated',
    'saved, migrated',
    'newer-format',
  ])
  expect(await run(north, 'fenceWhenFull')).toEqual(['store-locked', 'done', [1, 2]])
  expect(await run(north, 'failMidway')).toEqual(['ConstraintError', 1, []])
  expect(await run(north, 'readSparsely')).toEqual([200, 3200])
})

test('PGlite passes the storage suite in a worker', async ({ launch }) => {
  expect(await run(await launch('north'), 'pglite')).toEqual(passed)
})

test('on PGlite a write that was reported saved stays and one that failed does not, whatever the disk does', async ({
  launch,
}) => {
  expect(await run(await launch('north'), 'pgliteFaults')).toEqual({
    adopted: ['log 1, outbox 1, directory 1', true, null, true],
    fullDirectory: ['done', 'storage-full', 'log 2, outbox 1,2, directory 1', 'storage-full'],
    shortWrite: ['storage-full', 'done', 1],
    fullLifeboat: ['storage-full', 'log 3, outbox 1,2,3, directory 1'],
    unreadableOnce: ['storage-failed'],
    migration: ['storage-failed', 'log 3, outbox 11,12,13, directory 1', 'newer-format'],
    corruptPage: [[11, 12, 13], 'storage-failed', 'log lost at 3, outbox 1,2,3, directory 2'],
    lostFlushes: ['done', 'done', 'log lost at 3, outbox 1,2,3,4,5, directory 3'],
    unreadableForGood: ['storage-failed', 'log lost at 3, outbox 1,2,3,4,5, directory 4', 'done', 1, 1],
  })
})
