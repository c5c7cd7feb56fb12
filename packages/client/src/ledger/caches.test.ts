// Whatever a device saves or keeps up to date, it must equal a plain fold of the events.
import * as fc from 'fast-check'
import { defineModel } from 'ledgerline'
import { expect, test, vi } from 'vitest'
import { account, model as bank } from '../../../shared/test/bank.ts'
import { model as projected } from '../../../shared/test/projected.ts'
import { createWorld, serverMemory } from '../../test/world.ts'
import { history } from '../history/history.ts'
import { projections } from '../projections/projections.ts'

const features = [history(), projections()]
const deposits = (count) => Array(count).fill({ event: 'deposited', data: { amount: 1 } })
const byKey = (entries) => [...entries].sort(([left], [right]) => (left < right ? -1 : 1))
const change = ({ event, data }) => (event === 'deposited' ? data.amount : event === 'withdrawn' ? -data.amount : 0)

/** Shares no code with the store. */
function plainFold(events) {
  const [balances, flows, bands] = [new Map(), new Map(), new Map()]
  for (const event of events) {
    const history = balances.get(event.entityKey) ?? [0]
    history.push(history.at(-1) + change(event))
    balances.set(event.entityKey, history)
    const [paidIn, paidOut] = flows.get(event.actor) ?? [0, 0]
    if (change(event))
      flows.set(event.actor, [paidIn + Math.max(change(event), 0), paidOut + Math.max(-change(event), 0)])
  }
  for (const history of balances.values()) {
    const band = `${Math.floor(history.at(-1) / 10)}`
    bands.set(band, (bands.get(band) ?? 0) + 1)
  }
  const richest = byKey(balances)
    .map(([key, history]) => [key, history.at(-1)])
    .filter(([, balance]) => balance > 0)
  return {
    balances,
    shown: {
      list: richest.sort((left, right) => right[1] - left[1]).slice(0, 2),
      flows: byKey(flows).sort((left, right) => right[1][0] - left[1][0]),
      bands: byKey(bands),
    },
  }
}

const queries = {
  list: [
    'account',
    { where: { balance: { gt: 0 } }, orderBy: { balance: 'desc' }, limit: 2 },
    (view) => [view.entityKey, view.state.balance],
  ],
  flows: ['flows', { orderBy: { paidIn: 'desc' } }, ({ key, value }) => [key, [value.paidIn, value.paidOut]]],
  bands: ['bands', {}, ({ key, value }) => [key, value.accounts]],
}

const key = fc.constantFrom('a', 'b', 'c')
const amount = fc.integer({ min: 1, max: 600 })
const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('deposit', 'withdraw', 'empty', 'rename'), key, amount) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('transfer'), key, amount) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('flood', 'drain'), key, amount) },
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('sync', 'sync', 'restart', 'damage'), key, amount) },
  { weight: 1, arbitrary: fc.tuple(fc.constantFrom('wipe', 'restart server'), key, amount) },
)

async function play(steps) {
  const model = projected
  const world = createWorld({ model })
  const device = await world.device('north', { model, features })
  let shown
  const watch = () => {
    shown = {}
    for (const [name, [of, options, brief]] of Object.entries(queries))
      device.store[name === 'list' ? 'watchList' : 'watchRows'](of, options, (rows) =>
        Object.assign(shown, { [name]: rows.map(brief) }),
      )
  }
  watch()
  for (const [action, key, amount] of steps) {
    const space = world.server.space()
    if (action === 'flood') await space.append('account', key, deposits(amount), { expect: 'any' })
    else if (action === 'drain') await space.execute('account', key, 'empty')
    else if (action === 'sync') await device.syncAndPause()
    else if (action === 'wipe') await world.restart({ storage: serverMemory() })
    else if (action === 'restart server') await world.restart()
    else if (action === 'restart' || action === 'damage') {
      let count = amount
      if (action === 'damage')
        await device.damage((_, text) =>
          count++ % 3 ? text : [text.replace(/\d(?=\D*$)/, '7'), undefined][amount % 2],
        )
      await device.reopen({ model, features })
      watch()
    } else {
      const input = { rename: { name: `${amount}` }, empty: undefined }
      const call =
        action === 'transfer'
          ? device.store.execute(action, { from: key, to: key === 'a' ? 'b' : 'a', amount })
          : device.run(action, action in input ? input[action] : { amount }, key)
      await call.catch((error) => expect(error.code).toBe('rejected'))
    }

    for (const calls of [device.store, world.server.space()]) {
      const check = async () => {
        const { balances, shown: expected } = plainFold(await Array.fromAsync(calls.eachEvent()))
        for (const name of ['flows', 'bands'])
          expect((await calls.rows(name, queries[name][1])).map(queries[name][2])).toEqual(expected[name])
        if (calls === device.store) expect(shown).toEqual(expected)
        for (const [entityKey, history] of balances) {
          const version = (amount * 7) % history.length
          expect((await calls.getAt('account', entityKey, { version })).state.balance).toBe(history[version])
          expect((await calls.get('account', entityKey)).state.balance).toBe(history.at(-1))
        }
      }
      await world.clock.until(check())
    }
  }
  await world.close()
}

test('snapshots, projections and live lists equal a plain fold, through rebases, restarts and damage', async () => {
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 15, maxLength: 30 }), play), {
    seed: 11,
    numRuns: Number(process.env.RUNS ?? 25),
  })
}, 600_000)

test.each([
  ['a digit changes', (text) => text.replace('"balance":2000', '"balance":2001')],
  ['it is cut short', (text) => text.slice(0, -3)],
  ['it is missing', (text) => (text.includes('"balance"') ? undefined : text)],
])('a command folds no history, and a saved state is folded again, once, if %s', async (_, spoil) => {
  const evolve = vi.fn(account.events.deposited.evolve)
  const model = defineModel({
    entities: {
      account: { ...account, events: { ...account.events, deposited: { ...account.events.deposited, evolve } } },
    },
  })
  const world = createWorld({ model: bank })
  await world.server.space().append('account', 'a', deposits(2000), { expect: 'any' })
  const device = await world.device('north', { model })
  const withdraw = async () => {
    await device.reopen({ model })
    evolve.mockClear()
    await device.run('withdraw', { amount: 1 })
    return [await device.balance(), evolve.mock.calls.length]
  }
  await device.syncAndPause()
  await device.damage((_, text) => spoil(text))
  evolve.mockClear()
  await device.reopen({ model })
  expect([await device.balance(), new Set(evolve.mock.calls.map(([state]) => state.balance)).size]).toEqual([
    2000, 2000,
  ])
  await device.syncAndPause()
  expect(await withdraw()).toEqual([1999, 0])
})
