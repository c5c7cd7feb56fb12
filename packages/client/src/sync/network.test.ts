import { describe, expect, test } from 'vitest'
import { account, model } from '../../../shared/test/bank.ts'
import { createWorld, never } from '../../test/world.ts'

const json = (body, init) => Response.json(body, init)
const note = (device, key, chars) =>
  device.store.append('note', key, [{ event: 'written', data: 'x'.repeat(chars) }], { expect: 'any' })

async function start(options) {
  const world = createWorld(options)
  return [world, ...(await world.pair())]
}

test.each([
  ['open', 'websocket'],
  ['blocked', 'polling'],
])('with sockets %s, events arrive at once by %s, and an idle device asks little', async (sockets, live) => {
  const [world, north, south] = await start()
  south.sockets = sockets
  await south.sync()
  await north.run('deposit', { amount: 1 })
  await north.sync()
  await world.clock.flush()
  expect([await south.balance(), await south.status()]).toMatchObject([101, { live, synced: true }])
  await world.clock.advance(100_000)
  expect(south.requests.length).toBeLessThan(live === 'polling' ? 10 : 3)
  south.sockets = 'open'
  await world.clock.advance(6 * 60_000)
  expect((await south.status()).live).toBe('websocket')
})

describe.each([
  ['before its answer', never],
  [
    'halfway through a body',
    () => new Response(new ReadableStream({ start: (body) => body.enqueue(new TextEncoder().encode('{"events":[')) })),
  ],
])('a connection that goes silent %s', (_, silence) => {
  test('stops counting as synced, and is made again', async () => {
    const [world, north, south] = await start()
    await south.sync()
    await world.clock.flush()
    Object.assign(south, { sockets: 'silent', proxy: silence })
    await north.run('deposit', { amount: 1 })
    await north.sync()
    await world.clock.advance(31_000)
    expect((await south.status()).synced).toBe(false)
    await world.clock.advance(15_000)
    expect(await south.status()).toMatchObject({ connection: 'offline', lastError: { code: 'timeout' } })
    Object.assign(south, { sockets: 'open', proxy: undefined })
    await world.clock.advance(30_000)
    expect([await south.balance(), await south.status()]).toMatchObject([101, { synced: true, lastError: null }])
  })
})

const edited = (edit) => async (_, forward) => json(edit(await (await forward()).json()))

describe.each(['pull', 'push'])('a false answer to a %s', (target) => {
  test.each([
    ['HTML', () => new Response('<html>Sign in</html>')],
    ['nothing', () => new Response('')],
    ['{}', () => json({})],
    ['a redirect', () => new Response(null, { status: 302, headers: { location: '/login' } })],
    ["a 409 that is not the server's", () => new Response('Conflict', { status: 409 })],
    ['an old empty page', () => json({ results: [], events: [], cursor: '0', head: 0, more: false })],
    [
      'an old page',
      (_, forward) =>
        forward('http://sync.test/v1/spaces/default/pull').then(async (response) =>
          response.ok ? response : json({}),
        ),
    ],
    ['a cursor with no events', edited((page) => ({ ...page, events: [], cursor: '9-abc' }))],
    [
      'a broken chain',
      edited((page) => ({ ...page, events: page.events.map((event) => ({ ...event, previousId: 'other' })) })),
    ],
  ])('(%s) settles nothing and moves nothing', async (_, answer) => {
    const [world, north, south] = await start()
    if (target === 'pull') await north.run('deposit', { amount: 1 })
    await north.sync()
    await south.run('withdraw', { amount: 10 })
    south.sockets = 'silent'
    south.proxy = (request, forward) => (request.route === target ? answer(request, forward) : undefined)
    await south.store.resume()
    await world.clock.flush()
    expect(await south.status()).toMatchObject({
      pending: 1,
      sequence: 1,
      recovery: null,
      lastError: { code: 'bad-answer' },
    })
    south.proxy = undefined
    await south.sync()
    expect((await world.story()).filter((line) => line.startsWith('south'))).toEqual(['south withdrawn 10'])
  })
})

test('an acknowledgement that the log does not bear out leaves the append pending', async () => {
  const [world, north] = await start()
  const { appendKey } = await north.run('deposit', { amount: 1 })
  const results = [{ appendKey, status: 'committed', sequence: 1, eventIds: ['x'] }]
  north.proxy = ({ body }) => body && json({ results, events: [], cursor: body.cursor, head: 1, more: false })
  await north.store.resume()
  await world.clock.advance(10_000)
  expect(await north.status()).toMatchObject({ pending: 1, held: 1, lastError: { code: 'bad-answer' } })
  expect(north.pushes().length).toBeLessThan(8)
})

