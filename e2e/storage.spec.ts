import { once } from 'node:events'
import { expect, test } from './support/fixtures.ts'

const deposits = (count) =>
  Array.from({ length: count }, (_, n) => ({
    appendKey: `k${n}`,
    command: { name: 'account.deposit', entityKey: `e${n % 300}`, input: { amount: 1 } },
  }))

const total = (device) =>
  device.page.evaluate(async () => (await store.list('account')).reduce((sum, { state }) => sum + state.balance, 0))

for (const ledger of ['indexedDb', 'pglite']) {
  test.describe(`on ${ledger}`, () => {
    test.use({ ledger })

    test('nothing is lost or half stored when the worker or the whole browser is killed', async ({
      north,
      server,
      harness,
    }) => {
      const expectInSql = async (sum) => {
        if (ledger !== 'pglite') return
        const sql = `SELECT sum((state->>'balance')::int)::int AS sum FROM entities`
        expect(await north.call('sql', sql)).toEqual([{ sum }])
      }
      north.proxy.setOnline(false)

      await test.step('the worker, right after a write and with another unanswered', async () => {
        const outcomes = await north.page.evaluate(async () => {
          const saved = await store.execute('account', 'a', 'withdraw', { amount: 20 })
          const unanswered = store.execute('account', 'a', 'withdraw', { amount: 5 })
          worker.terminate()
          return [await store.outcome(saved.appendKey), await store.outcome((await unanswered).appendKey)]
        })
        expect([outcomes, await north.balance()]).toEqual([['pending', 'pending'], 75])
        await expectInSql(75)
      })

      await test.step('the browser, right after a write; then it opens with no room at all', async () => {
        const processes = await north.processes()
        const closed = once(north.context, 'close')
        const appendKey = await north.run('withdraw', { amount: 5 })
        for (const { id } of processes) process.kill(id, 'SIGKILL')
        await closed
        await north.launch()
        // Chromium counts on the room that it last saw, so this takes a browser that has just started.
        const session = await north.context.newCDPSession(north.page)
        const { origin } = new URL(harness.url)
        await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 })
        await north.open()
        expect([await north.balance(), await north.outcome(appendKey)]).toEqual([70, 'pending'])
        expect(await north.call('exportUnsynced')).toContain(appendKey)
        await expectInSql(70)
        const refused = await north.failureOf(() => store.execute('account', 'a', 'empty'))
        expect(refused).toMatchObject({ code: 'storage-full' })
        await session.send('Storage.overrideQuotaForOrigin', { origin })
        await north.run('deposit', { amount: 1 })
        await north.run('withdraw', { amount: 1 })
        expect(await north.balance()).toBe(70)
      })

      await test.step('the worker, halfway through storing a page', async () => {
        await server.push({ appends: deposits(2000) })
        await north.page.workers()[0].evaluate(() => {
          const { put } = IDBObjectStore.prototype
          let segments = 0
          IDBObjectStore.prototype.put = function (...args) {
            if (this.name === 'segments' && ++segments === 5) for (postMessage('halfway'); ; );
            return put.apply(this, args)
          }
          const { write } = FileSystemSyncAccessHandle.prototype
          FileSystemSyncAccessHandle.prototype.write = function (data, options) {
            if (data.length < 200_000) return write.call(this, data, options)
            write.call(this, data.subarray(0, 100_001), options)
            for (postMessage('halfway'); ; );
          }
        })
        const halfway = north.page.evaluate(
          () => new Promise((resolve) => worker.addEventListener('message', () => resolve())),
        )
        await north.status()
        north.proxy.setOnline(true)
        await north.page.evaluate(() => dispatchEvent(new Event('online')))
        await halfway
        north.proxy.setOnline(false)
        await north.page.evaluate(() => worker.terminate())

        const stored = async () =>
          (ledger === 'pglite'
            ? await north.call('sql', 'SELECT record::json AS event FROM ledgerline.events ORDER BY position')
            : await north.page.evaluate(() => readStoredEvents('north'))
          ).map((row) => (ledger === 'pglite' ? row.event : row))
        expect([await total(north), await stored()]).toMatchObject([70, { length: 1 }])
        await north.sync()
        expect([await total(north), await stored()]).toEqual([2070, await server.log()])
        await expectInSql(2070)
      })
    })

    test('a write passes once after a full quota and a lost connection, and cleared data is reported', async ({
      launch,
      harness,
    }) => {
      const north = await launch('north')
      const session = await north.context.newCDPSession(north.page)
      const { origin } = new URL(harness.url)
      await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 300_000 })
      north.proxy.setOnline(false)
      await north.open()
      const writeLarge = () => {
        const data = Array.from({ length: 25_000 }, () => crypto.randomUUID()).join()
        return store.append('note', 'n', [{ event: 'written', data }], { expect: 'any' })
      }
      expect(await north.failureOf(writeLarge)).toMatchObject({ code: 'storage-full' })
      expect([(await north.status()).pending, await north.call('list', 'note')]).toEqual([0, []])

      await session.send('Storage.overrideQuotaForOrigin', { origin })
      expect(await north.failureOf(writeLarge)).toBe('no failure')
      await north.reload()
      expect(await north.call('list', 'note')).toMatchObject([{ version: 1, pending: 1 }])
      if (ledger === 'pglite')
        expect(await north.call('sql', 'SELECT pending FROM events')).toEqual([{ pending: true }])

      await north.dropConnections(1)
      await north.run('deposit', { amount: 1 })
      expect([await north.balance(), (await north.status()).pending]).toEqual([1, 2])

      await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' })
      await expect.poll(() => north.failureOf(() => store.status())).toMatchObject({ code: 'storage-cleared' })
    })
  })
}

