import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { type SimulationFailure, simulate } from 'ledgerline/testing'
import { simulateInThreads } from './in-threads.ts'
import { scenario } from './scenario.ts'

const usage = `Usage: npm run sim -- [--seed N] [--runs M] [--steps N] [--threads N] [--trace] [--story FILE]

  --seed N      The first seed. The default is 1.
  --runs M      How many seeds to play. The default is 1,000.
  --steps N     The most steps in a story. The default is 40.
  --threads N   Shares the seeds out between so many threads. The default is 1.
  --trace       Prints all that happens.
  --story FILE  Plays the story that a failure printed, in place of seeds.`

const text = { type: 'string' } as const
const flag = { type: 'boolean' } as const

function wholeNumber(name: string, given: string): number {
  if (!/^\d+$/.test(given)) throw new Error(`--${name} takes a whole number, not ${JSON.stringify(given)}.`)
  return Number(given)
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: { seed: text, runs: text, steps: text, threads: text, story: text, trace: flag, help: flag },
  })
  if (values.help) return console.log(usage)
  const seeds = {
    seed: wholeNumber('seed', values.seed ?? '1'),
    runs: wholeNumber('runs', values.runs ?? '1000'),
    steps: wholeNumber('steps', values.steps ?? '40'),
  }
  const threads = wholeNumber('threads', values.threads ?? '1')
  if (threads === 0) throw new Error('--threads takes 1 or more.')
  if (threads > 1 && (values.trace || values.story)) throw new Error('--trace and --story take one thread.')
  const story = values.story === undefined ? undefined : JSON.parse(readFileSync(values.story, 'utf8'))
  const { runs, outcomes, faults } = await (threads > 1 && seeds.runs > 1
    ? simulateInThreads(seeds, threads)
    : simulate({ ...scenario, ...seeds, story, onTrace: values.trace ? console.log : undefined }))
  const list = (counts: object): string =>
    Object.entries(counts)
      .map(([name, count]) => `${name} ${count}`)
      .sort()
      .join(', ')
  console.log(`Faults: ${list(faults) || 'none'}\nOutcomes: ${list(outcomes)}\n${runs} passed, 0 failed`)
}

// Every request ends in an error that nobody reads, and their stacks would take a tenth of the time.
Error.stackTraceLimit = 0

// A reader such as `head` may leave before the trace ends.
process.stdout.on('error', () => process.exit(2))

try {
  await main()
} catch (thrown) {
  const { message, story } = thrown as SimulationFailure
  console.error(story ? `${message}\n\nThe story, for --story:\n${JSON.stringify(story)}` : message)
  process.exitCode = story ? 1 : 2
}
