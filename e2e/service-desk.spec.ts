// The example as its users meet it: the real build, the real server on SQLite, and two devices in one page.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { AxeBuilder } from '@axe-core/playwright'
import { test as base, chromium, expect, type Locator, type Page } from '@playwright/test'
import { launchOptions } from './support/chromium.ts'

const example = join(import.meta.dirname, '../examples/service-desk')
const freezer = 'Walk-in freezer is not cooling'
const boiler = 'Boiler loses pressure overnight'

class Server {
  url = ''
  readonly #file: string
  #stop: (() => Promise<number | null>) | undefined

  constructor(file: string) {
    this.#file = file
  }

  /** On a free port the first time, and on the same one after that, so that open pages find it again. */
  async start(): Promise<void> {
    const env = { ...process.env, PORT: this.url ? new URL(this.url).port : '0', DATABASE_FILE: this.#file }
    const child = spawn(process.execPath, ['server.ts'], { cwd: example, env, stdio: ['ignore', 'pipe', 'inherit'] })
    const exited = once(child, 'exit')
    this.#stop = async () => {
      child.kill('SIGTERM')
      return (await exited)[0]
    }
    for await (const line of createInterface(child.stdout)) {
      const url = /http:\S+/.exec(line)?.[0]
      if (!url) continue
      this.url = url
      return
    }
    throw new Error('The server ended without printing its URL.')
  }

  /** Gives the exit code. */
  async stop(): Promise<number | null | undefined> {
    return this.#stop?.()
  }
}

class Van {
  readonly panel: Locator
  readonly status: Locator
  readonly inbox: Locator
  readonly offlineSwitch: Locator

  constructor(page: Page, name: string) {
    this.panel = page.getByRole('region', { name, exact: true })
    this.status = this.panel.getByRole('status')
    this.inbox = this.panel.getByRole('region', { name: 'Conflict inbox' })
    this.offlineSwitch = this.panel.getByRole('switch', { name: 'Offline' })
  }

  row(name: string): Locator {
    return this.panel.getByRole('listitem', { name, exact: true })
  }

  /** The cells of a dashboard table's body, row by row. */
  figures(table: string): Locator {
    return this.panel.getByRole('table', { name: table }).locator('tbody').locator('th, td')
  }

  async goOffline(): Promise<void> {
    await this.offlineSwitch.click()
    await expect(this.status).toContainText('Offline')
  }

  async goOnline(): Promise<void> {
    await this.offlineSwitch.click()
    await expect(this.status).toContainText('Synced')
  }

  async expand(title: string): Promise<Locator> {
    await press(this.row(title), title)
    return this.row(title)
  }

  async show(view: 'Tickets' | 'Parts' | 'Dashboard'): Promise<void> {
    await this.panel.getByRole('button', { name: new RegExp(`^${view}`) }).click()
  }
}

function press(within: Locator, name: string): Promise<void> {
  return within.getByRole('button', { name, exact: true }).click()
}

async function comment(ticket: Locator, text: string): Promise<void> {
  await ticket.getByLabel('Add a comment').fill(text)
  await press(ticket, 'Post')
  await expect(ticket.getByLabel('Add a comment')).toHaveValue('')
}

async function takeRelay(ticket: Locator): Promise<void> {
  await ticket.getByLabel('Spare part').selectOption('relay')
  await press(ticket, 'Take')
}

const test = base.extend<{ server: Server; vans: { north: Van; south: Van } }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  server: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'service-desk-'))
    const server = new Server(join(folder, 'desk.db'))
    try {
      await server.start()
      await use(server)
    } finally {
      await server.stop()
      rmSync(folder, { recursive: true })
    }
  },
  vans: async ({ page, server }, use) => {
    const errors: Error[] = []
    page.on('pageerror', (error) => errors.push(error))
    await page.goto(server.url)
    const vans = { north: new Van(page, 'North van'), south: new Van(page, 'South van') }
    for (const van of Object.values(vans)) await expect(van.status).toHaveText('Synced')
    await use(vans)
    expect(errors).toEqual([])
  },
})

// One worker for the whole file, because two would build into the same folder at once.
test.describe.configure({ mode: 'default' })

