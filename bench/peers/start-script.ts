import { join } from 'node:path'
import { startService } from '../../e2e/support/processes.ts'
import { fetchJson, own, type StartServer } from '../harness/contender.ts'

/** Runs the `server.ts` in a peer's folder as a process of its own. */
export function startScript(peer: string): StartServer {
  return async (scope, { variant = '' }) => {
    const args = [join(import.meta.dirname, peer, 'server.ts'), scope.folder(), variant]
    const { url } = await own(scope, startService(process.execPath, args))
    return {
      url,
      seed: (space, events) => fetchJson(`${url}/seed?space=${space}`, events),
      count: (space) => fetchJson(`${url}/count?space=${space}`),
    }
  }
}
