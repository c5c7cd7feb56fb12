import * as fc from 'fast-check'
import { defineModel } from 'ledgerline'
import { expect, test, vi } from 'vitest'
import { account, model } from '../../../shared/test/bank.ts'
import { model as evolved, oldEvents } from '../../../shared/test/evolved.ts'
import { createWorld, serverMemory } from '../../test/world.ts'
import { history } from './history.ts'

const features = [history()]
const a = { entity: 'account', entityKey: 'a' }
const show = (events) => events.map(({ data, pending }) => (pending ? `(${data.amount})` : data.amount)).join('')
const depositMany = (space, count, key = 'a') =>
  space.append('account', key, Array(count).fill({ event: 'deposited', data: { amount: 1 } }), { expect: 'any' })

/** Confirmed deposits of 1 to 4 on a, b, a, b, a second apart. Pending: 5 on a, 6 moved from a to c. */
async function start() {
  const world = createWorld({ model })
  const space = world.server.space()
  const startMs = world.clock.runtime.now()
  for (const amount of [1, 2, 3, 4]) {
    await world.clock.advance(1000)
    await space.execute('account', amount % 2 ? 'a' : 'b', 'deposit', { amount })
  }
  const device = await world.device('north', { features })
  await device.syncAndPause()
  await device.run('deposit', { amount: 5 })
  await device.store.execute('transfer', { from: 'a', to: 'c', amount: 6 })
  return { world, space, device, store: device.store, startMs }
}

test.each([
  [{}, '1234(5)(6)(6)', null],
  [{ limit: 5 }, '1234(5)', 6],
  [{ from: 6 }, '(6)(6)', null],
  [{ from: -1 }, '(6)', null],
  [{ direction: 'backward', limit: 4 }, '(6)(6)(5)4', 3],
  [{ ...a, from: 2, limit: 2 }, '3(5)', 4],
  [{ ...a, from: -1, direction: 'backward' }, '(6)(5)31', null],
  [{ event: 'withdrawn' }, '(6)', null],
  [{ since: '2030-01-01T00:00:04Z' }, '4(5)(6)(6)', null],
  [{ until: '2099-01-01' }, '1234', null],
])('the query %j has the pending events after the confirmed ones', async (query, ...expected) => {
  const { events, next } = await (await start()).store.events(query)
  expect([show(events), next]).toEqual(expected)
})

test('without the pending events, any query gives what the server gives', async () => {
  const { store, space, startMs } = await start()
  const ids = (await space.events()).events.map(({ eventId }) => eventId)
  const time = fc.nat(5).map((seconds) => startMs + seconds * 1000)
  const query = fc.record(
    {
      of: fc.constantFrom(a, { entity: 'account' }, { entity: 'note' }, { ...a, entityKey: 'c' }),
      start: fc.oneof(
        fc.record({ from: fc.integer({ min: -1, max: 6 }) }),
        fc.record({ after: fc.constantFrom(...ids) }),
      ),
      event: fc.constantFrom('deposited', 'withdrawn'),
      since: time,
      until: time,
      direction: fc.constantFrom('forward', 'backward'),
      limit: fc.integer({ min: 1, max: 3 }),
    },
    { requiredKeys: [] },
  )
  const answer = (calls, query) =>
    calls.events(query).then(
      ({ events, next }) => [events.map(({ pending: _, ...event }) => event), next],
      ({ code }) => code,
    )
  const holds = async ({ of, start, ...rest }) => {
    const whole = { ...of, ...start, ...rest }
    expect(await answer(store.confirmed, whole)).toEqual(await answer(space, whole))
  }
  await fc.assert(fc.asyncProperty(query, holds), { seed: 3, numRuns: 400 })
})

test('lists, counts, times and lookups have pending work, unless asked not to', async () => {
  const { store } = await start()
  const last = (await store.events({ from: -1 })).events[0]
  const ask = (calls) =>
    Promise.all([
      calls.count(),
      calls.count(a),
      calls.eventNames(),
      calls.keys('account', { after: 'a' }),
      calls.times('account', 'a'),
      calls.event(last.eventId),
    ])
  const createdAt = '2030-01-01T00:00:01.000Z'
  expect(await ask(store)).toEqual([
    7,
    4,
    ['deposited', 'withdrawn'],
    ['b', 'c'],
    { createdAt, modifiedAt: null },
    last,
  ])
  expect(await ask(store.confirmed)).toEqual([
    4,
    2,
    ['deposited'],
    ['b'],
    { createdAt, modifiedAt: '2030-01-01T00:00:03.000Z' },
    undefined,
  ])
  expect(last).toMatchObject({
    entityKey: 'c',
    version: 1,
    previousId: null,
    sequence: null,
    timestamp: null,
    actor: 'north',
  })
})

test('time travel reaches into pending events by version only', async () => {
  const { store, startMs } = await start()
  const at = async (calls, moment) => {
    const { state, pending } = await calls.getAt('account', 'a', moment)
    return `${state.balance}/${pending}`
  }
  const moments = [
    { version: 0 },
    { version: 1 },
    { version: 3 },
    { version: 99 },
    { sequence: 2 },
    { sequence: 99 },
    { time: startMs + 3000 },
  ]
  expect((await Promise.all(moments.map((moment) => at(store, moment)))).join(' ')).toBe('0/0 1/0 9/1 3/2 1/0 4/0 4/0')
  expect(await at(store.confirmed, { version: 99 })).toBe('4/0')
})

