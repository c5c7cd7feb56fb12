import type { Columns, EventRow, RowRange, Search } from '../../../sync-server/src/storage/contract.ts'
import { awkwardKeys, awkwardPayloads } from './awkward.ts'
import { expectSame } from './case.ts'
import { note, nowMs, Probe, plenty, type ServerCases } from './server-probe.ts'

function columnsOf(rows: readonly EventRow[]): Record<string, unknown[]> {
  const events = rows.map(({ token, timestampMs, schemaVersion, data, tags, metadata, ...same }) => ({
    ...same,
    timestamp: timestampMs,
    schemaVersion: schemaVersion === 1 ? null : schemaVersion,
    data: JSON.parse(data),
    tags: JSON.parse(`${tags}`),
    metadata: JSON.parse(`${metadata}`),
  }))
  const fields = Object.keys(events[0] ?? {}) as (keyof Columns)[]
  return Object.fromEntries(fields.map((field) => [field, events.map((event) => event[field])]))
}

/** Searching the log, and the rows beside it. */
export const readCases: ServerCases = {
  async 'a search finds and counts by each filter and by their mixes, both ways'(probe) {
    const { storage, space } = probe
    // Sequence n is of a note if n is odd, has the key n % 3, and is committed at minute n.
    const names = ['opened', 'closed', 'opened', 'é', 'opened', 'closed', 'closed', 'opened']
    const ids: string[] = []
    for (const [index, event] of names.entries()) {
      const n = index + 1
      const sketch = {
        entity: n % 2 ? 'note' : 'task',
        entityKey: `${n % 3}`,
        event,
        tags: n > 5 ? JSON.stringify(['late', `t${n}`, 'late']) : null,
      }
      const commit = await probe.judge([[`k${n}`, [sketch]]])
      await probe.commit({ ...commit, timestampMs: nowMs + n * 60_000 })
      ids.push(commit.rows[0]?.eventId as string)
    }
    const searches: [Search, number[]][] = [
      [{ min: 3, max: 5 }, [3, 4, 5]],
      [{ min: 0, max: 0 }, []],
      [{ entity: 'task' }, [2, 4, 6, 8]],
      [{ ...note('1'), min: 2 }, [7]],
      [{ events: ['closed', 'é'], min: 3 }, [4, 6, 7]],
      [{ entity: 'note', events: ['opened'] }, [1, 3, 5]],
      [{ eventId: ids[3] }, [4]],
      [{ ...note('1'), eventId: ids[3] }, []],
      [{ tag: 'late' }, [6, 7, 8]],
      [{ tag: 'late', entity: 'task', max: 7 }, [6]],
      [{ tag: 'late', ...note('1') }, [7]],
      [{ tag: 'lat' }, []],
      [{ sinceMs: nowMs + 120_000, untilMs: nowMs + 240_000 }, [2, 3]],
      [{ sinceMs: nowMs + 120_001, min: 1, max: 4 }, [3, 4]],
    ]
    for (const [search, expected] of searches) {
      const find = async (backward: boolean): Promise<number[]> =>
        (await storage.readEvents(space, { ...search, backward }, plenty)).map(({ sequence }) => sequence)
      const found = [await find(false), await find(true), await storage.countEvents(space, search)]
      expectSame(found, [expected, expected.toReversed(), expected.length], JSON.stringify(search))
    }
    const [newest] = await storage.readEvents(space, { entity: 'note', backward: true }, { maxEvents: 5, maxBytes: 0 })
    expectSame(newest?.sequence, 7, 'The newest note')
    const namesOf = async (entity?: string): Promise<string[]> =>
      (await storage.readEventNames(space, entity, 9)).sort()
    expectSame(
      [await namesOf(), await namesOf('note')],
      [
        ['closed', 'opened', 'é'],
        ['closed', 'opened'],
      ],
      'Event names',
    )
    expectSame((await storage.readEventNames(space, undefined, 2)).length, 2, 'Event names, bounded')
  },

  async 'columns, if it has them, hold what the rows hold'(probe) {
    const { storage, space } = probe
    if (!storage.readColumns) return
    const sketches = awkwardPayloads.map((payload, index) => {
      const text = awkwardKeys[index % awkwardKeys.length] as string
      const extras = { actor: text, schemaVersion: 2, tags: JSON.stringify([text]), metadata: JSON.stringify({ text }) }
      return { entityKey: text, event: text, data: JSON.stringify(payload), ...(index % 3 === 2 && extras) }
    })
    await probe.store(probe.judge(sketches.map((sketch, index) => [`k"${index}`, [sketch]])))
    for (const through of [2, sketches.length]) {
      const rows = await storage.readEvents(space, { min: 2, max: through }, plenty)
      const columns = await storage.readColumns(space, 1, through, plenty.maxBytes)
      for (const [field, values] of Object.entries(columnsOf(rows))) {
        const text = columns?.[field as keyof Columns]
        expectSame(text ? JSON.parse(text) : rows.map(() => null), values, `The column ${field}`)
      }
    }
    expectSame(await storage.readColumns(space, 0, sketches.length, 10), undefined, 'Columns over the size')
  },

  async 'spaces with events are listed in pages'({ storage, space }) {
    const [first, empty, last] = ['a', 'b', 'c'].map((suffix) => new Probe(storage, space + suffix)) as [
      Probe,
      Probe,
      Probe,
    ]
    for (const probe of [last, first]) await probe.store(probe.one('k', 'a'))
    await empty.store(empty.one('k'))
    const listed: string[] = []
    for (let page = ['']; page.length > 0 && listed.length < 100_000; listed.push(...page)) {
      page = await storage.readSpaces(page.at(-1) as string, 7)
    }
    expectSame(listed.filter((name) => name.startsWith(space)).sort(), [first.space, last.space], 'Spaces')
  },

  async 'rows are kept by space, shelf and key, and read in ranges'({ storage, space }) {
    const shelf = "é\n'%"
    const rows = ['b', 'a', 'd', 'c'].map((key) => ({ shelf, key, value: `${key}\n"\\u0000" 😀` }))
    await storage.writeRows(space, { rows: [...rows, { shelf: 'other', key: 'a', value: '' }] })
    await storage.writeRows(space, {
      rows: [
        { shelf, key: 'd', value: null },
        { shelf, key: 'c', value: 'new' },
      ],
    })
    const read = async (range: Partial<RowRange>, from = shelf, of = space): Promise<string[]> =>
      (await storage.readRows(of, from, { limit: 9, ...range })).map(({ value }) => value)
    const [b, a] = rows.map(({ value }) => value)
    expectSame(
      [await read({}), await read({ min: 'b' }), await read({ max: 'b', backward: true, limit: 1 })],
      [[a, b, 'new'], [b, 'new'], [b]],
      'Ranges',
    )
    expectSame([await read({ keys: ['b', 'absent', 'a'] }), await read({ keys: [] })], [[a, b], []], 'By key')
    expectSame(await read({}, shelf, `${space}x`), [], 'Another space')
    await storage.writeRows(space, { clear: [shelf], rows: [{ shelf, key: 'z', value: 'z' }] })
    expectSame([await read({}), await read({}, 'other')], [['z'], ['']], 'After a shelf is emptied')
  },

  async 'of guarded changes that race one is made, and one whose SQL fails leaves nothing'({ storage, space }) {
    const change = (expected: string | null, value: string, statements: string[] = []): Promise<boolean> =>
      storage.writeRows(space, {
        guard: { shelf: 'guard', key: 'k', expected, value },
        rows: [{ shelf: 'made', key: value, value }],
        statements: statements.map((text) => ({ text, params: [] })),
      })
    let current: string | null = null
    for (const round of ['a', 'b']) {
      const expected: string | null = current
      const made: boolean[] = await Promise.all(
        Array.from({ length: 10 }, (_, index) => change(expected, `${round}${index}`)),
      )
      expectSame(made.filter(Boolean).length, 1, 'Changes made')
      current = `${round}${made.indexOf(true)}`
    }
    expectSame(
      await change(current, 'c', ['SELECT * FROM no_such_table']).catch(() => 'threw'),
      'threw',
      'A change with bad SQL',
    )
    const [guard, made] = await Promise.all(
      ['guard', 'made'].map((shelf) => storage.readRows(space, shelf, { limit: 9 })),
    )
    expectSame([guard, made?.length], [[{ key: 'k', value: current }], 2], 'What is left')
  },
}
