import { defineEntity, defineModel } from 'ledgerline'
import { describe, expect, test } from 'vitest'
import { account, model } from '../../../shared/test/bank.ts'
import { createWorld, never, servers } from '../../test/world.ts'
import { openStore } from '../page/open-store.ts'
import { memory } from '../storage/memory.ts'

const cancelled = { status: 'conflict', reason: { code: 'cancelled' } }

/** Sends the outbox into a push that hangs, and gives a way to deliver that push late. */
async function sendInVain(world, device) {
  let deliver
  device.proxy = ({ route, body }) => {
    if (route !== 'push') return undefined
    deliver = () => world.push(body)
    return never()
  }
  await device.store.resume()
  await expect.poll(() => deliver).toBeDefined()
  await device.store.pause()
  device.proxy = undefined
  return deliver
}

/** Makes the server one that has never heard of cancellations. */
function dropCancel(world, device) {
  device.proxy = async ({ route, body }) => {
    if (route !== 'push') return undefined
    return Response.json(await world.push({ ...body, appends: body.appends.map(({ cancel, ...rest }) => rest) }))
  }
}

describe.each(servers)('with %s', (_, options) => {
  test('an append that never left is cancelled offline, after a reload too, and what follows is decided again', async () => {
    const world = createWorld(options)
    const [north] = await world.pair()
    const deposit = await north.run('deposit', { amount: 50 })
    const [large, small] = [await north.run('withdraw', { amount: 120 }), await north.run('withdraw', { amount: 20 })]
    await north.reopen()
    expect(await north.store.cancel(deposit.appendKey)).toMatchObject(cancelled)
    expect(await north.store.pending()).toEqual([
      {
        appendKey: small.appendKey,
        command: expect.objectContaining({ name: 'account.withdraw', input: { amount: 20 } }),
        events: small.events,
        held: null,
        cancelling: false,
      },
    ])
    expect(await north.store.outcome(large.appendKey)).toMatchObject({ reason: { code: 'insufficient-funds' } })
    await north.sync()
    expect(await world.story()).toEqual(['north deposited 100', 'north withdrawn 20'])
    expect(await north.store.cancel(deposit.appendKey)).toMatchObject(cancelled)
    expect(await north.store.cancel(small.appendKey)).toMatchObject({ status: 'confirmed' })
  })

  describe.each([
    ['knows cancellations', () => {}],
    ['is older than cancellations', dropCancel],
  ])('which %s', (_, age) => {
    test.each(['withdraw', 'deposit'])('a late copy of a cancelled %s cannot commit', async (command) => {
      const world = createWorld(options)
      const [north] = await world.pair()
      const { appendKey } = await north.run(command, { amount: 30 })
      const deliver = await sendInVain(world, north)
      north.store.cancel(appendKey).catch(() => {})
      expect([await north.balance(), await north.store.pending()]).toMatchObject([
        100,
        [{ cancelling: true, events: [] }],
      ])
      await north.reopen()
      expect([await north.balance(), await north.store.outcome(appendKey)]).toEqual([100, 'pending'])
      age(world, north)
      await north.sync()
      expect(await north.store.outcome(appendKey)).toMatchObject(cancelled)
      expect((await deliver()).results).toMatchObject([{ status: 'refused' }])
      expect(await world.log()).toHaveLength(1)
    })

    test.each([undefined, 'chosen'])(
      'a cancellation that a copy overtakes gives it confirmed (key: %s)',
      async (key) => {
        const world = createWorld(options)
        const [north] = await world.pair()
        const deposit = await north.store.execute('account', 'a', 'deposit', { amount: 50 }, { appendKey: key })
        const deliver = await sendInVain(world, north)
        const behind = await north.run('withdraw', { amount: 120 })
        const outcome = north.store.cancel(deposit.appendKey)
        age(world, north)
        const { proxy } = north
        north.proxy = async (request) => {
          if (request.body?.appends[0].cancel) await deliver()
          return proxy?.(request)
        }
        await north.sync()
        expect(await outcome).toMatchObject({ status: 'confirmed', sequence: 2 })
        expect([await north.store.outcome(behind.appendKey), await north.balance()]).toMatchObject([
          { status: 'confirmed' },
          30,
        ])
      },
    )
  })

  test('an append that no proxy lets through can be cancelled, which frees its entity', async () => {
    const world = createWorld(options)
    const north = await world.device('north')
    north.proxy = ({ bytes }) => (bytes > 2000 ? new Response('', { status: 413 }) : undefined)
    const { appendKey } = await north.run('rename', { name: 'x'.repeat(3000) })
    await north.run('deposit', { amount: 1 })
    await north.store.resume()
    await world.clock.advance(100)
    expect(await north.store.pending()).toMatchObject([{ held: { code: 'too-large' } }, { held: null }])
    expect(await world.clock.until(north.store.cancel(appendKey))).toMatchObject(cancelled)
    await north.sync()
    expect(await world.story()).toEqual(['north deposited 1'])
  })
})

