import { defineEntity, defineModel, defineProjection, reject } from 'ledgerline'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { scenario } from './scenario.ts'

const lamp = defineEntity({
  initial: () => ({ levels: [] }),
  events: {
    set: { data: z.number(), evolve: ({ levels }, level) => ({ levels: [...levels, level] }) },
    blown: { evolve: (state) => state.missing.field },
  },
  commands: {
    set: { input: z.number(), decide: (data) => [{ event: 'set', data }] },
    dim: { mustExist: true, decide: () => [{ event: 'set', data: 0 }] },
    refuse: { decide: () => reject('internal', 'Its own word') },
    crash: { decide: (_, { state }) => state.missing.field },
    crashIfSet: { decide: (_, { state }) => (state.levels.length ? state.missing.field : [{ event: 'set', data: 1 }]) },
    blow: { decide: () => [{ event: 'blown' }] },
    misname: { decide: () => [{ event: 'sett', data: 1 }] },
    mistype: { decide: () => [{ event: 'set', data: 'high' }] },
  },
})
const faulty = defineProjection({ entities: { lamp }, initial: () => ({}), project: () => JSON.parse('') })
const start = scenario(defineModel({ entities: { lamp }, projections: { faulty } }))
const when = (command, input) => start.when('lamp', 'a', command, input)
const crashedInRebase = when('crashIfSet').meanwhile('lamp', 'a', [{ event: 'set', data: 2 }])

test.each([
  ['a misspelt command', when('sett', 1), 'unknown-command'],
  ['a misspelt command over several entities', start.when('swap', {}), 'unknown-command'],
  ['a misspelt entity', start.when('lump', 'a', 'set', 1), 'unknown-entity'],
  ['an empty key', start.when('lamp', '', 'set', 1), 'invalid-name'],
  ['a decide that throws', when('crash'), 'model-error'],
  ['an evolve that throws', when('blow'), 'model-error'],
  ['a misspelt event', when('misname'), 'unknown-event'],
  ['an invalid event', when('mistype'), 'invalid-event'],
])('%s is a rejection only for a test that names its code', async (_, story, code) => {
  for (const anyReason of [{}, { code: expect.any(String) }, { message: expect.any(String) }])
    await expect(story.thenRejected(anyReason)).rejects.toThrow(`(${code}: `)
  await expect(story.thenRejected(code)).resolves.toBeUndefined()
})

test("any reason will do for the command's own rejection, for bad input and for an entity that must exist", async () => {
  for (const story of [when('refuse'), when('set', 'high'), when('dim')])
    await expect(story.thenRejected({})).resolves.toBeUndefined()
  await expect(when('dim').thenRejected('does-not-exist')).resolves.toBeUndefined()
})

test('a mistake may be named by its message', async () => {
  await expect(when('crash').thenRejected({ message: expect.stringContaining('field') })).resolves.toBeUndefined()
})

test('a decide that throws in a rebase is no ordinary conflict', async () => {
  await expect(crashedInRebase.thenConflict({})).rejects.toThrow('(model-error: ')
  await expect(crashedInRebase.thenState('lamp', 'a', { levels: [2] })).rejects.toThrow('(model-error: ')
  await crashedInRebase.thenConflict('model-error').thenState('lamp', 'a', { levels: [2] })
})

test('an array that is too short fails, whatever is expected of the missing item', async () => {
  for (const item of [undefined, expect.not.stringContaining('x')])
    await expect(start.thenState('lamp', 'a', { levels: [item] })).rejects.toThrow(
      /state.levels: expected .*, got \[\]/,
    )
})

test('a projection that throws on a pending event fails the check of its rows', async () => {
  await expect(when('set', 1).thenRows('faulty', {})).rejects.toThrow('"faulty" could not take')
})

test('options in the place of the input are not passed over', async () => {
  await expect(when('crashIfSet', { actor: 'north' }).thenEvents([{ event: 'set', data: 1 }])).rejects.toThrow('input')
})
