import { join } from 'node:path'
import type { LedgerEvent } from 'ledgerline'
import { cliPath, type Service, startService } from '../../e2e/support/processes.ts'
import { fetchJson, own, type StartServer, type SyncServer } from '../harness/contender.ts'
import type { TodoEvent } from '../harness/events.ts'
import type { Profiler } from '../harness/profiler.ts'
import type { Scope } from '../harness/scope.ts'

export interface Page {
  readonly events: LedgerEvent[]
  readonly cursor: string
  readonly head: number
  readonly more: boolean
}

const appendsPerSeedPush = 1000

/** The built `ledgerline serve`, deciding with the model. */
export async function serve(
  scope: Scope,
  flags: readonly string[],
  profiler?: Profiler,
  nodeFlags: readonly string[] = [],
): Promise<Service> {
  const command = [cliPath, 'serve', '--port', '0', '--model', join(import.meta.dirname, 'model.ts'), ...flags]
  const service = await own(
    scope,
    startService(process.execPath, [...nodeFlags, ...(profiler?.nodeFlags ?? []), ...command]),
  )
  await profiler?.addServer(scope, service)
  return service
}

/** One append for each event, as in real use. */
export function pushOf(events: readonly TodoEvent[]): object {
  const appends = events.map((input) => ({
    appendKey: crypto.randomUUID(),
    command: { name: 'todo.set', entityKey: input.key, input },
  }))
  return { appends }
}

export function checkCommitted(answer: { results?: { status: string }[] }, count: number): void {
  if (answer.results?.filter(({ status }) => status === 'committed').length === count) return
  throw new Error(`A push did not commit: ${JSON.stringify(answer).slice(0, 300)}`)
}

export async function push(url: string, space: string, events: readonly TodoEvent[]): Promise<void> {
  for (let at = 0; at < events.length; at += appendsPerSeedPush) {
    const batch = events.slice(at, at + appendsPerSeedPush)
    checkCommitted(await fetchJson(`${url}/v1/spaces/${space}/push`, pushOf(batch)), batch.length)
  }
}

export function syncServerAt(url: string): SyncServer {
  return {
    url,
    seed: (space, events) => push(url, space, events),
    count: async (space) => (await fetchJson<Page>(`${url}/v1/spaces/${space}/pull?limit=1`)).head,
  }
}

export const startServer: StartServer = async (scope, { profiler }) =>
  syncServerAt((await serve(scope, ['--db', `sqlite:${join(scope.folder(), 'ledger.db')}`], profiler)).url)