test.each([
  ['answers 413', () => new Response('Too large', { status: 413 })],
  ['answers 403', () => new Response('Blocked', { status: 403 })],
  ['answers 504', () => new Response('Gateway time-out', { status: 504 })],
  ['drops the connection', () => Promise.reject(new TypeError('reset'))],
])('behind a proxy that %s above 20 kB, batches shrink, and a lone large append is held visibly', async (_, refuse) => {
  const [world, north] = await start()
  await note(north, 'large', 30_000)
  await note(north, 'large', 1)
  for (let count = 0; count < 100; count++) await note(north, 'small', 1000)
  north.proxy = ({ bytes }) => (bytes > 20_000 ? refuse() : undefined)
  await north.store.resume()
  await world.clock.advance(120_000)
  expect(await north.status()).toMatchObject({ pending: 2, held: 1, lastError: expect.anything() })
  north.proxy = undefined
  await north.sync()
  expect(await world.log()).toHaveLength(103)
})

test('failures back off with jitter, up to a bound, and new writes do not hurry them', async () => {
  const [world, north] = await start()
  const times = []
  north.proxy = () => {
    times.push(world.clock.runtime.now())
    return Promise.reject(new TypeError('Failed to fetch'))
  }
  await north.store.resume()
  for (let second = 0; second < 300; second++) {
    await north.run('deposit', { amount: 1 })
    await world.clock.advance(1000)
  }
  const gaps = times.slice(1).map((time, index) => time - times[index])
  for (const [index, gap] of gaps.entries()) {
    const ceiling = Math.min(500 * 2 ** index, 30_000)
    expect(gap).toBeGreaterThanOrEqual(ceiling / 2)
    expect(gap).toBeLessThanOrEqual(ceiling)
  }
  expect(new Set(gaps).size).toBe(gaps.length)
  expect(await north.status()).toMatchObject({ connection: 'offline', pending: 300, lastError: { code: 'network' } })
})

test('a server that can be read but not written is asked no sooner than its Retry-After', async () => {
  const [world, north] = await start()
  await north.run('deposit', { amount: 1 })
  north.proxy = ({ body }) =>
    body && json({ code: 'unavailable', detail: 'Disk full.' }, { status: 503, headers: { 'retry-after': '20' } })
  await north.store.resume()
  await world.clock.advance(50_000)
  expect([north.pushes().length, (await north.status()).lastError.message]).toEqual([
    3,
    'The server answered 503: Disk full.',
  ])
})

test('a token function that throws or hangs is asked again', async () => {
  const [world, north] = await start()
  const answers = [() => Promise.reject(new Error('refresh failed')), never]
  const errors = new Set()
  await north.reopen({ sync: { token: () => answers.shift()?.() ?? 'fresh' } })
  north.store.watchStatus(({ lastError }) => lastError && errors.add(`${lastError.code}: ${lastError.message}`))
  await north.run('deposit', { amount: 1 })
  await north.sync()
  expect([...errors]).toEqual(
    ['refresh failed', 'it gave no answer in time'].map((cause) => `unauthorized: The token function failed: ${cause}`),
  )
  expect(new Set(north.requests.map(({ headers }) => headers.authorization))).toEqual(new Set(['Bearer fresh']))
  expect(await world.log()).toHaveLength(2)
})

describe('a slow device on a busy entity', () => {
  async function race(options) {
    const [world, north, south] = await start(options)
    await north.run('deposit', { amount: 1000 })
    await north.sync()
    south.sockets = 'silent'
    south.proxy = async ({ route }) => {
      if (route === 'push') await (await north.run('withdraw', { amount: 1 })).settled
    }
    for (let count = 0; count < 3; count++) await south.run('withdraw', { amount: 10 })
    await south.store.resume()
    await world.clock.advance(1)
    return [world, south]
  }

  test('hands its whole queue to a server that can decide, after two stale answers', async () => {
    const [, south] = await race({ model })
    expect(south.pushes().map((appends) => appends.map(({ onStale }) => onStale ?? '-').join())).toEqual([
      '-,-,-',
      '-,-,-',
      'decide,decide,decide',
    ])
    expect((await south.status()).synced).toBe(true)
  })

  test('says so and backs off where the server cannot, and gets through when the entity is quiet', async () => {
    const [world, south] = await race({})
    expect([south.pushes().length, await south.status()]).toMatchObject([
      4,
      { pending: 3, held: 1, lastError: { code: 'stale' } },
    ])
    south.proxy = undefined
    await world.clock.advance(1000)
    expect((await south.status()).synced).toBe(true)
  })
})

