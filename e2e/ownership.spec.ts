// Which tab owns a store, when they differ in their tokens, URLs, models and features.
import { listen } from 'ledgerline/node'
import { createSyncServer, memory } from 'ledgerline/server'
import { model } from '../packages/shared/test/bank.ts'
import { test as base, expect } from './support/fixtures.ts'

const test = base.extend({
  /** A token's first word is its access. Any other token has expired. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  async server({}, use) {
    const authenticate = ({ token = '' }) => {
      const [access] = token.split('-')
      return ['read', 'write'].includes(access) ? { actor: 'north', access } : undefined
    }
    const server = createSyncServer({ model, storage: memory(), authenticate, log() {} })
    const listening = await listen(server, { port: 0 })
    await use({ url: listening.url })
    await listening.close()
    await server.close()
  },
  /** Opens another tab of one browser. Each token that it gives is new. */
  async open({ launch }, use) {
    const blank = await launch('north')
    await use(async ({ token = 'write', hidden = false, ...options } = {}) => {
      const tab = await blank.newTab()
      await tab.page.evaluate(
        (given) => {
          Object.assign(window, given, { getToken: () => `${window.token}-${Math.random()}`, terms: 0 })
          Object.defineProperty(document, 'hidden', { get: () => window.hidden })
          const { postMessage } = BroadcastChannel.prototype
          BroadcastChannel.prototype.postMessage = function (message) {
            if (message.type === 'elected') window.terms++
            if (message.type === 'hello') window.hellos = (window.hellos ?? 0) + 1
            postMessage.call(this, message)
          }
        },
        { token, hidden },
      )
      await tab.open(options)
      return tab
    })
  },
})

test.use({ onDisk: false })

const set = (tab, values) => tab.page.evaluate((given) => void Object.assign(window, given), values)
const sum = async (tabs, name) =>
  (await Promise.all(tabs.map(({ page }) => page.evaluate((name) => window[name] ?? 0, name)))).reduce((a, b) => a + b)
const errorOf = async (tab) => (await tab.status()).lastError?.code
const expectSynced = (tab) => expect.poll(() => tab.status()).toMatchObject({ synced: true, lastError: null })

/** Has the guests say hello several more times, each of which could start a hand-over. */
async function termsAfterHellos(tabs) {
  const before = await sum(tabs, 'hellos')
  const ask = async () => {
    await tabs[0].page.evaluate(() => {
      const channel = new BroadcastChannel('ledgerline-owner:["ledgerline","north","default"]')
      channel.postMessage({ type: 'changed' })
      channel.close()
    })
    return sum(tabs, 'hellos')
  }
  await expect.poll(ask, { intervals: [100] }).toBeGreaterThanOrEqual(before + 8)
  return sum(tabs, 'terms')
}

for (const [token, code] of [
  ['expired', 'unauthorized'],
  ['read', 'read-only'],
]) {
  test(`a hidden tab that may write takes the store from a visible one that is ${code}, and keeps it`, async ({
    open,
  }) => {
    const stuck = await open({ token })
    await stuck.run('deposit', { amount: 5 })
    await expect.poll(() => errorOf(stuck)).toBe(code)
    const able = await open({ hidden: true })
    await expectSynced(stuck)
    expect(await termsAfterHellos([stuck, able])).toBe(2)
  })

  test(`two tabs that are ${code} try once each, until one of them signs in`, async ({ open }) => {
    const first = await open({ token })
    await first.run('deposit', { amount: 5 })
    const second = await open({ token })
    await expect.poll(() => sum([second], 'terms')).toBe(1)
    await expect.poll(() => errorOf(first)).toBe(code)
    expect(await termsAfterHellos([first, second])).toBe(2)
    await set(first, { token: 'write' })
    await first.page.evaluate(() => dispatchEvent(new Event('focus')))
    await expectSynced(second)
  })
}

