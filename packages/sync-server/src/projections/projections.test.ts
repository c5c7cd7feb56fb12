import { dayMs } from '@ledgerline/shared'
import { defineModel, defineProjection } from 'ledgerline'
import { describe, expect, test, vi } from 'vitest'
import { account, model as bank, note } from '../../../shared/test/bank.ts'
import { contact, oldEvents } from '../../../shared/test/evolved.ts'
import { flows, model } from '../../../shared/test/projected.ts'
import { serve, storages } from '../../test/client.ts'
import { memory } from '../storage/memory.ts'

const shared = (storage) => ({ ...storage, close() {} })
const withFlows = (changes) => defineModel({ ...bank, projections: { flows: { ...flows, ...changes } } })
const depositMany = (space, count) =>
  space.append('account', 'a', Array(count).fill({ event: 'deposited', data: { amount: 1 } }), { expect: 'any' })
const put = (space, key, data) => space.append('note', key, [{ event: 'written', data }], { expect: 'any' })
const keysOf = (rows) => rows.map(({ key }) => key).join('')

describe.each(storages)('projections on %s', (_, makeStorage) => {
  test('rows move in their indexes as they change, and leave them when deleted', async () => {
    const space = serve({ storage: makeStorage(), model }).server.space()
    expect(await space.rows('latest')).toEqual([])
    for (const [key, x, y] of [
      ['a', 3, 'p'],
      ['b', 1, 'q'],
      ['c', 2, 'p'],
      ['__proto__', -1, 'r'],
    ])
      await put(space, key, { x, y })
    expect(keysOf(await space.rows('latest', { orderBy: 'x', offset: 1 }))).toBe('bca')
    await put(space, 'b', { x: 9, y: 'p', text: '\0\ud800' })
    await put(space, 'c', null)
    expect(await space.rows('latest', { where: { y: 'p' }, orderBy: { x: 'desc' } })).toEqual([
      { key: 'b', value: { x: 9, y: 'p', text: '\0\ud800' }, pending: false },
      { key: 'a', value: { x: 3, y: 'p' }, pending: false },
    ])
    expect([
      keysOf(await space.rows('latest', { where: { x: { lt: 3 } } })),
      keysOf(await space.rows('latest')),
    ]).toEqual(['__proto__', '__proto__ab'])
  })

  test('two processes that catch up together count each event once, and a third starts from their checkpoint', async () => {
    const storage = shared(makeStorage())
    const [first, project] = [vi.fn(flows.project), vi.fn(flows.project)]
    const spied = (spy) =>
      defineModel({ ...model, projections: { ...model.projections, flows: { ...flows, project: spy } } })
    const [one, two] = [1, 2].map(() => serve({ storage, model: spied(first) }).server.space())
    await depositMany(one, 3500)
    const answers = await Promise.all([one, two, one, two].map((space) => space.rows('flows')))
    expect(answers.map(([row]) => row.value.paidIn)).toEqual([3500, 3500, 3500, 3500])
    const third = serve({ storage, model: spied(project) }).server.space()
    await third.execute('account', 'b', 'deposit', { amount: 25 })
    expect((await third.rows('flows'))[0].value.paidIn).toBe(3525)
    const samples = [1, 2, 3, 4, 5, 6, 7, 8, 3500]
    expect(new Set(project.mock.calls.map(([event]) => event.sequence))).toEqual(new Set([...samples, 3501]))
    expect((await one.rows('bands')).map(({ key, value }) => [key, value.accounts])).toEqual([
      ['2', 1],
      ['350', 1],
    ])
  })
})

