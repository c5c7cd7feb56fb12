// A real browser behind a proxy that misbehaves, and servers that lose data or refuse the caller.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { SignJWT } from 'jose'
import { expect, never, test } from './support/fixtures.ts'

test.use({ onDisk: false })

const cors = { 'access-control-allow-origin': '*' }
const answer = (body, status = 200, headers = {}) => new Response(body, { status, headers: { ...cors, ...headers } })
const expectStatus = (device, status) => expect.poll(() => device.status()).toMatchObject(status)
/** Has the device try now, and not after its back-off. */
const nudge = (device) => device.page.evaluate(() => dispatchEvent(new Event('online')))

test('a connection that goes silent, before a body or halfway through, times out and is made again', async ({
  launch,
}) => {
  const north = await launch('north')
  await north.open({ sync: { timeoutMs: 1000 } })
  const halfBody = () => new ReadableStream({ start: (body) => body.enqueue(Buffer.from('{"events":[')) })
  for (const stall of [never, async () => answer(halfBody())]) {
    await expectStatus(north, { synced: true })
    north.proxy.live = 'mute'
    north.proxy.intercept = stall
    await north.run('deposit', { amount: 1 })
    await expectStatus(north, { synced: false, connection: 'offline', pending: 1, lastError: { code: 'timeout' } })
    north.proxy.intercept = undefined
    north.proxy.live = 'pass'
  }
  await expectStatus(north, { synced: true, sequence: 2, lastError: null })

  // With nothing to push, only the socket's unanswered ping can tell.
  await expectStatus(north, { live: 'websocket' })
  north.proxy.live = 'mute'
  north.proxy.intercept = never
  await expectStatus(north, { synced: false })
})

test("a proxy's page, nothing, {}, a redirect or an old page is never taken for the server's word", async ({
  north,
  server,
}) => {
  const oldPage = await (await fetch(`${server.url}/v1/spaces/default/pull`)).text()
  await north.run('deposit', { amount: 1 })
  await north.sync()
  await north.call('pause')
  const appendKey = await north.run('withdraw', { amount: 30 })
  const forgeries = [
    () => answer('<!doctype html><title>Sign in</title>', 200, { 'content-type': 'text/html' }),
    () => answer(''),
    () => answer('{}'),
    () => answer('', 302, { location: `${north.proxy.url}/login` }),
    () => answer(oldPage),
  ]
  for (const forge of forgeries) {
    for (const forged of ['pull', 'push']) {
      north.proxy.intercept = async ({ route }) => (route === forged ? forge() : undefined)
      await north.call('resume')
      await expectStatus(north, { lastError: { code: 'bad-answer' }, pending: 1, sequence: 2, recovery: null })
      await north.call('pause')
    }
  }
  north.proxy.intercept = undefined
  await north.call('resume')
  await north.sync()
  expect(await north.outcome(appendKey)).toMatchObject({ status: 'confirmed', sequence: 3 })
  expect(await north.page.evaluate(() => readStoredEvents('north'))).toEqual(await server.log())
})

test('behind a proxy with no sockets and a small body limit, batches drain and a lone large append is held', async ({
  launch,
  server,
}) => {
  const north = await launch('north')
  north.proxy.live = 'refuse'
  north.proxy.intercept = async ({ body }) => (body.length > 500_000 ? answer('Too large', 413) : undefined)
  await north.open({ sync: { paused: true } })
  await north.page.evaluate(async () => {
    const write = (key, size) =>
      store.append('note', key, [{ event: 'written', data: 'x'.repeat(size) }], { expect: 'any' })
    await Promise.all([write('large', 1_040_000), ...Array.from({ length: 30 }, (_, n) => write(`n${n}`, 50_000))])
    await store.resume()
  })
  await expectStatus(north, { pending: 1, held: 1, sequence: 30, live: 'polling', lastError: { code: 'too-large' } })
  await server.push({
    appends: [{ appendKey: 'k', command: { name: 'account.deposit', entityKey: 'a', input: { amount: 7 } } }],
  })
  await expect.poll(() => north.balance()).toBe(7)
  north.proxy.intercept = undefined
  await north.sync()
  await expectStatus(north, { held: 0, sequence: 32, lastError: null })
})

test('a server that is restored and written on, then wiped, is noticed in every tab and gets the work again', async ({
  north,
  server,
  folder,
}) => {
  const byOther = (appendKey, amount) =>
    server.push({
      actor: 'south',
      appends: [{ appendKey, command: { name: 'account.deposit', entityKey: 'a', input: { amount } } }],
    })
  const tab = await north.newTab()
  await tab.open()
  await server.stop()
  copyFileSync(join(folder, 'server.db'), join(folder, 'backup.db'))
  await server.start('server.db')
  north.proxy.target = server.url
  await byOther('lost', 5)
  await north.run('withdraw', { amount: 30 })
  await north.sync()

  await server.stop()
  await tab.run('withdraw', { amount: 1 })
  await server.start('backup.db')
  for (const key of ['x', 'y', 'z']) await byOther(key, 2)
  north.proxy.target = server.url
  await tab.sync()
  expect((await server.story()).slice(4)).toEqual(['north withdrawn 30', 'north withdrawn 1'])
  expect((await tab.status()).recovery).toEqual({ count: 1, requeued: 1, lostEvents: 1 })
  await tab.call('acknowledgeRecovery')
  expect([(await north.status()).recovery, await north.call('lostEvents')]).toMatchObject([
    null,
    [{ appendKey: 'lost' }],
  ])

  await server.stop()
  await server.start('wiped.db')
  north.proxy.target = server.url
  await north.sync()
  expect(await server.story()).toEqual(['north deposited 100', 'north withdrawn 30', 'north withdrawn 1'])
  expect([await tab.balance(), (await tab.status()).recovery]).toEqual([69, { count: 1, requeued: 3, lostEvents: 3 }])
})

