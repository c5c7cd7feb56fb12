import { asError, type Failure, fromFailure } from '@ledgerline/shared'
import type { Spaces } from '../log/spaces.ts'
import { type Errand, errandFailed, toFetchArgs } from './errand.ts'
import type { ObjectNamespace, WorkerSocket } from './platform.ts'

/** The spaces as the Worker sees them: one Durable Object each, named after the space. */
export function objectSpaces(namespace: ObjectNamespace): Spaces {
  const ask = async <Answer>(
    errand: Errand,
    read: (response: Response) => Answer | Promise<Answer>,
    body?: string,
  ): Promise<Answer> => {
    try {
      const response = (await namespace.getByName(errand.space).fetch(...toFetchArgs(errand, body))) as Response
      if (response.status === errandFailed) throw fromFailure((await response.json()) as Failure)
      return await read(response)
    } catch (cause) {
      throw asError(cause, 'storage-failed', 'The Durable Object failed')
    }
  }
  return {
    push: (space, caller, body) => ask({ kind: 'push', space, caller }, (response) => response.text(), body),
    pull: (space, request) => ask({ kind: 'pull', space, request }, (response) => response.text()),
    call: (space, actor, call) => ask({ kind: 'call', space, actor, call }, (response) => response.json()),
    // A held pull waits here too, on a socket, so that it does not keep the object awake.
    async follow(space, request, send, signal) {
      const socketOf = (response: unknown): WorkerSocket => (response as { webSocket: WorkerSocket }).webSocket
      const socket = await ask({ kind: 'follow', space, request }, socketOf)
      await new Promise((ended) => {
        socket.addEventListener('message', ({ data }) => void send(data))
        for (const type of ['close', 'error']) socket.addEventListener(type, ended)
        signal.addEventListener('abort', ended)
        socket.accept()
        if (signal.aborted) ended(undefined)
      })
      if (socket.readyState !== socket.CLOSED) socket.close()
    },
    // There is no one storage to ask, and asking would wake an object.
    async checkHealth() {},
    async close() {},
  }
}