test('a new definition is backfilled with progress while writes go on, beside the old one until that is idle', async () => {
  const storage = memory()
  let now = 0
  const start = (model) => serve({ storage: shared(storage), model, runtime: { now: () => now } }).server.space()
  const old = start(model)
  await depositMany(old, 5000)
  await old.rows('flows')
  const counting = withFlows({
    version: 2,
    project: (_, rows) => rows.update('all', (row) => ({ ...row, paidOut: row.paidOut + 1 })),
  })
  const fresh = start(counting)
  const seen = []
  do {
    seen.push(await fresh.projectionStatus('flows'))
    if (seen.length === 2) await fresh.execute('account', 'b', 'deposit', { amount: 7 })
    await new Promise(setImmediate)
  } while (seen.at(-1).sequence < 5001)
  expect(seen[0]).toEqual({ sequence: 0, head: 5000, error: null })
  expect(seen.some(({ sequence, head }) => sequence > 0 && sequence < 5000 && head === 5001)).toBe(true)
  expect([(await fresh.rows('flows'))[0].value.paidOut, (await old.rows('flows'))[0].value.paidIn]).toEqual([
    5001, 5007,
  ])

  const builds = () => storage.readRows('default', 'projection\nflows', { limit: 9 })
  const before = await builds()
  now += dayMs
  await fresh.rows('flows')
  const [kept, ...more] = await builds()
  const dropped = before.find(({ key }) => key !== kept.key)
  expect([before.length, more]).toEqual([2, []])
  expect(await storage.readRows('default', `projection\nflows\n${dropped.key}\n1`, { limit: 9 })).toEqual([])
  expect((await old.rows('flows'))[0].value.paidIn).toBe(5007)
})

test('rows that were built from another log are built again', async () => {
  const [first, second] = [memory(), memory()]
  const before = serve({ storage: first, model }).server.space()
  await put(before, 'gone', { x: 1 })
  await before.rows('latest')
  const after = serve({
    storage: { ...second, readRows: first.readRows, writeRows: first.writeRows },
    model,
  }).server.space()
  await put(after, 'kept', { x: 1 })
  expect([keysOf(await after.rows('latest')), keysOf(await after.rows('latest', { orderBy: 'x' }))]).toEqual([
    'kept',
    'kept',
  ])
})

test('a handler whose reads depend on each other sees every stored row, even if it catches errors', async () => {
  const chase = defineProjection({
    entities: { note },
    initial: () => ({ to: '' }),
    project({ entityKey, data }, rows) {
      if (data) return rows.set(entityKey, { to: data })
      let end = 'a'
      try {
        while (rows.get(end)) end = rows.get(end).to
      } catch {}
      rows.set('end', { to: end })
    },
  })
  const space = serve({ model: defineModel({ entities: { note }, projections: { chase } }) }).server.space()
  for (const [from, to] of ['ab', 'bc', 'cd']) await put(space, from, to)
  await space.rows('chase')
  await put(space, 'ask', null)
  expect((await space.rows('chase', { key: 'end' }))[0].value).toEqual({ to: 'd' })
})

test('a projection is given events as the model now knows them, with the state around each', async () => {
  const storage = memory()
  await serve({ storage: shared(storage) }).push({
    appendKey: 'k',
    writes: [{ entity: 'contact', entityKey: 'a', previousId: null, events: oldEvents }],
  })
  const story = defineProjection({
    entities: { contact },
    withStates: true,
    initial: () => [],
    project: ({ event, before, after }, rows) =>
      rows.update('all', (lines) => [...lines, `${event} ${before.name}>${after.name}`]),
  })
  const space = serve({ storage, model: defineModel({ entities: { contact }, projections: { story } }) }).server.space(
    's',
  )
  expect((await space.rows('story'))[0].value).toEqual(['named >Depot', 'moved Depot>Depot', 'named Depot>North depot'])
})