function deploy(appVersion: number): void {
  const vite = join(example, 'node_modules/vite/bin/vite.js')
  const env = { ...process.env, VITE_APP_VERSION: String(appVersion) }
  execFileSync(process.execPath, [vite, 'build', '--logLevel', 'warn'], { cwd: example, env, stdio: 'inherit' })
}

async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze()
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true)
}

test.beforeAll(() => deploy(0))

test('two vans claim one ticket offline: one wins, and the other is told why', async ({ vans: { north, south } }) => {
  for (const van of [north, south]) await van.goOffline()
  for (const van of [north, south]) {
    await press(van.row(freezer), 'Claim')
    await expect(van.row(freezer)).toContainText('Claimed by you')
    await expect(van.row(freezer)).toContainText('1 pending')
    await expect(van.status).toHaveText('Offline · 1 pending')
  }
  for (const van of [north, south]) await van.goOnline()

  await expect(north.row(freezer)).toContainText('Claimed by you')
  await expect(north.row(freezer)).not.toContainText('pending')
  await expect(north.inbox).toContainText('Empty')
  await expect(south.row(freezer)).toContainText('Claimed by North van')
  await expect(south.inbox.getByRole('definition')).toHaveText([
    `Claim “${freezer}”`,
    'North van has already claimed this ticket.',
    /^North van claimed the ticket/,
  ])

  await press(south.inbox, 'Retry')
  await expect(south.inbox.getByRole('alert')).toContainText('North van has already claimed this ticket.')
  await press(north.row(freezer), 'Release')
  await expect(south.row(freezer)).not.toContainText('Claimed')
  await press(south.inbox, 'Retry')
  await expect(south.inbox).toContainText('Empty')
  await press(south.row(freezer), 'Resolve')
  await expect(north.row(freezer)).toContainText('Resolved by South van')
})

test('the last spare part goes to one van, and the stock never goes negative', async ({ vans: { north, south } }) => {
  for (const van of [north, south]) await van.goOffline()
  await takeRelay(await north.expand(freezer))
  await takeRelay(await south.expand(boiler))
  for (const van of [north, south]) await expect(van.status).toContainText('1 pending')
  for (const van of [north, south]) await van.goOnline()

  await expect(south.inbox).toContainText('Compressor relay is out of stock.')
  await expect(south.inbox).toContainText('North van took 1 × Compressor relay')
  await expect(south.row(boiler).getByRole('list', { name: 'Parts used' })).toHaveCount(0)
  await expect(north.row(freezer).getByRole('list', { name: 'Parts used' })).toContainText('1 × Compressor relay')
  await press(south.inbox, 'Dismiss')
  await expect(south.inbox).toContainText('Empty')

  // Now that the device knows, it rejects the command at once and leaves the form as it was.
  await takeRelay(south.row(boiler))
  await expect(south.row(boiler).getByRole('alert')).toHaveText('Compressor relay is out of stock.')
  await expect(south.row(boiler).getByLabel('Spare part')).toHaveValue('relay')

  for (const van of [north, south]) {
    await van.show('Parts')
    await expect(van.row('Compressor relay')).toContainText('Out of stock')
  }
  await press(north.row('Compressor relay'), 'Restock')
  await expect(south.row('Compressor relay')).toContainText('1 in stock')
})

test('comments from both vans are kept, and a draft stays until it is saved', async ({ vans: { north, south } }) => {
  for (const van of [north, south]) await van.goOffline()
  await comment(await north.expand(boiler), 'The valve is weeping.')
  await comment(await south.expand(boiler), 'The caretaker has the key.')
  await north.row(boiler).getByLabel('Add a comment').fill('Half a thought')
  await north.show('Parts')
  for (const van of [north, south]) await van.goOnline()
  await north.show('Tickets')

  for (const van of [north, south]) {
    const comments = van.row(boiler).getByRole('list', { name: 'Comments' }).getByRole('listitem')
    await expect(comments).toHaveText([/North van.*The valve is weeping/, /South van.*The caretaker has the key/])
    await expect(van.inbox).toContainText('Empty')
  }
  await expect(north.row(boiler).getByLabel('Add a comment')).toHaveValue('Half a thought')
})

