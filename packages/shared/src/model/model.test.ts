import { expect, test } from 'vitest'
import { z } from 'zod'
import { account } from '../../test/bank.ts'
import { defaultLimits } from '../data/limits.ts'
import { decideCommand, findCommand, prepareCommand } from './decide.ts'
import { defineCommand, defineEntity, defineModel, reject } from './define.ts'
import { foldEvent, unborn } from './fold.ts'
import { compileModel } from './rules.ts'

const events = { set: { data: z.unknown(), evolve: (_, data) => data } }
const modelOf = (definition) =>
  defineModel({ entities: { thing: defineEntity({ initial: () => 0, events, ...definition }) } })

async function decide(model, issued, states = [0]) {
  const rules = compileModel(model)
  const origin = { appendKey: 'key', actor: 'north', now: 5 }
  const prepared = await prepareCommand(rules, findCommand(rules, issued), issued, origin, defaultLimits)
  return decideCommand(prepared, states, defaultLimits)
}

async function run(command, input = null, version = undefined) {
  const [write] = await decide(modelOf({ commands: { go: command } }), {
    name: 'thing.go',
    entityKey: 'k',
    input,
    version,
  })
  return write.events
}

test('decide gets the same actor, time and IDs wherever it runs', async () => {
  const command = {
    decide: (_, { actor, now, id, entityKey }) => [{ event: 'set', data: [actor, now, entityKey, id(), id()] }],
  }
  const [{ data }] = await run(command)
  expect(data.slice(0, 3)).toEqual(['north', 5, 'k'])
  expect(data[3]).not.toBe(data[4])
  expect(await run(command)).toEqual([{ event: 'set', data }])
})

test('a transform, even an asynchronous one, is applied once', async () => {
  const input = z.number().transform(async (amount) => amount * 100)
  expect(await run({ input, decide: (cents) => [{ event: 'set', data: cents }] }, 2)).toEqual([
    { event: 'set', data: 200 },
  ])
})

test('input of an older version is upgraded before it is checked', async () => {
  const command = {
    version: 2,
    upgrade: (old) => ({ n: old }),
    input: z.object({ n: z.number() }),
    decide: (data) => [{ event: 'set', data }],
  }
  expect(await run(command, 3, 1)).toEqual([{ event: 'set', data: { n: 3 } }])
  expect(
    findCommand(compileModel(modelOf({ commands: { go: command } })), { name: 'thing.go', version: 3 }),
  ).toBeUndefined()
})

test.each([
  [{ input: z.object({ n: z.number() }), decide: () => [] }, 'invalid-input', 'input.n'],
  [{ decide: () => [] }, 'invalid-input', 'it takes none'],
  [{ input: z.unknown(), decide: () => reject('no', 'Not today') }, 'rejected', 'Not today'],
  [{ input: z.unknown(), decide: () => JSON.parse('{') }, 'model-error', 'threw'],
  [{ input: z.unknown(), decide: async () => [] }, 'model-error', 'must be synchronous'],
  [{ input: z.unknown(), decide: () => undefined }, 'invalid-event', 'must be an array'],
  [{ input: z.unknown(), decide: () => [{ event: 'other' }] }, 'unknown-event', '"other"'],
  [{ input: z.unknown(), decide: () => [{ event: 'set', data: new Date() }] }, 'invalid-json', 'is a Date'],
  [{ input: z.unknown(), onConflict: 'keep', decide: (_, { state }) => state }, 'model-error', 'cannot read state'],
])('a faulty command or input names its cause (%#)', async (command, code, message) => {
  await expect(run(command, { n: 'x' })).rejects.toMatchObject({ code, message: expect.stringContaining(message) })
})

test('a command over several entities guards those it only reads, and names each once', async () => {
  const copy = defineCommand({
    input: z.array(z.string()),
    entities: ([from, to]) => ({ from: { entity: account, key: from }, to: { entity: account, key: to } }),
    decide: (_, { state }) => ({ to: [{ event: 'renamed', data: { name: state.from.name } }] }),
  })
  const model = defineModel({ entities: { account }, commands: { copy } })
  expect(await decide(model, { name: 'copy', input: ['a', 'b'] }, [{ name: 'A' }, {}])).toEqual([
    { entity: 'account', entityKey: 'a', events: [] },
    { entity: 'account', entityKey: 'b', events: [{ event: 'renamed', data: { name: 'A' } }] },
  ])
  await expect(decide(model, { name: 'copy', input: ['a', 'a'] })).rejects.toThrow('names account "a" twice')
})

test.each([
  [{ initial: 0 }, 'needs a function "initial"'],
  [{ initial: () => new Map() }, 'state is a Map'],
  [{ events: { $set: events.set } }, 'starts with "$"'],
  [{ events: { set: { data: {}, evolve() {} } } }, 'not a Standard Schema'],
  [{ events: { set: { version: 2, evolve() {} } } }, 'needs a function "upgrade"'],
  [{ commands: { go: { onConflict: 'merge', decide() {} } } }, 'onConflict'],
])('a malformed model is refused when it is defined (%#)', (definition, message) => {
  expect(() => modelOf(definition)).toThrow(message)
})

test('an event is upgraded on read; one that is unknown, newer or throws is chained and skipped', () => {
  const set = { ...events.set, version: 2, upgrade: (old) => old * 10 }
  const rules = compileModel(modelOf({ events: { set, boom: { evolve: () => JSON.parse('{') } } }))
  const fold = (event) =>
    foldEvent(rules, { entity: 'thing', entityKey: 'k' }, unborn(rules, 'thing'), { eventId: 'e', data: 4, ...event })

  expect(fold({ event: 'set' })).toEqual({ head: 'e', version: 1, state: 40 })
  expect(fold({ event: 'set', schemaVersion: 2 }).state).toBe(4)
  expect(fold({ event: 'set', schemaVersion: 3 })).toMatchObject({
    version: 1,
    state: 0,
    skipped: { code: 'upgrade-needed' },
  })
  expect(fold({ event: 'constructor' }).skipped.code).toBe('upgrade-needed')
  expect(fold({ event: 'boom' })).toMatchObject({ head: 'e', state: 0, skipped: { code: 'model-error' } })
})
