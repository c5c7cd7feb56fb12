import { defineEntity, defineModel } from 'ledgerline'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { model } from '../../../shared/test/bank.ts'
import { model as evolved, oldEvents } from '../../../shared/test/evolved.ts'
import { flows, model as projected } from '../../../shared/test/projected.ts'
import { commandId } from './bench.ts'
import { scenario } from './scenario.ts'

const deposited = (amount) => ({ event: 'deposited', data: { amount } })
const withdrawn = (amount) => ({ event: 'withdrawn', data: { amount } })
const of = (entityKey, event) => ({ entity: 'account', entityKey, ...event })
const funded = scenario(model).given('account', 'a', [deposited(100)])
const withdraw = (amount) => funded.when('account', 'a', 'withdraw', { amount })
const transfer = funded.when('transfer', { from: 'a', to: 'b', amount: 70 })
const rival = ['account', 'a', [withdrawn(60)]]

const visits = defineModel({
  entities: {
    door: defineEntity({
      initial: () => ({ by: [] }),
      events: {
        entered: {
          version: 2,
          upgrade: (at) => ({ at, ids: [] }),
          data: z.object({ at: z.number(), ids: z.array(z.string()) }),
          evolve: ({ by }, { at }, { actor }) => ({ by: [...by, `${actor}@${at}`] }),
        },
        broke: { evolve: (state) => state.missing.field },
      },
      commands: { enter: { decide: (_, { now, id }) => [{ event: 'entered', data: { at: now, ids: [id(), id()] } }] } },
    }),
  },
})
const enter = scenario(visits).when('door', 'd', 'enter', undefined, { actor: 'ana', now: new Date(5000) })
const photograph = scenario(evolved).when('contact', 'c', 'photograph', [1, 2])
const move = scenario(evolved).when('contact', 'c', 'move', 'York')

test.each(
  Object.entries({
    'events and state': () =>
      withdraw(30)
        .thenEvents([withdrawn(30)])
        .thenState('account', 'a', { balance: 70 }),
    'a rejection': () =>
      withdraw(101).thenRejected({ message: 'Only 100 left' }).thenState('account', 'a', { balance: 100 }),
    'bad input': () => withdraw(-1).thenRejected('invalid-input'),
    'no events': () => scenario(model).when('account', 'a', 'empty').thenEvents([]),
    'several entities, in any order': () => transfer.thenEvents([of('b', deposited(70)), of('a', withdrawn(70))]),
    'actor, time and IDs': () =>
      enter
        .thenEvents([{ event: 'entered', data: { at: 5000, ids: [commandId(), commandId(1)] } }])
        .thenState('door', 'd', { by: ['ana@5000'] }),
    "a runner's matchers": () => enter.thenEvents([{ event: 'entered', data: { at: 5000, ids: expect.any(Array) } }]),
    upcasters: () =>
      scenario(evolved)
        .givenStored('contact', 'c', oldEvents)
        .thenState('contact', 'c', { name: 'North depot', city: 'Leeds' }),
    'an upgrade': () =>
      scenario(visits)
        .givenStored('door', 'd', [{ event: 'entered', data: 7 }], { actor: 'bo' })
        .thenState('door', 'd', { by: ['bo@7'] }),
    'a codec': () => photograph.thenEvents([{ event: 'photographed', data: Uint8Array.of(1, 2) }]),
    tags: () => move.thenEvents([{ event: 'moved', data: 'York', tags: ['city:York', 'manual'] }]),
    'redecide, rejected': () =>
      withdraw(50)
        .meanwhile(...rival)
        .thenConflict('insufficient-funds')
        .thenState('account', 'a', { balance: 40 }),
    'redecide, changed': () =>
      funded
        .when('account', 'a', 'empty')
        .meanwhile(...rival)
        .thenEvents([withdrawn(40)]),
    'one rebase after all': () =>
      withdraw(50)
        .meanwhile(...rival)
        .meanwhile('account', 'a', [deposited(10)])
        .thenEvents([withdrawn(50)]),
    keep: () =>
      funded
        .when('account', 'a', 'deposit', { amount: 1 })
        .meanwhile(...rival)
        .thenState('account', 'a', { balance: 41 }),
    ask: () =>
      funded
        .when('account', 'a', 'rename', { name: 'N' })
        .meanwhile(...rival)
        .thenConflict('stale'),
    'ask, with another entity moving': () =>
      funded
        .when('account', 'b', 'rename', { name: 'N' })
        .meanwhile(...rival)
        .thenState('account', 'b', { name: 'N' }),
    'a guard': () =>
      funded
        .when('guarantee', { from: 'a', to: 'b', amount: 50 })
        .meanwhile(...rival)
        .thenConflict('insufficient-funds'),
  }),
)('a true story passes: %s', async (_, story) => {
  await expect(story()).resolves.toBeUndefined()
})

