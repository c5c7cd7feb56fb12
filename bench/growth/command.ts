import { statSync } from 'node:fs'
import { contenders } from '../compare/contenders.ts'
import { rebase } from '../compare/workloads.ts'
import type { Rig } from '../harness/contender.ts'
import { chromiumVersion } from '../harness/device.ts'
import { makeEvents } from '../harness/events.ts'
import { type Flag, sharedFlags, UsageError, type Values } from '../harness/flags.ts'
import { Profiler } from '../harness/profiler.ts'
import { figureTable, publish } from '../harness/report.ts'
import { type Figures, prefixed, Samples } from '../harness/samples.ts'
import { Scope } from '../harness/scope.ts'
import { serveApp } from '../harness/site.ts'
import { serve, startServer, syncServerAt } from '../ledgerline/server.ts'
import { growth, growthRows } from './rows.ts'
import { seededDatabase } from './seeded-database.ts'
import { lifeOfDevice, memoryOfCatchUp, slowCatchUp } from './workloads.ts'

const parts = ['log', 'memory', 'link', 'rebase'] as const

export const flags = {
  parts: { choices: parts, default: parts, help: 'What to measure' },
  pglite: { default: false, help: 'Store in pglite() instead of indexedDb()' },
  events: { default: 500_000, help: 'Events in the large log; the small one has a tenth' },
  entities: { default: 100_000, help: 'Entities in the large log; the small one has a tenth' },
  pending: { default: 20_000, help: 'Writes on each side of the long rebase; the short one has a tenth' },
  writes: { default: 300, help: 'Single writes to time' },
  runs: { default: 3, help: 'Runs of log and rebase; the other parts run once' },
  ...sharedFlags,
} satisfies Record<string, Flag>

type Setup = Values<typeof flags>

/** Each run has a server of its own, on a fresh copy of the log. */
async function measure(part: (typeof parts)[number], base: Omit<Rig, 'server'>, setup: Setup): Promise<Figures> {
  await using scope = new Scope()
  const { profiler } = base
  if (part === 'rebase')
    return await rebase(scope, { ...base, server: await startServer(scope, { profiler }) }, 'rebase', setup)
  const events = makeEvents(0, setup.events, 'seed', setup.entities)
  const log = { events, entities: setup.entities, hasSql: setup.pglite }
  const file = await seededDatabase(scope, events)
  const serverDiskBytes = statSync(file).size / events.length
  const rig = { ...base, server: syncServerAt((await serve(scope, ['--db', `sqlite:${file}`], profiler)).url) }
  if (part === 'memory') return await memoryOfCatchUp(scope, rig, log)
  if (part === 'link') return await slowCatchUp(scope, rig, log)
  return { ...(await lifeOfDevice(scope, rig, log, setup.writes)), serverDiskBytes }
}

export async function run(values: Setup): Promise<void> {
  const { events, entities, pending, pglite, profile } = values
  if ([events, entities, pending].some((size) => size % growth !== 0) || entities > events)
    throw new UsageError(
      `--events, --entities and --pending must be multiples of ${growth}, with an event for each entity.`,
    )
  const small = { ...values, events: events / growth, entities: entities / growth, pending: pending / growth }
  const contender = contenders[pglite ? 'pglite' : 'ledgerline']
  const name = pglite ? 'growth-pglite' : 'growth'
  const samples = new Samples(contender.title)
  await using scope = new Scope()
  const site = await serveApp(scope, { ...contender, minify: !profile })
  for (const part of values.parts) {
    const isTimed = part === 'log' || part === 'rebase'
    // The sizes take turns, so that a drift in the machine's speed falls on both.
    for (let run = 1; run <= (isTimed && !profile ? values.runs : 1); run++) {
      for (const [size, setup] of Object.entries({ small, large: values })) {
        const profiler = new Profiler(`${name}-${size}`, profile && isTimed)
        const base = { site, profiler, timeoutMs: values.timeout * 1000 }
        await samples.attempt(`${size} ${part}, run ${run}`, async () =>
          prefixed(size, await measure(part, base, setup)),
        )
        profiler.print()
      }
    }
  }
  publish(name, figureTable(growthRows(values), [samples]), [samples], { values, chromium: chromiumVersion() })
}
