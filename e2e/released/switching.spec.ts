// A store goes from pglite() to indexedDb() and back, with and without a wipe of IndexedDB on the way.
import type { Browser, Page } from '@playwright/test'
import type { Conflict } from 'ledgerline/client'
import { readServerLog } from '../support/processes.ts'
import { type Build, releases, today } from './builds.ts'
import type { BrowserStorage, Device } from './devices.ts'
import { sync } from './expectations.ts'
import { expect, test } from './fixtures.ts'
import type { Scratch } from './scratch.ts'
import { databases } from './servers.ts'

const deposit = (device: Device, appendKey: string): Promise<unknown> =>
  device('execute', 'account', 'a', 'deposit', { amount: 1 }, { appendKey })

const wipe = (page: Page): Promise<unknown> =>
  page.evaluate(async () => {
    for (const { name = '' } of await indexedDB.databases())
      await new Promise((resolve) => (indexedDB.deleteDatabase(name).onsuccess = resolve))
  })

/** Deletes their records, as expiry does. */
const expireReceipts = (page: Page): Promise<unknown> =>
  page.evaluate(async () => {
    const [{ name = '' }] = await indexedDB.databases()
    const opening = indexedDB.open(name)
    await new Promise((resolve) => (opening.onsuccess = resolve))
    const tx = opening.result.transaction('receipts', 'readwrite')
    tx.objectStore('receipts').delete(IDBKeyRange.lowerBound(0))
    await new Promise((resolve) => (tx.oncomplete = resolve))
    opening.result.close()
  })

async function setUp(scratch: Scratch, browser: Browser, origin: string) {
  const { url } = await (await databases.sqlite(scratch)).serve(today)
  const context = await browser.newContext()
  scratch.defer(() => context.close())
  const page = await context.newPage()
  const device: Device = async (...asked) =>
    JSON.parse(await page.evaluate((asked) => Reflect.get(globalThis, 'callStore')(asked), asked))
  /** Opens the store paused, and closes it after the work. */
  async function on(build: Build, storage: BrowserStorage, work: () => Promise<unknown>): Promise<void> {
    await page.goto(`${origin}${build.name}/index.html?${new URLSearchParams({ storage, user: 'north', url })}`)
    await work()
    await device('close')
  }
  const logged = async (): Promise<string[]> => (await readServerLog(url)).map(({ appendKey }) => appendKey)
  const write = (appendKey: string) => () => deposit(device, appendKey)
  const writeAndSync = (appendKey: string) => () => deposit(device, appendKey).then(() => sync(device))
  const expectCounts = (pending: number, conflicts: number) => async () =>
    expect(await device('status')).toMatchObject({ pending, conflicts })
  return { page, device, on, logged, write, writeAndSync, expectCounts }
}

test('work outlives a wipe and any time on indexedDb(), and a switch brings nothing back', async ({
  scratch,
  browser,
  origin,
}) => {
  const { page, device, on, logged, write, expectCounts } = await setUp(scratch, browser, origin)
  // The log comes to hold these, which the directory has as pending, in the inbox, and retried.
  const sentAnyway = ['waiting', 'beaten', 'retried']
  await on(today, 'pglite', async () => {
    for (const appendKey of ['cancelled', 'stranded', ...sentAnyway]) await deposit(device, appendKey)
    for (const appendKey of ['cancelled', 'beaten', 'retried']) await device('cancel', appendKey)
    await device('conflicts.retry', 'retried')
  })
  await wipe(page)
  await on(today, 'indexed-db', async () => {
    for (const appendKey of sentAnyway) await deposit(device, appendKey)
    await sync(device)
  })
  await expireReceipts(page)
  await on(today, 'indexed-db', write('between'))
  await on(today, 'pglite', expectCounts(5, 1))

  await on(today, 'indexed-db', async () => {
    await sync(device)
    expect(await logged()).toEqual([...sentAnyway, 'between', 'stranded'])
    const inbox = await device<Conflict[]>('conflicts.list')
    expect(inbox.map(({ reason }) => reason.code)).toEqual(['cancelled', 'superseded'])
    for (const { appendKey } of inbox) await device('conflicts.dismiss', appendKey)
  })
  await expireReceipts(page)
  await on(today, 'pglite', expectCounts(0, 0))

  await test.step('a directory that does not open leaves a notice', async () => {
    await page.evaluate(async () => {
      const [directory] = await Array.fromAsync((await navigator.storage.getDirectory()).values())
      await directory.removeEntry('%2FPG_VERSION')
    })
    await wipe(page)
    await on(today, 'indexed-db', write('last'))
    await on(today, 'pglite', async () => {
      expect(await device('conflicts.list')).toMatchObject([{ reason: { code: 'storage-failed' } }])
      await expectCounts(1, 1)()
    })
  })
})

for (const release of releases()) {
  test(`a switch by ${release.name} brings nothing back, though its receipts have expired`, async ({
    scratch,
    browser,
    origin,
  }) => {
    const { page, device, on, write, expectCounts } = await setUp(scratch, browser, origin)
    await on(release, 'pglite', write('sent'))
    await on(release, 'indexed-db', () => sync(device))
    await expireReceipts(page)
    await on(today, 'pglite', expectCounts(0, 0))
  })

  for (const hasSynced of [false, true]) {
    test(`work outlives a wipe under ${release.name}, in a store that has ${hasSynced ? '' : 'never '}synced`, async ({
      scratch,
      browser,
      origin,
    }) => {
      const { page, device, on, logged, writeAndSync, expectCounts } = await setUp(scratch, browser, origin)
      await on(release, 'pglite', async () => {
        if (hasSynced) await writeAndSync('first')().then(() => device('pause'))
        await deposit(device, 'stranded')
      })
      await wipe(page)
      await on(release, 'indexed-db', writeAndSync('between'))
      if (hasSynced) await expireReceipts(page)
      await on(today, 'pglite', () => expectCounts(1, 0)().then(() => sync(device)))
      expect(await logged()).toEqual([...(hasSynced ? ['first'] : []), 'between', 'stranded'])
    })
  }
}
