import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { simulate } from 'ledgerline/testing'
import { expect, test } from 'vitest'
import { derivedUuid } from '../../packages/shared/src/data/digest.ts'
import { applyPlant, plants } from './plants.ts'
import { scenario } from './scenario.ts'
import stories from './stories.json' with { type: 'json' }

const sim = (args, ...nodeArgs) =>
  spawnSync(process.execPath, [...nodeArgs, join(import.meta.dirname, 'main.ts'), ...args], { encoding: 'utf8' })

test('the quick set of seeds passes, and meets every fault and every outcome', async () => {
  const { faults, outcomes } = await simulate({ ...scenario, runs: 150 })
  const storage = ['fails', 'stalls', 'crash-before', 'crash-after']
  const expected = [
    ...['lost', 'swallowed', 'late', 'repeated'].flatMap((fate) => [`request ${fate}`, `answer ${fate}`]),
    ...storage.flatMap((fate) => [`disk ${fate}`, `database ${fate}`]),
    ...[
      'request echoed',
      'database unanswered',
      'server restart',
      'server restore',
      'server restore-forward',
      'partition offline',
      'partition silent',
    ],
    ...['reload', 'crash', 'power-cut', 'hand-over', 'lost-log', 'clock skew', 'sockets blocked', 'append blocked'],
    ...['app changed to current', 'app changed to previous'],
  ]
  expect(Object.keys(faults).sort()).toEqual(expected.sort())
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(20)
})

// Each of these once failed. They are kept as stories, because a seed changes its meaning with the simulator.
test.each(Object.entries(stories))('%s', async (_, story) => {
  const { outcomes } = await simulate({ ...scenario, story })
  expect(outcomes.confirmed).toBeGreaterThan(0)
})

test('a keep append that goes unchecked on a busy entity, and blocks it, is counted', async () => {
  const write = (device, id, entity, entityKey, command, input = null) => ({
    do: 'write',
    device,
    id,
    call: { kind: 'execute', entity, entityKey, command, input },
    thenMs: 1000,
  })
  const placed = write(0, 2, undefined, undefined, 'place', { from: 'a', count: 1 })
  const order = derivedUuid('00000000-0000-4000-9000-000000000002', 0)
  // The far device's fifth push leaves before it hears of the last of these, and arrives after it.
  const rivals = ['pack', 'pack', 'pack', 'pack', 'finish'].map((command, at) => ({
    ...write(1, 4 + at, 'order', order, command),
    thenMs: at === 3 ? 800 : 500,
  }))
  const steps = [
    write(0, 1, 'bin', 'a', 'receive', { count: 1 }),
    placed,
    { ...write(0, 3, 'order', order, 'pack'), thenMs: 150 },
    ...rivals,
  ]
  const setup = { devices: ['current', 'current'], processes: ['none'], pageEvents: null, latenciesMs: [250, 5] }
  const { faults } = await simulate({ ...scenario, story: { format: 1, seed: 1, setup, steps } })
  expect(faults).toEqual({ 'entity blocked by a keep append': 1 })
})

test.each([
  [1196, 40],
  [1497, 40],
  [4167, 12],
  [53_952, 12],
])('seed %i, with at most %i steps, passes', async (seed, steps) => {
  expect(await simulate({ ...scenario, seed, steps, runs: 1 })).toMatchObject({ runs: 1 })
})

test('the command gives the trace that the same seeds give in this process', async () => {
  const lines = []
  await simulate({ ...scenario, seed: 7, runs: 5, onTrace: (line) => lines.push(line) })
  const { status, stdout } = sim(['--seed', '7', '--runs', '5', '--trace'])
  expect(lines.length).toBeGreaterThan(200)
  expect(stdout.split('\n').slice(0, lines.length)).toEqual(lines)
  expect([status, stdout.trim().split('\n').at(-1)]).toEqual([0, '5 passed, 0 failed'])
})

test('the command reports the same whether one thread plays the seeds or two do', () => {
  const [one, two] = ['1', '2'].map((threads) => sim(['--runs', '7', '--threads', threads]).stdout)
  expect(one).toContain('7 passed, 0 failed')
  expect(two).toBe(one)
})

test('the command exits with 1 and tells the story when a rule is broken, and with 2 on a bad flag', () => {
  const scenarioUrl = JSON.stringify(new URL('./scenario.ts', import.meta.url))
  const tighten = `import { scenario } from ${scenarioUrl}; scenario.invariants.Empty = ({ bin }) => bin.length === 0`
  const broken = sim(['--seed', '3'], '--import', `data:text/javascript,${encodeURIComponent(tighten)}`)
  expect(broken).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Seed \d+ breaks "Empty" in 1 step:/) })
  expect(sim(['--runs', 'many'])).toMatchObject({ status: 2, stderr: '--runs takes a whole number, not "many".\n' })
})

test.each(plants)('the bug "$name" can still be planted', (plant) => {
  const source = readFileSync(join(import.meta.dirname, '../../packages', plant.file), 'utf8')
  expect(applyPlant(plant, source)).not.toBe(source)
})
