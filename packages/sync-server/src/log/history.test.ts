import { describe, expect, test, vi } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { model as evolved, oldEvents } from '../../../shared/test/evolved.ts'
import { id, serve, storages } from '../../test/client.ts'
import { memory } from '../storage/memory.ts'

const amounts = ({ events, next }) => [events.map(({ data }) => data.amount).join(''), next]
const depositAll = (space, key, count) =>
  space.append('account', key, Array(count).fill({ event: 'deposited', data: { amount: 1 } }), { expect: 'any' })

describe.each(storages)('history on %s', (_, makeStorage) => {
  /** Deposits of 1 to 6, on a, b, a, b, a, b, at seconds 1 to 6. */
  async function start() {
    let now = 0
    const client = serve({ storage: makeStorage(), model, runtime: { now: () => now } })
    const space = client.server.space('s')
    for (const amount of [1, 2, 3, 4, 5, 6]) {
      now = amount * 1000
      await space.execute('account', amount % 2 ? 'a' : 'b', 'deposit', { amount })
    }
    return { ...client, space, log: await client.events() }
  }
  const a = { entity: 'account', entityKey: 'a' }

  test.each([
    [{ limit: 4 }, '1234', 5],
    [{ from: 5, limit: 2 }, '56', null],
    [{ from: -1 }, '6', null],
    [{ direction: 'backward', limit: 2 }, '65', 4],
    [{ ...a, from: 2, limit: 1 }, '3', 3],
    [{ ...a, from: -1 }, '5', null],
    [{ ...a, from: -1, direction: 'backward' }, '531', null],
    [{ ...a, from: 9 }, '', null],
    [{ entity: 'account', entityKey: 'none', from: -1 }, '', null],
    [{ since: '1970-01-01T00:00:02Z', until: 5000 }, '234', null],
    [{ since: 2000, from: 2, limit: 1 }, '2', 3],
    [{ since: 6000, from: 1, limit: 1 }, '6', null],
    [{ event: 'withdrawn' }, '', null],
  ])('the query %j gives the same page in code and over HTTP', async (query, ...expected) => {
    const { space, server } = await start()
    const page = await space.events(query)
    expect(amounts(page)).toEqual(expected)
    expect(await (await server.request(`/v1/spaces/s/events?${new URLSearchParams(query)}`)).json()).toEqual(page)
  })

  test('finds events by ID, and starts next to one', async () => {
    const { space, log } = await start()
    const after = log[2].eventId
    expect([await space.event(after), await space.event(id(1))]).toEqual([log[2], undefined])
    const pages = await Promise.all([{ after }, { after, direction: 'backward' }, { after, ...a }].map(space.events))
    expect(pages.map((page) => amounts(page)[0])).toEqual(['456', '21', '5'])
    await expect(space.events({ after: log[1].eventId, ...a })).rejects.toMatchObject({ code: 'unknown-event' })
  })

  test('lists, counts and times', async () => {
    const { space } = await start()
    await space.execute('account', 'b', 'empty')
    expect([await space.count(), await space.count(a), await space.count({ event: 'withdrawn' })]).toEqual([7, 3, 1])
    expect([await space.eventNames(), await space.eventNames('note')]).toEqual([['deposited', 'withdrawn'], []])
    expect([await space.keys('account', { limit: 1 }), await space.keys('account', { after: 'a' })]).toEqual([
      ['a'],
      ['b'],
    ])
    expect([await space.times('account', 'a'), await space.times('account', 'none')]).toEqual([
      { createdAt: '1970-01-01T00:00:01.000Z', modifiedAt: '1970-01-01T00:00:05.000Z' },
      undefined,
    ])
  })

  test('gives an entity as it was at a version, a sequence or a time', async () => {
    const { space } = await start()
    const moments = [
      { version: 0 },
      { version: 2 },
      { version: 9 },
      { sequence: 2 },
      { sequence: 3 },
      { time: 999 },
      { time: '1970-01-01T00:00:03Z' },
    ]
    const views = await Promise.all(moments.map((moment) => space.getAt('account', 'a', moment)))
    expect(views.map(({ state }) => state.balance)).toEqual([0, 4, 9, 1, 4, 0, 4])
    expect((await space.get('account', 'a')).state.balance).toBe(9)
  })

  test('pages of large events stay within the limit, and an iterator crosses them', async () => {
    const space = serve({
      storage: makeStorage(),
      model,
      limits: { maxRequestBytes: 4000, maxAppendBytes: 4000 },
    }).server.space()
    for (let count = 0; count < 7; count++)
      await space.append('note', 'n', [{ event: 'written', data: 'é'.repeat(400) }], { expect: 'any' })
    expect((await space.events()).events.length).toBeLessThan(7)
    const sequences = async (direction) =>
      (await Array.fromAsync(space.eachEvent({ direction }))).map(({ sequence }) => sequence).join('')
    expect([await sequences('forward'), await sequences('backward')]).toEqual(['1234567', '7654321'])
  })

  test.each([{}, a, { entity: 'account' }])(
    'a subscription to %j crosses from catch-up to live with no gap or repeat',
    async (filter) => {
      const space = serve({ storage: makeStorage(), model }).server.space()
      await depositAll(space, 'a', 1500)
      const writing = (async () => {
        for (let count = 0; count < 50; count++) await depositAll(space, 'a', 2)
      })()
      const stop = new AbortController()
      const versions = []
      for await (const { version } of space.subscribe({ ...filter, from: 3, signal: stop.signal })) {
        if (versions.push(version) % 20 === 0) await new Promise(setImmediate)
        if (version === 1600) setImmediate(() => stop.abort())
      }
      await writing
      expect(versions).toEqual(Array.from({ length: 1598 }, (_, index) => index + 3))
    },
  )

  test('every read path gives events as the model now knows them', async () => {
    const storage = makeStorage()
    await serve({ storage: { ...storage, close() {} } }).push({
      appendKey: 'k',
      writes: [{ entity: 'contact', entityKey: 'a', previousId: null, events: oldEvents }],
    })
    const { server } = serve({ storage, model: evolved })
    const space = server.space('s')
    await space.execute('contact', 'a', 'photograph', [1, 2])
    const show = (events) => events.map(({ sequence, part = '', event, data }) => `${sequence}${part} ${event} ${data}`)
    const all = ['10 named Depot', '11 moved Leeds', '3 named North depot', '4 photographed 1,2']
    expect(show((await space.events()).events)).toEqual(all)
    expect(show(await Array.fromAsync(space.eachEvent({ direction: 'backward', limit: 1 })))).toEqual(all.toReversed())
    expect(show((await space.events({ event: 'named' })).events)).toEqual([all[0], all[2]])
    expect(show([(await space.subscribe({ event: 'moved' })[Symbol.asyncIterator]().next()).value])).toEqual([all[1]])
    expect(show((await (await server.request('/v1/spaces/s/events')).json()).events)).toEqual([
      ...all.slice(0, 3),
      '4 photographed AQI=',
    ])
    expect((await space.getAt('contact', 'a', { version: 1 })).state).toMatchObject({ name: 'Depot', city: 'Leeds' })
  })
})