test('an edit that meets another asks its author, and a retry applies it', async ({ vans: { north, south } }) => {
  const rename = async (van: Van, title: string): Promise<void> => {
    const ticket = await van.expand(boiler)
    await press(ticket, 'Edit')
    await ticket.getByLabel('Title').fill(title)
    await press(ticket, 'Save')
    await expect(van.row(title)).toBeVisible()
  }
  await south.goOffline()
  await rename(north, 'Boiler leaks')
  await expect(north.status).toHaveText('Synced')
  await rename(south, 'Expansion vessel is flat')
  await south.goOnline()

  await expect(south.row('Boiler leaks')).toBeVisible()
  await expect(south.inbox).toContainText('Change the title to “Expansion vessel is flat”')
  await expect(south.inbox).toContainText('North van changed the title to “Boiler leaks”')
  await press(south.inbox, 'Retry')
  await expect(south.inbox).toContainText('Empty')
  for (const van of [north, south]) await expect(van.row('Expansion vessel is flat')).toBeVisible()
})

test('pending work and the offline switch survive a reload', async ({ page, vans: { north, south } }) => {
  await north.goOffline()
  await press(north.row(boiler), 'Claim')
  await expect(north.status).toHaveText('Offline · 1 pending')
  await page.reload()
  await expect(north.offlineSwitch).toBeChecked()
  await expect(north.row(boiler)).toContainText('1 pending')
  await expect(south.status).toHaveText('Synced')
  await expect(south.row(boiler)).not.toContainText('Claimed')

  await page.getByRole('link', { name: 'Open North van alone' }).click()
  await expect(south.panel).toHaveCount(0)
  await expect(north.status).toHaveText('Offline · 1 pending')
  await north.goOnline()
  await page.goBack()
  await expect(south.row(boiler)).toContainText('Claimed by North van')
})

test('a second tab shares the device, and goes on when the first closes', async ({ page, server, vans }) => {
  const tab = await page.context().newPage()
  await tab.goto(`${server.url}/?device=north`)
  const second = new Van(tab, 'North van')
  await second.goOffline()
  await press(second.row(boiler), 'Claim')
  await expect(vans.north.status).toHaveText('Offline · 1 pending')
  await expect(vans.north.row(boiler)).toContainText('Claimed by')

  await page.close()
  await second.goOnline()
  await expect(second.status).toHaveText('Synced')
  await expect(second.row(boiler)).toContainText('Claimed by')
})

test('markup in a title shows as text', async ({ vans: { north, south } }) => {
  const title = '<img src="x"> <b>Door</b> &amp; frame'
  await press(north.panel, 'New ticket')
  const form = north.panel.getByRole('form', { name: 'New ticket' })
  await form.getByLabel('Title').fill(title)
  await form.getByLabel('Site').fill('Depot')
  await form.getByLabel('Site').press('Enter')

  for (const van of [north, south]) {
    await expect(van.row(title).getByRole('heading')).toHaveText(title)
    await expect(van.panel.locator('img, b')).toHaveCount(0)
  }
})

test('work goes on while the server is down, and a restart seeds nothing twice', async ({ server, vans }) => {
  const { north, south } = vans
  expect(await server.stop()).toBe(0)
  await press(north.row(boiler), 'Claim')
  await expect(north.status).toHaveText('No connection · 1 pending')
  await expect(north.panel).toContainText('Sync is held up')

  await server.start()
  await expect(south.row(boiler)).toContainText('Claimed by North van')
  await expect(north.panel).not.toContainText('Sync is held up')
  await expect(south.panel.getByRole('list', { name: 'Tickets' }).getByRole('listitem')).toHaveCount(4)
  await expect(south.row(freezer)).toContainText('1 comment')
  await south.show('Parts')
  await expect(south.row('Compressor relay')).toContainText('1 in stock')
})

