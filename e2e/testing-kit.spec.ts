// The fixtures of `ledgerline/playwright` themselves. conflicts.spec.ts and network.spec.ts use them too.
import { stripVTControlCharacters } from 'node:util'
import { expect, openStoreIn, test } from './support/bank-devices.ts'

const soon = { timeout: 500 }
const failureOf = (promise) =>
  promise.then(
    () => 'no failure',
    ({ message }) => stripVTControlCharacters(message),
  )
/** It tries again, because on a busy machine a short time-out can end before the page's first answer. */
const expectFailure = (action, message) => expect.poll(() => failureOf(action())).toMatch(message)

test('a push can be held, dropped and repeated, and so can its answer', async ({ north, server, devices }) => {
  north.setWebSockets('muted')
  const [lost, first] = [north.catchPush(), north.catchPush()]
  const appendKey = await north.run('withdraw', { amount: 1 })
  expect(await lost.sent()).toMatchObject([{ appendKey }])
  await expectFailure(
    () => devices.converge(undefined, soon),
    /north \(user "north", space "default"\) is online, 1 pending, at event 1 of 1; the test holds a push/,
  )
  await lost.drop()
  expect(await failureOf(lost.release())).toContain('released or dropped already')
  expect([await first.sent(), await server.log()]).toMatchObject([[{ appendKey }], { length: 1 }])

  const [answer, repeated] = [await first.deliver(), await first.deliver()]
  expect([answer, repeated]).toMatchObject([
    { results: [{ status: 'committed' }] },
    { results: [{ status: 'duplicate' }] },
  ])
  expect(await north.outcome(appendKey)).toBe('pending')
  await first.release()
  await north.expectStatus({ pending: 0 })

  const [second, third] = [north.catchPush(), north.catchPush()]
  await north.run('withdraw', { amount: 2 })
  await second.release(answer)
  await north.expectStatus({ pending: 1, lastError: { code: 'bad-answer' } })
  await third.release()
  await devices.converge()
  expect(await server.story()).toEqual(['north deposited 100', 'north withdrawn 1', 'north withdrawn 2'])
})

test('tabs and spaces are reached, go offline together, and converge', async ({ north, devices, syncServer }) => {
  const space = 'a/b ?%'
  const tab = await north.newTab()
  await openStoreIn(tab, { user: 'north' })
  await north.store({ page: tab }).expectState('account', 'a', { balance: 100 })
  await openStoreIn(tab, { user: 'north', space })
  await openStoreIn(tab, { user: 'north', space: 'drafts', sync: undefined })
  expect(await failureOf(north.status())).toMatch(/north has several stores .* Pick one/)
  const [home, other] = [north.store({ space: 'default' }), north.store({ space })]
  for (const store of [home, other]) await store.expectStatus({ live: 'websocket' })

  await north.goOffline()
  for (const store of [home, other]) await store.expectStatus({ connection: 'offline', live: null })
  const line = JSON.parse('{"__proto__":1}')
  await other.append('note', 'n', [{ event: 'written', data: line }], { expect: 'new' })
  await syncServer.space().execute('account', 'a', 'deposit', { amount: 1 })
  expect(await failureOf(devices.converge())).toContain('north is offline')
  expect(await syncServer.space(space).count()).toBe(0)

  await north.page.close()
  await north.goOnline()
  await devices.converge()
  expect((await home.get('account', 'a')).state.balance).toBe(101)
  expect(JSON.stringify((await syncServer.space(space).get('note', 'n')).state.lines)).toBe('[{"__proto__":1}]')
})

test('failures say which device, and what it has instead', async ({ north, devices }) => {
  await expect(north.run('withdraw', { amount: 101 })).rejects.toMatchObject({ reason: { code: 'insufficient-funds' } })
  const idle = await devices.open('idle')
  await openStoreIn(idle.page, { sync: { url: 'ftp://127.0.0.1' } }).catch(() => {})
  await Promise.all([
    expectFailure(
      () => north.expectState('account', 'a', { balance: 7 }, soon),
      /north: the state of account "a".*"balance": 7.*"balance": 100/s,
    ),
    expectFailure(() => north.expectInbox(['stale'], soon), /north: the inbox.*"stale"/s),
    expectFailure(
      () => north.store({ space: 'x' }).expectStatus({}, soon),
      /north has no open store for {"space":"x"}:\n.*"default": open/,
    ),
    expectFailure(() => north.catchPush().sent(soon), /north has sent no push/),
    expectFailure(() => devices.converge([idle], soon), /idle has no store that syncs.*sync.url must be an http/),
    expectFailure(() => devices.open('north'), /named "north" already/),
    expectFailure(() => devices.converge(north), /in an array/),
  ])
})

test.describe('with authentication', () => {
  const actors = { 'north-token': 'north', 'session=s': 'south' }
  const authenticate = ({ token, headers }) => {
    const actor = actors[token ?? headers.get('cookie')]
    return actor && { actor, access: 'write' }
  }
  test.use({ serverOptions: { authenticate } })

  test("the app's token, or its cookie, reaches the server", async ({ devices, baseURL, syncServer }) => {
    const [north, south] = [await devices.open('north'), await devices.open('south')]
    await openStoreIn(north.page, { user: 'north', sync: { url: 'http://127.0.0.1:1/sync', token: 'north-token' } })
    await openStoreIn(south.page, { user: 'south' })
    await south.expectStatus({ lastError: { code: 'unauthorized' } })
    await expectFailure(() => devices.converge([south], soon), /south .* unauthorized: The server answered 401/)

    await south.context.addCookies([{ name: 'session', value: 's', url: baseURL }])
    for (const device of [north, south]) await device.execute('account', device.name, 'deposit', { amount: 1 })
    await devices.converge()
    for (const device of [north, south]) await device.expectStatus({ live: 'websocket', sequence: 2 })
    const { events } = await syncServer.space().events()
    expect(events.map(({ actor }) => actor).sort()).toEqual(['north', 'south'])
  })
})

test('an app with a service worker reloads with the whole browser offline, and syncs later', async ({
  devices,
  server,
}) => {
  const north = await devices.open('north')
  await north.page.evaluate(async () => {
    const claimed = new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve))
    await navigator.serviceWorker.register('/service-worker.js')
    await claimed
  })
  const reload = async () => {
    const response = await north.page.reload()
    await openStoreIn(north.page, { user: 'north' })
    return response.fromServiceWorker()
  }
  await reload()
  await devices.converge()

  await north.goOffline({ site: true })
  expect(await north.page.evaluate(() => navigator.onLine)).toBe(false)
  expect(await reload()).toBe(true)
  await north.execute('account', 'a', 'deposit', { amount: 5 })
  await north.expectStatus({ connection: 'offline', pending: 1 })
  await north.goOnline()
  await devices.converge()
  expect(await server.story()).toEqual(['north deposited 5'])
})
