import { checkSpace, type ErrorCode, isCount, LedgerlineError, protocolVersion } from '@ledgerline/shared'
import type { SyncServer } from '../create-server.ts'
import { inspectorHeaders } from './page.ts'

/** The request was in order, and the model has no state to give. */
const withoutState: readonly ErrorCode[] = ['unknown-entity', 'model-error', 'upgrade-needed']

/**
 * Asks for one of the entity's events with the caller's own headers and host. So a state passes every check that
 * reading does (origin, host, token, rate), and there is no second copy of them to fall behind.
 */
function askToRead(
  server: SyncServer,
  request: Request,
  space: string,
  entity: string,
  entityKey: string,
): Promise<Response> {
  const query = new URLSearchParams({ entity, entityKey, limit: '1' })
  const url = new URL(`/v${protocolVersion}/spaces/${encodeURIComponent(space)}/events?${query}`, request.url)
  const headers = new Headers(request.headers)
  headers.delete('accept-encoding')
  return Promise.resolve(server.fetch(new Request(url, { headers })))
}

/** Adds `GET /inspector/state`: an entity's state at a version. It is the page's own, and no part of the protocol. */
export function addStateRoute(server: SyncServer): void {
  server.get('/inspector/state', async (context) => {
    const { space: named, entity = '', entityKey = '', version: digits = '' } = context.req.query()
    const space = checkSpace(named, Infinity)
    const version = /^\d+$/.test(digits) ? Number(digits) : undefined
    if (!isCount(version)) throw new LedgerlineError('invalid-request', 'version must be a whole number, 0 or more.')
    const admission = await askToRead(server, context.req.raw, space, entity, entityKey)
    if (admission.status !== 200) return admission
    const answer = (body: object): Response => Response.json(body, { headers: inspectorHeaders })
    try {
      return answer({ state: (await server.space(space).getAt(entity, entityKey, { version })).state })
    } catch (thrown) {
      if (!(thrown instanceof LedgerlineError)) throw thrown
      if (thrown.code === 'no-model')
        return answer({ unavailable: 'States are folded by the model. Start the server with --model.' })
      if (withoutState.includes(thrown.code)) return answer({ unavailable: thrown.message })
      throw thrown
    }
  })
}
