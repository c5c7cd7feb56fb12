// Databases, workers and pages that fail or come and go, and what must not be left behind.

import { serveEmptyCluster } from './support/empty-cluster.ts'
import { expect, test } from './support/fixtures.ts'
import { serveStrictApp } from './support/harness.ts'

test.use({ onDisk: false })

/** Runs some code in each of the device's later workers, before their own. */
const beforeWorker = (device, code) =>
  device.context.route('**/{bank,pglite}.worker-*.js', async (route) => {
    const response = await route.fetch()
    await route.fulfill({ response, body: `(${code})();${await response.text()}` })
  })

const deposit = () => store.execute('account', 'a', 'deposit', { amount: 1 })

test('a lost database connection is made again, a bounded number of times', async ({ north }) => {
  north.proxy.setOnline(false)
  await north.run('withdraw', { amount: 1 })
  await north.dropConnections(1000)
  expect(await north.failureOf(deposit)).toMatchObject({ code: 'storage-failed' })
  await north.open()
  expect([await north.balance(), (await north.status()).pending]).toEqual([99, 1])
})

for (const ledger of ['indexedDb', 'pglite']) {
  test.describe(`on ${ledger}`, () => {
    test.use({ ledger })
    if (ledger === 'pglite') test.beforeEach(({ harness }) => serveEmptyCluster(harness))

    test('a database that never opens, or is denied, rejects openStore and is not replaced by memory', async ({
      launch,
    }) => {
      const north = await launch('north')
      const open = (ledger) => openDevice({ user: 'north', ledger })
      await beforeWorker(north, () => {
        indexedDB.open = () => Object.setPrototypeOf(new EventTarget(), IDBOpenDBRequest.prototype)
        const wait = setTimeout
        // PGlite's download keeps its two minutes.
        globalThis.setTimeout = (fire, delayMs) => wait(fire, delayMs < 120_000 ? delayMs / 100 : delayMs)
      })
      expect(await north.failureOf(open, ledger)).toMatchObject({
        code: 'storage-failed',
        message: expect.stringContaining('no answer'),
      })
      await beforeWorker(north, () => {
        indexedDB.open = () => {
          throw new DOMException('Storage is blocked', 'SecurityError')
        }
      })
      expect(await north.failureOf(open, ledger)).toMatchObject({
        code: 'storage-failed',
        message: expect.stringContaining('blocked'),
      })
      await expect.poll(() => north.locks()).toEqual([])
    })
  })
}

test('when site data is cleared every tab is told, and a reload starts from the beginning', async ({
  north,
  harness,
  server,
}) => {
  const tab = await north.newTab()
  await tab.open()
  await tab.page.evaluate(() => store.watchStatus(({ lastError }) => Object.assign(window, { lastError })))
  const session = await north.context.newCDPSession(north.page)
  await session.send('Storage.clearDataForOrigin', { origin: new URL(harness.url).origin, storageTypes: 'all' })
  await expect.poll(() => tab.page.evaluate(() => lastError?.code)).toBe('storage-cleared')
  for (const one of [north, tab]) expect(await one.failureOf(deposit)).toMatchObject({ code: 'storage-cleared' })

  expect(await north.failureOf(() => openDevice({ user: 'north' }))).toMatchObject({ code: 'reload-needed' })
  await tab.reload()
  await tab.sync()
  expect([await tab.balance(), await tab.page.evaluate(() => readStoredEvents('north'))]).toEqual([
    100,
    await server.log(),
  ])
})

test('openStore waits for a slow worker script, and names one that is HTML', async ({ launch }) => {
  const north = await launch('north')
  const requested = Promise.withResolvers()
  await north.context.route('**/bank.worker-*.js', requested.resolve, { times: 1 })
  const early = north.page.evaluate(async () => {
    await openDevice({ user: 'north' })
    return (await store.execute('account', 'a', 'deposit', { amount: 1 })).events.length
  })
  const route = await requested.promise
  expect(await north.page.evaluate(() => typeof store)).toBe('undefined')
  await route.continue()
  expect(await early).toBe(1)

  await north.page.reload()
  await north.context.route('**/bank.worker-*.js', (html) => html.fulfill({ contentType: 'text/html', body: '<p>' }))
  expect(await north.failureOf(() => openDevice({}))).toMatchObject({
    code: 'worker-failed',
    message: expect.stringContaining('served as JavaScript'),
  })
})

test('stores that are opened and closed over each other repeat no write and leave no worker or lock', async ({
  launch,
}) => {
  const north = await launch('north')
  const balance = await north.page.evaluate(async () => {
    const open = (worker = starters.bank) => openStore({ worker, user: 'north' })
    const write = (store) => store.execute('account', 'a', 'deposit', { amount: 1 })
    const writes = []
    // An effect that runs twice, then a module that is replaced and so brings another function.
    for (const worker of [starters.bank, starters.bank, () => starters.bank(), () => starters.bank()]) {
      const [dropped, kept] = [open(worker).then((store) => store.close()), await open(worker)]
      writes.push(write(kept), dropped, kept.close())
    }
    const last = await open()
    await Promise.all(writes)
    return (await last.get('account', 'a').finally(() => last.close())).state.balance
  })
  expect(balance).toBe(4)
  await expect.poll(async () => [await north.locks(), north.page.workers()]).toEqual([[], []])
})

