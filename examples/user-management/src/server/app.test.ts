import { randomUUID } from 'node:crypto'
import { memory } from 'ledgerline/server'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { noticeKey, rosterKey, space } from '../../model.ts'
import { type App, createApp } from './app.ts'
import { Credentials, defaultBounds } from './credentials.ts'

const bounds = { ...defaultBounds, maxAttempts: 11, maxSessionsPerName: 2 }
const chosen = 'a password of my own'
let server: App
let oneTime: string

async function call(path: string, body?: unknown, token?: string) {
  const response = await server.app.request(path, {
    headers: token ? { authorization: `Bearer ${token}` } : {},
    ...(body !== undefined && { method: 'POST', body: JSON.stringify(body) }),
  })
  return { ...(await response.json()), status: response.status }
}
const signIn = (name: string, password: string, newPassword?: string) =>
  call('/api/sign-in', { name, password, newPassword })
const issue = (name: string, token?: string) => call('/api/one-time-password', { name }, token)
const pull = async (token?: string, from = space) =>
  (await call(`/sync/v1/spaces/${from}/pull`, undefined, token)).status
async function run(token: string, name: string, input: object) {
  const command = { name, entityKey: name === 'notice.post' ? noticeKey : rosterKey, input }
  const { results } = await call(
    `/sync/v1/spaces/${space}/push`,
    { appends: [{ appendKey: randomUUID(), command }] },
    token,
  )
  return results[0].code ?? results[0].status
}
const pass = (ms: number) => vi.setSystemTime(Date.now() + ms)

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  server = createApp(memory(), new Credentials(':memory:', bounds))
  oneTime = (await server.admitFirstAdmin())?.password ?? ''
})
afterEach(async () => {
  await server.sync.close()
  vi.useRealTimers()
})

test('a one-time password must be replaced, and then never works again', async () => {
  expect(await signIn('manager', oneTime)).toEqual({
    status: 403,
    code: 'new-password-needed',
    message: expect.any(String),
  })
  expect(await signIn('manager', oneTime, oneTime)).toMatchObject({ code: 'same-password' })
  expect(await signIn('manager', oneTime, 'short')).toMatchObject({ message: 'A password has at least 12 characters.' })

  const race = await Promise.all([signIn('manager', oneTime, chosen), signIn('manager', oneTime, chosen)])
  expect(race.map(({ status }) => status).sort()).toEqual([200, 401])
  expect(await signIn('manager', oneTime, 'yet another password')).toMatchObject({ code: 'wrong-password' })
  expect(await server.admitFirstAdmin()).toBeUndefined()
})

test('an unused one-time password expires, and the next start replaces it', async () => {
  pass(bounds.oneTimePasswordMs)
  expect(await signIn('manager', oneTime, chosen)).toMatchObject({ code: 'password-expired' })
  const next = await server.admitFirstAdmin()
  expect(await signIn('manager', oneTime)).toMatchObject({ code: 'wrong-password' })
  expect(await signIn('manager', next?.password ?? '')).toMatchObject({ code: 'new-password-needed' })
})

test('attempts are bounded, also when made at once, and alike for an unknown name', async () => {
  for (const name of ['manager', 'nobody']) {
    const answers = await Promise.all(Array.from({ length: 7 }, () => signIn(name, 'a wrong password')))
    expect(answers.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 401, 429, 429])
  }
  expect(await signIn('manager', oneTime)).toMatchObject({ code: 'too-many-attempts' })
  expect([(await signIn('third', chosen)).status, (await signIn('fourth', chosen)).status]).toEqual([401, 429])
  pass(bounds.attemptWindowMs)
  expect(await signIn('manager', oneTime)).toMatchObject({ code: 'new-password-needed' })
})

test('a token opens one space, until it is signed out, expires, or is one too many', async () => {
  const oldest = (await signIn('manager', oneTime, chosen)).token
  const first = (await signIn('manager', chosen)).token
  const second = (await signIn('manager', chosen)).token
  expect([await pull(), await pull(oldest), await pull(first, 'other'), await pull(first)]).toEqual([
    401, 401, 403, 200,
  ])
  await call('/api/sign-out', {}, first)
  pass(bounds.sessionMs - 1)
  expect([await pull(first), await pull(second)]).toEqual([401, 200])
  pass(1)
  expect(await pull(second)).toBe(401)
})

test('the server enforces the role that a member has now', async () => {
  const manager = (await signIn('manager', oneTime, chosen)).token
  expect(await issue('auditor', manager)).toMatchObject({ code: 'no-such-member' })
  expect(await issue('manager', manager)).toMatchObject({ code: 'own-password' })
  expect(await run(manager, 'roster.setRole', { name: 'manager', role: 'viewer' })).toBe('last-admin')
  await run(manager, 'roster.add', { name: 'auditor' })
  expect(await issue('auditor')).toMatchObject({ status: 401 })
  const auditor = (await signIn('auditor', (await issue('auditor', manager)).password, chosen)).token

  expect(await pull(auditor)).toBe(200)
  expect(await run(auditor, 'notice.post', { text: 'Hello' })).toBe('admins-only')
  expect(await run(auditor, 'roster.setRole', { name: 'auditor', role: 'admin' })).toBe('admins-only')
  expect(await issue('manager', auditor)).toMatchObject({ code: 'admins-only' })

  await run(manager, 'roster.setRole', { name: 'auditor', role: 'admin' })
  expect(await run(auditor, 'notice.post', { text: 'Hello' })).toBe('committed')
  expect(await issue('manager', auditor)).toMatchObject({ status: 200 })
  expect([await pull(manager), (await signIn('manager', chosen)).status]).toEqual([401, 401])

  const stepDown = (name: string) => run(auditor, 'roster.setRole', { name, role: 'viewer' })
  const race = await Promise.all([stepDown('manager'), stepDown('auditor')])
  expect(race.filter((outcome) => outcome === 'committed')).toHaveLength(1)
})

test('a malformed request is refused with its cause', async () => {
  expect(await call('/api/sign-in', null)).toMatchObject({ status: 400, code: 'invalid-request' })
  expect(await signIn('Two Words', chosen)).toMatchObject({
    status: 400,
    message: expect.stringContaining('A name is'),
  })
  expect(await signIn('manager', 'x'.repeat(5000))).toMatchObject({ status: 413 })
})