test('the dashboard counts pending work, and takes back what a rebase does not keep', async ({ page, vans }) => {
  const { north, south } = vans
  for (const van of [north, south]) await van.goOffline()
  await press(north.row(freezer), 'Claim')
  for (const step of ['Claim', 'Resolve']) await press(south.row(freezer), step)
  await press(south.row(boiler), 'Claim')
  await south.show('Dashboard')
  const backlog = south.figures('Tickets by priority')
  await expect(backlog).toHaveText('Urgent pending,0,0,1,Normal pending,1,1,0,Low,1,0,0'.split(','))
  await expect(south.figures('Work by van')).toHaveText(['South van pending', '2', '0', '1'])
  await north.expand(boiler)
  await expectAccessible(page)

  for (const van of [north, south]) await van.goOnline()
  await north.show('Dashboard')
  for (const van of [north, south]) {
    await expect(van.figures('Tickets by priority')).toHaveText('Urgent,0,1,0,Normal,1,1,0,Low,1,0,0'.split(','))
    await expect(van.figures('Work by van')).toHaveText('North van,1,0,0,South van,1,0,0'.split(','))
    await expect(van.panel.locator('.totals').getByRole('definition')).toHaveText(['2', '2', '0'])
  }
  await expect(south.inbox).toContainText('2 changes were not kept')
  await press(south.panel, 'Inspect South van')
  await expect(page.getByRole('tab', { name: /^Inbox\s*2/ })).toBeVisible()
  await press(north.panel, 'Inspect North van')
  await expect(page.getByRole('tab', { name: /^Inbox/ })).toHaveAccessibleName('Inbox')
  await north.show('Parts')
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.setViewportSize({ width: 360, height: 740 })
  await expectAccessible(page)
})

test('it can be installed, and starts in a new browser with no server and no network', async ({ server }, info) => {
  // Chromium installs nothing from a private profile.
  const launch = (offline: boolean) =>
    chromium.launchPersistentContext(info.outputPath('profile'), { ...launchOptions(), offline })
  let browser = await launch(false)
  try {
    let page = await browser.newPage()
    await page.goto(server.url)
    await expect(new Van(page, 'North van').status).toHaveText('Synced')
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated')
    const devtools = await browser.newCDPSession(page)
    expect(await devtools.send('Page.getAppManifest')).toMatchObject({ errors: [], manifest: { name: 'Service desk' } })
    expect(await devtools.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] })
    const pull = await page.goto(`${server.url}/sync/v1/spaces/default/pull`)
    expect([pull?.fromServiceWorker(), (await pull?.json())?.events.length > 0]).toEqual([false, true])
    await devtools.send('Network.clearBrowserCache')
    await browser.close()
    await server.stop()

    browser = await launch(true)
    page = await browser.newPage()
    await page.goto(`${server.url}/?device=north`)
    const north = new Van(page, 'North van')
    await press(north.row(boiler), 'Claim')
    await expect(north.status).toHaveText('No connection · 1 pending')
    await page.reload()
    await expect(north.row(boiler)).toContainText('Claimed by you')

    await server.start()
    await browser.setOffline(false)
    await expect(north.status).toHaveText('Synced')
    const cached = await page.evaluate(async () => {
      const requests = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()))
      return requests.flat().map(({ url }) => new URL(url).pathname)
    })
    expect(cached).toContainEqual(expect.stringContaining('ledger.worker'))
    expect(cached.filter((path) => path.startsWith('/sync'))).toEqual([])
  } finally {
    await browser.close()
  }
})

// Last, because it replaces the build.
test('a new deployment is offered to open tabs, and takes neither work nor drafts', async ({ page, server, vans }) => {
  const { north } = vans
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated')
  await north.goOffline()
  await press(north.row(boiler), 'Claim')
  const tab = await page.context().newPage()
  await tab.goto(`${server.url}/?device=north`)
  const old = new Van(tab, 'North van')
  const draft = (await old.expand(boiler)).getByLabel('Add a comment')
  await draft.fill('Half a thought')
  const script = (of: Page) => of.locator('script[type=module]').getAttribute('src')
  const before = await script(page)

  deploy(1)
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')))
  await Promise.all([page.waitForEvent('load'), press(page.getByRole('complementary', { name: 'Update' }), 'Reload')])
  expect(await script(page)).not.toBe(before)
  await expect(north.status).toHaveText('Offline · 1 pending')
  await expect(page.getByRole('complementary', { name: 'Update' })).toHaveCount(0)

  await expect(old.panel.getByRole('alert')).toContainText('A newer version of the app has this store')
  await expect(draft).toHaveValue('Half a thought')
  await press(old.panel, 'Reload')
  await expect(old.status).toHaveText('Offline · 1 pending')
  expect(await script(tab)).toBe(await script(page))
})
