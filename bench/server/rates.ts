import { setTimeout as sleep } from 'node:timers/promises'
import { makeEvents, type TodoEvent } from '../harness/events.ts'
import type { Profiler } from '../harness/profiler.ts'
import type { Figures } from '../harness/samples.ts'
import { Scope } from '../harness/scope.ts'
import { timed } from '../harness/time.ts'
import { checkLog, openSpace } from './log.ts'
import type { Database } from './stores.ts'
import { checkResponse, pushRequest, Writer } from './writer.ts'

export interface Running {
  readonly url: string
  readonly database: Database
  readonly profiler: Profiler
}

interface Load {
  readonly writers: number
  readonly pushes: number
  readonly appendsPerPush: number
}

export const appendsPerBatch = 1000

function groupsOf({ pushes, appendsPerPush }: Load): TodoEvent[][] {
  return Array.from({ length: pushes }, (_, index) => makeEvents(index * appendsPerPush, appendsPerPush, 'a'))
}

/** Pushes to a new space. Requests are made before the clock starts, and answers are checked after it stops. */
async function pushRate(
  { url, profiler }: Running,
  load: Load,
  label?: string,
): Promise<{ rate: number; cpu: number }> {
  await using scope = new Scope()
  const [space, groups] = [crypto.randomUUID(), groupsOf(load)]
  await openSpace(url, space)
  const requests = groups.map((events) => pushRequest(space, events)).values()
  const writers = await Promise.all(Array.from({ length: load.writers }, () => Writer.connect(scope, url)))
  const responses: string[] = []
  const drain = async (writer: Writer): Promise<void> => {
    for (const request of requests) responses.push(await writer.send(request))
  }
  const measure = async (): Promise<{ rate: number; cpu: number }> => {
    const before = process.cpuUsage()
    const ms = await timed(() => Promise.all(writers.map(drain)))
    const { user, system } = process.cpuUsage(before)
    return { rate: (load.pushes * load.appendsPerPush * 1000) / ms, cpu: (user + system) / 1000 / ms }
  }
  const measured = await (label ? profiler.during(label, measure) : measure())
  for (const response of responses) checkResponse(response, load.appendsPerPush)
  await checkLog(url, space, groups.flat())
  return measured
}

/** Lets the server compile its hot code. */
export async function warmUp(running: Running, pushes: number): Promise<void> {
  await pushRate(running, { writers: 8, pushes, appendsPerPush: 5 })
}

export async function batchRates(running: Running, pushes: number): Promise<Figures> {
  const { url, database } = running
  const load = { writers: 1, pushes, appendsPerPush: appendsPerBatch }
  const { rate } = await pushRate(running, load, 'batches')
  const [space, groups] = [crypto.randomUUID(), groupsOf(load)]
  await openSpace(url, space)
  const bareMs = await database.insertBare(url, space, groups)
  // Inserts into SQLite block this thread, which must notice any idle connection that the server closed meanwhile.
  await sleep(100)
  await checkLog(url, space, groups.flat())
  return { batchedRate: rate, bareRate: (pushes * appendsPerBatch * 1000) / bareMs }
}

export async function writerRates(running: Running, writers: number, pushes: number): Promise<Figures> {
  const one = await pushRate(running, { writers: 1, pushes: Math.ceil(pushes / 5), appendsPerPush: 1 }, 'one-writer')
  const many = await pushRate(running, { writers, pushes, appendsPerPush: 1 }, 'many-writers')
  return { oneWriterRate: one.rate, manyWritersRate: many.rate, generatorCpu: many.cpu }
}
