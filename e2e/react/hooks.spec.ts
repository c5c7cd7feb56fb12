// The hooks on React's development build, under StrictMode, over a real worker and IndexedDB.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { build, preview } from 'vite'

const outDir = join(import.meta.dirname, '../.tmp/react-hooks')
const config = {
  root: join(import.meta.dirname, 'test'),
  logLevel: 'error',
  define: { 'process.env.NODE_ENV': '"development"' },
  oxc: { jsx: { development: false } },
  worker: { format: 'es' },
  build: { outDir, emptyOutDir: true, minify: false },
}
let site

const test = base.extend({
  async app({ page }, use) {
    const complaints = []
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()))
    await page.clock.install()
    await page.goto(site.resolvedUrls.local[0])
    await use({
      render: (props) => page.evaluate((props) => render(props), props),
      shows: (...lines) => expect(page.locator('p:visible, button:visible')).toHaveText(lines),
      deposit: (key, amount) =>
        page.evaluate(([key, amount]) => probe.store.execute('account', key, 'deposit', { amount }), [key, amount]),
      probe: (name) => page.evaluate((name) => probe[name], name),
      watching: () => page.evaluate(() => Array.from(probe.watching, ([, which]) => which)),
      /** What has rendered since the last call. StrictMode renders everything twice. */
      rendered: () => page.evaluate(() => [...new Set(probe.renders.splice(0))].sort()),
    })
    expect(complaints).toEqual([])
  },
})

test.describe.configure({ mode: 'default' })

test.beforeAll(async () => {
  await build(config)
  site = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
})

test.afterAll(async () => {
  await site?.close()
  rmSync(outDir, { recursive: true, force: true })
})

const balance = (id, entity = 'account') => ['Balance', { id, entity }]

test('only what changed renders, inline options start nothing, and unmounting leaves nothing', async ({
  app,
  page,
}) => {
  await app.render({
    show: [balance('a'), balance('a'), balance('b'), 'Rows', 'Rich', 'Flows', 'Conflicts', 'Connection', 'Pending'],
  })
  await expect(page.getByText('paid in: 0')).toBeVisible()
  await app.deposit('a', 1)
  await app.deposit('b', 2)
  await app.shows(
    ...["ana's a: 1", "ana's a: 1", "ana's b: 2", 'row a: 1', 'row b: 2', 'rich: 0', 'paid in: 3'],
    ...['conflicts: 0', 'connection: local', 'pending: 2'],
  )
  await app.rendered()

  await app.deposit('a', 10)
  await expect(page.getByText('paid in: 13')).toBeVisible()
  expect(await app.rendered()).toEqual(["ana's a: 11", 'paid in: 13', 'pending: 3', 'row a: 11'])

  await app.render({ token: 'second' })
  expect(await app.rendered()).toContain('rich: 0')
  await page.clock.runFor(70_000)
  expect(await app.rendered()).toEqual([])
  expect([await app.probe('started'), await app.probe('lives')]).toEqual([5, ['open ana']])

  await page.evaluate(() => unmount())
  expect([await app.watching(), await app.probe('lives')]).toEqual([[], ['open ana', 'close ana']])
})

test('a new key or user never shows, or is given, anything of the old one', async ({ app, page }) => {
  await app.render({ show: [balance('a'), 'Draft'] })
  await app.shows("ana's a: 0")
  await app.deposit('a', 5)
  await app.deposit('b', 7)
  await app.shows("ana's a: 5")
  await page.getByLabel('Draft').fill('Private')
  await app.rendered()

  expect(await app.render({ show: [balance('b'), 'Draft'], token: 'second' })).toEqual(['Bank', 'Waiting'])
  await app.shows("ana's b: 7")
  expect([await app.rendered(), await app.watching()]).toEqual([["ana's b: 7"], ['b']])

  expect(await app.render({ user: 'ben', token: 'third' })).toEqual(['Bank', 'Opening'])
  await app.shows("ben's b: 0")
  expect(await app.rendered()).toEqual(["ben's b: 0"])
  await expect(page.getByLabel('Draft')).toHaveValue('')
  expect(await page.evaluate(() => [probe.tokens.ana(), probe.tokens.ben()])).toEqual(['ana second', 'ben third'])

  // Faster than stores open.
  await page.evaluate(async () => {
    for (const user of ['ana', 'cleo', 'ana']) await new Promise((next) => setTimeout(next, 0, render({ user })))
  })
  await app.shows("ana's b: 7")
  await app.render({ hidden: true })
  await app.render({ hidden: false })
  await app.shows("ana's b: 7")
  const count = async (verb) => (await app.probe('lives')).filter((life) => life.startsWith(verb)).length
  await expect.poll(async () => (await count('open')) - (await count('close'))).toBe(1)

  await app.render({ show: [['Deferred', { id: 'b' }]] })
  await app.shows('deferred b: 7')
  await page.evaluate(() => probe.delayed.set('a', undefined))
  await app.render({ show: [['Deferred', { id: 'a' }]] })
  await page.waitForFunction(() => probe.delayed.get('a'))
  await app.shows('deferred b: 7')
  await page.evaluate(() => probe.delayed.get('a')())
  await app.shows('deferred a: 5')
})

