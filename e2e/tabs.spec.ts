import { chromium } from '@playwright/test'
import { launchOptions } from './support/chromium.ts'
import { Device } from './support/device.ts'
import { serveEmptyCluster } from './support/empty-cluster.ts'
import { expect, test } from './support/fixtures.ts'

test.use({ onDisk: false })

const count = (names, name) => names.filter((held) => held === name).length

async function openTab(device, options) {
  const tab = await device.newTab()
  await tab.open(options)
  return tab
}

const watch = (tab) =>
  tab.page.evaluate(() => {
    window.seen = {}
    store.watchList('account', {}, (rows) => Object.assign(seen, { balances: rows.map(({ state }) => state.balance) }))
    store.watchStatus((status) => Object.assign(seen, { status }))
    store.conflicts.watch((inbox) => Object.assign(seen, { inbox }))
  })

const seenBy = (tab) => tab.page.evaluate(() => seen)

/** Stops the page, which keeps its locks. Gives the function that lets it go on. */
async function freeze({ context, page }) {
  const session = await context.newCDPSession(page)
  await session.send('Debugger.enable')
  const paused = new Promise((resolve) => session.once('Debugger.paused', resolve))
  await session.send('Debugger.pause')
  await paused
  return () => session.send('Debugger.resume')
}

/** The same for its worker, by a request that blocks until it is answered. */
async function freezeWorker({ proxy, page }) {
  const [asked, answer] = [Promise.withResolvers(), Promise.withResolvers()]
  proxy.intercept = ({ url }) => (url.pathname === '/wait' ? asked.resolve() || answer.promise : undefined)
  const frozen = page.workers()[0].evaluate((url) => {
    const request = new XMLHttpRequest()
    request.open('GET', url, false)
    request.send()
  }, `${proxy.url}/wait`)
  await asked.promise
  return () =>
    answer.resolve(new Response('', { headers: { 'access-control-allow-origin': '*' } })) || void frozen.catch(() => {})
}

/** Whether the tab's worker has run a command since it started. */
const hasDecided = async (tab) => (await tab.modelCalls()).decide > 0

test('ten tabs, one with the store open twice, share one owner, one connection, and all that they see', async ({
  launch,
  server,
}) => {
  const first = await launch('north')
  const tabs = [first, ...(await Promise.all(Array.from({ length: 9 }, () => first.newTab())))]
  await Promise.all([...tabs.map((tab) => tab.open()), first.open()])
  await Promise.all(tabs.map(watch))
  await expect.poll(() => first.status()).toMatchObject({ live: 'websocket' })
  expect([count(await first.locks(), 'ledgerline-owner'), first.proxy.openSockets]).toEqual([1, 1])
  expect(first.page.workers()).toHaveLength(1)

  first.proxy.setOnline(false)
  await Promise.all(tabs.map((tab) => tab.run('deposit', { amount: 1 })))
  await tabs[9].run('rename', { name: 'Mine' })
  await server.push({
    appends: [{ appendKey: 'k', command: { name: 'account.rename', entityKey: 'a', input: { name: 'X' } } }],
  })
  for (const tab of tabs)
    await expect.poll(() => seenBy(tab)).toMatchObject({ balances: [10], status: { pending: 11 } })
  await tabs[5].sync()
  for (const tab of tabs)
    await expect
      .poll(() => seenBy(tab))
      .toMatchObject({ balances: [10], status: { synced: true }, inbox: { length: 1 } })
  expect((await Promise.all(tabs.map(hasDecided))).filter(Boolean)).toHaveLength(1)
})