test('appends ask for strict durability, events go into few records, and a reload replays none of them', async ({
  north,
  server,
}) => {
  await north.page.workers()[0].evaluate(() => {
    const { put } = IDBObjectStore.prototype
    globalThis.puts = []
    IDBObjectStore.prototype.put = function (...args) {
      puts.push(`${this.name} ${this.transaction.durability}`)
      return put.apply(this, args)
    }
  })
  await north.run('withdraw', { amount: 1 })
  await server.push({ appends: deposits(3000) })
  await north.sync()
  expect(await total(north)).toBe(3099)
  const puts = await north.page.workers()[0].evaluate(() => puts)
  expect(new Set(puts.filter((put) => put.startsWith('outbox')))).toEqual(new Set(['outbox strict']))
  expect(puts.filter((put) => put.startsWith('segments')).length).toBeLessThan(25)

  await north.reload()
  expect([await total(north), (await north.modelCalls()).evolve < 500]).toEqual([3099, true])
})

test('a long outbox that was partly rebased, and its receipts, read back the same after a reload', async ({
  north,
  south,
}) => {
  south.proxy.setOnline(false)
  const keys = await south.page.evaluate(async () => {
    const saved = []
    for (let n = 0; n < 300; n++)
      saved.push(
        await (n % 2
          ? store.execute('account', 'a', 'withdraw', { amount: 1 })
          : store.execute('account', `e${n}`, 'deposit', { amount: 1 })
        ).catch(() => []),
      )
    return saved.flat().map(({ appendKey }) => appendKey)
  })
  await north.run('withdraw', { amount: 50 })
  await north.sync()
  south.proxy.intercept = ({ route }) => (route === 'push' ? Promise.reject(new Error('cut')) : undefined)
  south.proxy.setOnline(true)
  await expect.poll(() => south.status()).toMatchObject({ pending: 200, conflicts: 50 })
  const snapshot = () =>
    south.page.evaluate((all) => Promise.all([store.list('account'), ...all.map((key) => store.outcome(key))]), keys)
  const rebased = await snapshot()
  await south.reload()
  expect(await snapshot()).toEqual(rebased)

  south.proxy.intercept = undefined
  await south.sync()
  const settled = await snapshot()
  await south.reload()
  expect(await snapshot()).toEqual(settled)
  expect(settled.filter(({ status }) => status === 'confirmed')).toHaveLength(200)
})

test('an engine that has lost its store to another commits nothing, and its write goes to a new one', async ({
  north,
}) => {
  north.proxy.setOnline(false)
  const ownerToken = (put) =>
    north.page.evaluate(async (token) => {
      const done = (request) =>
        new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)))
      const db = await done(indexedDB.open('ledgerline:["north","default"]'))
      const meta = db.transaction('meta', 'readwrite').objectStore('meta')
      if (token) meta.put(token, 'owner')
      return done(meta.get('owner')).finally(() => db.close())
    }, put)
  await ownerToken('another engine')
  await north.run('withdraw', { amount: 1 })
  expect(await ownerToken()).not.toBe('another engine')
  await north.reload()
  expect([await north.balance(), (await north.status()).pending]).toEqual([99, 1])
})

test('a store in a newer disk format is refused clearly', async ({ north }) => {
  await north.page.evaluate(async () => {
    await store.close()
    await new Promise((resolve) =>
      Object.assign(indexedDB.open('ledgerline:["north","default"]', 99), { onsuccess: resolve }),
    )
  })
  expect(await north.failureOf(() => openDevice({ user: 'north' }))).toMatchObject({ code: 'newer-format' })
})

test('errors cross from the worker typed, and a worker that cannot start says why', async ({ north }) => {
  const rejection = await north.page.evaluate(() =>
    store
      .execute('account', 'a', 'withdraw', { amount: 101 })
      .catch(({ name, code, reason }) => ({ name, code, reason })),
  )
  expect(rejection).toEqual({
    name: 'LedgerlineError',
    code: 'rejected',
    reason: { code: 'insufficient-funds', message: 'Only 100 left' },
  })

  const missing = () => openStore({ worker: () => new Worker('/missing.js', { type: 'module' }) })
  expect(await north.failureOf(missing)).toMatchObject({
    code: 'worker-failed',
    message: expect.stringContaining('could not be loaded'),
  })
  const throwing = () =>
    openStore({ worker: () => new Worker(URL.createObjectURL(new Blob(['throw new Error("bad model")']))) })
  expect(await north.failureOf(throwing)).toMatchObject({
    code: 'worker-failed',
    message: expect.stringContaining('bad model'),
  })
})
