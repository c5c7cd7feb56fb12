import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { SignJWT } from 'jose'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { cliPath, pushTo, readServerLog, startService } from './support/processes.ts'

let cwd
beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'ledgerline-cli-'))
  return () => rmSync(cwd, { recursive: true })
})

const run = (...args) => spawnSync(process.execPath, [cliPath, ...args], { cwd, encoding: 'utf8', timeout: 20_000 })

async function serve(args = [], env = {}) {
  const service = await startService(process.execPath, [cliPath, 'serve', ...args], {
    cwd,
    env: { ...process.env, LEDGERLINE_PORT: '0', ...env },
  })
  onTestFinished(() => service.stop('SIGKILL'))
  return service
}

const append = (n) => ({
  appendKey: `k${n}`,
  writes: [{ entity: 'note', entityKey: 'n', previousId: 'any', events: [{ event: 'written', data: n }] }],
})

test.each(['SIGTERM', 'SIGINT'])('%s answers a held pull, closes the database and exits with 0', async (signal) => {
  const { url, stop, output } = await serve()
  await pushTo(url, { appends: [append(1)] })
  const held = fetch(`${url}/v1/spaces/other/pull?wait=50`)
  await fetch(`${url}/healthz`)
  expect([await stop(signal), (await held).status]).toEqual([0, 200])
  expect(output()).toContain('has stopped')
  expect(readdirSync(cwd)).toEqual(['ledgerline.db'])
})

test('every acknowledged append is there after the process is killed under load', async () => {
  const { url, stop } = await serve()
  const acknowledged = []
  let next = 0
  const writer = async () => {
    while (next < 5000) {
      const n = next++
      const [{ status }] = await pushTo(url, { appends: [append(n)] })
      if (status === 'committed' && acknowledged.push(n) === 200) await stop('SIGKILL')
    }
  }
  await Promise.allSettled(Array.from({ length: 8 }, writer))
  const stored = (await readServerLog((await serve()).url)).map(({ data }) => data)
  expect(acknowledged.length).toBeGreaterThanOrEqual(200)
  expect(stored).toEqual(expect.arrayContaining(acknowledged))
})

test('it answers only to loopback names unless anonymous use is allowed, and takes origins from a variable', async () => {
  const statusOf = ({ url }, headers) =>
    new Promise((resolve) =>
      get(`${url}/v1/spaces/s/pull`, { headers }, (response) => resolve(response.resume().statusCode)),
    )
  const guarded = await serve(['--db', 'memory:'])
  const open = await serve(['--db', 'memory:', '--allow-anonymous'], {
    LEDGERLINE_ORIGIN: 'https://a.test, https://b.test',
  })
  const requests = [{ host: 'sync.test' }, { origin: 'https://b.test' }, { origin: 'http://localhost:5173' }]
  expect(await Promise.all(requests.map((headers) => statusOf(guarded, headers)))).toEqual([403, 403, 200])
  expect(await Promise.all(requests.map((headers) => statusOf(open, headers)))).toEqual([200, 200, 403])
})

test.each([
  [['srve'], 'no command "srve"'],
  [['serve', '--prot', '1'], "Unknown option '--prot'"],
  [['serve', '--port', '99999'], '--port must be a number'],
  [['serve', '--db', 'app.db'], '--db must be "sqlite:FILE"'],
  [['serve', '--db', 'sqlite:.'], 'Cannot open the SQLite database'],
  [['serve', '--host', '0.0.0.0'], '--allow-anonymous'],
  [['serve', '--origin', 'app.test'], 'not a web origin'],
  [['serve', '--jwt-secret', 's', '--allow-anonymous'], 'Give only one of'],
  [['serve', '--jwt-audience', 'app'], 'need --jwt-secret or --jwks-url'],
  [['serve', '--jwt-clock-skew', '5'], 'needs --jwt-secret or --jwks-url'],
  [['serve', '--schema', 'events'], 'Postgres only'],
  [['serve', '--log-level', 'loud'], '--log-level must be'],
  [['sql'], '--dialect must be sqlite or postgres'],
  [['serve', '--model', 'missing.mjs'], 'does not exist'],
  [['serve', '--model', 'empty.mjs'], 'no export named "model"'],
  [['serve', '--model', 'broken.mjs'], 'failed to load: first line second line'],
])('%j fails with one clear line', (args, message) => {
  writeFileSync(join(cwd, 'empty.mjs'), '')
  writeFileSync(join(cwd, 'broken.mjs'), 'throw new Error("first line\\nsecond line")')
  const { status, stderr } = run(...args)
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(message)]])
})

test("help has an example, and the version is the package's", () => {
  expect(run('serve', '--help').stdout).toMatch(/--model FILE[\s\S]*Example:\n {2}ledgerline serve/)
  expect(run().stdout).toContain('serve')
  expect(run('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/)
})

test.each([
  [[], /^push$/],
  [['--no-socket-pushes'], /^{"cursor"/],
])('with the flags %j, the first message to a socket that asks to push is %s', async (flags, expected) => {
  const { url } = await serve(flags)
  const socket = new WebSocket(`${url.replace('http', 'ws')}/v1/spaces/default/live`)
  onTestFinished(() => socket.close())
  await once(socket, 'open')
  socket.send('{"pushes":true}')
  expect((await once(socket, 'message'))[0].data).toMatch(expected)
})

test('a JWKS URL with no issuer and audience brings a warning at start that names the flags', async () => {
  const { output } = await serve(['--jwks-url', 'http://127.0.0.1:9/never-fetched'])
  await expect.poll(output).toMatch(/"level":"warn".*--jwt-issuer and --jwt-audience/)
})

test('--jwt-clock-skew says how long ago a token may have expired', async () => {
  const secret = 'thirty-two bytes or more of secret'
  const { url } = await serve(['--jwt-secret', secret, '--jwt-clock-skew', '600'])
  const statusAt = async (expiry) => {
    const claims = new SignJWT({ sub: 'north', spaces: { s: 'read' } }).setExpirationTime(expiry)
    const token = await claims.setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(secret))
    return (await fetch(`${url}/v1/spaces/s/pull`, { headers: { authorization: `Bearer ${token}` } })).status
  }
  expect([await statusAt('-5m'), await statusAt('-11m')]).toEqual([200, 401])
})