test('a clock that is a day ahead, a year behind or stepping back changes no order and no outcome', async ({
  north,
  server,
}) => {
  const dayMs = 24 * 60 * 60 * 1000
  const keys = []
  for (const [index, offsetMs] of [dayMs, -365 * dayMs, -366 * dayMs].entries()) {
    for (const scope of [north.page, north.page.workers()[0]])
      await scope.evaluate((nowMs) => void Object.assign(Date, { now: () => nowMs }), Date.now() + offsetMs)
    north.proxy.setOnline(false)
    keys.push(await north.run('withdraw', { amount: index + 1 }))
    if (index > 0) await north.sync()
  }
  expect((await server.story()).slice(1)).toEqual([1, 2, 3].map((amount) => `north withdrawn ${amount}`))
  expect(await Promise.all(keys.map(north.outcome))).toMatchObject(
    [2, 3, 4].map((sequence) => ({ status: 'confirmed', sequence })),
  )
})

test.describe('with tokens', () => {
  const secret = 'a-secret-for-these-tests-and-nothing-else'
  test.use({ flags: `--jwt-secret ${secret} --jwt-clock-skew 0` })

  const sign = (sub, access = 'write', lifeSeconds = 600) =>
    new SignJWT({ sub, spaces: access === 'none' ? {} : { default: access } })
      .setProtectedHeader({ alg: 'HS256' })
      .setExpirationTime(Math.ceil(Date.now() / 1000) + lifeSeconds)
      .sign(Buffer.from(secret))

  /** With no token, the page's token function throws. */
  const useToken = async (device, token) =>
    device.page.evaluate(
      (given) => {
        window.token = given
        window.getToken = () => window.token ?? Promise.reject(new Error('the refresh failed'))
      },
      await token,
    )

  async function signIn(device, token, options) {
    await useToken(device, token)
    await device.open(options)
    return device
  }

  test('an expired token, a failed refresh, read-only and lost access each show, and lose nothing', async ({
    launch,
  }) => {
    const south = await signIn(await launch('south'), sign('south'))
    const north = await signIn(await launch('north'), sign('north'))
    await north.call('pause')
    await useToken(north, sign('north', 'write', 3))
    await north.call('resume')
    await expectStatus(north, {
      synced: false,
      lastError: { code: 'unauthorized', message: expect.stringContaining('expired') },
    })
    const appendKey = await north.run('deposit', { amount: 1 })

    await useToken(north, undefined)
    await expectStatus(north, {
      lastError: { code: 'unauthorized', message: expect.stringContaining('refresh failed') },
    })
    await useToken(north, sign('north', 'none'))
    await nudge(north)
    await expectStatus(north, { connection: 'offline', pending: 1, lastError: { code: 'forbidden' } })

    await useToken(north, sign('north', 'read'))
    await nudge(north)
    const readOnly = { connection: 'online', live: 'websocket', pending: 1, held: 1, lastError: { code: 'read-only' } }
    await expectStatus(north, readOnly)
    await south.run('deposit', { amount: 10 })
    await expectStatus(north, { ...readOnly, sequence: 1 })

    await useToken(north, sign('north'))
    await expectStatus(north, { synced: true, held: 0, lastError: null })
    expect([(await north.outcome(appendKey)).status, await north.balance()]).toEqual(['confirmed', 11])
  })

  test("the next user neither sees nor uploads the last one's work, and discarding it is explicit", async ({
    launch,
  }) => {
    const first = await signIn(await launch('north'), sign('north'), { sync: { paused: true } })
    await first.run('deposit', { amount: 100 })
    const second = await signIn(await first.newTab(), sign('south'), { user: 'south' })
    await useToken(first, sign('south'))
    await first.call('resume')
    await expectStatus(first, { connection: 'online', held: 1, lastError: { code: 'actor-mismatch' } })
    await second.run('deposit', { amount: 1 })
    await second.sync()
    expect([await second.balance(), (await second.status()).sequence]).toEqual([1, 1])

    const signingOut = await signIn(await first.newTab(), sign('south'))
    expect(await signingOut.failureOf(() => store.destroy())).toMatchObject({ code: 'work-pending' })
    const exported = await signingOut.call('exportUnsynced')
    expect(await second.failureOf((text) => store.importUnsynced(text), exported)).toMatchObject({
      code: 'invalid-export',
    })
    await signingOut.call('destroy', { discardPending: true })
    for (const tab of [first, signingOut])
      expect(await tab.failureOf(() => store.status())).toMatchObject({ code: 'destroyed' })
    expect(await first.page.evaluate(() => indexedDB.databases())).toMatchObject([
      { name: 'ledgerline:["south","default"]' },
    ])

    await signIn(first, sign('north'))
    expect(await first.call('importUnsynced', exported)).toEqual({ pending: 1, conflicts: 0, known: 0 })
    await first.sync()
    await expect.poll(() => second.balance()).toBe(101)
  })
})
