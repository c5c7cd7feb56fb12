import { randomUuid } from '@ledgerline/shared'
import { awkwardKeys, awkwardPayloads } from './awkward.ts'
import { expectSame } from './case.ts'
import { note, nowMs, Probe, plenty, type ServerCases, type Sketch } from './server-probe.ts'

const start = { sequence: 0, token: '' }

/** Appending, and reading the log back. */
export const logCases: ServerCases = {
  async 'an unknown space is empty'(probe) {
    const { storage, space } = probe
    const { position, heads, records, usedEventIds } = await probe.lookUp({
      entities: [note('a')],
      appendKeys: ['k'],
      eventIds: [randomUuid()],
    })
    expectSame(
      [position, heads, records.size, usedEventIds.size],
      [start, [{ head: null, version: 0 }], 0, 0],
      'A look-up',
    )
    expectSame([await storage.readHeads([]), await storage.readHeads([space])], [[], [start]], 'Heads')
    expectSame(
      [await storage.readToken(space, 1), await storage.readKeys(space, 'note', '', 9)],
      [undefined, []],
      'Token and keys',
    )
    await probe.expectLog()
  },

  async 'commits come back whole and in order, with their positions and records'(probe) {
    const { storage, space } = probe
    const rich = { entityKey: 'a', actor: 'north', schemaVersion: 2 ** 40, tags: '["t"]', metadata: '{"b":1,"a":2}' }
    const first = await probe.store(probe.one('k1', 'a', 'b'))
    const second = await probe.store(
      probe.judge([
        ['guard', []],
        ['k2', [rich, note('a')]],
      ]),
    )
    await probe.expectLog(first, second)

    const ids = second.rows.map(({ eventId }) => eventId)
    const found = await probe.lookUp({
      entities: ['c', 'a'].map(note),
      appendKeys: ['guard', 'k2', 'k3'],
      eventIds: [randomUuid(), ...ids],
    })
    const head = { sequence: 4, token: second.token }
    expectSame(
      [found.position, found.heads],
      [
        head,
        [
          { head: null, version: 0 },
          { head: ids[1], version: 3 },
        ],
      ],
      'Heads',
    )
    expectSame([...found.usedEventIds].sort(), ids.toSorted(), 'Used event IDs')
    const record = { intent: 'digest', refusal: null }
    const records = { guard: { ...record, sequence: 2, eventIds: [] }, k2: { ...record, sequence: 3, eventIds: ids } }
    expectSame(Object.fromEntries(found.records), records, 'Records')
    expectSame(await storage.readHeads([randomUuid(), space]), [start, head], 'Heads of spaces')
    expectSame(
      await Promise.all([2, 3, 5].map((at) => storage.readToken(space, at))),
      [first.token, second.token, undefined],
      'Tokens',
    )
  },

  async 'a read is bounded by count and by bytes, and is never empty for size'(probe) {
    const { storage, space } = probe
    const data = JSON.stringify('x'.repeat(98))
    await probe.store(probe.judge([['k', [...'ababababab'].map((entityKey) => ({ entityKey, data }))]]))
    const sequences = async (rows: Promise<{ sequence: number }[]>): Promise<number[]> =>
      (await rows).map(({ sequence }) => sequence)
    expectSame(await sequences(storage.readEvents(space, { min: 8 }, { ...plenty, maxEvents: 2 })), [8, 9], 'By count')
    expectSame(await sequences(storage.readEvents(space, { min: 8 }, { ...plenty, maxBytes: 150 })), [8, 9], 'By bytes')
    expectSame(await sequences(storage.readEvents(space, {}, { ...plenty, maxBytes: 1 })), [1], 'Below one event')
    expectSame(await sequences(storage.readEvents(space, { ...note('b'), min: 3 }, plenty)), [6, 8, 10], 'One entity')
    expectSame(
      await sequences(storage.readEvents(space, note('b'), { maxEvents: 3, maxBytes: 150 })),
      [2, 4],
      'One entity, by bytes',
    )
  },

  async 'a commit stores nothing if a head that it wrote or only read has moved'(probe) {
    const late = [
      await probe.one('k1', 'b', 'a'),
      await probe.judge([['k2', [note('c')]]], ['a']),
      await probe.judge([['k3', []]], ['a']),
    ]
    const winner = await probe.store(probe.one('k0', 'a'))
    for (const commit of late) expectSame(await probe.commit(commit), undefined, 'A late commit')
    expectSame((await probe.lookUp({ appendKeys: ['k1', 'k2', 'k3'] })).records.size, 0, 'Its records')
    await probe.expectLog(winner)
  },

  async 'a commit stores nothing if its key or an event ID was taken, and goes on if only other entities moved'(probe) {
    const eventId = randomUuid()
    const [sameKey, sameId] = [await probe.one('k0', 'b'), await probe.judge([['k1', [{ entityKey: 'c', eventId }]]])]
    const other = await probe.one('k2', 'd')
    const winner = await probe.store(probe.judge([['k0', [{ entityKey: 'a', eventId }]]]))
    expectSame(
      [await probe.commit(sameKey), await probe.commit(sameId), await probe.commit(other)],
      [undefined, undefined, 1],
      'The commits',
    )
    expectSame((await probe.lookUp({ appendKeys: ['k2'] })).records.get('k2')?.sequence, 2, 'The sequence of a record')
    await probe.expectLog(winner, other)
  },

  async 'a refusal keeps its key until it expires, and a commit for ever'(probe) {
    const refusal = { code: 'no', message: 'Not \u0000 "today" \ud800' }
    const [late, nothing] = [await probe.one('k', 'a'), await probe.judge([])]
    await probe.commit({
      ...nothing,
      records: new Map([['k', { intent: 'digest', refusal, sequence: 0, eventIds: [] }]]),
    })
    const refusalSince = async (refusalsSinceMs: number): Promise<unknown> =>
      (await probe.lookUp({ appendKeys: ['k'], refusalsSinceMs })).records.get('k')?.refusal ?? 'none'
    expectSame([await refusalSince(nowMs), await refusalSince(nowMs + 1)], [refusal, 'none'], 'The refusal')
    expectSame(await probe.commit({ ...late, refusalsSinceMs: nowMs }), undefined, 'A commit under its key')
    expectSame(await probe.commit({ ...late, refusalsSinceMs: nowMs + 1 }), 0, 'The same once it has expired')
    await probe.commit({ ...(await probe.one('k2', 'a')), refusalsSinceMs: nowMs + 1 })
    expectSame((await probe.lookUp({ appendKeys: ['k'], refusalsSinceMs: nowMs + 1 })).records.size, 1, 'An old commit')
  },

  async 'of twenty commits that race for one place one wins, and twenty for their own places leave no gap'(probe) {
    const race = async (entityKey: (index: number) => string): Promise<(number | undefined)[]> => {
      const commits = await Promise.all(
        Array.from({ length: 20 }, (_, index) => probe.one(randomUuid(), entityKey(index))),
      )
      return (await Promise.all(commits.map((commit) => probe.commit(commit))))
        .filter((base) => base !== undefined)
        .sort((a, b) => a - b)
    }
    expectSame(
      [await race(() => 'a'), await race(() => 'a')],
      [[0], [1]],
      'To create an entity, and to follow its head',
    )
    expectSame(
      await race((index) => `e${index}`),
      Array.from({ length: 20 }, (_, index) => index + 2),
      'For their own entities',
    )
  },

  async 'awkward keys stay apart, and awkward payloads come back to the letter'({ storage }) {
    const prefix = randomUuid().slice(0, 8)
    const sketches = awkwardKeys.flatMap((key, index): Sketch[] => [
      { entityKey: key, event: key, actor: key, data: awkwardPayloads[index % awkwardPayloads.length] },
      { entity: key, entityKey: 'a', tags: JSON.stringify([key]) },
    ])
    const eventId = randomUuid()
    for (const probe of ['a', 'A', 'a ', '%'].map((suffix) => new Probe(storage, prefix + suffix))) {
      const appends = awkwardKeys.map((key, index) => [key, sketches.slice(index * 2, index * 2 + 2)] as const)
      const commit = await probe.store(
        probe.judge([...appends, ['same ID in each space', [{ entityKey: 'a', eventId }]]]),
      )
      await probe.expectLog(commit)
      expectSame(
        [...(await probe.lookUp({ appendKeys: awkwardKeys })).records.keys()].sort(),
        awkwardKeys.toSorted(),
        'Append keys',
      )
      const keys: string[] = []
      for (let page = ['']; page.length > 0 && keys.length <= awkwardKeys.length; keys.push(...page)) {
        page = await storage.readKeys(probe.space, 'note', page.at(-1) as string, 7)
      }
      expectSame(keys.sort(), awkwardKeys.toSorted(), 'Entity keys, read in pages')
    }
  },

  async 'one commit holds 2,000 appends over 150 entities, or 5 MiB'(probe) {
    const many = await probe.store(
      probe.judge(Array.from({ length: 2000 }, (_, index) => [`k${index}`, [note(`e${index % 150}`)]] as const)),
    )
    const data = JSON.stringify('é'.repeat(512 * 1024 - 1))
    const large = await probe.store(probe.judge([['large', [...'abcde'].map((entityKey) => ({ entityKey, data }))]]))
    await probe.expectLog(many, large)
    expectSame((await probe.lookUp({ appendKeys: [...many.records.keys()] })).records.size, 2000, 'Records')
  },
}
