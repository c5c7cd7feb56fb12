import { execFileSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { PeakMemory } from '../../e2e/incident-log/peak-memory.ts'
import { makeEvents } from '../harness/events.ts'
import type { Profiler } from '../harness/profiler.ts'
import { type Figures, quantile } from '../harness/samples.ts'
import type { Scope } from '../harness/scope.ts'
import { poll } from '../harness/time.ts'
import { push } from '../ledgerline/server.ts'
import { Listener } from './listener.ts'
import { openSpace } from './log.ts'
import type { Database } from './stores.ts'
import { checkResponse, pushRequest, Writer } from './writer.ts'

export interface LiveLoad {
  readonly connections: number
  readonly spaces: number
  readonly seconds: number
  /** Writes a second, to the spaces in turn. */
  readonly rate: number
}

const connectingAtOnce = 50
const maxWriters = 64
const spareFiles = 800
/** After the last write. A delivery that takes longer counts as missed. */
const maxDrainMs = 60_000
const tracedWrites = 3
export const tracedListeners = 100

/** Writes on a schedule, and gives the time from which each counts: a write that had to wait its turn pays for that. */
async function writeSteadily(scope: Scope, url: string, { spaces, seconds, rate }: LiveLoad): Promise<number[]> {
  const requests = makeEvents(0, seconds * rate, 'a').map((event) => pushRequest(`live-${event.n % spaces}`, [event]))
  // Each is used at least once a second, so that the server does not close it as idle.
  const writers = await Promise.all(
    Array.from({ length: Math.min(maxWriters, rate) }, () => Writer.connect(scope, url)),
  )
  const startMs = performance.now()
  const sentAtMs: number[] = []
  const write = async (writer: Writer, first: number): Promise<void> => {
    for (let n = first; n < requests.length; n += writers.length) {
      const dueAtMs = startMs + (n * 1000) / rate
      const waitMs = dueAtMs - performance.now()
      if (waitMs > 0) await sleep(waitMs)
      sentAtMs[n] = waitMs > 0 ? performance.now() : dueAtMs
      checkResponse(await writer.send(requests[n] as Buffer), 1)
    }
  }
  await Promise.all(writers.map(write))
  return sentAtMs
}

/** Wrangler's proxy holds four files open for each connection, and fails without a word when it has no more. */
function checkOpenFiles({ isNode }: Database, connections: number): void {
  const limit = Number(execFileSync('sh', ['-c', 'ulimit -n'], { encoding: 'utf8' }))
  const needed = connections * (isNode ? 1 : 4) + spareFiles
  if (limit < needed)
    throw new Error(`This needs ${needed} open files, and ulimit -n is ${limit}. Raise it, or lower --connections.`)
}

export async function holdConnections(
  scope: Scope,
  database: Database,
  profiler: Profiler,
  load: LiveLoad,
): Promise<Figures> {
  const { connections, spaces } = load
  checkOpenFiles(database, connections)
  const { url, child } = await database.start(scope, { profiler })
  const memory = scope.adopt(new PeakMemory(), async (sampler) => void (await sampler.stop()))
  memory.watch('server', [child.pid as number])
  for (let space = 0; space < spaces; space++) await openSpace(url, `live-${space}`)
  const listeners: Listener[] = []
  while (listeners.length < connections) {
    const connect = (_: unknown, index: number): Promise<Listener> =>
      Listener.connect(scope, url, `live-${(listeners.length + index) % spaces}`)
    listeners.push(
      ...(await Promise.all(
        Array.from({ length: Math.min(connectingAtOnce, connections - listeners.length) }, connect),
      )),
    )
  }

  const sentAtMs = await profiler.during('live', () => writeSteadily(scope, url, load))
  const writesTo = (space: number): number => Math.ceil((sentAtMs.length - space) / spaces)
  await poll(maxDrainMs, 'every connection to hear every write', () =>
    listeners.every((listener, index) => listener.has(1 + writesTo(index % spaces))),
  )
  const times = listeners.flatMap(({ heard }, index) => {
    const written = heard.slice(1)
    const own = new Set(written.map(({ n }) => n).filter((n) => n % spaces === index % spaces))
    if (own.size !== written.length) throw new Error("A live connection heard a write twice, or another space's.")
    return written.map(({ n, atMs }) => atMs - (sentAtMs[n] as number))
  })
  const { server: megabytes } = await memory.stop()
  return {
    deliveries: times.length,
    deliveryP50Ms: quantile(times, 0.5),
    deliveryP99Ms: quantile(times, 0.99),
    ...(database.isNode && megabytes ? { residentBytes: megabytes * 1e6 } : {}),
  }
}

/** How often the server serialises a write when one connection listens, and when many do. */
export async function countSerialising(scope: Scope, database: Database): Promise<Figures> {
  const server = await database.start(scope, { tracing: true })
  const write = (space: string, n: number): Promise<void> =>
    push(
      server.url,
      space,
      makeEvents(n, 1, 'a').map((event) => ({ ...event, key: `traced-${space}` })),
    )
  for (const [space, length] of Object.entries({ one: 1, many: tracedListeners, end: 1 })) {
    await openSpace(server.url, space)
    const listeners = await Promise.all(Array.from({ length }, () => Listener.connect(scope, server.url, space)))
    for (let n = 1; n <= tracedWrites; n++) {
      await write(space, n)
      await poll(maxDrainMs, 'every connection to hear a write', () =>
        listeners.every((listener) => listener.has(n + 1)),
      )
    }
  }
  // Output comes in order, so a line of the last space shows that all those of the others are in.
  await poll(maxDrainMs, 'the server to be seen serialising', () => server.output().includes('<seen end>'))
  const perWrite = (space: string): number => (server.output().split(`<seen ${space}>`).length - 1) / tracedWrites
  return { serialisedForOne: perWrite('one'), serialisedForMany: perWrite('many') }
}