test('slow queries suspend once each, and a render that never commits leaves no watcher', async ({ app, page }) => {
  await page.evaluate(() => probe.delayed.set('y', undefined).set('z', undefined))
  await app.render({ show: ['Three'] })
  for (const key of ['y', 'z']) {
    await page.waitForFunction((key) => probe.delayed.get(key), key)
    await page.clock.runFor(40_000)
    await app.shows('Waiting')
    await page.evaluate((key) => probe.delayed.get(key)(), key)
  }
  await app.shows('three: 3')
  expect(await app.probe('started')).toBe(3)

  await app.render({ show: [] })
  await app.render({ show: ['Abandoned'] })
  await expect.poll(app.watching).toEqual(['abandoned'])
  await page.evaluate(() => probe.store.status())
  await page.clock.runFor(15_000)
  expect([await app.watching(), await app.probe('started')]).toEqual([[], 4])
})

test('errors reach the nearest boundary, and its reset tries again', async ({ app, page }) => {
  await page.evaluate(() => Object.assign(probe, { refuse: true }))
  await app.render({ show: [balance('a'), balance('a', 'acount'), ['Plain', { entity: 'nope' }]] })
  await app.shows('Caught invalid-options')
  await page.evaluate(() => Object.assign(probe, { refuse: false }))
  await page.getByRole('button').click()
  await app.shows("ana's a: 0", 'Caught unknown-entity', 'plain: failed')
  await page.clock.runFor(2000)
  const started = await app.probe('started')
  await page.getByRole('button').click()
  await app.shows("ana's a: 0", 'Caught unknown-entity', 'plain: failed')
  expect(await app.probe('started')).toBe(started + 1)

  await page.evaluate(() => probe.store.destroy())
  await app.shows('Caught destroyed')
})

test('with renderFailure, the screen and its drafts outlive a store, unless it was destroyed', async ({
  app,
  page,
}) => {
  await app.render({ show: [balance('a'), 'Draft'], handlesFailure: true })
  await page.getByLabel('Draft').fill('Half a thought')
  await app.shows("ana's a: 0")
  await app.deposit('a', 5)
  await page.evaluate(async () => {
    const newer = await openBank({ user: 'ana', appVersion: 1 })
    window.finish = () => newer.execute('account', 'a', 'deposit', { amount: 1 }).then(newer.close)
  })
  await app.shows('Reopen after reload-needed', "ana's a: 5")
  await page.evaluate(() => finish())
  await app.render({ show: [balance('a'), 'Draft', balance('b')] })
  await app.shows('Reopen after reload-needed', "ana's a: 5", 'Waiting')

  await page.getByRole('button').click()
  await app.shows("ana's a: 6", "ana's b: 0")
  await expect(page.getByLabel('Draft')).toHaveValue('Half a thought')
  await page.evaluate(() => probe.store.destroy({ discardPending: true }))
  await app.shows('Reopen after destroyed')
})

test('a server renders the fallback and opens nothing, and the page hydrates from it', async ({ app, page }) => {
  await build({ ...config, build: { ssr: 'server.tsx', outDir: join(outDir, 'server') } })
  const props = { show: [balance('a'), 'Flows'] }
  const { html, errors, lives } = await (await import(join(outDir, 'server/server.js'))).render(props)
  expect([html.replace(/<!--.*?-->/g, ''), errors, lives]).toEqual(['<h1>Bank</h1><p>Opening</p>', [], []])

  await page.evaluate(([html, props]) => hydrate(html, props), [html, props])
  await app.shows("ana's a: 0", 'paid in: 0')
  expect(await page.evaluate(() => heading.isConnected)).toBe(true)
})
