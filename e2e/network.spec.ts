import { once } from 'node:events'
import { createServer, request as httpRequest } from 'node:http'
import { expect, never, test } from './support/bank-devices.ts'
import { test as plain } from './support/fixtures.ts'

const statusesOf = ({ results }) => results.map(({ status }) => status)

test('a commit whose answer was lost is confirmed after a reload, once, and not rebased', async ({
  north,
  south,
  server,
  sync,
}) => {
  south.setWebSockets('muted')
  const push = south.catchPush()
  const appendKey = await south.run('empty')
  const { head } = await south.get('account', 'a')
  expect(statusesOf(await push.deliver())).toEqual(['committed'])
  await north.run('deposit', { amount: 7 })
  await sync(north)

  await south.page.goto('about:blank')
  await push.drop()
  await south.reload()
  await sync(south)
  expect(statusesOf(await push.deliver())).toEqual(['duplicate'])
  // Opening decides it once more on the state that it was saved on. The events that came since cause no decision.
  expect([(await south.outcome(appendKey)).status, (await south.modelCalls()).decide]).toEqual(['confirmed', 1])
  expect(await server.story()).toEqual(['north deposited 100', 'south withdrawn 100', 'north deposited 7'])
  expect((await server.log())[1].eventId).toBe(head)
})

test('live pages that overtake the answer to a push give each event once, in order', async ({
  north,
  south,
  server,
  sync,
}) => {
  await south.expectStatus({ live: 'websocket' })
  await south.page.evaluate(() => {
    window.seen = []
    store.watch('account', 'a', ({ state, pending }) => seen.push(`${state.balance}/${pending}`))
  })
  const push = south.catchPush()
  const appendKey = await south.run('withdraw', { amount: 10 })
  await push.deliver()
  await expect.poll(() => south.outcome(appendKey)).toMatchObject({ status: 'confirmed' })
  await north.run('deposit', { amount: 5 })
  await south.expectState('account', 'a', { balance: 95 })

  await push.release()
  await south.run('withdraw', { amount: 1 })
  await sync(south)
  expect(await south.page.evaluate(() => seen)).toEqual(['100/0', '90/1', '90/0', '95/0', '94/1', '94/0'])
  expect(await south.page.evaluate(() => readStoredEvents('south'))).toEqual(await server.log())
})

test('of two writers that reconnect together with no live messages, the loser catches up by itself', async ({
  north,
  south,
  server,
}) => {
  const bothPushing = Promise.withResolvers()
  let pushes = 0
  for (const device of [north, south]) {
    await device.goOffline()
    device.setWebSockets('muted')
    device.intercept(async ({ route }) => {
      if (route === 'poll') return never()
      if (route === 'push' && ++pushes === 2) bothPushing.resolve()
      if (route === 'push') await bothPushing.promise
    })
    await device.run('withdraw', { amount: 30 })
  }
  for (const device of [north, south]) await device.goOnline({ quietly: true })

  for (const device of [north, south]) await device.expectStatus({ pending: 0, conflicts: 0 })
  const loser = { north, south }[(await server.log())[2].actor]
  expect([await loser.balance(), pushes]).toEqual([40, 3])
})

test('an append that is refused for good goes to the inbox, and those behind it sync', async ({
  south,
  server,
  sync,
}) => {
  await south.goOffline()
  await south.append('account', 'a', [{ event: 'deposited', data: { amount: 1000 } }], {
    expect: { version: 1 },
  })
  await south.run('withdraw', { amount: 10 })
  await south.run('withdraw', { amount: 500 })
  await south.run('deposit', { amount: 3 }, 'b')
  await sync(south)
  expect((await south.conflicts.list()).map(({ reason }) => reason.code)).toEqual([
    'raw-append-forbidden',
    'insufficient-funds',
  ])
  expect((await server.story()).slice(1).sort()).toEqual(['south deposited 3', 'south withdrawn 10'])
})

test('an old copy of a push changes nothing, whether its appends were rebased or shown as conflicts', async ({
  north,
  south,
  server,
  sync,
}) => {
  await south.goOffline()
  const keys = [
    await south.run('withdraw', { amount: 10 }),
    await south.run('withdraw', { amount: 80 }),
    await south.run('withdraw', { amount: 5 }),
  ]
  const old = south.catchPush()
  await south.goOnline()
  const oldIds = (await old.sent()).map(({ writes }) => writes[0].events[0].eventId)
  await north.run('withdraw', { amount: 50 })
  await south.expectInbox([{ appendKey: keys[1] }])
  expect(statusesOf(await old.deliver())).toEqual(['stale', 'blocked', 'blocked'])

  await south.page.goto('about:blank')
  await old.drop()
  await south.reload()
  await north.run('deposit', { amount: 500 })
  await sync(north)
  await sync(south)
  expect(statusesOf(await old.deliver())).toEqual(['duplicate', 'stale', 'duplicate'])
  expect(await Promise.all(keys.map(async (key) => (await south.outcome(key)).status))).toEqual([
    'confirmed',
    'conflict',
    'confirmed',
  ])
  expect(await south.balance()).toBe(535)
  // The IDs of the old copy name nothing in the log, so nothing can be chained to them.
  const logged = JSON.stringify(await server.log())
  expect(oldIds.filter((eventId) => logged.includes(eventId))).toEqual([])
})

