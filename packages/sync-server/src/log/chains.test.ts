import { dayMs } from '@ledgerline/shared'
import { describe, expect, test } from 'vitest'
import { id, raw, serve, statuses, storages, write } from '../../test/client.ts'

describe.each(storages)('a server with no model, on %s', (_, makeStorage) => {
  const start = (options) => serve({ storage: makeStorage(), ...options })

  test("stores a chain under the sender's IDs", async () => {
    const { push, events } = start({ runtime: { now: () => 86_400_000 } })
    const tagged = write('a', 2, 3)
    Object.assign(tagged.events[0], { schemaVersion: 2, tags: ['t'], metadata: { by: 'x' } })
    expect(await push(raw('k1', write('a', null, 1, 2)), raw('k2', tagged))).toEqual([
      { appendKey: 'k1', status: 'committed', sequence: 1, eventIds: [id(1), id(2)] },
      { appendKey: 'k2', status: 'committed', sequence: 3, eventIds: [id(3)] },
    ])
    const common = {
      entity: 'note',
      entityKey: 'a',
      event: 'written',
      actor: 'north',
      timestamp: '1970-01-02T00:00:00.000Z',
    }
    expect(await events()).toEqual([
      { ...common, sequence: 1, version: 1, data: 1, eventId: id(1), previousId: null, appendKey: 'k1' },
      { ...common, sequence: 2, version: 2, data: 2, eventId: id(2), previousId: id(1), appendKey: 'k1' },
      {
        ...common,
        sequence: 3,
        version: 3,
        data: 3,
        eventId: id(3),
        previousId: id(2),
        appendKey: 'k2',
        schemaVersion: 2,
        tags: ['t'],
        metadata: { by: 'x' },
      },
    ])
  })

  test.each([null, 1, 99])(
    'a previous ID of %s that is not the head is stale, and shows the head',
    async (previous) => {
      const { push } = start()
      await push(raw('k1', write('a', null, 1, 2)))
      expect(await push(raw('k2', write('a', previous, 3)))).toEqual([
        { appendKey: 'k2', status: 'stale', heads: [{ entity: 'note', entityKey: 'a', eventId: id(2), version: 2 }] },
      ])
    },
  )

  test('a stale append is stored in no part, blocks what shares an entity with it, and nothing else', async () => {
    const { push, events } = start()
    await push(raw('k0', write('a', null, 1)))
    const results = await push(
      raw('k1', write('a', null, 2), write('b', null, 3)),
      { ...raw('k2', write('b', 'any', 4), write('c', null, 5)), onStale: 'keep' },
      raw('k3', write('c', null, 6)),
      raw('k4', write('d', null, 7)),
    )
    expect(statuses(results)).toEqual(['stale', 'blocked', 'blocked', 'committed'])
    expect((await events()).map((event) => event.data)).toEqual([1, 7])
  })

  test('a guard makes an append stale, and an append of guards alone is recorded at the head', async () => {
    const { push } = start()
    await push(raw('k0', write('a', null, 1)))
    expect(statuses(await push(raw('k1', write('a', null), write('b', null, 2))))).toEqual(['stale'])
    const guard = raw('k2', write('a', 1))
    expect((await push(raw('k3', write('b', null, 2)), guard))[1]).toEqual({
      appendKey: 'k2',
      status: 'committed',
      sequence: 2,
      eventIds: [],
    })
    await push(raw('k4', write('a', 1, 3)))
    expect(await push(guard)).toEqual([{ appendKey: 'k2', status: 'duplicate', sequence: 2, eventIds: [] }])
  })

  test('an append that the server places gets new IDs', async () => {
    const { push, events } = start()
    await push(raw('k0', write('a', null, 1)))
    await push({ ...raw('k1', write('a', null, 2)), onStale: 'keep' }, raw('k2', write('b', 'any', 3)))
    const [, kept, any] = await events()
    expect([kept.previousId, kept.data, any.data]).toEqual([id(1), 2, 3])
    expect([kept.eventId, any.eventId].filter((eventId) => eventId.startsWith('00000000'))).toEqual([])
    expect(statuses(await push({ ...raw('k3', write('a', 2, 4)), onStale: 'decide' }))).toEqual(['stale'])
  })

  test('a key has one outcome, whatever IDs a copy carries, in one push or in several', async () => {
    const { push, post, events } = start()
    await push(raw('k0', write('z', null, 9)))
    const rebased = write('a', 1, 1)
    rebased.events[0].eventId = id(5)
    const first = { appendKey: 'k1', sequence: 2, eventIds: [id(1)] }
    expect(await push(raw('k1', write('a', null, 1)), raw('k1', rebased))).toEqual([
      { ...first, status: 'committed' },
      { ...first, status: 'duplicate' },
    ])
    expect(await push(raw('k1', rebased))).toEqual([{ ...first, status: 'duplicate' }])
    expect(statuses(await push(raw('k1', write('a', 1, 2))))).toEqual(['append-key-reused'])
    const other = await (await post({ actor: 'south', appends: [raw('k1', write('a', null, 1))] })).json()
    expect(statuses(other.results)).toEqual(['append-key-reused'])
    expect(await events()).toHaveLength(2)
  })

  test('an event ID is used once', async () => {
    const { push } = start()
    await push(raw('k0', write('a', null, 1)))
    const results = await push(
      raw('k1', write('b', null, 1)),
      raw('k2', write('c', null, 2, 2)),
      raw('k3', write('d', null, 3)),
      raw('k4', write('e', null, 3)),
    )
    expect(statuses(results)).toEqual(['event-id-reused', 'event-id-reused', 'committed', 'event-id-reused'])
  })

  test('a refusal is repeated for 30 days, even to a copy that could now commit', async () => {
    let now = dayMs
    const { push } = start({ runtime: { now: () => now } })
    await push(raw('k0', write('a', null, 1)))
    const [refusal] = await push(raw('k1', write('b', null, 1)))
    const mended = raw('k1', write('b', 'any', 1))
    now += 30 * dayMs
    expect(await push(mended)).toEqual([refusal])
    now += 1
    expect(statuses(await push(mended))).toEqual(['committed'])
    now += 365 * dayMs
    expect(statuses(await push(raw('k2', write('c', null, 2)), mended))).toEqual(['committed', 'duplicate'])
  })

  test('a command without writes needs a model', async () => {
    expect(statuses(await start().push({ appendKey: 'k', command: { name: 'x', input: null } }))).toEqual(['no-model'])
  })

  test('of twenty pushes that race for one place, one commits', async () => {
    const { push } = start()
    const results = await Promise.all(Array.from({ length: 20 }, (_, n) => push(raw(`k${n}`, write('a', null, n)))))
    expect(statuses(results.flat()).sort()).toEqual(['committed', ...Array(19).fill('stale')])
  })

  test('awkward spaces, keys and payloads come back as they went in, and stay apart', async () => {
    const { post, pull } = start()
    const names = [
      '__proto__',
      'a/b',
      'a%2Fb',
      '100%',
      '1',
      '01',
      '1.0',
      'A',
      'a',
      'a ',
      '?#&',
      "'; --",
      'é',
      'e\u0301',
      '😀',
    ]
    const data = JSON.parse(
      '{"__proto__":1,"z":"\\u0000\\ud800\\"\\\\","a":[1e300,5e-324,123456789012345680000,9007199254740992,null]}',
    )
    for (const space of names) {
      const writes = names.map((name) => ({
        entity: name,
        entityKey: name,
        previousId: null,
        events: [{ event: space, data }],
      }))
      await post({ actor: space, appends: writes.map((one) => raw(one.entity, one)) }, space)
    }
    for (const space of names) {
      const { events } = await pull({}, space)
      expect(events.map((event) => [event.entity, event.entityKey, event.appendKey, event.event, event.actor])).toEqual(
        names.map((name) => [name, name, name, space, space]),
      )
      expect(JSON.stringify(events[0].data)).toBe(JSON.stringify(data))
    }
  })
})
