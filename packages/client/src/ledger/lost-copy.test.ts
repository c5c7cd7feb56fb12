import { describe, expect, test } from 'vitest'
import { createWorld, never, serverMemory, servers } from '../../test/world.ts'
import { memory } from '../storage/memory.ts'
import { withoutLog } from './lost-copy.ts'

/** A device whose storage can be left with nothing but what a lifeboat has. */
async function forgetful(world, user) {
  const inner = memory()
  const receipts = []
  const storage = {
    async open(name) {
      const store = await inner.open(name)
      const { commit } = Object.getPrototypeOf(store)
      return Object.assign(store, {
        commit: (change) => commit.call(store, change).then(() => receipts.push(change.receipts?.put ?? [])),
        listReceipts: () => receipts,
      })
    },
  }
  const device = await world.device(user, { storage })
  device.storage = storage
  device.loseCopy = async () => {
    await device.store.close()
    const store = await inner.open({ user, space: 'default' })
    const { meta } = await store.load()
    const dropEvents = [meta.applied.log, meta.stored.log].map((log) => ({ log, after: 0 }))
    await store.commit({ meta: withoutLog(meta), dropEvents, clearStates: true })
    await store.close()
    await device.reopen()
  }
  return device
}

describe.each(servers)('with %s', (_, options) => {
  async function setUp() {
    const world = createWorld(options)
    const [north, south] = [await world.device('north'), await forgetful(world, 'south')]
    await north.run('deposit', { amount: 100 })
    await north.syncAndPause()
    await south.syncAndPause()
    const confirmed = await south.run('deposit', { amount: 5 })
    await south.syncAndPause()
    return { world, north, south, confirmed }
  }

  test('work whose base is gone waits unseen, and is decided only on the log that is pulled again', async () => {
    const { world, north, south } = await setUp()
    const [kept, beaten] = [await south.run('withdraw', { amount: 40 }), await south.run('withdraw', { amount: 60 })]
    await south.run('deposit', { amount: 7 }, 'b')
    await south.loseCopy()
    await south.run('deposit', { amount: 1 }, 'c')
    await south.loseCopy()
    expect(await Promise.all(['a', 'b', 'c'].map(south.balance))).toEqual([0, 7, 1])
    expect(await south.status()).toMatchObject({ pending: 4, conflicts: 0, lastError: { code: 'storage-failed' } })

    await north.run('withdraw', { amount: 50 })
    await north.sync()
    await south.sync()
    expect(await south.store.outcome(kept.appendKey)).toMatchObject({ status: 'confirmed' })
    expect(await south.store.outcome(beaten.appendKey)).toMatchObject({ reason: { code: 'insufficient-funds' } })
    expect(await south.status()).toMatchObject({
      recovery: null,
      lastError: null,
      sequence: (await world.log()).length,
    })
    expect(await Promise.all(['a', 'b', 'c'].map(south.balance))).toEqual([15, 7, 1])
  })

  test('a command that fails for want of the log is saved, and decided when the log is back', async () => {
    const { world, south } = await setUp()
    await south.loseCopy()
    const saved = [await south.run('withdraw', { amount: 100 }), await south.run('withdraw', { amount: 6 })]
    await expect(south.run('withdraw', { amount: -1 })).rejects.toMatchObject({ code: 'invalid-input' })
    await south.reopen()
    expect([saved[0].events, await south.status()]).toMatchObject([[], { pending: 2, upgradeNeeded: false }])
    await south.sync()
    expect(await Promise.all(saved.map(({ appendKey }) => south.store.outcome(appendKey)))).toMatchObject([
      { status: 'changed', events: [{ data: { amount: 100 } }] },
      { reason: { code: 'insufficient-funds', message: 'Only 5 left' } },
    ])
    expect((await world.story()).slice(2)).toEqual(['south withdrawn 100'])
    await expect(south.run('withdraw', { amount: 6 })).rejects.toMatchObject({ code: 'rejected' })
  })

  test('the pull alone brings hidden work back, so later commands are decided on top of it', async () => {
    const { world, south } = await setUp()
    await south.run('deposit', { amount: 50 })
    await south.loseCopy()
    south.proxy = ({ route }) => (route === 'push' ? never() : undefined)
    await south.store.resume()
    await world.clock.until(new Promise((pulled) => south.store.watchStatus(({ sequence }) => sequence && pulled())))
    expect(await south.balance()).toBe(155)
    await south.run('withdraw', { amount: 155 })
  })

  test('an own append that a new log holds elsewhere gets a new receipt, and what stood on it is kept', async () => {
    const world = createWorld(options)
    const south = await forgetful(world, 'south')
    await south.run('deposit', { amount: 5 })
    const { work } = JSON.parse(await south.store.exportUnsynced())
    await south.syncAndPause()
    const { appendKey } = await south.run('rename', { name: 'Mine' })
    await south.loseCopy()
    await world.restart({ storage: serverMemory() })
    // A delayed copy of the first push, under other IDs, and behind an event of another entity.
    const east = await world.device('east')
    await east.run('deposit', { amount: 1 }, 'b')
    await east.sync()
    work.outbox[0].writes[0].events[0].eventId = crypto.randomUUID()
    await world.push({ actor: 'south', appends: work.outbox })
    await south.sync()
    expect(await south.store.outcome(work.outbox[0].appendKey)).toMatchObject({ status: 'confirmed', sequence: 2 })
    expect(await south.store.outcome(appendKey)).toMatchObject({ status: 'confirmed', sequence: 3 })
  })

  test('an append whose answer was lost with the copy counts once', async () => {
    const { world, south } = await setUp()
    const { appendKey } = await south.run('withdraw', { amount: 100 })
    const { work } = JSON.parse(await south.store.exportUnsynced())
    await world.push({ actor: 'south', appends: work.outbox })
    await south.loseCopy()
    await south.sync()
    expect([await south.store.outcome(appendKey), await south.balance()]).toMatchObject([{ sequence: 3 }, 5])
  })

  test('a server that has lost data too is noticed, and gets again what the receipts hold', async () => {
    const { world, south, confirmed } = await setUp()
    await south.run('withdraw', { amount: 2 })
    await south.loseCopy()
    await world.restart({ storage: serverMemory() })
    await south.sync()
    expect(await world.story()).toEqual(['south deposited 5', 'south withdrawn 2'])
    expect(await south.store.outcome(confirmed.appendKey)).toMatchObject({ status: 'confirmed', sequence: 1 })
    expect((await south.status()).recovery).toEqual({ count: 1, requeued: 1, lostEvents: 0 })
  })

  test("so is one that has lost only others' events, and has been written on", async () => {
    const world = createWorld(options)
    const [north] = await world.pair()
    const west = await forgetful(world, 'west')
    await west.syncAndPause()
    await west.loseCopy()
    await north.store.close()
    await world.restart({ storage: serverMemory() })
    const east = await world.device('east')
    for (const amount of [1, 2]) await east.run('deposit', { amount })
    await east.sync()
    await west.sync()
    expect([await west.balance(), (await west.status()).recovery]).toMatchObject([3, { count: 1, requeued: 0 }])
  })
})
