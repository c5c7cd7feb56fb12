import { once } from 'node:events'
import { expect, test } from './support/fixtures.ts'

const deposits = (count) =>
  Array.from({ length: count }, (_, n) => ({
    appendKey: `k${n}`,
    command: { name: 'account.deposit', entityKey: `e${n % 300}`, input: { amount: 1 } },
  }))

const total = (device) =>
  device.page.evaluate(async () => (await store.list('account')).reduce((sum, { state }) => sum + state.balance, 0))

const failureOf = (device, action) =>
  device.page.evaluate(`(${action})().then(() => 'no failure', ({ code, message }) => ({ code, message }))`)

test('an append is there when the worker is killed right after execute resolves', async ({ north, server }) => {
  north.proxy.setOnline(false)
  const [appendKey, waiting] = await north.page.evaluate(async () => {
    const receipt = await store.execute('account', 'a', 'withdraw', { amount: 30 })
    worker.terminate()
    return [receipt.appendKey, await receipt.settled.catch(({ code }) => code)]
  })
  expect(waiting).toBe('worker-failed')
  await north.open()
  expect([await north.balance(), await north.outcome(appendKey)]).toEqual([70, 'pending'])
  await north.sync()
  expect(await server.story()).toEqual(['north deposited 100', 'north withdrawn 30'])
})

test('an append is there when the whole browser is killed right after execute resolves', async ({ north }) => {
  north.proxy.setOnline(false)
  const processes = await north.processes()
  const closed = once(north.context, 'close')
  const appendKey = await north.run('withdraw', { amount: 30 })
  for (const { id } of processes) process.kill(id, 'SIGKILL')
  await closed
  await north.launch()
  await north.open()
  expect([await north.balance(), await north.outcome(appendKey)]).toEqual([70, 'pending'])
})

test('a worker that is killed halfway through storing a page leaves none of it, and catches up later', async ({
  north,
  server,
}) => {
  north.proxy.setOnline(false)
  await north.run('withdraw', { amount: 30 })
  await server.push({ appends: deposits(2000) })
  await north.page.workers()[0].evaluate(() => {
    const { put } = IDBObjectStore.prototype
    let segments = 0
    IDBObjectStore.prototype.put = function (...args) {
      if (this.name === 'segments' && ++segments === 5) for (postMessage('halfway'); ; );
      return put.apply(this, args)
    }
  })
  const killed = north.page.evaluate(async () => {
    await new Promise((resolve) => worker.addEventListener('message', resolve))
    worker.terminate()
    await store.status().catch(() => {})
  })
  await north.status()
  north.proxy.setOnline(true)
  await killed
  north.proxy.setOnline(false)

  await north.open()
  expect([await total(north), await north.page.evaluate(() => readStoredEvents('north'))]).toMatchObject([
    70,
    { length: 1 },
  ])
  await north.sync()
  expect(await total(north)).toBe(2070)
  expect(await north.page.evaluate(() => readStoredEvents('north'))).toEqual(await server.log())
})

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

test('a second tab fails clearly, and opens once the first has closed', async ({ north, harness }) => {
  const tab = await north.context.newPage()
  await tab.goto(harness.url)
  await expect(north.open(tab)).rejects.toThrow('This store is open elsewhere')
  await north.run('withdraw', { amount: 1 })
  await north.page.close()
  north.page = tab
  await north.open()
  expect(await north.balance()).toBe(99)
})

test('an engine that has lost its store to another commits nothing', async ({ north }) => {
  north.proxy.setOnline(false)
  await north.page.evaluate(async () => {
    window.deposed = store
    await navigator.locks.request('ledgerline:["north","default"]', { steal: true }, () => {})
  })
  await north.open()
  expect(await failureOf(north, () => deposed.execute('account', 'a', 'empty'))).toMatchObject({ code: 'store-locked' })
  await north.reload()
  expect(await north.balance()).toBe(100)
})

test('a store in a newer disk format is refused clearly', async ({ north }) => {
  await north.page.evaluate(async () => {
    await store.close()
    await new Promise((resolve) =>
      Object.assign(indexedDB.open('ledgerline:["north","default"]', 99), { onsuccess: resolve }),
    )
  })
  expect(await failureOf(north, () => openDevice({ user: 'north' }))).toMatchObject({ code: 'newer-format' })
})

test('a write that the quota refuses gets a typed error and leaves no trace', async ({ launch, harness }) => {
  const north = await launch('north')
  const session = await north.context.newCDPSession(north.page)
  await session.send('Storage.overrideQuotaForOrigin', { origin: new URL(harness.url).origin, quotaSize: 300_000 })
  north.proxy.setOnline(false)
  await north.open()
  const writeLarge = () => {
    const data = Array.from({ length: 25_000 }, () => crypto.randomUUID()).join()
    return store.append('note', 'n', [{ event: 'written', data }], { expect: 'any' })
  }
  expect(await failureOf(north, writeLarge)).toMatchObject({ code: 'storage-full' })
  await north.run('deposit', { amount: 1 })
  await north.reload()
  expect([(await north.status()).pending, await north.call('list', 'note')]).toEqual([1, []])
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
  expect(await failureOf(north, missing)).toMatchObject({
    code: 'worker-failed',
    message: expect.stringContaining('could not be loaded'),
  })
  const throwing = () =>
    openStore({ worker: () => new Worker(URL.createObjectURL(new Blob(['throw new Error("bad model")']))) })
  expect(await failureOf(north, throwing)).toMatchObject({
    code: 'worker-failed',
    message: expect.stringContaining('bad model'),
  })
})
