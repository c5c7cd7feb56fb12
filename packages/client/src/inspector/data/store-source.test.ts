import { compileModel } from '@ledgerline/shared'
import { expect, onTestFinished, test } from 'vitest'
import { model } from '../../../../shared/test/bank.ts'
import { createWorld, serverMemory } from '../../../test/world.ts'
import { connectionKey } from '../../page/connection-key.ts'
import { chainOf } from './chain.ts'
import { OutboxHistory } from './outbox-history.ts'
import { arrivalsOf } from './rebases.ts'
import { StoreSource } from './store-source.ts'

async function inspect({ store }, bounds) {
  const mounted = new AbortController()
  onTestFinished(() => mounted.abort())
  const source = new StoreSource(store, store[connectionKey](), compileModel(model), mounted.signal, bounds)
  source.readLog()
  const chain = (entityKey = 'a') => chainOf({ entity: 'account', entityKey }, source.log, source.pending)
  const caughtUp = async () => {
    const { sequence, pending } = await store.status()
    await expect
      .poll(() => [source.head, source.log.sequence, source.outbox.length])
      .toEqual([sequence, sequence, pending])
  }
  await caughtUp()
  return { source, chain, caughtUp, unmount: () => mounted.abort() }
}

const amounts = (events) => events.map(({ data }) => data.amount)
const told = ({ changes }) => changes.map(({ kind, before, after }) => [kind, amounts(before), amounts(after)])

test('a rebase is told by what it did to each append, and a plain confirmation is none', async () => {
  const [north, south] = await createWorld({ model }).pair()
  const { source, caughtUp } = await inspect(north)
  await north.run('deposit', { amount: 1 }, 'untouched')
  await north.run('deposit', { amount: 5 })
  await north.run('withdraw', { amount: 90 })
  await north.run('empty')
  await south.run('withdraw', { amount: 60 })
  await south.run('deposit', { amount: 3 }, 'elsewhere')
  await south.sync()
  await north.sync()
  await caughtUp()
  expect(source.rebases.map(told)).toEqual([
    [
      ['conflict', [90], []],
      ['redecided', [15], [45]],
      ['moved', [5], [5]],
    ],
  ])
  expect(amounts(arrivalsOf(source.rebases[0], source.log))).toEqual([60])
  expect(source.inbox.map(({ reason }) => reason.code)).toEqual(['insufficient-funds'])
})

test('an append that was decided again before the mount shows its first events', async () => {
  const world = createWorld({ model })
  const [north, south] = await world.pair()
  await north.run('empty')
  await south.run('withdraw', { amount: 60 })
  await south.syncAndPause()
  north.proxy = ({ route }) => (route === 'push' ? new Response('', { status: 503 }) : undefined)
  await north.store.resume()
  await expect.poll(async () => (await north.status()).sequence).toBe(2)
  const { source } = await inspect(north)
  expect(source.rebases.map((rebase) => [rebase.timeMs, told(rebase)])).toEqual([
    [undefined, [['redecided', [100], [40]]]],
  ])
})

test('what a new owner settled before this tab reached it is looked up', async () => {
  const events = (amount) => [{ entity: 'account', entityKey: 'a', event: 'withdrawn', data: { amount } }]
  const append = (appendKey) => ({ appendKey, writes: [{ ...events(1)[0], previousId: null, events: events(1) }] })
  const outcomes = {
    plain: { status: 'confirmed', events: events(1) },
    other: { status: 'changed', events: events(2) },
  }
  const history = new OutboxHistory(async (appendKey) => ({ appendKey, ...outcomes[appendKey] }))
  const firstStep = (sequence, ...keys) => ({
    applied: { log: 1, sequence },
    outbox: { removed: [], placed: keys.map((key, index) => [index, append(key)]) },
  })
  await history.take(firstStep(0, 'plain', 'other', 'stays'))
  await history.take(firstStep(2, 'stays'))
  expect(history.now.outbox).toEqual([append('stays')])
  expect(history.rebases.map(told)).toEqual([[['overruled', [1], [2]]]])
})

test('after the server has lost data, the log and the states are those of its new log', async () => {
  const world = createWorld({ model })
  const [north, south] = await world.pair()
  await south.run('deposit', { amount: 7 })
  await south.syncAndPause()
  await north.syncAndPause()
  const { source, chain, caughtUp } = await inspect(north)
  expect((await source.stateAt(chain(), 2)).state.balance).toBe(107)

  await world.restart({ storage: serverMemory() })
  await world.server.space().execute('account', 'a', 'deposit', { amount: 1 })
  await north.sync()
  await caughtUp()
  await expect.poll(() => amounts(source.log.events)).toEqual([1, 100])
  expect((await source.stateAt(chain(), 2)).state.balance).toBe(101)
  expect(source.rebases.map(told)).toEqual([[['requeued', [100], [100]]]])
  expect(source.notices[0].text).toContain('1 append queued again, 1 event kept for export')
})

test('only the newest events are held, and every version still has its state', async () => {
  const north = await createWorld({ model }).device('north')
  await north.run('deposit', { amount: 9 }, 'old')
  await Promise.all(Array.from({ length: 1100 }, () => north.run('deposit', { amount: 1 })))
  await north.syncAndPause()
  await north.run('withdraw', { amount: 1000 })
  await north.run('withdraw', { amount: 4 }, 'old')
  const { source, chain } = await inspect(north, { maxEvents: 100 })
  expect([source.log.dropped, source.log.events.length]).toEqual([1011, 90])
  const balances = []
  for (const version of [1101, 0, 499, 500, 1001, 1010, 1011, 1100])
    balances.push((await source.stateAt(chain(), version)).state.balance)
  expect(balances).toEqual([100, 0, 499, 500, 1001, 1010, 1011, 1100])
  expect((await source.stateAt(chain('old'), 2)).state.balance).toBe(5)
})

test('unmounting ends a pause that the switch began, and no other', async () => {
  const north = await createWorld({ model }).device('north')
  ;(await inspect(north)).unmount()
  expect((await north.status()).connection).toBe('paused')

  await north.sync()
  const { source, unmount } = await inspect(north)
  source.setOffline(true)
  await expect.poll(() => source.connection.text).toBe('Paused')
  unmount()
  expect((await north.status()).connection).not.toBe('paused')
})

test('a fold of the old log that ends after the new one came leaves nothing in the new one’s states', async () => {
  const world = createWorld({ model })
  const fill = (amount) =>
    Promise.all(Array.from({ length: 501 }, () => world.server.space().execute('account', 'a', 'deposit', { amount })))
  const north = await world.device('north')
  await fill(1)
  await north.syncAndPause()
  const { source, chain } = await inspect(north)
  const old = chain()
  await world.restart({ storage: serverMemory() })
  await fill(2)
  await north.sync()
  await expect.poll(() => source.log.events[500]?.data.amount).toBe(2)
  expect((await source.stateAt(old, 501)).state.balance).toBe(501)
  expect((await source.stateAt(chain(), 501)).state.balance).toBe(1002)
})
