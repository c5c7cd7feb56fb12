import { defineCommand, defineEntity, defineModel } from 'ledgerline'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { createWorld, never } from '../../../client/test/world.ts'
import { model } from '../../../shared/test/bank.ts'
import { raw, statuses, write } from '../../test/client.ts'

function start(options) {
  const world = createWorld({ log() {}, ...options })
  const push = async (...appends) => statuses((await world.clock.until(world.push({ appends }))).results)
  const msFor = async (work) => {
    const startMs = world.clock.runtime.now()
    await work()
    return world.clock.runtime.now() - startMs
  }
  return { world, push, msFor }
}

const on = (appendKey, ...keys) => raw(appendKey, ...keys.map((key) => write(key, 'any')))
const many = (count, name) => Array.from({ length: count }, (_, at) => on(`${name}${at}`, `${name}${at}`))
const hangs = ({ appendKey }) => !appendKey.startsWith('hang') || never()

test('however many hooks hang, the independent appends of their push commit', async () => {
  const { push } = start({ authorize: hangs })
  const results = await push(on('first', 'a'), ...many(3000, 'hang'), on('last', 'b'))
  expect(results).toEqual(['committed', ...Array(3000).fill('deferred'), 'committed'])
})

test('an append is not asked about before an earlier one on its entity has been answered', async () => {
  const calls = []
  const { push, world } = start({
    async authorize(request) {
      calls.push(request.appendKey)
      if (request.appendKey === 'slow') await world.clock.sleep(3000).then(() => calls.push('slow answered'))
      return hangs(request)
    },
  })
  const behindHang = [on('hang', 'a'), on('joins', 'a', 'b'), on('follows', 'b')]
  const results = await push(...behindHang, on('slow', 'c'), on('second', 'c'), on('third', 'c'), on('free', 'd'))
  expect(results).toEqual(['deferred', 'blocked', 'blocked', ...Array(4).fill('committed')])
  expect(calls).toEqual(['hang', 'slow', 'free', 'slow answered', 'second', 'third'])
})

test.each([
  [0, 1],
  [3, 4],
])('with %i hooks that hang, at most %i run at once', async (hanging, most) => {
  let running = 0
  const seen = []
  const { push, world } = start({
    async authorize(request) {
      seen.push(++running)
      await world.clock.sleep(20).then(() => hangs(request))
      return running-- > 0
    },
  })
  expect((await push(...many(hanging, 'hang'), ...many(100, 'fine'))).slice(hanging)).not.toContain('deferred')
  expect(Math.max(...seen)).toBe(most)
})

test('an append that hung before holds up a push only briefly, until its hook proves merely slow', async () => {
  let answer = never
  const { push, world, msFor } = start({ authorize: () => answer() })
  expect(await msFor(() => push(on('k', 'a')))).toBe(10_000)
  expect(await msFor(() => push(on('k', 'a')))).toBe(500)
  answer = () => world.clock.sleep(3000).then(() => true)
  expect(await push(on('k', 'a'))).toEqual(['deferred'])
  await world.clock.advance(3000)
  expect(await push(on('k', 'a'))).toEqual(['committed'])
})

test('a schema that hangs holds up its own entity, or everything if only the input names the entities', async () => {
  const input = z.string().refine(async (text) => text !== 'hang' || never())
  const tag = defineEntity({ initial: () => null, events: {}, commands: { set: { input, decide: () => [] } } })
  const byInput = defineCommand({ input, entities: (key) => ({ tag: { entity: tag, key } }), decide: () => ({}) })
  const { push } = start({ model: defineModel({ entities: { tag }, commands: { byInput } }), authorize: hangs })
  const set = (appendKey, entityKey, input = 'fine') => ({ appendKey, command: { name: 'tag.set', entityKey, input } })
  const named = (appendKey, input) => ({ appendKey, command: { name: 'byInput', input } })
  expect(await push(set('1', 'a', 'hang'), set('2', 'a'), named('3', 'a'), named('4', 'b'))).toEqual([
    'deferred',
    'blocked',
    'blocked',
    'committed',
  ])
  expect(await push(named('hang', 'a'), set('5', 'a'), set('6', 'b'))).toEqual(['deferred', 'blocked', 'committed'])
  expect(await push(named('7', 'hang'), set('8', 'hang'))).toEqual(['deferred', 'deferred'])
})

test('a command without writes whose hook throws is not overtaken on its entity', async () => {
  const { push } = start({ model, authorize: ({ appendKey }) => appendKey !== 'down' || Promise.reject(new Error()) })
  const run = (appendKey, name) => ({ appendKey, command: { name, entityKey: 'a', input: { amount: 1 } } })
  expect(await push(run('down', 'account.deposit'), run('next', 'account.withdraw'))).toEqual(['deferred', 'blocked'])
})

test('a device gets its other work confirmed while hooks hang, and the rest once they answer', async () => {
  let isDown = true
  const authorize = ({ entities }) => !(isDown && entities[0].entityKey.startsWith('stuck')) || never()
  const { world, msFor } = start({ model, authorize })
  const north = await world.device('north')
  for (let at = 0; at < 20; at++) await north.run('deposit', { amount: 1 }, `stuck${at}`)
  const confirm = ({ settled }) => msFor(() => world.clock.until(settled))
  const first = await north.run('deposit', { amount: 2 })
  await north.store.resume()
  expect(await confirm(first)).toBeLessThan(11_000)
  for (let round = 0; round < 10; round++) {
    await world.clock.advance(1700)
    expect(await confirm(await north.run('deposit', { amount: 2 }))).toBeLessThan(4000)
  }
  expect(await world.story()).toEqual(Array(11).fill('north deposited 2'))
  isDown = false
  await north.sync()
  expect(await world.story()).toHaveLength(31)
})

test("for a command that the model knows, authorize gets its targets, and none of the sender's own", async () => {
  const authorize = vi.fn(({ entities }) => entities[0].entityKey === 'mine')
  const { push } = start({ model, authorize })
  const ref = (entityKey) => ({ entity: 'account', entityKey })
  const writes = [{ ...ref('mine'), previousId: 'any', events: [] }]
  const deposit = { name: 'account.deposit', entityKey: 'theirs', input: { amount: 1 } }
  const transfer = { name: 'transfer', entityKey: 'mine', input: { from: 'theirs', to: 'mine', amount: 1 } }
  const results = await push(
    { appendKey: '1', command: deposit, writes },
    { appendKey: '2', command: transfer, writes },
  )
  expect(results).toEqual(['forbidden', 'forbidden'])
  expect(authorize.mock.calls.map(([{ entities, command }]) => [entities, command.entityKey])).toEqual([
    [[ref('theirs')], 'theirs'],
    [[ref('theirs'), ref('mine')], undefined],
  ])
})
