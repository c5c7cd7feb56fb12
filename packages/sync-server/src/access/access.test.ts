import { once } from 'node:events'
import { createServer } from 'node:http'
import { reject, systemRuntime } from '@ledgerline/shared'
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose'
import { expect, onTestFinished, test, vi } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { raw, serve, statuses, write } from '../../test/client.ts'
import { jwt } from './jwt.ts'

const secret = 's'.repeat(32)
const claims = { sub: 'north', exp: 2 ** 32, spaces: { s: 'write' }, iss: 'issuer', aud: 'app' }
const sign = (changes, key = new TextEncoder().encode(secret), header = { alg: 'HS256' }) =>
  new SignJWT({ ...claims, ...changes }).setProtectedHeader(header).sign(key)

function guarded(options) {
  const log = vi.fn()
  const client = serve({ allowAnonymous: undefined, log, ...options })
  const ask = async (token, space = 's') => {
    const response = await client.server.request(`/v1/spaces/${space}/pull`, {
      headers: { authorization: `bearer ${await token}` },
    })
    return { status: response.status, headers: response.headers, detail: (await response.json()).detail }
  }
  return { ...client, ask, logged: () => JSON.stringify(log.mock.calls) }
}

test.each([
  [() => sign(), 200, undefined],
  [() => sign({ exp: undefined }), 401, '"exp" claim'],
  [() => sign({ exp: 1 }), 401, 'has expired'],
  [() => sign({ nbf: 2 ** 32 }), 401, '"nbf" claim'],
  [() => sign({ sub: undefined }), 401, '"sub" claim'],
  [() => sign({ sub: 'a\nb' }), 401, '"sub" claim'],
  [() => sign({ iss: 'other' }), 401, '"iss" claim'],
  [() => sign({ aud: 'other' }), 401, '"aud" claim'],
  [() => new UnsecuredJWT(claims).encode(), 401, 'not signed'],
  [() => 'nonsense', 401, 'malformed'],
  [() => sign({ spaces: undefined }), 403, 'no right to read'],
  [() => sign({ spaces: { s: 'admin', '*': 'write' } }), 403, 'no right to read'],
])('a token is judged by its signature and claims, and is never logged (%#)', async (make, status, detail) => {
  const { ask, logged } = guarded({ authenticate: jwt({ secret, issuer: 'issuer', audience: 'app' }) })
  const token = await make()
  const answer = await ask(token)
  expect(answer).toMatchObject({ status, detail: detail && expect.stringContaining(detail) })
  expect(answer.headers.get('www-authenticate')).toBe(status === 401 ? 'Bearer' : null)
  expect(logged()).toContain(`"status":${status}`)
  expect(logged()).not.toContain(token)
})

test('a key set is fetched once, an outage of it is 503, and a symmetric token cannot use it', async () => {
  const { publicKey, privateKey } = await generateKeyPair('ES256')
  const keys = [{ ...(await exportJWK(publicKey)), kid: 'one' }]
  let fetches = 0
  const provider = createServer((_, response) =>
    ++fetches === 1 ? response.writeHead(502).end() : response.end(JSON.stringify({ keys })),
  )
  await once(provider.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => provider.close())
  const { ask } = guarded({ authenticate: jwt({ jwksUrl: `http://127.0.0.1:${provider.address().port}/keys` }) })

  const signed = (kid) => sign({}, privateKey, { alg: 'ES256', kid })
  const answers = []
  for (const token of [signed('one'), signed('one'), signed('one'), signed('two'), sign()])
    answers.push((await ask(token)).status)
  expect([answers, fetches]).toEqual([[503, 200, 200, 401, 401], 2])
})

test.each([{}, { secret: '' }, { secret, jwksUrl: 'https://keys.test' }, { jwksUrl: 'http://keys.test' }])(
  'jwt(%j) is refused',
  (options) => {
    expect(() => jwt(options)).toThrow(/either a secret or a jwksUrl|must be https/)
  },
)

test('a hook that throws gives 503, and the token in its message stays out of the log', async () => {
  const { ask, logged } = guarded({ authenticate: ({ token }) => Promise.reject(new Error(`no session ${token}`)) })
  expect((await ask('hunter2')).status).toBe(503)
  expect(logged()).toContain('no session [token]')
})

