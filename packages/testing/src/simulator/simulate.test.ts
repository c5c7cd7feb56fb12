import { defineEntity, defineModel, reject } from 'ledgerline'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { model } from '../../../shared/test/bank.ts'
import { model as evolved } from '../../../shared/test/evolved.ts'
import { faults } from './options.ts'
import { simulate } from './simulate.ts'

const deposit = (store, { int }) => store.execute('account', 'a', 'deposit', { amount: int(1, 50) })
const withdraw = (store, { int }) => store.execute('account', 'a', 'withdraw', { amount: int(1, 50) })
const bank = { model, commands: [deposit, withdraw] }
const failureOf = (options) => simulate(options).then(Promise.reject.bind(Promise), (thrown) => thrown)

async function traceOf(options) {
  const lines = []
  await simulate({ ...options, onTrace: (line) => lines.push(line) })
  return lines
}

/** A booking is kept whatever has happened meanwhile, so two devices can each take the last seat. */
const overbooking = {
  model: defineModel({
    entities: {
      seat: defineEntity({
        initial: () => ({ bookings: 0 }),
        events: { booked: { evolve: ({ bookings }) => ({ bookings: bookings + 1 }) } },
        commands: { book: { onConflict: 'keep', decide: () => [{ event: 'booked' }] } },
      }),
    },
  }),
  commands: [(store, _, { seat }) => seat.length === 0 && store.execute('seat', '1', 'book')],
  invariants: { 'No seat is booked twice': ({ seat }) => seat.every(({ state }) => state.bookings <= 1) },
}

describe('a broken invariant', () => {
  test('gives its seed and the shortest story, which fails again when it is played', async () => {
    const failure = await failureOf(overbooking)
    expect(failure).toMatchObject({ name: 'SimulationFailure', rule: 'No seat is booked twice' })
    expect(failure.story.steps.map((step) => step.do)).toEqual(['write', 'write'])
    // The generator books no seat that shows as booked, so a story with time between the two would not be its own.
    expect(failure.story.steps[0].thenMs).toBeLessThan(100)
    expect(failure.message).toContain(`Seed ${failure.seed} breaks "No seat is booked twice" in 2 steps`)
    expect(failure.message).toContain('#2 runs book on seat "1"')
    expect(failure.message).toContain('seat "1" {"bookings":2}')

    const story = JSON.parse(JSON.stringify(failure.story))
    expect((await failureOf({ ...overbooking, story })).message).toBe(failure.message)
    expect((await failureOf({ ...overbooking, seed: failure.seed, runs: 1 })).message).toBe(failure.message)
    expect(await simulate({ ...overbooking, invariants: {}, story })).toMatchObject({ outcomes: { confirmed: 2 } })
  })

  test('may throw, as an assertion does, and numbers in the story shrink', async () => {
    const isSmall = ({ account }) => {
      for (const { state } of account) if (state.balance > 1) throw new Error('too rich')
    }
    const { story, message } = await failureOf({ ...bank, invariants: { isSmall } })
    expect(message).toContain('It threw: too rich')
    expect(story.steps).toHaveLength(1)
    expect(story.steps[0].call.input.amount).toBeLessThan(4)
  })

  test('is reported if it is asynchronous, since it could never fail', async () => {
    expect((await failureOf({ ...bank, invariants: { late: async () => false } })).message).toContain('synchronous')
  })
})

function modelWith(decide) {
  const events = { set: { data: z.number(), evolve: (_, value) => ({ value }) } }
  const cell = defineEntity({ initial: () => ({ value: 0 }), events, commands: { set: { decide } } })
  return { model: defineModel({ entities: { cell } }), commands: [(store) => store.execute('cell', 'a', 'set')] }
}

