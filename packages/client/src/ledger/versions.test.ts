import { dayMs, defineEntity, defineModel } from '@ledgerline/shared'
import { expect, test, vi } from 'vitest'
import { account, model } from '../../../shared/test/bank.ts'
import { createWorld } from '../../test/world.ts'

const variant = ({ events, commands, ...rest }) =>
  defineModel({
    entities: {
      account: defineEntity({
        ...account,
        ...rest,
        events: { ...account.events, ...events },
        commands: { ...account.commands, ...commands },
      }),
    },
  })

const newer = variant({
  events: { doubled: { evolve: (state) => ({ ...state, balance: state.balance * 2 }) } },
  commands: {
    double: { decide: () => [{ event: 'doubled' }] },
    skim: { decide: (_, { state }) => [{ event: 'withdrawn', data: { amount: state.balance / 10 } }] },
  },
})

const fill = (device, count) =>
  Promise.all(Array.from({ length: count }, (_, n) => device.run('deposit', { amount: 1 }, `k${n % 100}`)))

test('an old app keeps an event that it does not know, decides nothing on it, and applies it once upgraded', async () => {
  const world = createWorld({ model: newer })
  const [north, south] = await world.pair()
  await north.reopen({ model: newer })
  await north.run('double')
  await fill(north, 600)
  await north.sync()
  const waiting = await south.run('empty')
  const other = await south.run('deposit', { amount: 1 }, 'b')
  await south.store.resume()
  await world.clock.until(other.settled)
  await expect(south.run('withdraw', { amount: 1 })).rejects.toMatchObject({ code: 'upgrade-needed' })
  await south.run('deposit', { amount: 5 })

  await south.reopen()
  expect(await south.status()).toMatchObject({
    upgradeNeeded: true,
    pending: 2,
    held: 1,
    lastError: { code: 'upgrade-needed' },
  })
  await south.reopen({ model: newer })
  await south.sync()
  expect(await south.store.outcome(waiting.appendKey)).toMatchObject({
    status: 'changed',
    events: [{ data: { amount: 200 } }],
  })
  expect([await south.balance(), (await south.status()).upgradeNeeded]).toEqual([5, false])
})

test('an evolve that throws on a pulled event is reported, and the fix applies the event', async () => {
  const [north, south] = await createWorld().pair()
  await south.reopen({ model: variant({ events: { renamed: { evolve: () => JSON.parse('{') } } }) })
  await north.run('rename', { name: 'N' })
  await north.sync()
  await south.sync()
  expect((await south.status()).lastError).toMatchObject({
    code: 'model-error',
    message: expect.stringContaining('"renamed"'),
  })
  await south.reopen()
  expect([(await south.store.get('account', 'a')).state.name, (await south.status()).lastError]).toEqual(['N', null])
})

test('what an old server defers stays pending, with back-off, and lets other entities by', async () => {
  const world = createWorld({ model })
  const [north] = await world.pair()
  await north.reopen({ model: newer, sync: { paused: false } })
  await north.run('double')
  await north.run('deposit', { amount: 1 })
  await north.run('deposit', { amount: 1 }, 'b')
  await world.clock.advance(120_000)
  expect(await north.status()).toMatchObject({
    connection: 'online',
    pending: 2,
    held: 1,
    lastError: { code: 'deferred' },
  })
  expect(north.pushes().length).toBeLessThan(15)
  await world.restart({ model: newer })
  await world.clock.advance(120_000)
  expect([await north.balance(), await north.status()]).toMatchObject([201, { synced: true, held: 0, lastError: null }])
})

test("after a rollback, a newer app's command waits for an app that can decide it", async () => {
  const world = createWorld()
  const [north, south] = await world.pair()
  await south.reopen({ model: newer })
  await south.run('skim')
  await north.run('withdraw', { amount: 50 })
  await north.sync()
  await south.reopen({ sync: { paused: false } })
  await world.clock.advance(60_000)
  expect([await south.balance(), await south.status()]).toMatchObject([
    40,
    { pending: 1, held: 1, upgradeNeeded: true },
  ])
  await south.reopen({ model: newer })
  expect(await south.balance()).toBe(45)
})

test('opening replays only what follows the saved states, unless a definition has a new version', async () => {
  const evolve = vi.fn((state, { amount }) => ({ ...state, balance: state.balance + amount }))
  const events = { deposited: { ...account.events.deposited, evolve } }
  const north = await createWorld().device('north', { model: variant({ events }) })
  await fill(north, 1000)
  await north.sync()
  await fill(north, 3)
  await north.sync()
  const total = async (changes) => {
    evolve.mockClear()
    await north.reopen({ model: variant({ events, ...changes }) })
    return [
      (await north.store.list('account')).reduce((sum, { state }) => sum + state.balance, 0),
      evolve.mock.calls.length,
    ]
  }
  const samples = 9
  expect(await total()).toEqual([1003, samples + 3])
  expect(await total({ version: 2, initial: () => ({ balance: 1 }) })).toEqual([1103, 1003 + samples])
})

test('a receipt expires after 30 days by the log as well as by the device; a conflict never does', async () => {
  const world = createWorld()
  const [north, south] = await world.pair()
  await north.run('rename', { name: 'N' })
  const [conflict, { appendKey }] = [
    await south.run('rename', { name: 'S' }),
    await south.run('deposit', { amount: 1 }),
  ]
  await north.syncAndPause()
  await south.syncAndPause()
  const outcomes = async () => {
    await fill(south, 600)
    await south.syncAndPause()
    return [(await south.store.outcome(appendKey))?.status, (await south.store.outcome(conflict.appendKey)).status]
  }
  await south.reopen({ runtime: { now: () => world.clock.runtime.now() + 400 * dayMs } })
  expect(await outcomes()).toEqual(['confirmed', 'conflict'])
  await world.clock.advance(31 * dayMs)
  expect(await outcomes()).toEqual([undefined, 'conflict'])
})
