import { defineCommand, defineModel } from '@ledgerline/shared'
import { describe, expect, test, vi } from 'vitest'
import { account } from '../../../shared/test/bank.ts'
import { createWorld, never, servers } from '../../test/world.ts'

const amounts = (events) => events.map(({ data }) => data.amount)

describe.each(servers)('with %s', (_, options) => {
  async function start() {
    const world = createWorld(options)
    return [world, ...(await world.pair())]
  }

  test('redecide: a command that still holds is confirmed, changed, or told why not', async () => {
    const [world, north, south] = await start()
    await north.run('withdraw', { amount: 60 })
    const receipts = [
      await south.run('withdraw', { amount: 50 }),
      await south.run('withdraw', { amount: 10 }),
      await south.run('empty'),
    ]
    await north.sync()
    await south.sync()
    const [conflict, confirmed, changed] = await Promise.all(receipts.map(({ settled }) => settled))
    expect(conflict).toMatchObject({
      status: 'conflict',
      command: { name: 'account.withdraw', entityKey: 'a', input: { amount: 50 } },
      events: [{ event: 'withdrawn', data: { amount: 50 } }],
      reason: { code: 'insufficient-funds', message: 'Only 40 left' },
      beatenBy: [{ actor: 'north', data: { amount: 60 } }],
    })
    expect([confirmed.status, confirmed.sequence]).toEqual(['confirmed', 3])
    expect([changed.status, amounts(changed.firstEvents), amounts(changed.events)]).toEqual(['changed', [40], [30]])
    expect(await world.story()).toEqual([
      'north deposited 100',
      'north withdrawn 60',
      'south withdrawn 10',
      'south withdrawn 30',
    ])

    await south.reopen()
    expect(await Promise.all(receipts.map(({ appendKey }) => south.store.outcome(appendKey)))).toEqual([
      conflict,
      confirmed,
      changed,
    ])
    expect(await south.store.get('account', 'a')).toEqual(await north.store.get('account', 'a'))
  })

  test('keep is placed at the head; ask goes to the inbox, and each append behind it follows its own policy', async () => {
    const [world, north, south] = await start()
    await north.run('rename', { name: 'N' })
    for (const name of ['S1', 'S2']) await south.run('rename', { name })
    await south.run('deposit', { amount: 1 })
    await south.run('withdraw', { amount: 101 })
    await south.run('rename', { name: 'other' }, 'b')
    await north.sync()
    await south.sync()
    expect((await world.story()).slice(1)).toEqual([
      'north renamed N',
      'south deposited 1',
      'south withdrawn 101',
      'south renamed other',
    ])
    expect(
      (await south.store.conflicts.list()).map(({ command, reason }) => `${command.input.name} ${reason.code}`),
    ).toEqual(['S1 stale', 'S2 stale'])
  })

  test('retry takes a new key, once; a retry that is rejected stays; dismiss is final', async () => {
    const [world, north, south] = await start()
    const inboxes = []
    south.store.conflicts.watch((conflicts) => inboxes.push(conflicts.length))
    await north.run('withdraw', { amount: 90 })
    const [{ appendKey }, other] = [
      await south.run('withdraw', { amount: 50 }),
      await south.run('rename', { name: 'S' }),
    ]
    await north.sync()
    await south.sync()
    const { conflicts } = south.store
    await expect(conflicts.retry(appendKey)).rejects.toMatchObject({ code: 'rejected' })
    const [retried, again] = await Promise.all([1, 2].map(() => conflicts.retry(appendKey, { amount: 10 })))
    expect(again).toEqual(retried)
    await conflicts.dismiss(other.appendKey)
    await conflicts.dismiss(other.appendKey)
    await expect(conflicts.retry(other.appendKey)).rejects.toThrow('already dismissed')

    await south.reopen()
    await south.sync()
    expect(await south.store.outcome(appendKey)).toMatchObject({
      status: 'conflict',
      resolution: 'retried',
      retriedAs: retried.appendKey,
    })
    expect(await south.store.conflicts.retry(appendKey)).toEqual(retried)
    expect([(await world.story()).slice(2), inboxes]).toEqual([['south withdrawn 10'], [0, 2, 1, 0]])
  })

  test('a raw append that goes stale lands in the inbox, unless it expected anything', async () => {
    const [, north, south] = await start()
    const append = (device, data, expectation) =>
      device.store.append('note', 'n', [{ event: 'written', data }], { expect: expectation })
    await append(north, 1, 'new')
    const strict = await append(south, 2, 'new')
    await append(south, 3, 'any')
    await north.sync()
    await south.sync()
    expect(await strict.settled).toMatchObject({
      reason: { code: 'stale' },
      events: [{ data: 2 }],
      beatenBy: [{ data: 1 }],
    })
    await south.store.conflicts.retry(strict.appendKey)
    await south.sync()
    expect((await north.store.get('note', 'n')).state.lines).toEqual([1, 3, 2])
  })

  test('a command over two entities fails whole, and takes with it what stood on it', async () => {
    const [world, north, south] = await start()
    await north.run('empty')
    await south.store.execute('transfer', { from: 'a', to: 'b', amount: 50 })
    await south.run('withdraw', { amount: 50 }, 'b')
    await south.store.execute('guarantee', { from: 'a', to: 'c', amount: 50 })
    await north.sync()
    await south.sync()
    expect((await south.store.conflicts.list()).map(({ command }) => command.name)).toEqual([
      'transfer',
      'account.withdraw',
      'guarantee',
    ])
    expect([await world.log(), await south.store.list('account')].map(({ length }) => length)).toEqual([2, 1])
  })

  test('an append that lost only its own predecessor is told so, and blames no other writer', async () => {
    const [, north, south] = await start()
    await north.run('empty')
    await south.store.execute('transfer', { from: 'a', to: 'b', amount: 50 })
    const { settled } = await south.run('rename', { name: 'S' }, 'b')
    await north.sync()
    await south.sync()
    expect(await settled).toMatchObject({ reason: { message: expect.stringContaining('earlier write') }, beatenBy: [] })
  })

  test('an append whose predecessors changed only their IDs is relinked without a conflict', async () => {
    const [, north, south] = await start()
    await north.run('withdraw', { amount: 1 })
    await south.store.execute('transfer', { from: 'a', to: 'b', amount: 50 })
    const { settled } = await south.run('rename', { name: 'S' }, 'b')
    const before = await south.store.get('account', 'b')
    await north.sync()
    await south.sync()
    expect((await settled).status).toBe('confirmed')
    expect((await south.store.get('account', 'b')).head).not.toBe(before.head)
  })

  test('a command with no events is a guard: confirmed if nothing moved, and decided again if it did', async () => {
    const [, north, south] = await start()
    const [still, moved] = [await south.run('empty', undefined, 'b'), await south.run('empty', undefined, 'c')]
    await north.run('deposit', { amount: 7 }, 'c')
    await north.sync()
    await south.sync()
    expect(await still.settled).toMatchObject({ status: 'confirmed', events: [], sequence: 2 })
    expect(await moved.settled).toMatchObject({ status: 'changed', firstEvents: [], events: [{ data: { amount: 7 } }] })
  })

  test('an append with no events that the log has overtaken is not decided again', async () => {
    const [world, , south] = await start()
    const guard = await south.run('empty', undefined, 'b')
    await south.run('deposit', { amount: 5 }, 'b')
    south.proxy = ({ route }, forward) => (route === 'push' ? forward().then(never) : undefined)
    await south.store.resume()
    await world.clock.flush()
    expect(await south.store.get('account', 'b')).toMatchObject({ state: { balance: 5 }, pending: 1 })
    south.proxy = undefined
    await south.reopen()
    await south.sync()
    expect(await south.store.outcome(guard.appendKey)).toMatchObject({ status: 'confirmed', events: [] })
  })

  test("a key that another of the user's devices has used for something else ends in the inbox", async () => {
    const [world, north] = await start()
    const twin = await world.device('north')
    await north.store.execute('account', 'x', 'deposit', { amount: 1 }, { appendKey: 'k' })
    const { settled } = await twin.store.execute('account', 'y', 'rename', { name: 'Y' }, { appendKey: 'k' })
    await north.sync()
    await twin.sync()
    expect(await settled).toMatchObject({
      status: 'conflict',
      reason: { code: 'append-key-reused' },
      events: [{ event: 'renamed' }],
    })
  })

  test("a key that another of the same user's devices has used is confirmed with the events in the log", async () => {
    const [world, north] = await start()
    const twin = await world.device('north')
    await north.store.execute('account', 'a', 'empty', undefined, { appendKey: 'k' })
    await north.run('deposit', { amount: 7 })
    await north.sync()
    await twin.sync()
    const { settled } = await twin.store.execute('account', 'a', 'empty', undefined, { appendKey: 'k' })
    expect(await settled).toMatchObject({ status: 'changed', sequence: 2, events: [{ data: { amount: 100 } }] })
    expect(await twin.balance()).toBe(7)
  })
})