test('a caller whose credentials name no end must show them again on a live socket after an hour', async () => {
  const timers = []
  const runtime = { setTimer: (delayMs, fire) => timers.push({ delayMs, fire }) && (() => {}) }
  const { server } = guarded({
    runtime,
    authenticate: ({ headers }) => headers.get('cookie') && { actor: 'north', access: 'read' },
  })
  const socket = { send: vi.fn(async () => {}), close: vi.fn() }
  const upgrade = (open) => open(socket).onMessage('{}') ?? new Response()
  await server.request('/v1/spaces/s/live', { headers: { cookie: 'session' } }, { ledgerline: { upgrade } })
  await expect.poll(() => socket.send.mock.calls).toHaveLength(1)
  timers.find(({ delayMs }) => delayMs === 3_600_000).fire()
  expect(socket.close).toHaveBeenCalledWith(4401)
})

test('authorize refuses for good unless it says true, defers by throwing, and cannot undo a commit', async () => {
  const answers = { yes: true, no: false, forgot: undefined, why: reject('viewer', 'Viewers cannot write') }
  const authorize = vi.fn(async ({ appendKey }) =>
    appendKey === 'down' ? Promise.reject(new Error('no roles')) : answers[appendKey],
  )
  const { push } = serve({ authorize, model, log() {} })
  const appends = [...Object.keys(answers), 'down'].map((key, n) => raw(key, write(key, null, n)))
  expect(statuses(await push(...appends))).toEqual(['committed', 'forbidden', 'forbidden', 'viewer', 'deferred'])
  authorize.mockImplementation(({ appendKey }) => appendKey !== 'yes')
  expect(statuses(await push(...appends))).toEqual(['duplicate', 'forbidden', 'forbidden', 'viewer', 'committed'])
})

test('each actor has its own rate limit, which refills', async () => {
  let now = 0
  const authenticate = ({ token }) => ({ actor: token, access: 'read' })
  const { ask } = guarded({ authenticate, rateLimit: { requestsPerSecond: 1, burst: 2 }, runtime: { now: () => now } })
  const spend = async (actor) =>
    (await Promise.all([1, 2, 3].map(() => ask(actor)))).map(
      ({ status, headers }) => headers.get('retry-after') ?? status,
    )
  expect([await spend('north'), await spend('south')]).toEqual(Array(2).fill([200, 200, '1']))
  now += 1000
  expect([await spend('north'), (await ask('north')).status]).toEqual([[200, '1', '1'], 429])
})

test('a hook that hangs defers what is unchecked at the deadline, and the server can still close', async () => {
  const runtime = { setTimer: (delayMs, fire) => systemRuntime.setTimer(delayMs === 10_000 ? 50 : delayMs, fire) }
  const authorize = vi.fn(({ appendKey }) => appendKey === 'k0' || new Promise(() => {}))
  const { push, server } = serve({ authorize, runtime, log() {} })
  const results = await push(...[0, 1, 2].map((n) => raw(`k${n}`, write(`e${n}`, null, n))))
  expect([statuses(results), authorize.mock.calls.length, await server.close()]).toEqual([
    ['committed', 'deferred', 'deferred'],
    2,
    undefined,
  ])
})

test('authorize sees the input that decide will get', async () => {
  const authorize = vi.fn(() => true)
  await serve({ authorize, model }).push({
    appendKey: 'k',
    command: { name: 'account.deposit', entityKey: 'a', input: { amount: 1, stray: 2 } },
  })
  expect(authorize.mock.lastCall[0].input).toEqual({ amount: 1 })
})

test.each([
  [undefined, undefined, 200],
  [undefined, 'http://sync.test', 200],
  [undefined, 'http://localhost:3000', 401],
  [['*'], 'https://other.test', 401],
  [['https://app.test'], 'https://app.test', 200],
])('with the origins %j, a cookie that comes from %s gets %i', async (origins, origin, status) => {
  const { server } = guarded({
    origins,
    authenticate: ({ headers }) => headers.get('cookie') && { actor: 'north', access: 'read' },
  })
  const response = await server.request('http://sync.test/v1/spaces/s/pull', {
    headers: { cookie: 'session', ...(origin && { origin }) },
  })
  expect(response.status).toBe(status)
})