for (const ledger of ['indexedDb', 'pglite']) {
  test.describe(`on ${ledger}`, () => {
    test.use({ ledger })
    if (ledger === 'pglite') test.beforeEach(({ harness }) => serveEmptyCluster(harness))

    test('an owner that closes, and one that freezes, cost the other tabs no command', async ({ north, server }) => {
      const [second, third] = [await openTab(north), await openTab(north)]
      await watch(third)
      const sql = 'SELECT count(*)::int AS events FROM events'
      if (ledger === 'pglite')
        await third.page.evaluate(
          (text) =>
            store.watchSql(
              text,
              [],
              ([row]) => Object.assign(seen, row),
              (error) => Object.assign(seen, { code: error.code }),
            ),
          sql,
        )

      await test.step('it closes, having saved commands that it has not answered', async () => {
        await north.page.evaluate(() => {
          const { postMessage } = BroadcastChannel.prototype
          let results = 0
          BroadcastChannel.prototype.postMessage = function (message) {
            if (message.type !== 'result' || ++results <= 50) postMessage.call(this, message)
          }
        })
        const running = third.page.evaluate(async () => {
          const receipts = []
          for (let n = 0; n < 200; n++) {
            receipts.push(store.execute('account', 'a', 'deposit', { amount: 1 }))
            if (n < 40) await receipts[n]
          }
          return Promise.all((await Promise.all(receipts)).map(({ settled }) => settled))
        })
        await expect.poll(() => north.balance()).toBe(300)
        await north.page.close()
        const outcomes = await running
        expect(new Set(outcomes.map(({ status }) => status))).toEqual(new Set(['confirmed']))
        expect(outcomes.map(({ appendKey }) => appendKey)).toEqual(
          (await server.log()).slice(1).map(({ appendKey }) => appendKey),
        )
        await expect
          .poll(() => seenBy(third))
          .toMatchObject({ balances: [300], ...(ledger === 'pglite' && { events: 201 }) })
      })

      await test.step('the next one stops dead with its locks, and comes back', async () => {
        const wake = await freeze(second)
        await third.run('withdraw', { amount: 100 })
        await wake()
        await second.run('withdraw', { amount: 10 })
        await second.sync()
        expect([await second.balance(), await third.balance()]).toEqual([190, 190])
        expect((await server.story()).slice(201)).toEqual(['north withdrawn 100', 'north withdrawn 10'])
        expect(count(await third.locks(), 'ledgerline-owner')).toBe(1)
        await expect.poll(() => third.proxy.openSockets).toBe(1)
      })

      await test.step('the one after that stops dead with its worker too', async () => {
        const wakeWorker = await freezeWorker(third)
        const wake = await freeze(third)
        const result = await second.failureOf(() => store.execute('account', 'a', 'withdraw', { amount: 7 }))
        expect(result).toEqual(
          ledger === 'pglite'
            ? { code: 'store-locked', message: expect.stringContaining('does not answer') }
            : 'no failure',
        )
        await wakeWorker()
        await wake()
        await expect.poll(() => second.status().then(Boolean, () => false)).toBe(true)
        await second.run('withdraw', { amount: 1 })
        await third.sync()
        const story = ledger === 'pglite' ? ['north withdrawn 1'] : ['north withdrawn 7', 'north withdrawn 1']
        expect((await server.story()).slice(203)).toEqual(story)
        await expect
          .poll(() => seenBy(third))
          .toMatchObject(ledger === 'pglite' ? { balances: [189], events: 204 } : { balances: [182] })
      })
    })

    test('an owner in the back/forward cache goes on when it is back, and keeps the store from no other page', async ({
      harness,
      server,
    }) => {
      // Playwright turns the cache off, and loses track of a page that comes out of it.
      const browser = await chromium.launch({ ...launchOptions(), ignoreDefaultArgs: ['--disable-back-forward-cache'] })
      const owner = new Device({ user: 'north', ledger, browser, pageUrl: harness.url, serverUrl: server.url })
      try {
        await (await owner.launch()).open()
        await watch(owner)
        const session = await owner.context.newCDPSession(owner.page)
        const inPage = async (expression) =>
          (await session.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })).result.value
        const deposit = (amount) =>
          `store.execute('account', 'a', 'deposit', { amount: ${amount} }).then(() => 'saved', String)`
        async function leaveFor(meanwhile) {
          await inPage(`location.search = 'away'`)
          await expect.poll(() => inPage('location.search + typeof openDevice').catch(String)).toBe('?awayfunction')
          await meanwhile()
          await inPage('setTimeout(() => history.back())')
          await expect.poll(() => inPage('location.search + typeof openDevice').catch(String)).toBe('function')
        }

        await leaveFor(() => {})
        expect(await inPage(deposit(1))).toBe('saved')
        await expect.poll(() => inPage('seen.balances')).toEqual([1])

        // Chromium drops a cached page when another speaks on its channel, which frees whatever its worker still held.
        const open = `openDevice(${JSON.stringify({ user: 'north', ledger, sync: { url: owner.proxy.url } })})`
        await leaveFor(async () => expect(await inPage(`${open}.then(() => ${deposit(2)})`)).toBe('saved'))
        expect(await inPage(`(window.store ? Promise.resolve() : ${open}).then(() => ${deposit(4)})`)).toBe('saved')
        await inPage('store.sync()')
        expect(await server.story()).toEqual([1, 2, 4].map((amount) => `north deposited ${amount}`))
      } finally {
        owner.proxy.close()
        await browser.close()
      }
    })
  })
}

test('a page that is put to sleep hands the store on, paused as it was, and catches up when it wakes', async ({
  north,
}) => {
  const second = await openTab(north)
  await watch(north)
  await second.call('pause')
  await north.page.evaluate(() => dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true })))
  await second.run('withdraw', { amount: 1 })
  expect([await hasDecided(second), await second.status()]).toMatchObject([true, { connection: 'paused', pending: 1 }])
  await north.page.evaluate(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })))
  await expect.poll(() => seenBy(north)).toMatchObject({ balances: [99] })

  await second.page.goto('about:blank')
  await north.run('withdraw', { amount: 1 })
  await second.page.goBack()
  await second.open()
  expect([await second.balance(), (await second.status()).connection]).toEqual([98, 'paused'])
})

test('a visible tab takes the store from a hidden one, and a tab that syncs from one that does not', async ({
  launch,
}) => {
  const local = await launch('north')
  await local.page.evaluate(() => openDevice({ user: 'north' }))
  await local.run('deposit', { amount: 5 })
  const hidden = await openTab(local)
  await local.call('sync')

  const visible = await openTab(local)
  await hidden.page.evaluate(() => Object.defineProperty(document, 'hidden', { value: true }))
  await expect
    .poll(async () => {
      await hidden.run('empty')
      return hasDecided(visible)
    })
    .toBe(true)
  expect(await local.balance()).toBe(0)
})

