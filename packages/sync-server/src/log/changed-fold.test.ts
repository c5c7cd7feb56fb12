// A server never answers or decides from what other code has folded.
import { compileModel, dayMs, fingerprintOfEntity, sha256Hex } from '@ledgerline/shared'
import { describe, expect, test } from 'vitest'
import { calls, changes, fullStock, stockAppend, stockEvents, stockModel } from '../../../shared/test/stock.ts'
import { serve, storages } from '../../test/client.ts'
import { numberKey } from '../storage/contract.ts'
import { memory } from '../storage/memory.ts'

const unclosed = (storage) => ({ ...storage, close() {} })
const stockOf = async (space) => (await space.get('item', 'a')).state.stock
const totalOf = async (space) => (await space.rows('totals'))[0].value
const both = async (space) => [await stockOf(space), await totalOf(space)]
const keysOn = async (storage, shelf) => (await storage.readRows('s', shelf, { limit: 99 })).map(({ key }) => key)

/** Runs `work` in a process that has just started. */
async function run(storage, build, work, now = Date.now) {
  const { server } = serve({ storage: unclosed(storage), model: stockModel(build), runtime: { now } })
  Object.assign(calls, { evolve: 0, project: 0 })
  try {
    return await work(server.space('s'))
  } finally {
    await server.close()
  }
}

/** A log of 600 events, with the first build's snapshot and rows. */
async function filled(storage = memory()) {
  await serve({ storage: unclosed(storage) }).push(stockAppend())
  expect(await run(storage, {}, both)).toEqual([fullStock, fullStock])
  return storage
}

describe.each(storages)('on %s', (_, makeStorage) => {
  const rareBranch = ['a branch that no sample takes', { text: 'rareBranch' }, fullStock - 42]
  test.each([...changes, rareBranch])(
    'a change to %s is noticed, and no overdraft is confirmed',
    async (_, build, stock) => {
      const storage = await filled(makeStorage())
      await run(storage, build, async (space) => {
        await expect(space.execute('item', 'a', 'issue', stock + 1)).rejects.toMatchObject({ code: 'rejected' })
        expect(await both(space)).toEqual([stock, stock - (build.start ?? 0)])
      })
      await storage.close()
    },
  )
})

test('a change to a helper of project is noticed', async () => {
  expect(await run(await filled(), { weigh: (units) => 3 * units }, both)).toEqual([fullStock, 3 * fullStock])
})

test('the same build runs its samples and the events since the snapshot, and no others', async () => {
  const storage = await filled()
  await run(storage, {}, stockOf)
  expect(calls.evolve).toBeLessThan(100 + 25)
  await run(storage, {}, totalOf)
  expect(calls.project).toBeLessThan(25)
})

test('the record of a snapshot reaches back past earlier snapshots, and takes in what was committed since', async () => {
  const storage = await filled()
  const receipts = (count) => Array(count).fill({ event: 'received', data: 2 })
  for (const events of [receipts(500), [{ event: 'received', data: -30 }, ...receipts(499)], receipts(400)])
    await run(storage, {}, (space) => space.append('item', 'a', events, { expect: 'any' }))
  const stock = fullStock + 2 * 1399 - 30
  expect(await keysOn(storage, 'snapshot\nitem\na\n1')).toEqual([1600, 2000].map(numberKey))
  expect(await run(storage, { recount: () => 0 }, stockOf)).toBe(stock - 20)
  expect(await run(storage, { units: (amount) => Math.max(amount, 0) }, stockOf)).toBe(stock + 30)
})

test.each([
  ['in a helper', { units: (amount) => amount / 2 }, 0.5],
  ['in their text alone', { text: 'minified' }, 1],
])('two builds that differ %s take turns without folding the log again', async (_, other, share) => {
  const storage = await filled()
  let stock = await run(storage, other, async (space) => (await both(space))[0])
  for (let round = 1; round <= 3; round++) {
    await run(storage, round % 2 ? {} : other, (space) =>
      space.append('item', 'a', Array(50).fill({ event: 'received', data: 2 }), { expect: 'any' }),
    )
    stock += 100 * share
    for (const [build, expected] of [
      [{}, fullStock + 100 * round],
      [other, stock],
    ]) {
      expect(await run(storage, build, stockOf)).toBe(expected)
      expect(calls.evolve).toBeLessThan(300)
      expect(await run(storage, build, totalOf)).toBe(expected)
      expect(calls.project).toBeLessThan(150)
    }
  }
})

test('a third build takes the place of the longest idle, and an idle build is dropped after a day', async () => {
  const storage = await filled()
  const after = (ms) => () => Date.now() + ms
  const shelves = () => Promise.all([1, 2].map((number) => keysOn(storage, `snapshot\nitem\na\n${number}`)))
  await run(storage, { text: 'minified' }, stockOf, after(1000))
  await run(storage, { start: 1 }, stockOf, after(2000))
  await run(storage, { text: 'minified' }, stockOf)
  expect([calls.evolve < 125, await shelves()]).toEqual([true, [[numberKey(500)], [numberKey(500)]]])
  const more = (space) =>
    space.append('item', 'a', stockEvents.slice(-200).concat(stockEvents.slice(-200)), { expect: 'any' })
  await run(storage, { start: 1 }, more, after(2 * dayMs))
  expect(await shelves()).toEqual([[500, 1000].map(numberKey), []])
})

test('a helper that is edited again and again is noticed each time, within a bounded number of builds', async () => {
  const storage = await filled()
  for (let factor = 2; factor < 14; factor++)
    expect(await run(storage, { weigh: (units) => factor * units }, totalOf)).toBe(factor * fullStock)
  expect((await keysOn(storage, 'projection\ntotals')).length).toBe(8)
})

test('rows whose record is damaged are built again', async () => {
  const storage = await filled()
  const shelf = 'projection\ntotals\nrecords'
  const [key] = await keysOn(storage, shelf)
  await storage.writeRows('s', { rows: [{ shelf, key, value: '{"samples":[]}' }] })
  expect([await run(storage, {}, totalOf), calls.project >= 600]).toEqual([fullStock, true])
})

test('a snapshot with no record of its folds is never used, and is dropped', async () => {
  const storage = memory()
  const { push, events } = serve({ storage: unclosed(storage) })
  await push(stockAppend())
  const json = JSON.stringify({ head: (await events())[499].eventId, version: 500, state: { stock: 1e6 } })
  const sum = sha256Hex(fingerprintOfEntity(compileModel(stockModel()).entities.get('item')) + json)
  const shelf = 'snapshot\nitem\na'
  await storage.writeRows('s', { rows: [{ shelf, key: numberKey(500), value: `${sum}\n${json}` }] })
  expect([await run(storage, {}, stockOf), await keysOn(storage, shelf)]).toEqual([fullStock, []])
})