test.each([
  ['decides it', { model }, 'insufficient-funds'],
  ['has lost its model', { model: undefined }, 'no-model'],
])('an append that was handed over ends only by a refusal, from a server that %s', async (_, options, code) => {
  const [world, north, south] = await start({ model })
  const { appendKey } = await south.run('withdraw', { amount: 50 })
  await north.sync()
  south.proxy = async ({ body }) => {
    if (body?.appends[0].onStale) return never()
    if (body) await (await north.run('withdraw', { amount: 1 })).settled
  }
  await south.store.resume()
  await world.clock.flush()
  await (await north.run('empty')).settled
  await world.clock.flush()
  await south.reopen()
  expect([await south.balance(), await south.store.outcome(appendKey)]).toEqual([0, 'pending'])

  await world.restart(options)
  south.proxy = undefined
  await south.sync()
  expect(await south.store.outcome(appendKey)).toMatchObject({ reason: { code }, beatenBy: { length: 3 } })
})

test('a paused store sends nothing, and a closed one leaves no timer', async () => {
  const [world, north, south] = await start()
  await north.run('deposit', { amount: 1 })
  await world.clock.advance(60_000)
  expect([north.requests, (await north.status()).connection]).toEqual([[], 'paused'])
  south.sockets = 'blocked'
  await north.sync()
  await south.sync()
  await Promise.all([north.store.close(), south.store.close()])
  await world.clock.flush()
  expect(world.clock.timers.size).toBe(0)
})

test('when every push is refused, requests back off, and the outbox drains in batches once they pass', async () => {
  const [world, north] = await start()
  for (let count = 0; count < 500; count++) await note(north, `n${count}`, 1)
  north.proxy = ({ body }) => body && new Response('Bad request', { status: 400 })
  await north.store.resume()
  await world.clock.advance(600_000)
  expect(north.requests.length).toBeLessThan(150)
  Object.assign(north, { proxy: undefined, requests: [] })
  await north.sync()
  expect(north.pushes().length).toBeLessThan(20)
})

test('one passing 413 does not keep pushes small', async () => {
  const [, north] = await start()
  for (const key of ['a', 'b']) await note(north, key, 1)
  north.proxy = () =>
    north.pushes().length === 1 && north.requests.at(-1).body ? new Response('', { status: 413 }) : undefined
  await north.syncAndPause()
  for (let count = 0; count < 1000; count++) await note(north, 'a', 1)
  await north.sync()
  expect(north.pushes().length).toBeLessThan(120)
})

test('live pages that come faster than the disk takes them starve neither a push nor sync()', async () => {
  const [world, north] = await start()
  await north.store.close()
  const disk = await north.storage.open({ user: 'north', space: 'default' })
  const commit = disk.commit.bind(disk)
  disk.commit = (change) => world.clock.sleep(30).then(() => commit(change))
  await disk.close()
  await north.reopen({ sync: { paused: false } })
  const writes = [{ entity: 'note', entityKey: 'busy', previousId: 'any', events: [{ event: 'written', data: 0 }] }]
  for (let count = 0; count < 500; count++)
    world.clock.sleep(count * 20).then(() => world.push({ appends: [{ appendKey: `k${count}`, writes }] }))
  await world.clock.advance(500)
  await world.clock.until(
    north.run('withdraw', { amount: 1 }).then(() => north.store.sync()),
    1000,
  )
  expect(await world.story()).toContain('north withdrawn 1')
  await world.clock.advance(20_000)
})

test('a queue that the server decides differently is handed over, and not sent once for each append', async () => {
  const withdraw = { ...account.commands.withdraw, decide: (data) => [{ event: 'withdrawn', data, tags: ['audited'] }] }
  const entities = { account: { ...account, commands: { ...account.commands, withdraw } } }
  const [, north] = await start({ model: { ...model, entities, commands: {} } })
  for (let count = 0; count < 100; count++) await north.run('withdraw', { amount: 1 })
  await north.sync()
  expect([north.pushes().length, await north.balance()]).toEqual([3, 0])
})
