import { describe, expect, test } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { createWorld, servers } from '../../test/world.ts'

describe.each(servers)('with %s', (_, options) => {
  test('a new device takes over pending work and conflicts, and decides nothing before it knows the log', async () => {
    const world = createWorld(options)
    const [north, south] = await world.pair()
    await north.run('rename', { name: 'North' })
    await north.sync()
    const beaten = await south.run('rename', { name: 'South' })
    await south.syncAndPause()
    const saved = [await south.run('withdraw', { amount: 60 }), await south.run('withdraw', { amount: 30 })]
    await south.run('deposit', { amount: 5 }, 'new')
    const text = await south.store.exportUnsynced()
    await north.run('withdraw', { amount: 20 })
    await north.sync()

    const next = await world.device('south')
    const prettified = `\ufeff${JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n')}`
    expect(await next.store.importUnsynced(prettified)).toEqual({ pending: 3, conflicts: 1, known: 0 })
    expect(await next.store.importUnsynced(text)).toEqual({ pending: 0, conflicts: 0, known: 4 })
    await next.reopen()
    expect([await next.balance(), await next.balance('new'), await next.status()]).toMatchObject([
      0,
      5,
      { pending: 3, conflicts: 1 },
    ])
    await next.sync()
    expect((await next.store.conflicts.list()).map(({ appendKey }) => appendKey)).toEqual([
      beaten.appendKey,
      saved[1].appendKey,
    ])
    expect([await next.balance(), (await next.store.outcome(saved[0].appendKey)).status]).toEqual([20, 'confirmed'])
  })

  test.each([true, false])(
    'a conflict that is retried on two devices counts once (caught up: %s)',
    async (isCaughtUp) => {
      const world = createWorld(options)
      const [north] = await world.pair()
      const { appendKey } = await north.run('withdraw', { amount: 10 })
      await north.store.cancel(appendKey)
      const other = await world.device('north')
      await other.syncAndPause()
      await other.store.importUnsynced(await north.store.exportUnsynced())
      await north.store.conflicts.retry(appendKey)
      await north.sync()
      if (isCaughtUp) await other.syncAndPause()
      const retry = await other.store.conflicts.retry(appendKey)
      // So that a rebase would reject it.
      await north.run('withdraw', { amount: 85 })
      await north.sync()
      await other.sync()
      expect([await retry.settled, await other.balance()]).toMatchObject([{ status: 'confirmed', sequence: 2 }, 5])
    },
  )

  test('work that its first device synced after all is confirmed, and counts once', async () => {
    const world = createWorld(options)
    const [, south] = await world.pair()
    const saved = [
      await south.run('withdraw', { amount: 100 }),
      await south.run('empty'),
      await south.run('deposit', { amount: 1 }),
    ]
    const text = await south.store.exportUnsynced()
    await south.sync()
    for (const isCaughtUp of [true, false]) {
      const next = await world.device('south')
      if (isCaughtUp) await next.syncAndPause()
      await next.store.importUnsynced(text)
      await next.sync()
      const outcomes = await Promise.all(saved.map(({ appendKey }) => next.store.outcome(appendKey)))
      expect([await next.balance(), ...outcomes.map(({ status }) => status)]).toEqual([
        1,
        ...Array(3).fill('confirmed'),
      ])
    }
    expect(await world.log()).toHaveLength(3)
  })
})

test('a text that is not a whole export of this store is refused with its cause, and adds nothing', async () => {
  const world = createWorld()
  const [north, south] = await world.pair()
  for (const amount of [11, 12]) await north.run('deposit', { amount })
  const text = await north.store.exportUnsynced()
  const next = await world.device('north', { maxPendingAppends: 1 })
  for (const [given, problem] of [
    [text.slice(0, -9), 'cut short'],
    ['null', 'did not come from exportUnsynced'],
    [text.replace('"amount":11', '"amount":99'), 'was changed'],
    [text.replace('"ledgerlineUnsynced":1', '"ledgerlineUnsynced":2'), 'A newer release'],
    [JSON.parse(text), 'takes the text'],
    [await south.store.exportUnsynced(), 'the work of "south"'],
    [text, 'maxPendingAppends'],
  ])
    await expect(next.store.importUnsynced(given)).rejects.toThrow(problem)
  expect((await next.status()).pending).toBe(0)
})

test('destroy refuses while the outbox or the inbox holds work, even a write that is not awaited', async () => {
  const world = createWorld({ model })
  const [north, south] = await world.pair()
  await north.run('rename', { name: 'North' })
  await north.sync()
  const writing = south.run('rename', { name: 'South' })
  await expect(south.store.destroy()).rejects.toMatchObject({ code: 'work-pending' })
  await south.sync()
  await expect(south.store.destroy({ discardPending: 'yes' })).rejects.toThrow('0 pending, 1 in the inbox')
  await south.store.conflicts.dismiss((await writing).appendKey)

  const [destroying, late] = await Promise.allSettled([south.store.destroy(), south.run('deposit', { amount: 1 })])
  expect([destroying.status, late.reason.code]).toEqual(['fulfilled', 'destroyed'])
  await south.reopen()
  expect(await south.status()).toMatchObject({ sequence: 0, pending: 0 })
  expect(await world.log()).toHaveLength(2)
})
