import { defineEntity, defineModel } from 'ledgerline'
import { describe, expect, test } from 'vitest'
import { account } from '../../../shared/test/bank.ts'
import { createWorld, never } from '../../test/world.ts'

/** The text of its `evolve` is the same for every factor. */
function counting(factor) {
  const evolve = (state, { amount }) => ({ ...state, balance: state.balance + amount * factor })
  const events = { ...account.events, deposited: { ...account.events.deposited, evolve } }
  const stamp = { decide: () => [{ event: 'renamed', data: { name: crypto.randomUUID() } }] }
  return defineModel({
    entities: { account: defineEntity({ ...account, events, commands: { ...account.commands, stamp } }) },
  })
}

/** A device that shows 200 where there are 100, and a server with no model. */
async function setUp() {
  const world = createWorld()
  const north = await world.device('north', { model: counting(2) })
  await north.run('deposit', { amount: 100 })
  await north.syncAndPause()
  return { world, north, correct: () => north.reopen({ model: counting(1) }) }
}

describe('after a fold is corrected', () => {
  test('pending commands are decided again, offline too, though no event has come', async () => {
    const { world, north, correct } = await setUp()
    const saved = [
      await north.run('withdraw', { amount: 150 }),
      await north.run('withdraw', { amount: 10 }),
      await north.run('empty'),
    ]
    await correct()
    expect([await north.balance(), (await north.status()).conflicts]).toEqual([0, 1])
    await north.sync()
    expect(await Promise.all(saved.map(({ appendKey }) => north.store.outcome(appendKey)))).toMatchObject([
      { reason: { code: 'insufficient-funds' } },
      { status: 'confirmed' },
      { status: 'changed' },
    ])
    expect((await world.story()).slice(1)).toEqual(['north withdrawn 10', 'north withdrawn 90'])
  })

  test('a copy that was already sent cannot commit once its command is rejected', async () => {
    const { world, north, correct } = await setUp()
    const { appendKey } = await north.run('withdraw', { amount: 150 })
    north.proxy = ({ route }) => (route === 'push' ? never() : undefined)
    await north.store.resume()
    await expect.poll(() => north.pushes().length).toBe(2)
    north.proxy = undefined
    await correct()
    await north.sync()
    await world.push({ actor: 'north', appends: north.pushes()[1] })
    expect([await north.store.outcome(appendKey), await world.story()]).toMatchObject([
      { reason: { code: 'insufficient-funds' } },
      ['north deposited 100'],
    ])
  })

  test('a long outbox is decided again before any of it is pushed', async () => {
    const { world, north, correct } = await setUp()
    await Promise.all(Array.from({ length: 1200 }, () => north.run('deposit', { amount: 1 }, 'b')))
    await north.run('withdraw', { amount: 150 })
    await correct()
    await north.sync()
    expect([await north.balance(), (await world.log()).length]).toEqual([100, 1201])
  })
})

test('a reload leaves alone a command that decides differently each time', async () => {
  const { north, correct } = await setUp()
  const { appendKey, events } = await north.run('stamp')
  await correct()
  await north.sync()
  expect(await north.store.outcome(appendKey)).toMatchObject({ status: 'confirmed', events })
})
