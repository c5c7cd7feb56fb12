import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { account, model } from '../../../shared/test/bank.ts'
import { serve } from '../../test/client.ts'
import { memory } from '../storage/memory.ts'

const depositAll = (space, key, count) =>
  space.append('account', key, Array(count).fill({ event: 'deposited', data: { amount: 1 } }), { expect: 'any' })

const shelf = 'snapshot\naccount\na\n1'
const saved = async (storage) => (await storage.readRows('default', shelf, { limit: 99 })).map(({ key }) => Number(key))

/** The first eight deposits, the last, and the one on the highest balance that was looked at. */
const samples = 10

/** Runs `work` on a server that has just started, and gives its result and how many events it folded. */
async function afresh(storage, changes, work) {
  const evolve = vi.fn(account.events.deposited.evolve)
  const events = { ...account.events, deposited: { ...account.events.deposited, evolve } }
  const { server } = serve({
    storage,
    model: { ...model, entities: { account: { ...account, events, ...changes } }, commands: {} },
  })
  const result = await work(server.space())
  const folds = evolve.mock.calls.length
  await server.close()
  return [result, folds]
}
const balance = async (space) => (await space.get('account', 'a')).state.balance

test('snapshots are saved by count and by predicate, and only the newest are kept', async () => {
  const storage = memory()
  const snapshots = { every: 100, keep: 3, when: (_, { event }) => event === 'renamed' }
  await afresh(storage, { snapshots }, async (space) => {
    for (let count = 0; count < 9; count++) await depositAll(space, 'a', 50)
    await space.execute('account', 'a', 'rename', { name: 'A' })
    await depositAll(space, 'a', 7)
  })
  expect(await saved(storage)).toEqual([300, 400, 451])
  expect(await afresh(storage, { snapshots }, balance)).toEqual([457, 7 + samples])
  expect(
    await afresh(
      storage,
      { snapshots },
      async (space) => (await space.getAt('account', 'a', { version: 305 })).state.balance,
    ),
  ).toEqual([305, 5 + samples])
})

test('snapshots let a command on an entity with 250,000 events fold no more than those since the last', async () => {
  const storage = memory()
  await afresh(storage, {}, async (space) => {
    for (let count = 0; count < 25; count++) await depositAll(space, 'a', 10_000)
    await depositAll(space, 'a', 10)
  })
  expect(
    await afresh(storage, {}, async (space) => (await space.execute('account', 'a', 'empty')).events[0].data.amount),
  ).toEqual([250_010, 10 + samples])
})

test('snapshots are passed over when damaged, from another log or of another definition, and are then saved anew', async () => {
  const [storage, other] = [memory(), memory()]
  for (const one of [storage, other]) await afresh(one, {}, (space) => depositAll(space, 'a', 500))
  const [[own], [foreign]] = await Promise.all(
    [storage, other].map((one) => one.readRows('default', shelf, { limit: 1 })),
  )
  for (const value of [own.value.replace('"balance":500', '"balance":900'), 'nonsense', foreign.value]) {
    await storage.writeRows('default', { rows: [{ shelf, key: own.key, value }] })
    const [found, folds] = await afresh(storage, {}, balance)
    expect([found, folds >= 500, await afresh(storage, {}, balance)]).toEqual([500, true, [500, samples]])
  }
  expect((await afresh(storage, { version: 2, initial: () => ({ balance: 1 }) }, balance))[0]).toBe(501)
  expect((await afresh(storage, { version: 3 }, balance))[1]).toBeGreaterThanOrEqual(500)
})

test('snapshots always give what a plain fold gives, through restarts', async () => {
  const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 90 }), fc.nat()), { minLength: 1, maxLength: 8 })
  const property = fc.asyncProperty(steps, fc.integer({ min: 1, max: 60 }), async (rounds, every) => {
    const storage = memory()
    let total = 0
    for (const [count, pick] of rounds) {
      total += count
      const version = pick % (total + 1)
      const [found] = await afresh(storage, { snapshots: { every } }, async (space) => {
        await depositAll(space, 'a', count)
        return [(await space.getAt('account', 'a', { version })).state.balance, await balance(space)]
      })
      expect(found).toEqual([version, total])
    }
  })
  await fc.assert(property, { seed: 3, numRuns: 40 })
})
