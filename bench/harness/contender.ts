import type { Service } from '../../e2e/support/processes.ts'
import type { TodoEvent } from './events.ts'
import type { Profiler } from './profiler.ts'
import type { Scope } from './scope.ts'
import type { Site } from './site.ts'
import { poll } from './time.ts'

export interface SyncServer {
  readonly url: string
  /** Writes to an empty space, as another device would. */
  seed(space: string, events: readonly TodoEvent[]): Promise<void>
  count(space: string): Promise<number>
}

export interface ServerSetup {
  readonly variant?: string
  readonly profiler?: Profiler
}

export type StartServer = (scope: Scope, setup: ServerSetup) => Promise<SyncServer>

/** One contender, built and running. */
export interface Rig {
  readonly site: Site
  readonly server: SyncServer
  readonly profiler: Profiler
  /** For any one step. */
  readonly timeoutMs: number
}

export async function own(scope: Scope, starting: Promise<Service>): Promise<Service> {
  const service = await starting
  const stop = async (): Promise<void> => void (await service.stop('SIGKILL'))
  // A time-out or an interruption may have come while it started.
  if (scope.disposed) await stop()
  return scope.adopt(service, stop)
}

/** Waits until the server has this many events, and throws if it has more. */
export async function serverHolds({ server, timeoutMs }: Rig, space: string, count: number): Promise<void> {
  let held = 0
  await poll(timeoutMs, `the server to hold ${count} events`, async () => {
    held = await server.count(space)
    return held >= count
  })
  if (held !== count) throw new Error(`The server holds ${held} events, and should hold ${count}.`)
}

export async function fetchJson<Answer>(url: string, body?: unknown): Promise<Answer> {
  const response = await fetch(url, body === undefined ? {} : { method: 'POST', body: JSON.stringify(body) })
  if (response.ok) return response.json()
  throw new Error(`${url} answered ${response.status}: ${(await response.text()).slice(0, 300)}`)
}