test.each([
  [
    'The command gave withdrawn {"amount":30}.\n  events[0].data.amount: expected 31, got 30',
    () => withdraw(30).thenEvents([withdrawn(31)]),
  ],
  ['events[0]: expected nothing, got {"event":"withdrawn"', () => withdraw(30).thenEvents([])],
  ['events[1]: expected {"event":"withdrawn"', () => withdraw(30).thenEvents([withdrawn(30), withdrawn(1)])],
  [
    'events[0].data.amount: expected nothing, got 30',
    () => withdraw(30).thenEvents([{ event: 'withdrawn', data: {} }]),
  ],
  ['got {"entity":"account","entityKey":"b"', () => transfer.thenEvents([of('a', withdrawn(70))])],
  ['expected "c", got "b"', () => transfer.thenEvents([of('a', withdrawn(70)), of('c', deposited(70))])],
  ['data[1]: expected 3, got 2', () => photograph.thenEvents([{ event: 'photographed', data: Uint8Array.of(1, 3) }])],
  ['tags[0]: expected nothing', () => move.thenEvents([{ event: 'moved', data: 'York', tags: [] }])],
  ['data.at: expected "<Any>"', () => enter.thenEvents([{ event: 'entered', data: { at: expect.any(String) } }])],
  ['but the command was rejected at once (insufficient-funds: Only 100 left)', () => withdraw(101).thenEvents([])],
  ['Expected a rejection, but the command gave withdrawn', () => withdraw(1).thenRejected('insufficient-funds')],
  ['reason.code: expected "closed", got "insufficient-funds"', () => withdraw(101).thenRejected('closed')],
  [
    'Expected a conflict, but the command was rejected',
    () =>
      withdraw(101)
        .meanwhile(...rival)
        .thenConflict({}),
  ],
  [
    'Expected a rejection, but the command went to the inbox',
    () =>
      withdraw(50)
        .meanwhile(...rival)
        .thenRejected({}),
  ],
  ['or thenRejected first', () => withdraw(101).thenState('account', 'a', { balance: 100 })],
  [
    'state.balance: expected 1, got 70',
    () =>
      withdraw(30)
        .thenEvents([withdrawn(30)])
        .thenState('account', 'a', { balance: 1 }),
  ],
  ['events[0]', () => withdraw(30).thenEvents([]).thenState('account', 'a', { balance: 70 })],
  [
    'Invalid data for account.deposited',
    () => funded.given('account', 'a', [deposited(0)]).thenState('account', 'a', {}),
  ],
  ['has no event "gone"', () => funded.givenStored('account', 'a', [{ event: 'gone' }]).thenState('account', 'a', {})],
  [
    'could not be applied',
    () =>
      scenario(visits)
        .given('door', 'd', [{ event: 'broke' }])
        .thenState('door', 'e', {}),
  ],
  ['has no entity "acount"', () => funded.thenState('acount', 'a', {})],
  ['and not "user"', async () => funded.when('account', 'a', 'empty', undefined, { user: 'ana' })],
  ['now must be', async () => funded.when('account', 'a', 'empty', undefined, { now: 'today' })],
])('a false story fails with: %s', async (message, story) => {
  await expect(story()).rejects.toThrow(message)
})

test('a failure points at the test, and a story is no promise until it is checked', async () => {
  const failure = await withdraw(1)
    .thenEvents([])
    .catch((error) => error)
  expect(failure.stack).toContain('scenario.test.ts')
  expect([await Promise.resolve(funded), await Promise.resolve(transfer)]).toEqual([funded, transfer])
})

test('rows are checked whole, after a rebase too, and a handler that throws fails the test', async () => {
  const start = (model) => scenario(model).given('account', 'a', [deposited(100)], { actor: 'north' })
  const taking = start(projected).when('account', 'a', 'withdraw', { amount: 70 }, { actor: 'south' })
  const north = { paidIn: 100, paidOut: 0 }
  await taking.thenRows('flows', { north, south: { paidIn: 0, paidOut: 70 } }).thenRows('bands', { 3: { accounts: 1 } })
  await taking.meanwhile(...rival, { actor: 'north' }).thenRows('flows', { north: { paidIn: 100, paidOut: 60 } })
  await expect(taking.thenRows('flows', { north })).rejects.toThrow(/rows\.south: /)
  const faulty = defineModel({ ...projected, projections: { flows: { ...flows, project: () => JSON.parse('') } } })
  await expect(start(faulty).thenRows('flows', {})).rejects.toThrow(/"flows" could not take/)
})
