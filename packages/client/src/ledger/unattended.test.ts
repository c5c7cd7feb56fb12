import { defineModel } from 'ledgerline'
import { expect, test } from 'vitest'
import { account, model } from '../../../shared/test/bank.ts'
import { createWorld } from '../../test/world.ts'
import { connectionKey } from '../page/connection-key.ts'

/** Makes a call as a page does that finds it kept from an earlier one. */
const replay = ({ store }, call, mintedKey = 'minted') =>
  store[connectionKey]().call('write', { ...call, mintedKey, repeated: true, unattended: { issuedAt: 1234 } })
const withdraw = (amount, more) => ({
  kind: 'execute',
  entity: 'account',
  entityKey: 'a',
  command: 'withdraw',
  input: { amount },
  ...more,
})
const line = { entity: 'note', entityKey: 'n', events: [{ event: 'written', data: 'Hello' }], expect: { version: 3 } }

test('a kept call runs once, at the time when it was made', async () => {
  const world = createWorld({ model })
  const [north] = await world.pair()
  await Promise.all([replay(north, withdraw(10)), replay(north, withdraw(10))])
  expect(await north.store.pending()).toMatchObject([{ appendKey: 'minted', command: { issuedAt: 1234 } }])
  await north.sync()
  await replay(north, withdraw(10))
  expect(await north.balance()).toBe(90)
})

test.each([
  ['insufficient-funds', 'minted', withdraw(500)],
  ['insufficient-funds', 'own', withdraw(500, { appendKey: 'own' })],
  ['invalid-input', 'minted', withdraw(-1)],
  ['unknown-command', 'own', withdraw(1, { command: 'gone', appendKey: 'own' })],
  ['invalid-name', 'minted', withdraw(1, { appendKey: '' })],
  ['append-key-reused', 'minted', withdraw(1, { appendKey: 'taken' })],
  ['stale', 'minted', { kind: 'append', writes: [line] }],
])('one that fails with %s is in the inbox once, under the key %j', async (code, appendKey, call) => {
  const world = createWorld({ model })
  const [north] = await world.pair()
  await north.store.execute('account', 'b', 'deposit', { amount: 1 }, { appendKey: 'taken' })
  await replay(north, call)
  await north.reopen()
  await replay(north, call)
  const kept = call.writes ? { events: [{ data: 'Hello' }] } : { command: { input: call.input } }
  expect(await north.store.conflicts.list()).toMatchObject([{ appendKey, reason: { code }, ...kept }])
})

test('one that was made under a former name runs', async () => {
  const debit = { ...account.commands.withdraw, formerly: ['withdraw'] }
  const renamed = defineModel({ entities: { account: { ...account, commands: { debit } } } })
  const [north] = await createWorld().pair()
  await north.reopen({ model: renamed })
  await replay(north, withdraw(10))
  expect(await north.balance()).toBe(90)
})

test('it can be retried from there', async () => {
  const world = createWorld({ model })
  const [north] = await world.pair()
  await replay(north, withdraw(150))
  await north.run('deposit', { amount: 60 })
  await north.store.conflicts.retry('minted')
  await north.sync()
  expect(await north.balance()).toBe(10)
})

test('a full outbox is no fault of the call, which fails and can be made again', async () => {
  const north = await createWorld({ model }).device('north', { maxPendingAppends: 1 })
  await north.run('deposit', { amount: 1 })
  for (const amount of [1, 500])
    await expect(replay(north, withdraw(amount))).rejects.toMatchObject({ code: 'outbox-full' })
})
