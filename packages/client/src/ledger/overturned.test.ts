import { describe, expect, test } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { createWorld, never, serverMemory, servers } from '../../test/world.ts'
import { memory } from '../storage/memory.ts'

/** South's confirmed withdrawal has become a conflict, because the server started empty. */
async function startEmpty(options, storage) {
  const world = createWorld(options)
  const [north, south] = await world.pair()
  if (storage) {
    south.storage = storage
    await south.reopen()
    await south.syncAndPause()
  }
  const { appendKey } = await south.run('withdraw', { amount: 30 })
  await south.syncAndPause()
  const real = world.storage
  await world.restart({ storage: serverMemory() })
  await south.syncAndPause()
  expect(await south.store.outcome(appendKey)).toMatchObject({ reason: { code: 'insufficient-funds' } })
  const bringBack = () => world.restart({ storage: real })
  return { world, north, south, appendKey, bringBack }
}

describe.each(servers)('with %s, when the real database comes back', (_, options) => {
  test('a conflict that its log holds is confirmed, leaves the inbox, and cannot be retried', async () => {
    const { world, south, appendKey, bringBack } = await startEmpty(options)
    const inboxes = []
    south.store.conflicts.watch((conflicts) => inboxes.push(conflicts.length))
    await bringBack()
    await south.sync()
    await south.reopen()
    expect(await south.store.outcome(appendKey)).toMatchObject({ status: 'confirmed', sequence: 2 })
    expect(inboxes).toEqual([1, 0])
    await expect(south.store.conflicts.retry(appendKey)).rejects.toMatchObject({ code: 'unknown-conflict' })
    expect([await south.balance(), (await world.log()).length]).toEqual([70, 2])
  })

  test('so is one that was dismissed', async () => {
    const { south, appendKey, bringBack } = await startEmpty(options)
    await south.store.conflicts.dismiss(appendKey)
    await bringBack()
    await south.sync()
    expect(await south.store.outcome(appendKey)).toMatchObject({ status: 'confirmed', sequence: 2 })
  })

  test.each(['pending', 'confirmed'])('a retry that was %s meanwhile does not withdraw twice', async (stage) => {
    const { world, south, appendKey, bringBack } = await startEmpty(options)
    await south.run('deposit', { amount: 50 })
    const retry = await south.store.conflicts.retry(appendKey)
    if (stage === 'confirmed') await south.syncAndPause()
    await bringBack()
    await south.sync()
    expect(await world.story()).toEqual(['north deposited 100', 'south withdrawn 30', 'south deposited 50'])
    expect(await south.store.outcome(appendKey)).toMatchObject({ status: 'confirmed' })
    expect(await south.store.conflicts.list()).toMatchObject([
      { appendKey: retry.appendKey, reason: { code: 'superseded' } },
    ])
    expect((await south.store.conflicts.retry(retry.appendKey)).appendKey).toBe(appendKey)
    await south.sync()
    expect([await south.balance(), (await south.status()).conflicts]).toEqual([120, 0])
  })

  test('going back and forth between two logs leaves one try in each', async () => {
    const { world, south, appendKey, bringBack } = await startEmpty(options)
    await south.run('deposit', { amount: 50 })
    await south.store.conflicts.retry(appendKey)
    await south.syncAndPause()
    const other = world.storage
    for (const swap of [bringBack, () => world.restart({ storage: other }), bringBack]) {
      await swap()
      await south.syncAndPause()
      expect((await world.story()).filter((line) => line.includes('withdrawn'))).toHaveLength(1)
    }
  })

  test('a conflict is confirmed by the page that holds it, even if the catch-up then stops', async () => {
    const { north, south, appendKey, bringBack } = await startEmpty(options)
    await bringBack()
    await north.run('deposit', { amount: 1 })
    await north.sync()
    let pulls = 0
    south.proxy = ({ url }, forward) => (++pulls > 2 ? never() : forward(url.replace(/limit=\d+/, 'limit=1')))
    await south.store.resume()
    await expect.poll(() => south.store.outcome(appendKey)).toMatchObject({ status: 'confirmed' })
  })

  test('a command that was confirmed with no events meanwhile gets the events that the log has', async () => {
    const world = createWorld(options)
    const [, south] = await world.pair()
    const { appendKey } = await south.run('empty')
    await south.syncAndPause()
    const real = world.storage
    await world.restart({ storage: serverMemory() })
    await south.syncAndPause()
    expect(await south.store.outcome(appendKey)).toMatchObject({ status: 'changed', events: [] })
    await world.restart({ storage: real })
    await south.sync()
    expect(await south.store.outcome(appendKey)).toMatchObject({
      status: 'confirmed',
      events: [{ data: { amount: 100 } }],
    })
  })

  test('an export that holds the conflict does not bring it back on another device', async () => {
    const { world, south, appendKey, bringBack } = await startEmpty(options)
    const text = await south.store.exportUnsynced()
    await bringBack()
    const next = await world.device('south')
    await next.syncAndPause()
    await next.store.importUnsynced(text)
    expect([await next.store.outcome(appendKey), await next.balance()]).toMatchObject([{ status: 'confirmed' }, 70])
  })
})