test("under React's StrictMode and Vite's hot reload a click counts once, and nothing is left behind", async ({
  page,
  folder,
}) => {
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  const app = await serveStrictApp(folder)
  const held = () =>
    page.evaluate(async () => (await navigator.locks.query()).held.map(({ name }) => name.split(':')[0]))
  try {
    await page.goto(app.url)
    for (const round of [1, 2, 3]) {
      if (round > 1) await app.hotReload()
      // Each version of the module mounts its effect twice, and the count would start again after a full reload.
      await expect.poll(() => page.evaluate(() => globalThis.effects)).toBe(2 * round)
      await page.getByRole('button', { name: `Balance ${round - 1}` }).click()
      await expect(page.getByRole('button')).toHaveText(`Balance ${round}`)
      await expect.poll(async () => [page.workers().length, (await held()).length]).toEqual([1, 4])
    }
    await page.evaluate(() => unmount())
    await expect.poll(async () => [page.workers(), await held(), errors]).toEqual([[], [], []])
  } finally {
    await app.close()
  }
})

test('the first write asks for persistence, and the answer and the usage can be read', async ({ launch }) => {
  const north = await launch('north')
  await north.page.evaluate(() => {
    const { persist } = StorageManager.prototype
    window.answers = []
    StorageManager.prototype.persist = function () {
      answers.push(persist.call(this))
      return answers.at(-1)
    }
  })
  await north.open()
  expect(await north.page.evaluate(() => answers.length)).toBe(0)
  for (const amount of [1, 2]) await north.run('deposit', { amount })
  const answers = await north.page.evaluate(() => Promise.all(window.answers))
  const { persisted, usageBytes, quotaBytes } = await north.call('storageInfo')
  expect([answers, usageBytes > 0, quotaBytes > usageBytes]).toEqual([[persisted], true, true])
})

test('an old app keeps and reports events that it cannot apply, and the fixed one applies them', async ({
  north,
  launch,
}) => {
  await north.run('deposit', { amount: 13 })
  await north.call('append', 'note', 'n', [{ event: 'written', data: 'Hello' }], { expect: 'new' })
  await north.sync()
  const south = await launch('south')
  await south.open({ model: 'oldBank' })
  await south.sync()
  south.proxy.setOnline(false)
  await south.page.reload()
  await south.open({ model: 'oldBank', sync: { paused: true } })
  expect([await south.balance(), await south.status()]).toMatchObject([100, { upgradeNeeded: true, sequence: 3 }])
  await south.reload()
  expect([await south.balance(), await south.call('list', 'note'), await south.status()]).toMatchObject([
    113,
    [{ state: { lines: ['Hello'] } }],
    { upgradeNeeded: false },
  ])
})

test('5,000 watchers that come and go, in another tab, leave nothing behind', async ({ north }) => {
  const tab = await north.newTab()
  await tab.open()
  const cycle = (count) =>
    tab.page.evaluate(async (total) => {
      for (let done = 0; done < total; done += 100) {
        const watch = () =>
          new Promise((heard) => {
            const stop = store.watch('account', 'a', () => heard(stop()))
          })
        await Promise.all(Array.from({ length: 100 }, watch))
      }
      await store.status()
    }, count)
  const sessions = await Promise.all([north, tab].map(({ page }) => north.context.newCDPSession(page)))
  const measure = async (session) => {
    await session.send('HeapProfiler.collectGarbage')
    const { usedSize } = await session.send('Runtime.getHeapUsage')
    return { usedSize, listeners: (await session.send('Memory.getDOMCounters')).jsEventListeners }
  }
  await cycle(1000)
  const before = await Promise.all(sessions.map(measure))
  await cycle(5000)
  for (const [index, { usedSize, listeners }] of (await Promise.all(sessions.map(measure))).entries()) {
    // One small object kept for each watcher would be more than this.
    expect(usedSize - before[index].usedSize).toBeLessThan(150_000)
    expect(listeners).toBeLessThanOrEqual(before[index].listeners)
  }

  // A watcher that the engine still had would be told of the next write, besides the one that is started here.
  await north.page.workers()[0].evaluate(() => {
    const { postMessage } = MessagePort.prototype
    globalThis.readings = 0
    MessagePort.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] === 'notify') readings += message.argumentList[1].value.length
      postMessage.call(this, message, ...rest)
    }
  })
  const told = () => north.page.workers()[0].evaluate(() => readings)
  await tab.call('pause')
  await tab.page.evaluate(() => new Promise((heard) => store.watch('account', 'a', heard)))
  const atFirst = await told()
  await tab.run('withdraw', { amount: 1 })
  expect((await told()) - atFirst).toBe(1)
})