test('a read by time at either end of the log stays within a bounded range of sequences', async () => {
  const storage = memory()
  const space = serve({ storage, model }).server.space()
  await depositAll(space, 'a', 100)
  const read = vi.spyOn(storage, 'readEvents')
  for (const query of [{ from: 100 }, { direction: 'backward' }]) await space.events({ since: 0, limit: 5, ...query })
  expect(read.mock.calls.map(([, { min, max }]) => max - min)).toEqual([12, 12])
})

test('an event that its upcaster cannot read is served as stored over HTTP, and named by its place in code', async () => {
  const storage = memory()
  await serve({ storage }).push({
    appendKey: 'k',
    writes: [{ entity: 'contact', entityKey: 'a', previousId: null, events: [{ event: 'created', data: null }] }],
  })
  const { server } = serve({ storage, model: evolved })
  expect((await (await server.request('/v1/spaces/s/events')).json()).events).toMatchObject([{ event: 'created' }])
  await expect(server.space('s').events()).rejects.toThrow('at sequence 1')
})

test('a subscription reads no further than it is consumed', async () => {
  const storage = memory()
  const space = serve({ storage, model }).server.space()
  await depositAll(space, 'a', 5000)
  // The snapshot of those events reads them too.
  await new Promise(setImmediate)
  const read = vi.spyOn(storage, 'readEvents')
  for await (const { sequence } of space.subscribe()) if (sequence === 1000) break
  expect(read).toHaveBeenCalledTimes(1)
})

test.each([
  ['entityKey=a', 'entityKey needs entity'],
  ['from=-2', 'from must be'],
  ['direction=up', 'direction must be'],
  ['since=2030-01-01T12:00', 'since must be a time'],
  ['since=2030-02-31', 'since must be a time'],
  ['limit=0', 'limit must be'],
  ['tag=%00', 'control character'],
  [`after=${id(1)}`, 'no event with the ID'],
])('GET /events?%s is a 400 that names the cause', async (query, detail) => {
  const response = await serve().server.request(`/v1/spaces/s/events?${query}`)
  expect([response.status, (await response.json()).detail]).toEqual([400, expect.stringContaining(detail)])
})
