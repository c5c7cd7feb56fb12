import { defineCommand, defineEntity, defineModel } from 'ledgerline'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { account, note } from '../../../shared/test/bank.ts'
import { createWorld } from '../../test/world.ts'
import { openStore } from '../page/open-store.ts'
import { memory } from '../storage/memory.ts'

const list = defineEntity({
  initial: () => ({ items: [] }),
  events: { added: { data: z.unknown(), evolve: ({ items }, item) => ({ items: [...items, item] }) } },
})
/** Both its entity and its event depend on who issues it. */
const add = defineCommand({
  entities: (_, { actor }) => ({ list: { entity: list, key: actor } }),
  decide: (_, { actor, id, now }) => ({ list: [{ event: 'added', data: { id: id(), by: actor, now } }] }),
})
const model = defineModel({ entities: { account, note, list }, commands: { add } })

async function guestWork(work) {
  const guest = await openStore({ model, storage: memory(), user: 'guest', space: 'trial' })
  const saved = await work(guest)
  const text = await guest.exportUnsynced()
  await guest.close()
  return { text, saved }
}

describe.each([
  ['a server with the model', { model }],
  ['a server with no model', {}],
])('with %s', (_, options) => {
  test("a guest's work is decided again as the user, with the same keys, IDs and times, and counts once", async () => {
    const world = createWorld(options)
    const { text, saved } = await guestWork(async (guest) => [
      await guest.execute('add'),
      await guest.execute('account', 'a', 'deposit', { amount: 10 }),
      await guest.execute('account', 'a', 'rename', { name: 'Mine' }),
      await guest.execute('account', 'a', 'withdraw', { amount: 4 }),
      await guest.append('note', 'n', [{ event: 'written', data: 'One' }], { expect: 'new' }),
      await guest.append('note', 'n', [{ event: 'written', data: 'Two' }], { expect: { version: 1 } }),
    ])
    const north = await world.device('north', { model })
    await expect(north.store.importUnsynced(text)).rejects.toThrow('{ adopt: true }')
    expect(await north.store.importUnsynced(text, { adopt: true })).toEqual({ pending: 6, conflicts: 0, known: 0 })
    expect(await north.store.importUnsynced(text, { adopt: true })).toEqual({ pending: 0, conflicts: 0, known: 6 })
    await north.reopen({ model })
    const items = [{ ...saved[0].events[0].data, by: 'north' }]
    expect([(await north.store.get('list', 'north')).state.items, await north.balance()]).toEqual([items, 6])
    await north.sync()

    for (const isCaughtUp of [true, false]) {
      const other = await world.device('north', { model })
      if (isCaughtUp) await other.syncAndPause()
      await other.store.importUnsynced(text, { adopt: true })
      expect(await other.balance()).toBe(6)
      await other.sync()
      const outcomes = await Promise.all(saved.map(({ appendKey }) => other.store.outcome(appendKey)))
      expect(outcomes.map(({ status }) => status)).toEqual(['changed', ...Array(5).fill('confirmed')])
    }
    const log = await world.log()
    expect(log.map(({ appendKey, actor }) => [appendKey, actor])).toEqual(
      saved.map(({ appendKey }) => [appendKey, 'north']),
    )
    expect(log.filter(({ eventId }) => text.includes(eventId))).toEqual([])
    expect(log[0]).toMatchObject({ entityKey: 'north', data: items[0] })
  })

  test('a command is rejected only on the log as the server has it, and keeps its policy', async () => {
    const world = createWorld(options)
    const [north] = await world.pair()
    const { text } = await guestWork(async (guest) => {
      await guest.execute('account', 'a', 'deposit', { amount: 500 }, { appendKey: 'gift' })
      await guest.execute('account', 'a', 'withdraw', { amount: 90 }, { appendKey: 'small' })
      await guest.execute('account', 'a', 'withdraw', { amount: 400 }, { appendKey: 'large' })
      await guest.execute('account', 'b', 'rename', { name: 'Mine' }, { appendKey: 'name' })
    })
    const south = await world.device('south', { model })
    await south.store.importUnsynced(text, { adopt: true })
    south.store.cancel('gift').catch(() => {})
    await north.run('rename', { name: 'Theirs' }, 'b')
    await north.sync()
    await south.sync()
    const outcomes = await Promise.all(['gift', 'small', 'large', 'name'].map(south.store.outcome))
    expect(outcomes.map(({ status, reason }) => reason?.code ?? status)).toEqual([
      'cancelled',
      'confirmed',
      'insufficient-funds',
      'stale',
    ])
  })

  test('a retry of work that was adopted before does not double it', async () => {
    const world = createWorld(options)
    const guest = await world.device('guest', { model })
    const { appendKey } = await guest.run('deposit', { amount: 10 })
    const north = await world.device('north', { model })
    const first = await guest.store.exportUnsynced()
    // The guest has a server of its own, where the deposit is cancelled.
    const elsewhere = createWorld(options)
    guest.proxy = ({ url, body }) =>
      elsewhere.server.request(url, body && { method: 'POST', body: JSON.stringify(body) })
    guest.sockets = 'silent'
    guest.store.cancel(appendKey).catch(() => {})
    await guest.syncAndPause()
    await guest.store.conflicts.retry(appendKey)
    for (const text of [first, await guest.store.exportUnsynced()]) {
      await north.store.importUnsynced(text, { adopt: true })
      await north.sync()
    }
    expect(await world.story()).toEqual(['north deposited 10'])
    expect(await north.store.conflicts.list()).toMatchObject([{ reason: { code: 'superseded' } }])
  })

  test('what the guest got into the same log is not added again', async () => {
    const world = createWorld(options)
    const guest = await world.device('guest', { model })
    await guest.run('deposit', { amount: 10 })
    const text = await guest.store.exportUnsynced()
    await guest.sync()
    const [current, behind] = [await world.device('north', { model }), await world.device('north', { model })]
    await current.syncAndPause()
    expect(await current.store.importUnsynced(text, { adopt: true })).toEqual({ pending: 0, conflicts: 0, known: 1 })
    await behind.store.importUnsynced(text, { adopt: true })
    await behind.sync()
    expect([await world.story(), await behind.balance()]).toEqual([['guest deposited 10'], 10])
  })
})