test.each([
  [() => JSON.parse('{'), 'model-error', /"flows" could not take the event "deposited" of account "a"/],
  [async () => {}, 'model-error', /must be synchronous/],
  [(_, rows) => rows.set('a\nb', {}), 'model-error', /control character/],
  [(_, rows) => rows.set('a', { at: new Date(0) }), 'model-error', /row\.at is a Date/],
  [(_, rows) => rows.set('a', 'x'.repeat(700_000)), 'too-large', /cannot keep the row "a"/],
])(
  'a faulty handler fails reads and shows in the status, and holds up no write: %s',
  async (project, code, message) => {
    const space = serve({ model: withFlows({ project }) }).server.space()
    await depositMany(space, 1)
    const error = { code, message: expect.stringMatching(message) }
    await expect(space.rows('flows')).rejects.toMatchObject(error)
    await depositMany(space, 1)
    expect(await space.projectionStatus('flows')).toEqual({ sequence: 0, head: 2, error })
  },
)

test('a malformed projection or query is refused with its cause', async () => {
  const refusals = [
    [{ entities: { purse: account } }, /names "purse", unlike the model/],
    [{ entities: { account: note } }, /names "account", unlike the model/],
    [{ entities: {} }, /names no entities/],
    [{ indexes: [['a', 'b', 'c', 'd']] }, /each a field or an array of up to 3/],
    [{ project: undefined }, /needs a function "project"/],
    [{ initial: () => new Map() }, /no valid initial row/],
  ]
  for (const [changes, message] of refusals) expect(() => serve({ model: withFlows(changes) })).toThrow(message)
  const space = serve({ model }).server.space()
  await expect(space.rows('toString')).rejects.toMatchObject({ code: 'unknown-projection' })
  await expect(space.rows('flows', { key: { like: 'a' } })).rejects.toThrow(/"like", on "key"/)
  await expect(space.rows('flows', { where: () => true })).rejects.toThrow(/no functions/)
  await expect(serve().server.space().rows('flows')).rejects.toMatchObject({ code: 'no-model' })
})

function withHandler(project) {
  const own = defineProjection({ entities: { note }, initial: () => 0, project })
  return serve({ model: defineModel({ entities: { note }, projections: { own } }) }).server.space()
}
const putAll = (space, ...items) =>
  space.append(
    'note',
    'n',
    items.map((data) => ({ event: 'written', data })),
    { expect: 'any' },
  )

test('a handler is never shown rows that lack an earlier event', async () => {
  const space = withHandler(({ data: [child, parent] }, rows) => {
    if (child === 'b') rows.get('not loaded')
    rows.set(child, parent)
    const path = []
    for (let at = child; at; at = rows.get(at)) if (path.push(at) > 9) throw new Error(`${++cycles} cycles`)
  })
  let cycles = 0
  await putAll(space, ['a', ''], ['b', 'a'])
  await space.rows('own')
  await putAll(space, ['c', 'b'], ['b', ''], ['a', 'b'])
  expect([(await space.rows('own')).map(({ value }) => value), cycles]).toEqual([['b', '', 'b'], 0])
})

test('an event that updates many rows, and events that count on from a row, run a few times each', async () => {
  const project = vi.fn(({ data }, rows) => {
    if (data > 1) for (let line = 0; line < data; line++) rows.update(`line ${line}`, (count) => count + 1)
    else {
      rows.update('counter', (count) => count + 1)
      if (!rows.get(`no ${rows.get('counter')}`)) rows.set(`no ${rows.get('counter')}`, 1)
    }
  })
  const space = withHandler(project)
  await putAll(space, 1)
  await space.rows('own')
  await putAll(space, 3000, ...Array(500).fill(1))
  expect((await space.rows('own')).length).toBe(3502)
  expect(project.mock.calls.length).toBeLessThan(1600)
})

test('a query whose rows are dropped while it reads them starts again', async () => {
  const storage = memory()
  const space = serve({ storage, model }).server.space()
  await put(space, 'a', { x: 1 })
  await space.rows('latest')
  const { readRows } = storage
  const spy = vi.spyOn(storage, 'readRows').mockImplementation(async (name, shelf, range) => {
    if (!range.max) return readRows(name, shelf, range)
    spy.mockRestore()
    await storage.writeRows(name, { clear: [shelf, 'projection\nlatest'] })
    return []
  })
  expect(keysOf(await space.rows('latest'))).toBe('a')
})
