import type { Rig } from '../harness/contender.ts'
import { chromiumVersion } from '../harness/device.ts'
import { type Flag, sharedFlags, type Values } from '../harness/flags.ts'
import { Profiler } from '../harness/profiler.ts'
import { publish, saveResult } from '../harness/report.ts'
import { type Figures, Samples } from '../harness/samples.ts'
import { Scope } from '../harness/scope.ts'
import { gzippedBytes, serveApp, weighApp } from '../harness/site.ts'
import manifest from '../peers/package.json' with { type: 'json' }
import { drawChart } from './chart.ts'
import { type Contender, type ContenderName, contenders } from './contenders.ts'
import { comparisonTables, headlines, type Result } from './headlines.ts'
import { type WorkloadName, workloads } from './workloads.ts'

const usualRuns = 5
const names = Object.keys(contenders) as ContenderName[]
const workloadNames = Object.keys(workloads) as WorkloadName[]

export const flags = {
  peers: { choices: names, default: names.filter((name) => contenders[name].role !== 'aside'), help: 'Who runs' },
  workloads: { choices: workloadNames, default: workloadNames, help: 'What they run, where w1 includes W2' },
  runs: { default: 0, help: `Runs of each workload (${usualRuns}, or 1 where a contender is slow)` },
  slow: { default: false, help: "Include LiveStore's W4, which takes minutes" },
  events: { default: 50_000, help: 'Events in W1' },
  writes: { default: 300, help: 'Writes in each half of W3; W5 has a sixth as many' },
  pending: { default: 2000, help: 'Writes on each side of W4' },
  ...sharedFlags,
} satisfies Record<string, Flag>

interface Entrant extends Result {
  readonly contender: Contender
  readonly rig: Rig
}

async function setUp(scope: Scope, name: ContenderName, values: Values<typeof flags>): Promise<Rig> {
  const contender = contenders[name]
  const profiler = new Profiler(name, values.profile && contender.role === 'ours')
  const site = await serveApp(scope, { ...contender, minify: !profiler.enabled })
  const server = await contender.startServer(scope, { variant: contender.variant, profiler })
  return { site, server, profiler, timeoutMs: values.timeout * 1000 }
}

function runsOf({ slow, once }: Contender, workload: WorkloadName, values: Values<typeof flags>): number {
  if (slow?.includes(workload) && !values.slow) return 0
  return values.runs || (values.profile || once?.includes(workload) ? 1 : usualRuns)
}

async function weigh(scope: Scope, { contender, rig: { site, profiler }, samples }: Entrant): Promise<Figures> {
  if (profiler.enabled || site.loaded.size === 0 || samples.errors.length > 0) return {}
  const w6Bytes = gzippedBytes(site.loaded)
  if (contender.role !== 'ours') return { w6Bytes }
  const bare = await weighApp(scope, { ...contender, without: ['valibot'] })
  return { w6Bytes, w6SchemaBytes: (await weighApp(scope, contender)) - bare }
}

/** Contenders take turns in each round, so that a machine whose speed drifts treats them alike. */
async function runAll(chosen: readonly ContenderName[], values: Values<typeof flags>): Promise<Result[]> {
  await using scope = new Scope()
  const results: Result[] = []
  const entrants: Entrant[] = []
  for (const name of chosen) {
    const contender = contenders[name]
    const result = { role: contender.role, samples: new Samples(contender.title) }
    results.push(result)
    await result.samples.attempt('setting up', async () => {
      entrants.push({ ...result, contender, rig: await setUp(scope, name, values) })
      return {}
    })
  }
  for (const workload of values.workloads) {
    for (let run = 1; run <= (values.runs || usualRuns); run++) {
      for (const { contender, rig, samples } of entrants) {
        if (run > runsOf(contender, workload, values)) continue
        await samples.attempt(`${workload} run ${run}`, async () => {
          await using devices = new Scope()
          return await workloads[workload](devices, rig, `${workload}-${run}`, values)
        })
      }
    }
  }
  for (const entrant of entrants) {
    entrant.rig.profiler.print()
    await entrant.samples.attempt('in all', () => weigh(scope, entrant))
  }
  return results
}

export async function run(values: Values<typeof flags>): Promise<void> {
  const chromium = chromiumVersion()
  const chosen = values.profile && values.peers === flags.peers.default ? (['ledgerline'] as const) : values.peers
  const results = await runAll(chosen, values)
  const subjects = results.map(({ samples }) => samples)
  const tables = comparisonTables(results, values, subjects[chosen.indexOf('ledgerline')])
  if (!values.profile) saveResult('compare.svg', drawChart(headlines(values), results))
  publish('compare', tables, subjects, {
    values,
    chromium,
    packages: manifest.dependencies,
  })
}
