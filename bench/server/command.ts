import { type Flag, sharedFlags, UsageError, type Values } from '../harness/flags.ts'
import { Profiler } from '../harness/profiler.ts'
import { figureTable, format, publish, type Row } from '../harness/report.ts'
import { type Figures, prefixed, Samples } from '../harness/samples.ts'
import { Scope } from '../harness/scope.ts'
import { within } from '../harness/time.ts'
import { countSerialising, holdConnections, tracedListeners } from './live.ts'
import { appendsPerBatch, batchRates, type Running, warmUp, writerRates } from './rates.ts'
import { costAtSize, eventsPerEntity, eventsPerPull } from './scale.ts'
import { type Database, stores } from './stores.ts'

const storeNames = Object.keys(stores) as (keyof typeof stores)[]
const parts = ['batches', 'writers', 'live', 'pages', 'scale'] as const

export const flags = {
  stores: { choices: storeNames, default: storeNames, help: 'Where the log is' },
  parts: { choices: parts, default: parts, help: 'What to measure' },
  runs: { default: 3, help: 'Runs of batches and writers; the other parts run once' },
  batches: { default: 30, help: `Pushes of ${appendsPerBatch} appends` },
  writers: { default: 64, help: 'Writers at once' },
  pushes: { default: 5000, help: 'Their pushes in all; the single writer makes a fifth as many' },
  connections: { default: 5000, help: 'Live connections' },
  spaces: { default: 500, help: 'Spaces that they follow' },
  seconds: { default: 60, help: 'How long they are written to' },
  rate: { default: 100, help: 'Writes a second, to those spaces in turn' },
  small: { default: 50_000, help: 'Events in the small log' },
  large: { default: 5_000_000, help: 'Events in the large log' },
  ...sharedFlags,
} satisfies Record<string, Flag>

type Setup = Values<typeof flags>

function rowsFor({ writers, connections, spaces, small, large }: Setup): Row[] {
  const count = (value: number): string => format(value, 'count')
  const grows = (title: string, key: string): Row[] => [
    { title: `${title} at ${count(small)} events, p50`, of: `small.${key}`, unit: 'ms' },
    { title: `${title} at ${count(large)} events, p50`, of: `large.${key}`, unit: 'ms' },
    { title: `${title} grows`, of: [`large.${key}`, `small.${key}`], unit: 'times', target: { atMost: 2 } },
  ]
  return [
    { title: `Appends, ${count(appendsPerBatch)} to a push`, of: 'batchedRate', unit: 'perSecond' },
    { title: 'The same rows as bare inserts', of: 'bareRate', unit: 'perSecond' },
    { title: 'Pushes to bare inserts', of: ['batchedRate', 'bareRate'], unit: 'times', target: { atLeast: 0.5 } },
    { title: 'Single appends, one writer', of: 'oneWriterRate', unit: 'perSecond' },
    { title: `Single appends, ${writers} writers`, of: 'manyWritersRate', unit: 'perSecond' },
    {
      title: `${writers} writers to one`,
      of: ['manyWritersRate', 'oneWriterRate'],
      unit: 'times',
      target: { atLeast: 3 },
    },
    { title: "The load generator's share of a core", of: 'generatorCpu', unit: 'share' },
    {
      title: `Deliveries to ${count(connections)} connections in ${count(spaces)} spaces, none missed`,
      of: 'deliveries',
      unit: 'count',
    },
    { title: 'Delivery, p50', of: 'deliveryP50Ms', unit: 'ms' },
    { title: 'Delivery, p99', of: 'deliveryP99Ms', unit: 'ms' },
    { title: "Node's peak resident memory", of: 'residentBytes', unit: 'bytes', target: { atMost: 500e6 } },
    {
      title: `Serialising for ${tracedListeners} listeners to one`,
      of: ['serialisedForMany', 'serialisedForOne'],
      unit: 'times',
      target: { atMost: 1 },
    },
    ...grows('An append', 'appendP50Ms'),
    ...grows(`A pull of ${count(eventsPerPull)}`, 'pullP50Ms'),
  ]
}

async function runStore(name: keyof typeof stores, setup: Setup): Promise<Samples> {
  const samples = new Samples(stores[name].title)
  const profiler = new Profiler(name, setup.profile)
  /** Each run has a new database and server, so that none pays for another's. */
  const attempt = (what: string, work: (scope: Scope, database: Database) => Promise<Figures>): Promise<void> =>
    samples.attempt(what, async () => {
      await using scope = new Scope()
      return await within((setup.timeout + setup.seconds) * 1000, what, work(scope, await stores[name].create(scope)))
    })
  const repeat = async (what: string, work: (running: Running) => Promise<Figures>): Promise<void> => {
    for (let run = 1; run <= (setup.profile ? 1 : setup.runs); run++) {
      await attempt(`${what}, run ${run}`, async (scope, database) => {
        const running = { url: (await database.start(scope, { profiler })).url, database, profiler }
        await warmUp(running, Math.ceil(setup.pushes / 5))
        return work(running)
      })
    }
  }
  for (const part of setup.parts) {
    if (part === 'batches') await repeat(part, (running) => batchRates(running, setup.batches))
    if (part === 'writers') await repeat(part, (running) => writerRates(running, setup.writers, setup.pushes))
    if (part === 'live') await attempt(part, (scope, database) => holdConnections(scope, database, profiler, setup))
    if (part === 'pages') await attempt(part, countSerialising)
    for (const size of part === 'scale' ? (['small', 'large'] as const) : [])
      await attempt(`${size} log`, async (scope, database) =>
        prefixed(size, await costAtSize(scope, database, profiler, setup[size])),
      )
  }
  profiler.print()
  return samples
}

export async function run(values: Setup): Promise<void> {
  if ([values.small, values.large].some((events) => events % eventsPerEntity !== 0 || events <= eventsPerPull))
    throw new UsageError(`--small and --large must be multiples of ${eventsPerEntity}, and above ${eventsPerPull}.`)
  const subjects: Samples[] = []
  for (const name of values.stores) subjects.push(await runStore(name, values))
  publish('server', figureTable(rowsFor(values), subjects), subjects, { values })
}