test('a tab that comes to read takes the store from one that may not', async ({ open }) => {
  const first = await open({ token: 'expired' })
  await first.run('deposit', { amount: 5 })
  const second = await open({ token: 'expired' })
  await expect.poll(() => sum([second], 'terms')).toBe(1)
  await termsAfterHellos([first, second])
  await set(first, { token: 'read' })
  await first.page.evaluate(() => dispatchEvent(new Event('focus')))
  await expect.poll(() => errorOf(second)).toBe('read-only')
})

test('a tab whose URL answers takes the store, and being offline moves it nowhere', async ({ open }) => {
  const { proxy } = await open({ space: 'other' })
  const lost = await open({ sync: { url: `${proxy.url}/moved` } })
  await lost.run('deposit', { amount: 5 })
  const tabs = [lost, await open({ hidden: true })]
  await expectSynced(lost)

  await lost.page.close()
  tabs[0] = await open({ hidden: true })
  proxy.setOnline(false)
  await expect.poll(() => errorOf(tabs[0])).toBe('network')
  expect(await termsAfterHellos(tabs)).toBe(1)
})

test('with no appVersion, the tab whose model knows more owns the store, though it is hidden', async ({ open }) => {
  const old = await open({ model: 'oldBank' })
  await old.run('deposit', { amount: 5 })
  const current = await open({ hidden: true })
  await current.run('withdraw', { amount: 2 })
  await expectSynced(old)
  expect([await old.balance(), await termsAfterHellos([old, current])]).toEqual([3, 2])
})

test('an old tab with the only good token syncs until the new model is needed, and is then told to reload', async ({
  open,
}) => {
  const old = await open({ model: 'oldBank' })
  await old.page.evaluate(() => store.watchStatus(({ lastError }) => Object.assign(window, { code: lastError?.code })))
  const current = await open({ token: 'expired' })
  await current.run('deposit', { amount: 5 })
  await expectSynced(current)

  await current.run('withdraw', { amount: 2 })
  await expect.poll(() => old.page.evaluate(() => code)).toBe('reload-needed')
  expect([await errorOf(old), await old.balance()]).toEqual(['reload-needed', 3])
  await set(current, { token: 'write' })
  await current.sync()
  await expect.poll(() => old.page.evaluate(() => code)).toBe(undefined)
})

test('a tab whose model cannot fold the log gives way to one that can, whatever its token', async ({ open }) => {
  const writer = await open()
  await writer.run('deposit', { amount: 13 })
  await writer.sync()
  await writer.page.close()
  const old = await open({ model: 'oldBank' })
  const fixed = await open({ token: 'expired', hidden: true })
  await expect.poll(() => errorOf(old)).toBe('reload-needed')
  await termsAfterHellos([old, fixed])
  expect([await old.balance(), (await old.status()).upgradeNeeded]).toEqual([13, false])
})

test('a tab takes the store for a feature that it calls, and where no tab has all, the older is told to reload', async ({
  open,
}) => {
  const older = await open({ model: 'withProjections' })
  await older.run('deposit', { amount: 5 })
  const newer = await open({ model: 'withHistory', hidden: true })
  expect(await newer.call('count')).toBe(1)
  expect(await older.failureOf(() => store.rows('flows'))).toMatchObject({ code: 'reload-needed' })
  await expect.poll(() => errorOf(older)).toBe('reload-needed')
  expect([await newer.call('count'), await termsAfterHellos([older, newer])]).toEqual([1, 2])

  await newer.page.close()
  await expect.poll(() => older.call('rows', 'flows').catch(String)).toMatchObject([{ value: { paidIn: 5 } }])
  // A feature that the tab's own worker lacks is the app's mistake, as ever.
  expect(await older.failureOf(() => store.count())).toMatchObject({ code: 'feature-missing' })
})

test("an old tab's input is not read as that of the command's next version", async ({ open }) => {
  const old = await open({ model: 'oldBank', sync: { paused: true } })
  const current = await open({ model: 'inCents' })
  await current.run('deposit', { amount: 500 })
  expect(await old.failureOf(() => store.execute('account', 'a', 'deposit', { amount: 7 }))).toMatchObject({
    code: 'reload-needed',
  })
  expect(await old.balance()).toBe(5)
})
