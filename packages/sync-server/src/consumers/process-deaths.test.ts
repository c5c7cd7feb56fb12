// A death is played by cutting a server off from its storage. e2e/server/consumer-deaths.test.ts has real ones.
import { expect, test, vi } from 'vitest'
import { createClock } from '../../../client/test/clock.ts'
import { model } from '../../../shared/test/bank.ts'
import { AlarmRunner } from '../cloudflare/alarm-runner.ts'
import { createServerOn } from '../create-server.ts'
import { readOptions } from '../options.ts'
import { memory } from '../storage/memory.ts'
import { processStopped } from './failures.ts'

const never = () => new Promise(() => {})

/** A server that is started again a second after each death. `consumersOf` is given the function that kills it. */
function supervise(consumersOf) {
  const clock = createClock()
  const storage = memory()
  const options = { model, allowAnonymous: true, log() {} }
  const writer = createServerOn(clock.runtime, { ...options, storage })
  const host = {
    clock,
    storage,
    deaths: 0,
    deposit: (amount, space) => writer.space(space).execute('account', 'a', 'deposit', { amount }),
    control: (name, space) => host.server.space(space).consumer(name),
    start() {
      let isDead = false
      const guarded = Object.entries(storage).map(([name, call]) => [
        name,
        (...args) => (isDead ? never() : call(...args)),
      ])
      const setTimer = (ms, fire) => clock.runtime.setTimer(ms, () => isDead || fire())
      host.kill = () => {
        isDead = true
        host.deaths++
        clock.runtime.setTimer(1000, host.start)
        return never()
      }
      host.server = createServerOn(
        { ...clock.runtime, setTimer },
        { ...options, storage: Object.fromEntries(guarded), consumers: consumersOf(host.kill, clock) },
      )
    },
  }
  return host
}

test.each([
  [1, [1, 2]],
  [2, [1, 2]],
  [5, [1, 2, 3, 4, 5]],
])('with maxAttempts %i, an event that kills the process is parked, and no other is', async (maxAttempts, attempts) => {
  const tries = []
  const slowTries = []
  const host = supervise((kill, clock) => ({
    mail: {
      maxAttempts,
      async handle({ data }, { attempt, space }) {
        if (space === 'other') return clock.sleep(3000)
        tries.push(`${data.amount}/${attempt}`)
        if (data.amount === 13) await clock.sleep(1500).then(kill)
      },
    },
    slow: { maxAttempts: 1, handle: ({ data }) => clock.sleep(3000).then(() => slowTries.push(data.amount)) },
  }))
  for (const amount of [1, 13, 2]) await host.deposit(amount)
  for (const amount of [3, 4]) await host.deposit(amount, 'other')
  host.start()
  await host.clock.advance(600_000)

  expect(tries).toEqual(['1/1', ...attempts.map((attempt) => `13/${attempt}`), '2/1'])
  expect([host.deaths, await host.control('mail').parked()]).toEqual([
    attempts.length,
    [{ sequence: 2, eventId: expect.any(String), attempts: attempts.length, error: processStopped }],
  ])
  const others = [host.control('mail', 'other'), host.control('slow'), host.control('slow', 'other')]
  const partitions = await Promise.all(others.map(async (control) => (await control.status()).partitions[0]))
  expect(partitions).toEqual([2, 3, 2].map((sequence) => ({ sequence, attempts: 0, parked: 0 })))
  expect(new Set(slowTries)).toEqual(new Set([1, 13, 2, 3, 4]))
})

test('a process killed from outside uses up none of the attempts of an event, and holds up no other consumer', async () => {
  const attempts = []
  let inHand = 0
  let mostInHand = 0
  const host = supervise((_, clock) => {
    const handle = async (_, { attempt, key }) => {
      if (key.startsWith('mail')) attempts.push(attempt)
      if (attempt === 1) return never()
      mostInHand = Math.max(mostInHand, ++inHand)
      await clock.sleep(2000)
      inHand--
      if (key.startsWith('mail')) throw new Error('no')
    }
    return { mail: { handle, maxAttempts: 3 }, other: { handle } }
  })
  await host.deposit(1)
  host.start()
  await host.clock.advance(100)
  host.kill()
  await host.clock.advance(41_500)
  expect((await host.control('mail').status()).partitions).toEqual([
    { sequence: 0, attempts: 1, error: processStopped, parked: 0 },
  ])
  await host.clock.advance(60_000)
  expect([attempts, mostInHand]).toEqual([[1, 2, 3, 4], 2])
  expect(await host.control('mail').parked()).toMatchObject([{ attempts: 4, error: 'no' }])
})

test('a parked event that kills the process again stays parked, and those behind it get their attempt', async () => {
  let isMended = false
  const host = supervise((kill) => ({
    mail: {
      maxAttempts: 1,
      handle({ data }) {
        if (!isMended) throw new Error('no')
        return data.amount === 13 && kill()
      },
    },
  }))
  for (const amount of [1, 13, 2]) await host.deposit(amount)
  host.start()
  await host.clock.advance(100)
  isMended = true
  await host.control('mail').retryParked()
  await host.clock.advance(600_000)
  expect([host.deaths, await host.control('mail').parked()]).toMatchObject([
    2,
    [{ sequence: 2, attempts: 2, error: processStopped }],
  ])
})

test('a reset after a death blames no event for it, and skips none', async () => {
  const tries = []
  const host = supervise((kill) => ({
    mail: {
      maxAttempts: 1,
      handle: ({ data }, { attempt }) =>
        tries.push(`${data.amount}/${attempt}`) && data.amount === 13 && host.deaths < 2 && kill(),
    },
  }))
  for (const amount of [1, 13]) await host.deposit(amount)
  host.start()
  await host.clock.advance(600_000, () => host.deaths === 2)
  await host.clock.advance(2000)
  await host.control('mail').reset()
  await host.clock.advance(60_000)
  expect([tries, await host.control('mail').parked()]).toEqual([['1/1', '13/1', '13/2', '1/1', '13/1'], []])
})

test('healthy events cost one write each, and a turn two more, with one wait for the disk in an object', async () => {
  const host = supervise()
  for (let amount = 1; amount <= 50; amount++) await host.deposit(amount)
  const [handle, sync, writeRows] = [vi.fn(), vi.fn(), vi.fn(host.storage.writeRows)]
  const config = readOptions({ model, consumers: { mail: { handle } }, allowAnonymous: true }, host.clock.runtime)
  await new AlarmRunner({ ...config, storage: { ...host.storage, writeRows } }, { setAlarm() {}, sync }).run()
  expect([handle, writeRows, sync].map(({ mock }) => mock.calls.length)).toEqual([50, 52, 1])
})