test.each([
  ['forward', 2, '12347566'],
  ['forward', 5, '1234(5)(6)(6)'],
  ['backward', 1, '(6)(6)(5)4321'],
])(
  'an iterator going %s sees each event once, though the device syncs after event %i',
  async (direction, when, expected) => {
    const { store, space, device } = await start()
    await space.execute('account', 'b', 'deposit', { amount: 7 })
    const seen = []
    for await (const event of store.eachEvent({ direction, limit: 1 }))
      if (seen.push(event) === when) await device.sync()
    expect(show(seen)).toBe(expected)
  },
)

test('a subscription gives each confirmed event once, across the seam, and leaves nothing behind when aborted', async () => {
  const { world, store, space, device } = await start()
  await depositMany(space, 2500)
  const stop = new AbortController()
  const versions = []
  const listening = (async () => {
    for await (const { version, pending } of store.subscribe({ ...a, from: 2, signal: stop.signal }))
      versions.push(pending || version)
  })()
  await device.sync()
  await depositMany(space, 3)
  await world.clock.advance(60_000, () => versions.length >= 2506)
  stop.abort()
  await listening
  expect(versions).toEqual(Array.from({ length: 2506 }, (_, index) => index + 2))
})

test('a subscription throws when the store closes, or when the server has lost the log', async () => {
  const { world, store, device } = await start()
  await device.sync()
  const failure = () => Array.fromAsync(store.subscribe()).catch(({ code }) => code)
  const first = failure()
  await world.restart({ storage: serverMemory() })
  await device.sync()
  expect(await world.clock.until(first)).toBe('diverged')
  expect(show((await store.events(a)).events)).toBe('5')
  const second = failure()
  await world.clock.flush()
  await store.close()
  expect(await second).toBe('closed')
})

test('events come upcast and decoded, and are found by tag', async () => {
  const world = createWorld()
  await world.push({
    appends: [{ appendKey: 'k', writes: [{ entity: 'contact', entityKey: 'a', previousId: null, events: oldEvents }] }],
  })
  const device = await world.device('north', { model: evolved, features })
  await device.store.execute('contact', 'a', 'move', 'York')
  await device.syncAndPause()
  await device.store.execute('contact', 'a', 'photograph', [1, 2])
  await device.store.execute('contact', 'a', 'move', 'Hull')
  const data = async (query) => (await device.store.events(query)).events.map(({ data }) => data)
  expect(await data({})).toEqual(['Depot', 'Leeds', 'North depot', 'York', Uint8Array.of(1, 2), 'Hull'])
  expect([await data({ event: 'named' }), await data({ tag: 'manual' }), await data({ tag: 'city:York' })]).toEqual([
    ['Depot', 'North depot'],
    ['York', 'Hull'],
    ['York'],
  ])
})

test('snapshots follow the policy, and one that is damaged or of another definition is passed over', async () => {
  const world = createWorld()
  const evolve = vi.fn(account.events.deposited.evolve)
  const withPolicy = (changes) =>
    defineModel({
      entities: {
        account: {
          ...account,
          events: { deposited: { ...account.events.deposited, evolve } },
          snapshots: { every: 100, when: ({ balance }) => balance === 250, keep: 3 },
          ...changes,
        },
      },
    })
  const device = await world.device('north', { model: withPolicy(), features })
  await depositMany(device.store, 330)
  await device.syncAndPause()
  const folds = async (version, changes) => {
    await device.reopen({ model: withPolicy(changes), features })
    evolve.mockClear()
    const { state } = await device.store.getAt('account', 'a', { version })
    return `${state.balance} in ${evolve.mock.calls.length}`
  }
  // Ten samples are run to check the snapshots, and ten to save new ones.
  expect([await folds(310), await folds(260), await folds(201), await folds(150)]).toEqual([
    '310 in 20',
    '260 in 20',
    '201 in 11',
    '150 in 170',
  ])
  await device.damage((bucket, text) =>
    bucket.startsWith('$snapshots\n') ? text.replace('"balance":300', '"balance":301') : text,
  )
  expect([await folds(310), await folds(310)]).toEqual(['310 in 330', '310 in 20'])
  expect(await folds(310, { version: 2, initial: () => ({ balance: 1000 }) })).toBe('1310 in 320')
})

test('a store without the feature, and a malformed call, are told what is wrong', async () => {
  const { world, store } = await start()
  await expect((await world.device('south')).store.events()).rejects.toMatchObject({
    code: 'feature-missing',
    message: expect.stringContaining('features: [history()]'),
  })
  await expect(world.device('west', { features: [history] })).rejects.toThrow(/features must be an array/)
  await expect(store.events({ entity: 'purse' })).rejects.toMatchObject({ code: 'unknown-entity' })
  await expect(store.getAt('account', 'a', { version: -1 })).rejects.toThrow(/The moment must be/)
})

test('a slow subscriber learns that the log was replaced by one as long, and no snapshot of the old one is used', async () => {
  const world = createWorld({ model })
  await depositMany(world.server.space(), 600)
  const device = await world.device('north', { features })
  await device.sync()
  const events = device.store.subscribe({ from: 600 })[Symbol.asyncIterator]()
  await events.next()
  const old = new Map([...device.disk.buckets].filter(([name]) => name.startsWith('$snapshots')))
  await world.restart({ storage: serverMemory() })
  await world.server
    .space()
    .append('account', 'a', Array(600).fill({ event: 'deposited', data: { amount: 2 } }), { expect: 'any' })
  await device.sync()
  await expect(world.clock.until(events.next())).rejects.toMatchObject({ code: 'diverged' })
  for (const entry of old) device.disk.buckets.set(...entry)
  expect([old.size, (await device.store.getAt('account', 'a', { version: 501 })).state.balance]).toEqual([2, 1002])
})
