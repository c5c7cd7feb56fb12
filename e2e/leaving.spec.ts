// Writes that are made, or still unanswered, as their page goes.
import { chromium } from '@playwright/test'
import { launchOptions } from './support/chromium.ts'
import { Device } from './support/device.ts'
import { expect, test } from './support/fixtures.ts'

test.use({ onDisk: false })

/** Each call is a command and its amount. */
const onLeaving = ({ page }, calls, type = 'pagehide') =>
  page.evaluate(
    ([calls, type]) => {
      const write = () => {
        for (const [command, amount] of calls) store.execute('account', 'a', command, { amount })
      }
      addEventListener(type, write, { once: true })
    },
    [calls, type],
  )

/** Nothing that the page asks from now on reaches its worker or another tab. */
const dropCalls = ({ page }) =>
  page.evaluate(() => {
    MessagePort.prototype.postMessage = BroadcastChannel.prototype.postMessage = () => {}
  })

const keptBy = ({ page }) => page.evaluate(() => localStorage.length)
const deposits = (...amounts) => amounts.map((amount) => ['deposit', amount])
const story = (...amounts) => amounts.map((amount) => `north deposited ${amount}`)

async function openTab(device, options) {
  const tab = await device.newTab()
  await tab.open(options)
  return tab
}

for (const withoutWorker of [undefined, 'indexedDb']) {
  test(`writes made during a reload and a navigation count once and in order, ${withoutWorker ? 'without' : 'with'} a worker`, async ({
    launch,
    server,
    harness,
  }) => {
    const north = await launch('north')
    await north.open({ withoutWorker })
    let total = 0
    for (const type of ['pagehide', 'visibilitychange']) {
      for (const leave of [() => north.page.reload(), () => north.page.goto(`${harness.url}?${total}`)]) {
        await onLeaving(north, deposits(total + 1, total + 2), type)
        await leave()
        await north.open({ withoutWorker })
        await north.run('deposit', { amount: total + 3 })
        total += 3
      }
    }
    await north.sync()
    expect(await server.story()).toEqual(story(...Array.from({ length: 12 }, (_, index) => index + 1)))
    expect(await keptBy(north)).toBe(0)
  })

  test(`one that is rejected goes to the inbox with its time, ${withoutWorker ? 'without' : 'with'} a worker`, async ({
    launch,
  }) => {
    const north = await launch('north')
    await north.open({ withoutWorker })
    await north.run('deposit', { amount: 5 })
    await onLeaving(north, [
      ['withdraw', 6],
      ['withdraw', 2],
    ])
    await north.page.reload()
    const reloadedAt = Date.now()
    await north.open({ withoutWorker })
    const inbox = await north.inbox()
    expect(inbox).toMatchObject([{ command: { input: { amount: 6 } }, reason: { code: 'insufficient-funds' } }])
    expect(inbox[0].command.issuedAt).toBeLessThanOrEqual(reloadedAt)
    expect(await north.balance()).toBe(3)
  })
}

test.describe('on disk', () => {
  test.use({ onDisk: true })

  test('a write made as the last tab closes outlives the browser', async ({ north }) => {
    const blank = await north.context.newPage()
    await onLeaving(north, deposits(1))
    await dropCalls(north)
    await north.page.close({ runBeforeUnload: true })
    await expect.poll(() => north.context.pages()).toEqual([blank])
    await north.context.close()
    await (await north.launch()).open()
    expect(await north.balance()).toBe(101)
  })
})

test('an open tab runs at once what a guest or the owner left, whether or not the first try arrived', async ({
  north,
  server,
}) => {
  const [heard, unheard, last] = [await openTab(north), await openTab(north), await openTab(north)]
  await dropCalls(unheard)
  for (const [index, tab] of [heard, unheard, north].entries()) {
    await onLeaving(tab, deposits(index + 1))
    await tab.page.goto('about:blank')
    await expect.poll(() => last.balance()).toBe([101, 103, 106][index])
    await expect.poll(() => keptBy(last)).toBe(0)
  }
  await last.sync()
  expect(await server.story()).toEqual(story(100, 1, 2, 3))
})

test('unanswered writes count once and in order when three tabs open together, though some were saved', async ({
  north,
  server,
}) => {
  const tabs = [north, await north.newTab(), await north.newTab()]
  await north.page.workers()[0].evaluate(() => {
    MessagePort.prototype.postMessage = () => {}
  })
  const deposit = (amounts) =>
    north.page.evaluate((all) => {
      for (const amount of all) store.execute('account', 'a', 'deposit', { amount })
    }, amounts)
  await deposit([1, 2])
  await expect.poll(() => server.story()).toHaveLength(3)
  await dropCalls(north)
  await deposit([3, 4, 5])
  await north.page.reload()
  expect(await keptBy(north)).toBe(5)
  await Promise.all(tabs.map((tab) => tab.open()))
  await north.sync()
  expect(await server.story()).toEqual(story(100, 1, 2, 3, 4, 5))
})

test("a hidden tab's write is left to it while it lives, and is run if it crashes", async ({ north }) => {
  const hidden = await openTab(north)
  await hidden.page.evaluate(() => Object.defineProperty(document, 'hidden', { value: true }))
  await hidden.run('deposit', { amount: 1 })
  expect(await keptBy(hidden)).toBe(0)
  await dropCalls(hidden)
  await hidden.page.evaluate(() => void store.execute('account', 'a', 'deposit', { amount: 2 }))
  await expect.poll(() => keptBy(north)).toBe(1)
  expect(await (await openTab(north)).balance()).toBe(101)

  const session = await north.context.newCDPSession(hidden.page)
  void session.send('Page.crash').catch(() => {})
  await expect.poll(async () => (await north.locks()).filter((name) => name === 'ledgerline-tab')).toHaveLength(2)
  expect(await (await openTab(north)).balance()).toBe(103)
})