test('an unknown key is refused, and so is a cancellation that needs a server where there is none', async () => {
  const world = createWorld({ model })
  const storage = memory()
  const north = await world.device('north', { storage })
  const { appendKey } = await north.run('deposit', { amount: 1 })
  await sendInVain(world, north)
  await north.store.close()
  const local = await openStore({ model, storage, user: 'north' })
  await expect(local.cancel('nothing')).rejects.toMatchObject({ code: 'unknown-append' })
  await expect(local.cancel(appendKey)).rejects.toMatchObject({ code: 'no-sync' })
  expect(await local.cancel((await local.execute('account', 'a', 'deposit', { amount: 2 })).appendKey)).toMatchObject(
    cancelled,
  )
  expect((await local.get('account', 'a')).state.balance).toBe(1)
  const exported = await local.execute('account', 'a', 'deposit', { amount: 3 })
  await local.exportUnsynced()
  await expect(local.cancel(exported.appendKey)).rejects.toMatchObject({ code: 'no-sync' })
  await local.close()
})

test('cancellations that are made together share one rebase, and take effect in order with writes', async () => {
  const [north] = await createWorld().pair()
  const saved = await Promise.all(Array.from({ length: 1000 }, () => north.run('deposit', { amount: 1 })))
  const balances = []
  north.store.watch('account', 'a', ({ state }) => balances.push(state.balance))
  const outcomes = Promise.all(saved.map(({ appendKey }) => north.store.cancel(appendKey)))
  await expect(north.run('withdraw', { amount: 101 })).rejects.toMatchObject({ code: 'rejected' })
  expect(await outcomes).toMatchObject(saved.map(() => ({ ...cancelled, beatenBy: [] })))
  expect(balances).toEqual([1100, 100])
})

test('many conflicts are dismissed in one commit, or none is', async () => {
  const world = createWorld()
  const [north, south] = await world.pair()
  await north.run('rename', { name: 'North' })
  await north.sync()
  const saved = await Promise.all(Array.from({ length: 3000 }, (_, at) => south.run('rename', { name: `${at}` })))
  const keys = saved.map(({ appendKey }) => appendKey)
  await south.sync()
  const sizes = []
  south.store.conflicts.watch((conflicts) => sizes.push(conflicts.length))
  await expect(south.store.conflicts.dismiss([...keys, 'nothing'])).rejects.toMatchObject({ code: 'unknown-conflict' })
  await south.store.conflicts.dismiss([])
  await south.store.conflicts.dismiss([...keys.slice(1), keys[1]])
  expect(sizes).toEqual([3000, 1])
  expect(await south.store.outcome(keys[5])).toMatchObject({ resolution: 'dismissed' })
})

describe('a renamed command', () => {
  const { withdraw, ...others } = account.commands
  const renamed = (formerly) =>
    defineModel({
      entities: { account: defineEntity({ ...account, commands: { ...others, debit: { ...withdraw, formerly } } }) },
    })

  async function setUp(next, authorize) {
    const world = createWorld({ model })
    const [north, south] = await world.pair()
    const old = await south.run('withdraw', { amount: 60 })
    await south.run('deposit', { amount: 1 })
    await north.run('withdraw', { amount: 10 })
    await north.sync()
    await world.restart({ model: next, authorize })
    await south.reopen({ model: next })
    return { world, south, old }
  }

  test.each(['withdraw', 'account.withdraw'])(
    'that was %s is decided on both sides, and authorize sees its new name',
    async (old) => {
      const names = []
      const { south, old: saved } = await setUp(renamed([old]), ({ command }) => names.push(command.name) > 0)
      await south.sync()
      expect([await south.store.outcome(saved.appendKey), await south.balance()]).toMatchObject([
        { status: 'confirmed' },
        31,
      ])
      expect(names).toEqual(['account.debit', 'account.deposit'])
      await expect(south.run('withdraw', { amount: 1 })).rejects.toMatchObject({ code: 'unknown-command' })
    },
  )

  test('with no former name is listed as held, and cancelling it frees its entity', async () => {
    const { world, south, old } = await setUp(renamed())
    await south.store.resume()
    await world.clock.advance(1000)
    expect(await south.store.pending()).toMatchObject([
      { appendKey: old.appendKey, held: { code: 'upgrade-needed' } },
      {},
    ])
    expect(await world.clock.until(south.store.cancel(old.appendKey))).toMatchObject(cancelled)
    await south.sync()
    expect([await south.balance(), (await south.status()).upgradeNeeded]).toEqual([91, false])
  })

  test('can be retried from the inbox with other input', async () => {
    const { south, old } = await setUp(renamed(['withdraw']))
    await south.store.cancel(old.appendKey)
    await south.store.conflicts.retry(old.appendKey, { amount: 5 })
    await south.sync()
    expect(await south.balance()).toBe(86)
  })

  test.each([
    [['deposit'], 'belongs to two commands'],
    ['withdraw', 'not an array of names'],
  ])('cannot have %j as its former names', (formerly, problem) => {
    expect(() => renamed(formerly)).toThrow(problem)
  })
})