test('a rebase decides only what stands on an entity that moved, and own confirmations decide nothing', async () => {
  const decide = vi.spyOn(account.commands.withdraw, 'decide')
  const [north, south] = await createWorld().pair()
  await south.run('deposit', { amount: 100 }, 'b')
  for (let count = 0; count < 10; count++) for (const key of ['a', 'b']) await south.run('withdraw', { amount: 1 }, key)
  await north.run('deposit', { amount: 1 })
  await north.sync()
  decide.mockClear()
  await south.sync()
  expect(decide.mock.calls.map(([, { entityKey }]) => entityKey)).toEqual(Array(10).fill('a'))
  decide.mockRestore()
})

test('a rejection is not final while a copy already sent could still commit', async () => {
  // It guards both accounts until `a` is empty, and then renames `b`.
  const warn = defineCommand({
    entities: () => ({ a: { entity: account, key: 'a' }, b: { entity: account, key: 'b' } }),
    decide: (_, { state }) => (state.a.balance > 0 ? {} : { b: [{ event: 'renamed', data: { name: 'warned' } }] }),
  })
  const model = defineModel({ entities: { account }, commands: { warn } })
  const world = createWorld({ model })
  const [north, south] = await world.pair()
  await south.reopen({ model })
  await south.store.execute('warn')
  const { appendKey } = await south.run('rename', { name: 'S' }, 'b')
  south.proxy = ({ route }) => (route === 'push' ? never() : undefined)
  await south.store.resume()
  await world.clock.flush()
  const delayed = south.requests.at(-1).body

  await north.run('empty')
  await north.sync()
  expect((await south.store.get('account', 'b')).state.name).toBe('warned')
  expect(await south.store.outcome(appendKey)).toBe('pending')

  // The first command ends with no events after all, which lets the old copy of the second through.
  await north.run('deposit', { amount: 1 })
  await north.sync()
  await world.push({ ...delayed, appends: [{ ...delayed.appends[0], onStale: 'decide' }, delayed.appends[1]] })
  south.proxy = undefined
  await south.sync()
  expect((await south.store.outcome(appendKey)).status).toBe('confirmed')
  expect((await world.story()).at(-1)).toBe('south renamed S')
})