describe('the model', () => {
  test('is reported if it throws, or is given a bad input', async () => {
    const thrower = modelWith(() => [].at(0).missing)
    expect((await failureOf(thrower)).message).toContain('model-error: The command "cell.set" threw')
    const commands = [(store) => store.execute('account', 'a', 'deposit', { amount: -1 })]
    expect((await failureOf({ model, commands })).message).toContain('invalid-input')
  })

  test('is reported if it decides differently each time', async () => {
    let calls = 0
    const { rule } = await failureOf(modelWith(() => [{ event: 'set', data: calls++ }]))
    expect(rule).toBe('The log holds what the model decides')
  })

  test('may decide by the time of a command, though clocks are wrong', async () => {
    const timed = modelWith((_, { now, state }) =>
      now < state.value ? reject('early') : [{ event: 'set', data: now }],
    )
    const without = faults.filter((fault) => fault !== 'clock-skew')
    expect((await simulate({ ...timed, without, runs: 30, steps: 12 })).faults['clock skew']).toBeGreaterThan(0)
  })

  test('may have codecs, and upcasters for what the previous release wrote', async () => {
    const contact = defineEntity({
      initial: () => ({}),
      events: { christened: { data: z.string(), evolve: (state) => state } },
      allowRawAppends: true,
    })
    const christen = (store) =>
      store.append('contact', 'a', [{ event: 'christened', data: 'Depot' }], { expect: 'any' })
    const names = new Set()
    await simulate({
      model: evolved,
      commands: [(store) => store.execute('contact', 'a', 'photograph', [1, 2, 255])],
      previous: { model: defineModel({ entities: { contact } }), commands: [christen] },
      invariants: {
        noted: ({ contact }) => contact.map(({ state }) => names.add(`${state.name} ${state.photoBytes}`)),
      },
      runs: 15,
      steps: 12,
    })
    expect(names).toContain('Depot 3')
  })
})

test('a seed gives one trace, after any other seed, with fake timers, and where there is no nextTick', async () => {
  const three = await traceOf({ ...bank, seed: 4, runs: 3 })
  const alone = await traceOf({ ...bank, seed: 6, runs: 1 })
  expect(alone.length).toBeGreaterThan(20)
  expect(three.slice(three.indexOf('Seed 6'))).toEqual(alone)

  vi.useFakeTimers()
  vi.stubGlobal('Bun', {})
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals())
  expect(await traceOf({ ...bank, seed: 6, runs: 1 })).toEqual(alone)
})

test('faults can be left out, and the server can be given the model or denied it', async () => {
  const calm = { ...bank, without: faults, runs: 6, steps: 9 }
  expect(Object.keys((await simulate(calm)).faults).filter((fault) => fault !== 'reload')).toEqual([])
  for (const serverHasModel of [true, false]) {
    const openings = (await traceOf({ ...calm, serverHasModel })).filter((line) => line.includes('server  has'))
    expect(openings.map((line) => line.includes('the current model'))).toEqual(Array(6).fill(serverHasModel))
  }
})

const setup = { devices: ['current'], processes: ['none'], pageEvents: null }

test.each([
  [{ model: {} }, 'must come from defineModel'],
  [{ commands: [] }, 'commands must be an array of one or more functions'],
  [
    { commands: [(store, random) => [deposit(store, random), deposit(store, random)]] },
    'commands[0] failed: it made several',
  ],
  [{ commands: [async (store, random) => deposit(await store, random)] }, 'must be synchronous'],
  [{ commands: [(_, { pick }) => pick([])] }, 'With seed 1, commands[0] failed: pick was given an empty list'],
  [{ commands: [() => {}], runs: 2 }, 'No run saved an append'],
  [{ invariants: { holds: true } }, 'invariants must be an object of functions'],
  [{ runs: 0 }, 'runs must be a positive integer'],
  [{ seed: 1.5 }, 'seed must be a whole number'],
  [{ devices: 7 }, 'devices cannot exceed 6'],
  [{ without: ['floods'] }, '"floods" is not one of the faults'],
  [{ invariant: {} }, '"invariant" is not an option'],
  [{ story: { format: 2 } }, 'story.format cannot be 2'],
  [
    { story: { format: 1, seed: 1, setup, steps: [{ do: 'pause', device: 1, thenMs: 0 }] } },
    'steps[0].device cannot be 1',
  ],
])('bad options are refused, naming the cause: %j', async (options, message) => {
  await expect(simulate({ ...bank, ...options })).rejects.toThrow(message)
})
