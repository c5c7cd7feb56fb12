// The conflict, reload, two-tab and leaving journeys in Firefox and WebKit, on both ledgers, and the storage suite.
import assert from 'node:assert/strict'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, before, describe, type TestContext, test } from 'node:test'
import { ledgerStorageSuite } from 'ledgerline/testing'
import { serveHarness } from '../support/harness.ts'
import { readServerLog, startSyncServer } from '../support/processes.ts'
import { FaultyProxy } from '../support/proxy.ts'
import { type Browser, eventually, firefox, type Tab, webkit } from './browsers.ts'

/** The storage suite starts PGlite dozens of times. */
const timeout = 600_000
const harness = await serveHarness()
after(() => harness.close())

interface Person {
  readonly user: string
  readonly proxy: FaultyProxy
}

/** A server of its own, and two users whose stores are apart, as on two devices. */
async function setUp(context: TestContext, browser: Browser, ledger: string) {
  const folder = await mkdtemp(join(tmpdir(), 'ledgerline-test-'))
  const model = join(import.meta.dirname, '../../packages/shared/test/bank.ts')
  const server = await startSyncServer(join(folder, 'server.db'), model)
  const person = async (name: string): Promise<Person> => ({
    user: `${name} ${context.name}`,
    proxy: await new FaultyProxy(server.url).listen(),
  })
  const [north, south] = [await person('north'), await person('south')]
  const tabs: Tab[] = []
  context.after(async () => {
    for (const tab of tabs) await tab.close().catch(() => {})
    for (const { proxy } of [north, south]) proxy.close()
    await server.stop()
    await rm(folder, { recursive: true })
  })
  const opening = ({ user, proxy }: Person): string =>
    `openDevice(${JSON.stringify({ user, ledger, sync: { url: proxy.url } })})`
  const open = async (who: Person, reused?: Tab): Promise<Tab> => {
    const tab = reused ?? (await browser.newTab())
    if (!reused) tabs.push(tab)
    await tab.go(harness.url)
    await tab.evaluate(opening(who))
    return tab
  }
  const amounts = async (): Promise<unknown[]> =>
    (await readServerLog(server.url)).map(({ data }) => (data as { amount: number }).amount)
  return { north, south, opening, open, amounts }
}

const run = (tab: Tab, command: string, amount: number): Promise<unknown> =>
  tab.evaluate(`store.execute('account', 'a', '${command}', { amount: ${amount} }).then(({ appendKey }) => appendKey)`)

/** The balance, and how many appends are pending and in the inbox. */
const summary = (tab: Tab): Promise<unknown> =>
  tab.evaluate(`Promise.all([store.get('account', 'a'), store.status()])
    .then(([{ state }, { pending, conflicts }]) => [state.balance, pending, conflicts])`)

for (const [name, launch] of Object.entries({ Firefox: firefox, WebKit: webkit })) {
  describe(name, () => {
    let browser: Browser
    before(async () => {
      browser = await launch()
      console.log(browser.version)
    })
    after(() => browser?.close())

    // Firefox does not finish the suite on PGlite within the timeout, so there PGlite has only the journey.
    for (const ledger of name === 'Firefox' ? ['indexedDb'] : ['indexedDb', 'pglite']) {
      test(`the storage suite passes in a worker, on ${ledger}`, { timeout }, async () => {
        const tab = await browser.newTab()
        await tab.go(harness.url)
        await tab.evaluate(`void runInWorker('${ledger}').then((results) => Object.assign(window, { results }))`)
        const passed = Object.fromEntries(ledgerStorageSuite().map((check) => [check.name, 'passed']))
        await eventually(async () => assert.ok(await tab.evaluate('!!window.results')), timeout)
        assert.deepEqual(await tab.evaluate('results'), passed)
        await tab.close()
      })
    }

    for (const ledger of ['indexedDb', 'pglite']) {
      test(`a conflict, a reload, two tabs and a write in pagehide, on ${ledger}`, { timeout }, async (context) => {
        const { north, south, opening, open, amounts } = await setUp(context, browser, ledger)
        const [rival, first] = [await open(north), await open(south)]
        await run(rival, 'deposit', 100)
        await eventually(async () => assert.deepEqual(await summary(first), [100, 0, 0]))

        south.proxy.setOnline(false)
        await run(rival, 'withdraw', 60)
        await rival.evaluate('store.sync()')
        const beaten = await run(first, 'withdraw', 50)
        await run(first, 'withdraw', 10)
        await open(south, first)
        assert.deepEqual(await summary(first), [40, 2, 0], 'after an offline reload')

        const second = await open(south)
        await second.evaluate(`void store.watch('account', 'a', ({ state }) => { window.seen = state.balance })`)
        await run(second, 'deposit', 1)
        await run(first, 'deposit', 2)
        for (const tab of [first, second]) assert.deepEqual(await summary(tab), [43, 4, 0], 'in two offline tabs')

        south.proxy.setOnline(true)
        await second.evaluate('store.sync()')
        for (const tab of [first, second]) assert.deepEqual(await summary(tab), [33, 0, 1], 'after the conflict')
        const inbox =
          'store.conflicts.list().then((all) => all.map(({ appendKey, reason }) => [appendKey, reason.code]))'
        assert.deepEqual(await first.evaluate(inbox), [[beaten, 'insufficient-funds']])
        await eventually(async () => assert.equal(south.proxy.openSockets, 1))

        await first.close()
        await second.evaluate(`store.conflicts.retry('${beaten}', { amount: 30 }).then(({ settled }) => settled)`)
        assert.deepEqual(await amounts(), [100, 60, 10, 1, 2, 30])
        await eventually(async () => assert.equal(await second.evaluate('seen'), 3))
        await eventually(async () => assert.deepEqual(await summary(rival), [3, 0, 0]))

        const leave = `() => void store.execute('account', 'a', 'deposit', { amount: 7 })`
        await second.evaluate(`addEventListener('pagehide', ${leave}, { once: true })`)
        await second.reload()
        await second.evaluate(opening(south))
        await second.evaluate('store.sync()')
        assert.deepEqual((await amounts()).slice(6), [7], 'a write in pagehide')
        assert.equal(await second.evaluate('localStorage.length'), 0)
        if (ledger !== 'pglite') return
        assert.deepEqual(await second.evaluate(`store.sql('SELECT version FROM entities')`), [{ version: 7 }])
        const inIndexedDb = `indexedDB.databases().then((all) => all.some(({ name }) => name.startsWith('ledgerline-pglite-')))`
        context.diagnostic(`PGlite's files are in ${(await second.evaluate(inIndexedDb)) ? 'IndexedDB' : 'OPFS'}`)
      })
    }
  })
}
