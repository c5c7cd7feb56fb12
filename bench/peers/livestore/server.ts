import { once } from 'node:events'
import { join } from 'node:path'
import { startWorker } from '../../../e2e/support/runtimes.ts'
import { fetchJson, own, type StartServer } from '../../harness/contender.ts'
import type { TodoEvent } from '../../harness/events.ts'

/** The most that its server takes. */
const eventsPerPush = 100
const answerTimeoutMs = 30_000

/** Pushes over LiveStore's own protocol. */
async function seed(url: string, storeId: string, events: readonly TodoEvent[]): Promise<void> {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/?storeId=${storeId}&transport=ws`)
  const next = async (type: string): Promise<MessageEvent<string>> =>
    (await once(socket, type, { signal: AbortSignal.timeout(answerTimeoutMs) }))[0]
  await next('open')
  for (let at = 0; at < events.length; at += eventsPerPush) {
    const batch = events.slice(at, at + eventsPerPush).map((args, index) => {
      const place = { seqNum: at + index + 1, parentSeqNum: at + index }
      return { name: 'v1.TodoSet', args, ...place, clientId: 'other', sessionId: 'other' }
    })
    const payload = { storeId, batch, backendId: { _tag: 'None' } }
    socket.send(JSON.stringify({ _tag: 'Request', id: String(at + 1), tag: 'SyncWsRpc.Push', payload, headers: [] }))
    const { data } = await next('message')
    if (JSON.parse(data).exit?._tag !== 'Success') throw new Error(`LiveStore refused a push: ${data.slice(0, 300)}`)
  }
  socket.close()
}

export const startLiveStore: StartServer = async (scope) => {
  const config = join(import.meta.dirname, 'wrangler.jsonc')
  const { url } = await own(scope, startWorker({ config, folder: scope.folder() }))
  return {
    url,
    seed: (space, events) => seed(url, space, events),
    count: (space) => fetchJson(`${url}/count?space=${space}`),
  }
}