test('a write made on the way into the back/forward cache counts once, whoever runs it', async ({
  harness,
  server,
}) => {
  // Playwright turns the cache off, and loses track of a page that comes out of it.
  const browser = await chromium.launch({ ...launchOptions(), ignoreDefaultArgs: ['--disable-back-forward-cache'] })
  const north = new Device({ user: 'north', browser, pageUrl: harness.url, serverUrl: server.url })
  try {
    await (await north.launch()).open()
    const session = await north.context.newCDPSession(north.page)
    const inPage = async (expression) =>
      (await session.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })).result.value
    const open = `openDevice(${JSON.stringify({ user: 'north', sync: { url: north.proxy.url } })})`
    async function leaveFor(amount, meanwhile) {
      const write = `window.saving = store.execute('account', 'a', 'deposit', { amount: ${amount} })`
      await inPage(`addEventListener('pagehide', () => { ${write} }, { once: true }); location.search = 'away'`)
      await expect.poll(() => inPage('location.search + typeof openDevice').catch(String)).toBe('?awayfunction')
      await inPage(meanwhile)
      await inPage('setTimeout(() => history.back())')
      await expect.poll(() => inPage('location.search + typeof openDevice').catch(String)).toBe('function')
    }
    await leaveFor(1, '0')
    expect(await inPage('saving.then(({ events }) => [events.length, localStorage.length])')).toEqual([1, 0])
    await leaveFor(2, `${open}.then(() => store.sync())`)
    await inPage(`(window.store ? Promise.resolve() : ${open}).then(() => store.sync())`)
    expect(await server.story()).toEqual(story(1, 2))
  } finally {
    north.proxy.close()
    await browser.close()
  }
})

test('a page that wakes is told how its write went in the tab that ran it', async ({ north, server }) => {
  const other = await openTab(north)
  await north.page.evaluate(() => {
    document.dispatchEvent(new Event('freeze'))
    window.saving = [7, 500].map((amount) => store.execute('account', 'a', 'withdraw', { amount }))
  })
  await expect.poll(() => other.inbox()).toHaveLength(1)
  const outcomes = await north.page.evaluate(() => {
    document.dispatchEvent(new Event('resume'))
    return Promise.all(saving.map(async (receipt) => (await (await receipt).settled).status))
  })
  expect(outcomes).toEqual(['confirmed', 'conflict'])
  expect(await server.story()).toEqual(['north deposited 100', 'north withdrawn 7'])
})

test("kept writes wait for their own user and space, and the next deployment upgrades a command's input", async ({
  north,
}) => {
  await onLeaving(north, deposits(3))
  await dropCalls(north)
  await north.page.reload()
  for (const other of [{ user: 'south' }, { user: 'north', space: 'other' }]) {
    await north.page.evaluate((options) => openDevice(options), other)
    expect(await north.balance()).toBe(0)
    await north.call('destroy')
  }
  await north.page.evaluate(() => openDevice({ user: 'north', model: 'inCents' }))
  expect(await north.balance()).toBe(103)
})

test('a write that the storage fails stays kept, and destroy counts and removes it', async ({ north }) => {
  const leaving = await openTab(north)
  await north.page.workers()[0].evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      globalThis.wasRefused = true
      throw new DOMException('No room', 'QuotaExceededError')
    }
  })
  await onLeaving(leaving, deposits(1))
  await dropCalls(leaving)
  await leaving.page.goto('about:blank')
  await expect.poll(() => north.page.workers()[0].evaluate(() => globalThis.wasRefused)).toBe(true)
  expect([(await north.status()).pending, await keptBy(north)]).toEqual([0, 1])
  expect(await north.failureOf(() => store.destroy())).toMatchObject({ code: 'work-pending' })
  await north.call('destroy', { discardPending: true })
  expect(await keptBy(north)).toBe(0)
})

test('a store in memory leaves nothing behind', async ({ launch }) => {
  const north = await launch('north')
  for (const options of [{ model: 'inMemory' }, { withoutWorker: 'memory' }]) {
    await north.open(options)
    await onLeaving(north, deposits(1))
    await north.page.reload()
    expect([await keptBy(north), await north.page.evaluate(() => indexedDB.databases())]).toEqual([0, []])
  }
})

test('a page keeps no more than its bound, and says what it cannot keep', async ({ north }) => {
  const errors = []
  north.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  await dropCalls(north)
  await north.page.evaluate(() => {
    dispatchEvent(new PageTransitionEvent('pagehide'))
    for (const length of [900_000, 900_000, 900_000, 900_000, 900_000, 1])
      store.append('note', 'n', [{ event: 'written', data: 'x'.repeat(length) }], { expect: 'any' })
  })
  await expect.poll(() => errors).toEqual([expect.stringContaining('no room')])
  await north.reload()
  const lengths = await north.page.evaluate(async () =>
    (await store.get('note', 'n')).state.lines.map(({ length }) => length),
  )
  expect(lengths).toEqual([900_000, 900_000, 900_000, 900_000, 1])
})
