import { describe, expect, test } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { createWorld, never, serverMemory, servers } from '../../test/world.ts'

describe.each(servers)('with %s', (_, options) => {
  test("after a wipe, a device's own appends are pending again, and others' events stay exportable", async () => {
    const world = createWorld(options)
    const [north, south] = await world.pair()
    const own = await south.run('deposit', { amount: 5 })
    const unfunded = await south.run('withdraw', { amount: 50 })
    await south.syncAndPause()
    await south.run('withdraw', { amount: 1 })
    await world.restart({ storage: serverMemory() })

    const errors = new Set()
    south.store.watchStatus(({ lastError }) => errors.add(lastError?.code))
    await south.sync()
    expect(await world.story()).toEqual(['south deposited 5', 'south withdrawn 1'])
    expect(await south.store.outcome(own.appendKey)).toMatchObject({ status: 'confirmed', sequence: 1 })
    expect(await south.store.outcome(unfunded.appendKey)).toMatchObject({ reason: { code: 'insufficient-funds' } })
    expect([...errors]).toContain('diverged')

    await north.sync()
    await south.reopen()
    await south.sync()
    expect([await north.balance(), await south.balance()]).toEqual([104, 104])
    expect((await south.status()).recovery).toEqual({ count: 1, requeued: 2, lostEvents: 1 })
    expect(await south.store.lostEvents()).toMatchObject([{ actor: 'north', data: { amount: 100 } }])
  })

  test('after a restore that was written past the cursor, the old view stands until the new one is whole', async () => {
    const world = createWorld(options)
    const [north, south] = await world.pair()
    const [first] = await world.log()
    await south.run('withdraw', { amount: 30 })
    await south.syncAndPause()

    await world.restart({ storage: serverMemory() })
    await north.sync()
    for (let count = 0; count < 4; count++) await north.run('withdraw', { amount: 1 })
    await north.sync()
    expect((await world.log())[0].eventId).toBe(first.eventId)

    let pulls = 0
    south.proxy = ({ url }, forward) => (++pulls > 3 ? never() : forward(url.replace(/limit=\d+/, 'limit=1')))
    await south.store.resume()
    await world.clock.advance(2000)
    expect([await south.balance(), (await south.status()).catchUp]).toEqual([70, { sequence: 2, head: 5 }])
    south.proxy = undefined
    await south.reopen()
    expect(await south.balance()).toBe(70)
    await south.sync()
    expect([await south.balance(), await north.balance(), await south.store.lostEvents()]).toEqual([66, 66, []])
  })
})

test('a delayed copy that entered the new log with other events corrects its receipt, and is not sent again', async () => {
  const world = createWorld({ model })
  const [north] = await world.pair()
  const { appendKey } = await north.run('empty')
  await north.syncAndPause()
  const [[delayed]] = north.pushes()

  await world.restart({ storage: serverMemory() })
  await world.push({
    appends: [{ appendKey: 'k', command: { name: 'account.deposit', entityKey: 'a', input: { amount: 7 } } }],
  })
  await world.push({ actor: 'north', appends: [{ ...delayed, onStale: 'decide' }] })
  await north.sync()
  expect(await north.store.outcome(appendKey)).toMatchObject({ status: 'changed', events: [{ data: { amount: 7 } }] })
  expect([await north.balance(), (await north.status()).recovery.requeued]).toEqual([100, 1])
})

test('a device that knows the server has lost data refuses to be destroyed before it has found what is missing', async () => {
  const world = createWorld()
  const [north] = await world.pair()
  await world.restart({ storage: serverMemory() })
  north.proxy = () => (north.requests.length > 1 ? never() : undefined)
  await north.store.resume()
  await world.clock.advance(2000)
  expect(await north.status()).toMatchObject({ pending: 0, lastError: { code: 'diverged' } })
  await expect(north.store.destroy()).rejects.toMatchObject({ code: 'work-pending' })
})