test('a conflict that an older release left in the inbox, though the log holds it, is confirmed on opening', async () => {
  const storage = memory()
  const { south, appendKey, bringBack } = await startEmpty({ model }, storage)
  const { work } = JSON.parse(await south.store.exportUnsynced())
  await bringBack()
  await south.syncAndPause()
  await south.store.close()
  const store = await storage.open({ user: 'south', space: 'default' })
  const { isInboxChecked, ...meta } = (await store.load()).meta
  await store.commit({ meta, inbox: { remove: [], put: work.inbox } })
  await store.close()
  await south.reopen()
  expect([await south.store.outcome(appendKey), await south.store.conflicts.list()]).toMatchObject([
    { status: 'confirmed' },
    [],
  ])
})

test('the retry of a "keep" command does not go past a log that the device has not seen', async () => {
  const world = createWorld({ model })
  const south = await world.device('south')
  const { appendKey } = await south.run('deposit', { amount: 5 })
  // It commits, and the answer is lost. Then an empty server, set up wrongly, refuses it.
  await world.push({ actor: 'south', appends: JSON.parse(await south.store.exportUnsynced()).work.outbox })
  const real = world.storage
  await world.restart({ storage: serverMemory(), authorize: () => false })
  await south.syncAndPause()
  await south.store.conflicts.retry(appendKey)
  south.proxy = ({ route }, forward) =>
    route === 'push' ? world.restart({ storage: real }).then(() => forward()) : undefined
  south.sockets = 'silent'
  await south.sync()
  expect(await world.story()).toEqual(['south deposited 5'])
})

describe.each([
  ['the same command', { amount: 150 }, { status: 'confirmed' }],
  ['another command', { amount: 1 }, { status: 'conflict', reason: { code: 'append-key-reused' } }],
])("when the user's other device commits %s under a conflict's chosen key", (_, input, outcome) => {
  test('the server says whose it is', async () => {
    const world = createWorld({ model })
    const [north, south] = await world.pair()
    await north.run('deposit', { amount: 50 })
    await north.sync()
    await south.syncAndPause()
    await south.store.execute('account', 'a', 'withdraw', { amount: 150 }, { appendKey: 'rent' })
    await north.run('withdraw', { amount: 10 })
    await north.sync()
    await south.syncAndPause()
    expect(await south.store.outcome('rent')).toMatchObject({ reason: { code: 'insufficient-funds' } })

    const other = await world.device('south')
    await other.sync()
    await other.run('deposit', { amount: 10 })
    await other.store.execute('account', 'a', 'withdraw', input, { appendKey: 'rent' })
    await other.sync()
    await south.sync()
    expect(await south.store.outcome('rent')).toMatchObject(outcome)
  })
})
