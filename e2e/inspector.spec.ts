// The inspector in an app, under a policy that allows no inline style and no markup from strings.
import { expect } from '@playwright/test'
import { bankModel } from './support/fixtures.ts'
import { markup, panelOf, test } from './test/inspector-app/fixtures.ts'

async function open(page, app, server) {
  const response = await page.goto(app.url)
  expect(response.headers()['content-security-policy']).toContain('require-trusted-types-for')
  await page.evaluate((url) => start(url).then(() => url && store.sync()), server?.url)
  return panelOf(page)
}

const execute = (page, ...args) => page.evaluate((args) => store.execute('account', ...args), args)

test('it follows offline work through a rebase to the inbox, accessibly, with markup as text', async ({
  page,
  app,
  serve,
}) => {
  const server = await serve('--model', bankModel)
  await server.run('deposit', 'joint', { amount: 100 })
  await server.run('rename', markup, { name: `${markup}\u202e` })
  const { tab, rows, details, state, slider, press, expectAccessible } = await open(page, app, server)
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    )
  expect(await loaded()).not.toContain('/inspector-')
  await page.evaluate(() => mount())
  expect(await loaded()).toContain('/inspector-')
  await expect(rows('Events').first()).toContainText(`account ${markup}`)
  await expect(details).toContainText(`"name": ${JSON.stringify(markup).slice(0, -1)}\\u202e"`)

  const offline = page.getByRole('switch', { name: 'Offline' })
  await offline.click()
  await expect(offline).toBeChecked()
  await execute(page, 'joint', 'withdraw', { amount: 80 })
  await execute(page, 'joint', 'empty')
  await execute(page, markup, 'rename', { name: markup })
  await server.run('withdraw', 'joint', { amount: 30 })
  await server.run('deposit', markup, { amount: 1 })
  await expect(rows('Events')).toHaveText([/^pending/, /^pending.*20/, /^pending.*80/, /^2renamed/, /^1deposited/])
  await expectAccessible()

  await rows('Events').nth(1).click()
  await details.getByRole('button', { name: 'account joint' }).click()
  await expect(rows('Chain')).toHaveText([/v3.*pending/, /v2.*pending/, /v1.*#1/])
  await expect(rows('Chain').last().locator('[data-fork]')).toBeVisible()
  await expect(state).toContainText('"balance": 0')
  await press('ArrowLeft')
  await expect(slider).toHaveAttribute('aria-valuetext', 'Version 2 of 3, pending')
  await expect(state).toContainText('balance100→20')
  await expectAccessible()
  await press('Home')
  await expect(state).toContainText('Initial state')

  await tab('Outbox').click()
  await expect(rows('Pending')).toHaveText([/account.withdraw joint/, /account.empty joint/, /account.rename <img/])
  await expectAccessible()

  await offline.click()
  await expect(page.getByText('The outbox is empty')).toBeVisible()
  await tab('Rebases').click()
  await expect(rows('Rebases')).toHaveText([/From #2 onto #4.*2 to the inbox1 decided again/])
  await expect(details).toContainText(/What arrivedwithdrawnaccount joint{"amount":30}#3 by south/)
  await expect(details).toContainText(/account.empty joint.*Before.*"amount":20.*After.*"amount":70/)
  await expectAccessible()

  await tab('Inbox').click()
  await expect(rows('Conflicts')).toHaveText([/insufficient-fundsOnly 70 left/, /account.rename <img.*stale/])
  await details.getByRole('button', { name: 'Retry' }).click()
  await expect(details.getByRole('alert')).toContainText('Only 0 left')
  await expectAccessible()
  expect(await page.locator('ledgerline-inspector').locator('img, b').count()).toBe(0)

  await details.getByRole('button', { name: 'Dismiss' }).press('Enter')
  await press('Tab', 'Enter')
  await expect(rows('Conflicts')).toHaveCount(1)
  await expect(tab('Inbox')).toBeFocused()

  await page.setViewportSize({ width: 360, height: 700 })
  await expect(details).toBeHidden()
  await rows('Conflicts').click()
  await expect(details).toBeFocused()
  await expectAccessible(['light'])
  expect(await details.evaluate((pane) => [pane.scrollWidth, document.documentElement.scrollWidth])).toEqual([360, 360])
  await details.getByRole('button', { name: 'Retry' }).click()
  await expect(page.getByText('No conflicts')).toBeVisible()
  expect(await page.evaluate(async (key) => (await store.get('account', key)).state.name, markup)).toBe(markup)
})

test('a long log keeps the DOM small, and is filtered and walked by keyboard', async ({ page, app, serve }) => {
  const server = await serve('--model', bankModel)
  const lines = Array.from({ length: 50 }, (_, index) => `line ${index}`)
  for (let note = 0; note < 80; note += 20)
    await Promise.all(Array.from({ length: 20 }, (_, index) => server.write(`n${note + index}`, lines)))
  const { tab, rows, details, state, filter, press } = await open(page, app, server)
  await page.evaluate(() => {
    globalThis.keysHeard = 0
    addEventListener('keydown', () => keysHeard++)
    return mount()
  })
  const chosen = page.getByRole('option', { selected: true })
  await expect(page.getByText('4,000 events')).toBeVisible()
  await tab('Log').focus()
  await press('/', 'ArrowDown', 'End', 'ArrowUp')
  await expect(chosen).toHaveAttribute('aria-posinset', '3999')
  await expect(details).toContainText('confirmed #2')
  expect(await page.locator('ledgerline-inspector *').count()).toBeLessThan(600)

  // What arrives moves neither the rows in sight nor the choice.
  const place = await chosen.boundingBox()
  await server.write('late', ['x', 'y', 'z'])
  await expect(chosen).toHaveAttribute('aria-posinset', '4002')
  expect(await chosen.boundingBox()).toEqual(place)

  await press('/')
  await page.keyboard.type('key:"n7" "line 4"')
  await expect(page.getByText('11 of 4,003 events')).toBeVisible()
  await server.write('n7', ['line 4 again', 'other'])
  await expect(page.getByText('12 of 4,005 events')).toBeVisible()
  await press('ArrowDown', 'ArrowDown', 'Tab', 'Tab', 'Enter')
  await expect(tab('Entities')).toHaveAttribute('aria-selected', 'true')
  await expect(state).toContainText('lines[49]"line 49"')
  await press('Tab', 'ArrowDown')
  await expect(state).toContainText('State at version 49')

  await tab('Entities').focus()
  await press('End')
  await expect(tab('Inbox')).toBeFocused()
  await press('ArrowRight', '/', 'Escape')
  await expect(filter).toHaveValue('')
  await expect(rows('Events').first()).toContainText('4005')
  await press('Escape')
  await expect(page.getByRole('button', { name: 'Inspector Synced' })).toBeFocused()
  await press('Enter')
  await expect(tab('Log')).toBeFocused()
  expect(await page.evaluate(() => keysHeard)).toBe(0)
})

test('in a second tab it outlives the owner, and then the server’s data', async ({ page, context, app, serve }) => {
  const server = await serve('--model', bankModel)
  await server.run('deposit', 'joint', { amount: 100 })
  const owner = await context.newPage()
  await open(owner, app, server)
  // Between tabs that are both visible, the first stays the owner, and only the owner connects.
  const sockets = []
  page.on('websocket', (socket) => sockets.push(socket))
  const { tab, rows } = await open(page, app, server)
  await page.evaluate(() => mount())
  await page.getByRole('switch').click()
  await expect.poll(() => owner.evaluate(async () => (await store.status()).connection)).toBe('paused')
  await execute(owner, 'joint', 'deposit', { amount: 5 })
  await expect(rows('Events')).toHaveText([/^pending/, /^1/])
  expect(sockets).toEqual([])

  await owner.close()
  await execute(page, 'joint', 'deposit', { amount: 6 })
  await expect(rows('Events')).toHaveText([/^pending.*:6/, /^pending.*:5/, /^1/])
  await page.getByRole('switch').click()
  await expect(rows('Events')).toHaveText([/^3/, /^2/, /^1/])
  await expect.poll(() => sockets.length).toBeGreaterThan(0)

  await server.stop()
  await serve('--model', bankModel, '--port', new URL(server.url).port)
  await page.evaluate(() => store.sync())
  await expect(page.getByRole('status')).toContainText('2 appends queued again, 1 event kept for export')
  await expect(rows('Events')).toHaveText([/^2.*:6/, /^1.*:5/])
  await tab('Rebases').click()
  await expect(rows('Rebases')).toHaveText([/new log.*2 queued again/])
})

test('the page’s styles do not reach it, and it leaves nothing behind', async ({ page, app }) => {
  const { tab, state, rows } = await open(page, app)
  const failureOf = (action) => page.evaluate(`${action}.catch(({ message }) => message)`)
  expect(await failureOf('mount({}, Promise.resolve(store))')).toContain('takes the store that openStore resolves with')
  expect(await failureOf('mount({ target: null })')).toContain('target must be an element')
  expect(await failureOf('mount({ model: {} })')).toContain('must come from defineModel')
  await execute(page, 'joint', 'deposit', { amount: 1 })
  const before = await page.evaluate(() => {
    const connection = store[Symbol.for('ledgerline.connection')]()
    const { watch } = connection
    globalThis.watchers = 0
    connection.watch = (...args) => {
      const stop = watch.apply(connection, args)
      watchers++
      return () => [stop(), watchers--]
    }
    return document.documentElement.outerHTML
  })
  await page.evaluate(() => mount({ target: document.querySelector('#slot') }))
  await tab('Entities').click()
  await expect(state).toContainText('mountInspector(store, { model })')
  await expect(rows('Chain')).toHaveCount(1)
  await expect(page.getByRole('switch')).toBeHidden()

  const looks = () =>
    page.locator('ledgerline-inspector h2:visible').evaluate((title) => {
      const { font, color, letterSpacing, direction, textTransform } = getComputedStyle(title)
      return { font, color, letterSpacing, direction, textTransform }
    })
  const plain = await looks()
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet()
    const rules = ['font: italic 40px serif', 'color: red', '--text: red', 'letter-spacing: 9px', 'direction: rtl']
    sheet.replaceSync(`* { ${[...rules, 'text-transform: uppercase'].map((rule) => `${rule} !important;`).join('')} }`)
    document.adoptedStyleSheets = [sheet]
  })
  expect(await looks()).toEqual(plain)
  await page.getByRole('button', { name: 'light and dark' }).click()
  expect((await looks()).color).not.toBe(plain.color)

  expect(await page.evaluate(() => watchers)).toBeGreaterThan(0)
  const after = await page.evaluate(() => [unmount(), unmount(), watchers, document.documentElement.outerHTML].slice(2))
  expect(after).toEqual([0, before])

  await page.evaluate(() => mount().then(() => store.close()))
  await expect(page.getByRole('status')).toContainText('The store is closed')
})