test('a newer app takes over with the pending work, and older tabs are told to reload', async ({ launch, server }) => {
  const old = await launch('north')
  old.proxy.setOnline(false)
  await old.open({ appVersion: 1, model: 'oldBank' })
  const oldGuest = await openTab(old, { appVersion: 1, model: 'oldBank' })
  const keys = [await old.run('deposit', { amount: 5 }), await oldGuest.run('deposit', { amount: 6 })]
  await Promise.all([old, oldGuest].map(watch))

  const newer = await openTab(old, { appVersion: 2 })
  for (const tab of [old, oldGuest]) {
    await expect.poll(() => seenBy(tab)).toMatchObject({ status: { lastError: { code: 'reload-needed' } } })
    expect(await tab.failureOf(() => store.execute('account', 'a', 'deposit', { amount: 1 }))).toMatchObject({
      code: 'reload-needed',
    })
    await expect.poll(() => tab.page.workers()).toEqual([])
  }
  const openOld = () => openDevice({ user: 'north', appVersion: 1, model: 'oldBank' })
  expect(await old.failureOf(openOld)).toMatchObject({ code: 'reload-needed' })
  await newer.sync()
  expect((await server.log()).map(({ appendKey }) => appendKey)).toEqual(keys)

  // With the newer tab gone, a deployment can roll back.
  await newer.page.close()
  await old.page.evaluate(openOld)
  expect(await old.balance()).toBe(11)
})

test('twelve spaces share one worker, and leave connections free where they must poll', async ({ launch }) => {
  const north = await launch('north')
  north.proxy.live = 'refuse'
  const polled = new Set()
  north.proxy.intercept = ({ route, url }) => void (route === 'poll' && polled.add(url.pathname))
  await north.page.evaluate(async (url) => {
    const open = (_, n) => openStore({ worker: starters.bank, user: 'north', space: `s${n}`, sync: { url } })
    window.stores = await Promise.all(Array.from({ length: 12 }, open))
  }, north.proxy.url)
  const modes = () => north.page.evaluate(async () => Promise.all(stores.map(async (one) => (await one.status()).live)))
  await expect.poll(modes).toEqual(Array(12).fill('polling'))
  await expect.poll(() => polled.size).toBe(2)

  for (let n = 0; n < 12; n++) {
    const appends = [{ appendKey: 'k', command: { name: 'account.deposit', entityKey: 'a', input: { amount: n + 1 } } }]
    await fetch(`${north.proxy.target}/v1/spaces/s${n}/push`, { method: 'POST', body: JSON.stringify({ appends }) })
  }
  const balances = () =>
    north.page.evaluate(() => Promise.all(stores.map(async (one) => (await one.get('account', 'a')).state.balance)))
  await expect.poll(balances).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])
  await north.page.evaluate(() =>
    Promise.all(stores.map(async (one) => (await one.execute('account', 'a', 'empty')).settled)),
  )
  expect(count(await north.locks(), 'ledgerline-poll')).toBeLessThanOrEqual(2)
  expect(north.page.workers()).toHaveLength(1)
})

test('tabs share a store where the page has no Web Locks', async ({ launch }) => {
  const first = await launch('north')
  await first.context.addInitScript(() => delete Navigator.prototype.locks)
  await first.reload()
  await first.run('deposit', { amount: 5 })
  const second = await openTab(first)
  await Promise.all([first, second].map((tab) => tab.run('withdraw', { amount: 1 })))
  await second.page.close()
  await first.run('withdraw', { amount: 1 })
  await first.sync()
  expect(await first.balance()).toBe(2)
})

test('an owner whose storage is taken, though it writes nothing, comes to show what the taker saved', async ({
  north,
}) => {
  north.proxy.setOnline(false)
  const before = (await north.call('get', 'account', 'a')).version
  await north.page.evaluate(async () => {
    await navigator.locks.request('ledgerline:["north","default"]', { steal: true }, async () => {
      const db = await new Promise((resolve) =>
        Object.assign(indexedDB.open('ledgerline:["north","default"]'), {
          onsuccess: ({ target }) => resolve(target.result),
        }),
      )
      const write = {
        entity: 'account',
        entityKey: 'b',
        previousId: null,
        events: [{ event: 'deposited', data: { amount: 5 }, eventId: crypto.randomUUID() }],
      }
      const tx = db.transaction('outbox', 'readwrite')
      tx.objectStore('outbox').put(
        JSON.stringify([{ order: 500, appendKey: 'taken', policy: 'keep', writes: [write], seenSequence: 0 }]),
        500,
      )
      await new Promise((resolve) => Object.assign(tx, { oncomplete: resolve }))
      db.close()
    })
  })
  await expect.poll(() => north.outcome('taken')).toBe('pending')
  expect([await north.balance('b'), (await north.call('get', 'account', 'a')).version]).toEqual([5, before])
})
