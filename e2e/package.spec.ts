// The packed package as a new user meets it: installed by npm in an empty folder, running the README's example.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect, test } from '@playwright/test'
import { readServerLog, startService } from './support/processes.ts'

test.describe.configure({ mode: 'serial', timeout: 180_000 })

const root = join(import.meta.dirname, '..')
// The variables that point npm at this project must not follow it into the new one. Nor must NODE_ENV, which an
// earlier test's build leaves at `production` in this process.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)|^NODE_ENV$/.test(name)),
)
let folder
let tarball
let app
let services = []

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
const install = (cwd, ...packages) =>
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)
const installedVersion = (name) =>
  JSON.parse(readFileSync(join(import.meta.dirname, 'node_modules', name, 'package.json'), 'utf8')).version

function fromReadme(name) {
  const blocks = readFileSync(join(root, 'README.md'), 'utf8').split('```')
  return blocks.find((block) => block.startsWith(`ts\n// ${name}\n`)).slice(3)
}

function project(name) {
  mkdirSync(join(folder, name))
  writeFileSync(join(folder, name, 'package.json'), '{ "private": true, "type": "module" }')
  return join(folder, name)
}

async function start(node, program, ...args) {
  services.push(await startService(node, [join(app, 'node_modules/.bin', program), ...args], { cwd: app, env }))
  return services.at(-1)
}

test.beforeAll(() => {
  test.setTimeout(300_000)
  folder = mkdtempSync(join(tmpdir(), 'ledgerline-package-'))
  // Other tests are using this build, so it is packed as it is.
  run(root, 'npm', 'run', '-s', 'pnpm', '--', 'pack', '--config.ignore-scripts=true', '--pack-destination', folder)
  tarball = join(folder, readdirSync(folder)[0])
  app = project('app')
  install(app, tarball, ...['zod', 'vite'].map((name) => `${name}@${installedVersion(name)}`))
  install(project('old'), 'node@20')
  for (const name of ['model.ts', 'ledger.worker.ts', 'main.ts']) writeFileSync(join(app, name), fromReadme(name))
  writeFileSync(join(app, 'index.html'), '<!doctype html><body><script type="module" src="./main.ts"></script>')
})

test.afterEach(async () => {
  await Promise.all(services.map((service) => service.stop()))
  services = []
})

test.afterAll(() => rmSync(folder, { recursive: true, force: true }))

test('it serves and syncs on Node 20 and on Node 24, from the same SQLite files', async () => {
  const oldNode = join(folder, 'old/node_modules/.bin/node')
  writeFileSync(join(app, 'model.js'), fromReadme('model.ts'))
  writeFileSync(
    join(app, 'device.js'),
    `import { openStore } from 'ledgerline/client'
     import { sqlite } from 'ledgerline/sqlite'
     import { model } from './model.js'
     const offline = await openStore({ model, storage: sqlite('device') })
     await offline.execute('account', 'joint', 'deposit', { amount: 10 })
     await offline.close()
     const store = await openStore({ model, storage: sqlite('device'), sync: { url: process.argv[2] } })
     await store.sync()
     console.log(process.version.slice(0, 3), JSON.stringify((await store.get('account', 'joint')).state.balance))
     await store.close()`,
  )
  const printed = []
  for (const node of [oldNode, process.execPath, oldNode]) {
    const server = await start(node, 'ledgerline', 'serve', '--port', '0', '--model', 'model.js')
    printed.push(run(app, node, 'device.js', server.url).trim(), await server.stop())
  }
  expect(printed).toEqual(['v20 10', 0, 'v24 20', 0, 'v20 30', 0])
})

