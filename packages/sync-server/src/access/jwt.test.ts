import { once } from 'node:events'
import { createServer } from 'node:http'
import { exportJWK, generateKeyPair, SignJWT } from 'jose'
import { expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../../test/client.ts'
import { createSyncServer as createOnCloudflare } from '../cloudflare/create-server.ts'
import { jwt } from './jwt.ts'

const secret = 'thirty-two bytes or more of secret'
const claims = { sub: 'north', exp: 2 ** 32, spaces: { s: 'read' }, iss: 'issuer', aud: 'app' }
const minuteMs = 60_000

function guardedBy(authenticate) {
  const log = vi.fn()
  const { server } = serve({ allowAnonymous: undefined, authenticate, log })
  const ask = async (token) =>
    (await server.request('/v1/spaces/s/pull', { headers: { authorization: `Bearer ${await token}` } })).status
  const warnings = () => log.mock.calls.flatMap(([{ level, message }]) => (level === 'warn' ? message : []))
  return { ask, warnings }
}

function stopClock() {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2030, 0) })
  onTestFinished(() => vi.useRealTimers())
  return (ms) => vi.setSystemTime(Date.now() + ms)
}

const jwksUrl = 'http://127.0.0.1:9/never-fetched'

test.each([
  [{ jwksUrl }, ['Set issuer and audience in jwt(), or give serve --jwt-issuer and --jwt-audience.']],
  [{ jwksUrl, issuer: 'issuer' }, ['Set audience in jwt()']],
  [{ jwksUrl, issuer: '', audience: ['app'] }, ['Set issuer in jwt()']],
  [{ jwksUrl, issuer: 'issuer', audience: 'app' }, []],
  [{ secret }, []],
])('with jwt(%j), a server starts with the warnings %j', (options, parts) => {
  const expected = parts.map((part) => expect.stringContaining(part))
  expect(guardedBy(jwt(options)).warnings()).toEqual(expected)
  const log = vi.fn()
  createOnCloudflare({ authenticate: jwt(options), log, namespace: { getByName() {} } })
  expect(log.mock.calls.map(([{ message }]) => message)).toEqual(expected)
})

test("inside the app's own function, it warns on the console at its first call", async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => printed.mockRestore())
  const check = jwt({ jwksUrl })
  const { ask } = guardedBy((credentials) => check(credentials))
  expect([await ask('nonsense'), await ask('nonsense')]).toEqual([401, 401])
  expect(printed.mock.calls).toEqual([[expect.stringContaining("another project's tokens")]])
})

test.each([
  [undefined, { exp: -4 }, 200],
  [undefined, { exp: -5 }, 401],
  [undefined, { nbf: 5 }, 200],
  [undefined, { nbf: 6 }, 401],
  [0, { exp: 0 }, 401],
  [0, { nbf: 1 }, 401],
  [60_000, { exp: -59 }, 200],
])('with clockSkewMs %s, a token with %j seconds from now gets %i', async (clockSkewMs, offsets, status) => {
  stopClock()
  const times = Object.entries(offsets).map(([claim, seconds]) => [claim, Date.now() / 1000 + seconds])
  const token = new SignJWT({ ...claims, ...Object.fromEntries(times) })
    .setProtectedHeader({ alg: 'HS256' })
    .sign(new TextEncoder().encode(secret))
  expect(await guardedBy(jwt({ secret, clockSkewMs })).ask(token)).toBe(status)
})

test.each([-1, '5s', NaN])('clockSkewMs %s is refused', (clockSkewMs) => {
  expect(() => jwt({ secret, clockSkewMs })).toThrow('clockSkewMs must be')
})

async function withProvider() {
  const { publicKey, privateKey } = await generateKeyPair('ES256')
  const key = await exportJWK(publicKey)
  const provider = { kids: ['one'], fetches: 0, isDown: false, held: undefined }
  const server = createServer(async (_, response) => {
    provider.fetches++
    await provider.held
    if (provider.isDown) response.writeHead(502).end()
    else response.end(JSON.stringify({ keys: provider.kids.map((kid) => ({ ...key, kid })) }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())
  const url = `http://127.0.0.1:${server.address().port}/keys`
  const { ask, warnings } = guardedBy(jwt({ jwksUrl: url, issuer: 'issuer', audience: 'app' }))
  const askWith = (kid) => ask(new SignJWT(claims).setProtectedHeader({ alg: 'ES256', kid }).sign(privateKey))
  return { provider, askWith, warnings, pass: stopClock(), server }
}

test('while the key server is down, known keys hold for an hour, and it is asked ever more seldom', async () => {
  const { provider, askWith, warnings, pass } = await withProvider()
  expect(await askWith('one')).toBe(200)
  provider.isDown = true
  pass(11 * minuteMs)
  for (let second = 0; second < 120; second++) {
    expect([await askWith('one'), await askWith('unknown')]).toEqual([200, 503])
    pass(1000)
  }
  // After 0, 0, 1, 3, 7, 15, 31, 61 and 91 seconds.
  expect([provider.fetches, warnings()]).toEqual([1 + 9, Array(9).fill('the JWKS could not be fetched')])
  pass(47 * minuteMs)
  expect(await askWith('one')).toBe(200)
  pass(1)
  expect(await askWith('one')).toBe(503)
  provider.isDown = false
  pass(30_000)
  expect(await askWith('one')).toBe(200)
})

test('a new key is fetched after 30 seconds, and a withdrawn one ends after ten minutes', async () => {
  const { provider, askWith, pass } = await withProvider()
  await askWith('one')
  provider.kids = ['one', 'two']
  expect(await askWith('two')).toBe(401)
  pass(30_001)
  expect(await askWith('two')).toBe(200)
  provider.kids = ['two']
  pass(10 * minuteMs + 1)
  expect([await askWith('one'), provider.fetches]).toEqual([401, 3])
})

test('only one request waits for a key server that is slow', async () => {
  const { provider, askWith, pass, server } = await withProvider()
  await askWith('one')
  const { promise, resolve } = Promise.withResolvers()
  provider.held = promise
  pass(11 * minuteMs)
  const waiting = askWith('one')
  await once(server, 'request')
  expect(await askWith('one')).toBe(200)
  resolve()
  expect([await waiting, provider.fetches]).toEqual([200, 2])
})