test('a page that empties an account does not reject a withdrawal that the next page funds, even across a reload', async ({
  north,
  south,
  sync,
}) => {
  await south.goOffline()
  const appendKey = await south.run('withdraw', { amount: 80 })
  await north.run('empty')
  await north.run('deposit', { amount: 90 })
  await sync(north)

  let pulls = 0
  south.intercept(({ url, forward }) => {
    url.searchParams.set('limit', '1')
    return ++pulls === 1 ? forward() : never()
  })
  await south.goOnline()
  await south.expectStatus({ catchUp: { sequence: 2, head: 3 }, sequence: 1, conflicts: 0 })
  await south.reload()
  expect([await south.balance(), await south.outcome(appendKey)]).toEqual([20, 'pending'])

  south.intercept(undefined)
  await south.reload()
  await sync(south)
  expect([await south.balance(), (await south.outcome(appendKey)).status]).toEqual([10, 'confirmed'])
})

test('10,000 mixed commands on one entity cost a bounded number of decisions and folds each', async ({
  north,
  south,
  server,
  sync,
}) => {
  const count = 10_000
  await south.goOffline()
  await south.page.evaluate(async (total) => {
    const steps = [
      ['deposit', { amount: 3 }],
      ['withdraw', { amount: 1 }],
      ['rename', { name: 'S' }],
      ['empty'],
      ['empty'],
    ]
    await Promise.all(
      Array.from({ length: total }, (_, n) => store.execute('account', 'a', ...steps[n % steps.length])),
    )
  }, count)
  await north.run('deposit', { amount: 1 }, 'elsewhere')
  let sent = 0
  south.intercept(({ route, body }) => {
    if (route === 'push') sent += JSON.parse(body).appends.length
  })
  await sync(south)

  const { decide, evolve } = await south.modelCalls()
  expect([sent, decide, (await south.status()).conflicts]).toEqual([count, count, 0])
  expect(evolve).toBeLessThan(2 * count)
  expect(await server.log()).toHaveLength(2 + count * 0.8)
})

test('a slow device finishes a long queue on an entity that moves before each of its pushes', async ({
  south,
  server,
  sync,
}) => {
  const count = 3000
  await south.goOffline()
  await south.run('deposit', { amount: count })
  await south.page.evaluate(
    (total) =>
      Promise.all(Array.from({ length: total }, () => store.execute('account', 'a', 'withdraw', { amount: 1 }))),
    count,
  )
  let pushes = 0
  south.intercept(async ({ route }) => {
    if (route !== 'push') return
    const command = { name: 'account.deposit', entityKey: 'a', input: { amount: 1 } }
    await server.push({ actor: 'busy', appends: [{ appendKey: `busy-${++pushes}`, command }] })
  })
  await sync(south)

  expect([await south.balance(), (await south.status()).conflicts]).toEqual([100 + pushes, 0])
  expect(pushes).toBeLessThanOrEqual(5)
})

test.describe('to another origin, over HTTP', () => {
  // Playwright's routing would answer preflights itself, so this device uses a plain proxy, which takes no WebSocket.
  plain('twenty pushes cost one preflight, and a pull is taken from no cache', async ({ launch, server }) => {
    const seen = []
    const counter = createServer((request, response) => {
      const { method, url, headers } = request
      seen.push({ method, route: url.split(/[/?]/)[4], cacheControl: headers['cache-control'] })
      const onward = httpRequest(server.url + url, { method, headers }, (answer) => {
        // As a careless proxy might.
        answer.pipe(response.writeHead(answer.statusCode, { ...answer.headers, 'cache-control': 'max-age=600' }))
      })
      request.pipe(onward.on('error', () => response.destroy()))
    }).on('upgrade', (_, socket) => socket.destroy())
    await once(counter.listen(0, '127.0.0.1'), 'listening')
    try {
      const north = await launch('north')
      await north.open({ sync: { url: `http://127.0.0.1:${counter.address().port}` } })
      await north.call('sync')
      const count = (method, route) => seen.filter((one) => one.method === method && one.route === route).length
      for (let pushes = 0; pushes < 20; pushes++) {
        await north.run('deposit', { amount: 1 })
        await north.call('sync')
      }
      expect([count('POST', 'push'), count('OPTIONS', 'push')]).toEqual([20, 1])

      // The same cursor each time.
      const pulls = count('GET', 'pull')
      for (let again = 0; again < 3; again++) await north.call('sync')
      expect(count('GET', 'pull') - pulls).toBeGreaterThanOrEqual(3)
      expect(new Set(seen.filter(({ method }) => method === 'GET').map((one) => one.cacheControl))).toEqual(
        new Set(['no-cache']),
      )
    } finally {
      counter.close().closeAllConnections()
    }
  })
})
