// Each code block of docs/testing.md names its file. They are compiled, and run against the service desk as it is.
import { execFile } from 'node:child_process'
import { appendFileSync, copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, preview } from 'vite'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchOptions } from './support/chromium.ts'

const root = join(import.meta.dirname, '..')
const example = join(root, 'examples/service-desk')
let cwd

const run = (program, ...args) =>
  new Promise((resolve) => {
    execFile(program, args, { cwd }, (error, stdout, stderr) => resolve({ failed: !!error, output: stdout + stderr }))
  })
const nodeTest = (file) => run(process.execPath, '--test', '--test-reporter=tap', file)
const passed = (text) => ({ failed: false, output: expect.stringMatching(text) })

beforeAll(() => {
  // Inside this package, so that the imports resolve.
  mkdirSync(join(import.meta.dirname, '.tmp'), { recursive: true })
  cwd = mkdtempSync(join(import.meta.dirname, '.tmp/testing-docs-'))
  copyFileSync(join(example, 'model.ts'), join(cwd, 'model.ts'))
  copyFileSync(join(import.meta.dirname, 'test/typed-tests.ts'), join(cwd, 'typed-tests.ts'))
  for (const [, code] of readFileSync(join(root, 'docs/testing.md'), 'utf8').matchAll(/^```ts\n(.*?)^```/gms))
    appendFileSync(join(cwd, /^\/\/ ([\w.-]+\.ts)/.exec(code)[1]), code)
  return () => rmSync(cwd, { recursive: true })
})

test('the examples compile, and wrong names and values do not', async () => {
  writeFileSync(
    join(cwd, 'tsconfig.json'),
    JSON.stringify({ extends: '../../../tsconfig.json', include: ['*.ts'], exclude: [] }),
  )
  expect(await run(join(root, 'node_modules/.bin/tsc'))).toEqual({ failed: false, output: '' })
})

test('the scenarios pass under node:test, and a false one fails the run even if nobody awaits it', async () => {
  expect(await nodeTest('model.test.ts')).toEqual(passed('# pass 4\n'))
  const forgetful =
    "test('forgetful', () => { opened.when('ticket', 'freezer', 'claim').thenEvents([]).thenState('part', 'a', {}) })"
  writeFileSync(join(cwd, 'forgetful.mts'), readFileSync(join(cwd, 'model.test.ts'), 'utf8') + forgetful)
  expect(await nodeTest('forgetful.mts')).toEqual({
    failed: true,
    output: expect.stringContaining('The command gave claimed'),
  })
})

test('the simulation passes', async () => {
  expect(await nodeTest('simulation.test.ts')).toEqual(passed('# pass 1\n'))
})

test('the browser tests pass', { timeout: 240_000 }, async () => {
  const config = { root: example, logLevel: 'error', build: { outDir: join(cwd, 'site') } }
  await build(config)
  // With no proxy, so that only the fixtures can bring the app to a server.
  const site = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, proxy: {} } })
  onTestFinished(() => site.close())
  const use = { baseURL: site.resolvedUrls.local[0], launchOptions: launchOptions() }
  const settings = {
    testDir: '.',
    testMatch: '*.spec.ts',
    outputDir: 'results',
    timeout: 100_000,
    expect: { timeout: 45_000 },
    use,
  }
  writeFileSync(join(cwd, 'playwright.config.mjs'), `export default ${JSON.stringify(settings)}`)
  expect(await run(join(import.meta.dirname, 'node_modules/.bin/playwright'), 'test', '--reporter=line')).toEqual(
    passed('2 passed'),
  )
})
