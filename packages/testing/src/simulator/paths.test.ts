import { expect, test } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { readPlan } from './options.ts'
import { playSeed } from './play.ts'
import { simulate } from './simulate.ts'

const commands = ['deposit', 'withdraw'].map(
  (command) =>
    (store, { int }) =>
      store.execute('account', 'a', command, { amount: command === 'deposit' ? int(20, 50) : int(1, 20) }),
)

/** In how many stories the store takes each path. */
async function storiesByPath(options, runs) {
  const plan = readPlan({ model, commands, ...options })
  const stories = {}
  for (let seed = 1; seed <= runs; seed++) {
    const { world, violation } = await playSeed(plan, seed)
    expect(violation).toBeUndefined()
    for (const path of world.scene.narrator.paths.keys()) stories[path] = (stories[path] ?? 0) + 1
  }
  return stories
}

test('stories often use socket pushes and blocks, and hand commands to the server', async () => {
  const stories = await storiesByPath({}, 50)
  expect(stories['push over the socket']).toBeGreaterThan(15)
  expect(stories['page in blocks']).toBeGreaterThan(15)
  expect(stories['command handed over']).toBeGreaterThan(5)
  expect(Object.keys(stories).filter((path) => /cancelled|adopted/.test(path))).toEqual([])
})

test('stories cancel and adopt when the app says that it does', async () => {
  const stories = await storiesByPath({ uses: ['cancel', 'adopt'] }, 25)
  expect(Object.keys(stories)).toEqual(expect.arrayContaining(['conflict cancelled', 'work adopted']))
  await expect(simulate({ model, commands, uses: ['undo'] })).rejects.toThrow('uses must be an array with any of')
})

test('a withdrawal that an empty server made a conflict is confirmed once, when the real database comes back', async () => {
  const write = (device, command, amount) => ({
    do: 'write',
    device,
    id: device,
    call: { kind: 'execute', entity: 'account', entityKey: 'a', command, input: { amount } },
  })
  const steps = [
    write(1, 'deposit', 50),
    write(0, 'withdraw', 30),
    { do: 'go-offline', device: 1 },
    { do: 'restore', lostCommits: 1000 },
    { do: 'reconnect', device: 1 },
    { do: 'retry', device: 0, nth: 0 },
    { do: 'restore-forward', nth: 0 },
  ].map((step) => ({ ...step, thenMs: 20_000 }))
  const setup = { devices: ['current', 'current'], processes: ['current'], pageEvents: null }
  const lines = []
  const story = { format: 1, seed: 1, setup, steps }
  await simulate({ model, commands, story, onTrace: (line) => lines.push(line) })
  expect(lines.flatMap((line) => /north +(#\d is .*)/.exec(line)?.[1] ?? [])).toEqual([
    '#2 is confirmed',
    '#2 is a conflict: insufficient-funds',
    '#2 is retried as #3',
    '#3 is confirmed',
    '#2 is confirmed',
    '#3 is a conflict: superseded',
  ])
})