for (const mode of ['dev', 'preview']) {
  test(`the README's example runs under vite ${mode}`, async ({ page }) => {
    const node = process.execPath
    const server = await start(
      node,
      'ledgerline',
      'serve',
      '--port',
      '0',
      '--db',
      `sqlite:${mode}.db`,
      '--model',
      'model.ts',
    )
    writeFileSync(join(app, 'main.ts'), fromReadme('main.ts').replace('http://127.0.0.1:8787', server.url))
    if (mode === 'preview') {
      run(app, node, 'node_modules/.bin/vite', 'build')
      const read = (folder) =>
        readdirSync(folder)
          .filter((name) => name.endsWith('.js'))
          .map((name) => readFileSync(join(folder, name), 'utf8'))
          .join()
      const [bundle, whole] = [read(join(app, 'dist/assets')), read(join(app, 'node_modules/ledgerline/dist'))]
      // Wrangler warns of each, in a package that has no side effects.
      expect(whole.match(/^import ".*/gm)).toBeNull()
      // A text from each part that the app has not imported.
      for (const text of ['$snapshots', 'The moment must be', '$projection', 'could not take the event', 'wal_recycle'])
        expect([text, whole.includes(text), bundle.includes(text)]).toEqual([text, true, false])
    }
    const site = await start(node, 'vite', mode, '--host', '127.0.0.1', '--port', '0')
    const messages = []
    page
      .on('console', (message) => messages.push(message.text()))
      .on('pageerror', (error) => messages.push(error.message))
    await page.goto(site.url)
    await expect.poll(() => messages).toContain('confirmed')
    await expect(page.locator('body')).toHaveText('Balance 20, 0 pending')
    expect((await readServerLog(server.url)).map(({ event }) => event)).toEqual(['deposited', 'withdrawn'])
  })
}

test('its types follow from the model, and refuse what is wrong', () => {
  writeFileSync(join(app, 'typed-use.ts'), readFileSync(join(import.meta.dirname, 'test/typed-use.ts')))
  const flags = [
    '--noEmit',
    '--strict',
    '--allowImportingTsExtensions',
    '--module',
    'nodenext',
    '--lib',
    'es2023,dom',
    '--types',
    '',
  ]
  expect(run(app, join(root, 'node_modules/.bin/tsc'), ...flags, 'main.ts', 'ledger.worker.ts', 'typed-use.ts')).toBe(
    '',
  )
})

test('a React 18 app installs it, compiles, and runs every hook', async ({ page }) => {
  const cwd = project('react-18')
  const react = ['react@18.3.1', 'react-dom@18.3.1', '@types/react@18.3.12', '@types/react-dom@18.3.1']
  install(cwd, '--strict-peer-deps', tarball, ...react, `zod@${installedVersion('zod')}`)
  cpSync(join(import.meta.dirname, 'test/react-18'), cwd, { recursive: true })
  cpSync(join(import.meta.dirname, 'released/app/model.ts'), join(cwd, 'model.ts'))
  const flags = ['--noEmit', '--strict', '--allowImportingTsExtensions', '--module', 'nodenext', '--jsx', 'react-jsx']
  expect(run(cwd, join(root, 'node_modules/.bin/tsc'), ...flags, '--types', '', 'app.tsx')).toBe('')

  // React's development build is the one that warns.
  const site = await start(process.execPath, 'vite', 'dev', cwd, '--host', '127.0.0.1', '--port', '0')
  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()))
  const after = async (button, ...lines) => {
    await page.getByRole('button', { name: button }).click()
    await expect(page.locator('p:visible')).toHaveText(lines)
  }
  await page.goto(site.url)
  await expect(page.locator('h1')).toHaveText('React 18.3.1')
  await after('Deposit', 'a 10, accounts 1, paid in 10, conflicts 0, pending 1, connection local')
  await after('Other account', 'b 0, accounts 1, paid in 10, conflicts 0, pending 1, connection local')
  await after('Deposit', 'b 10, accounts 2, paid in 20, conflicts 0, pending 2, connection local')
  await after('Other user', 'b 0, accounts 0, paid in 0, conflicts 0, pending 0, connection local')
  await after('Take over', 'Ended: reload-needed', /^b 0, accounts 0, /, 'Waiting')
  const reopened = 'b 0, accounts 1, paid in 5, conflicts 0, pending 1, connection local'
  await after('Reopen', reopened, 'late 5')
  expect(complaints).toEqual([])
  await after('Misspell', reopened, 'Caught unknown-entity')
  await after('Sign out', 'Ended: destroyed')
})

test('publint and attw find nothing wrong with it', () => {
  const tool = (name, ...args) =>
    stripVTControlCharacters(run(folder, join(root, 'tools/node_modules/.bin', name), ...args))
  expect(tool('publint', 'run', tarball, '--strict')).toContain('All good')
  expect(tool('attw', tarball, '--profile', 'esm-only')).toMatch(/"ledgerline\/client"\s+node16 \(from ESM\): 🟢/)
})

test('the tutorial does what it says', async ({ context }) => {
  const text = readFileSync(join(root, 'docs/tutorial.md'), 'utf8')
  const cwd = join(app, 'pantry')
  mkdirSync(join(cwd, 'src'), { recursive: true })
  const write = (url) => {
    for (const [, code, name] of text.matchAll(/^```(?:ts|html)\n((?:\/\/|<!--) (\S+).*?)^```/gms))
      writeFileSync(join(cwd, name), code.replace('http://127.0.0.1:8787', url))
  }
  write('')
  const server = await start(
    process.execPath,
    'ledgerline',
    'serve',
    '--port',
    '0',
    '--db',
    'sqlite:pantry.db',
    '--model',
    'pantry/src/model.ts',
  )
  write(server.url)
  const flags = ['--noEmit', '--strict', '--allowImportingTsExtensions', '--module', 'nodenext', '--types', 'node']
  expect(
    run(
      cwd,
      join(root, 'node_modules/.bin/tsc'),
      ...flags,
      '--typeRoots',
      join(root, 'node_modules/@types'),
      '../node_modules/vite/client.d.ts',
      'src/main.ts',
      'src/ledger.worker.ts',
      'model.test.ts',
    ),
  ).toBe('')
  const site = await start(process.execPath, 'vite', 'dev', 'pantry', '--host', '127.0.0.1', '--port', '0')
  const [kitchen, garden] = [await context.newPage(), await context.newPage()]
  for (const [user, page] of Object.entries({ kitchen, garden })) {
    await page.goto(`${site.url}/?user=${user}`)
    await expect(page.getByRole('button', { name: /inspector/i })).toBeVisible()
  }
  await kitchen.getByText('Add an egg').click()
  await expect(garden.locator('h1')).toHaveText('Eggs: 1')
  await garden.locator('#offline').check()
  for (const page of [garden, kitchen]) await page.getByText('Take an egg').click()
  await expect(garden.locator('main')).toContainText(/Eggs: 0.*paused, 1 pending/s)
  await expect(kitchen.locator('main')).toContainText(/Eggs: 0.*online, 0 pending/s)
  await garden.locator('#offline').uncheck()
  await expect(garden.locator('main')).toContainText(/Eggs: 0.*Not taken after all. Only 0 left/s)
  expect(run(cwd, process.execPath, '--test', '--test-reporter=tap', 'model.test.ts')).toContain('# pass 1')
  const exported = run(app, process.execPath, 'node_modules/.bin/ledgerline', 'export', '--db', 'sqlite:pantry.db')
  expect(
    exported
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).event),
  ).toEqual(['stocked', 'taken'])
})
