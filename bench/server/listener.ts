import { once } from 'node:events'
import { WebSocket } from 'ws'
import type { TodoEvent } from '../harness/events.ts'
import type { Scope } from '../harness/scope.ts'
import type { Page } from '../ledgerline/server.ts'

/** A live connection to a space, from its start. */
export class Listener {
  /** The `n` of each event, in the order heard, and when it came. */
  readonly heard: { n: number; atMs: number }[] = []
  /** Set by a gap, a repeat, a problem from the server or the end of the connection. */
  fault: string | undefined

  /** Resolves when the first page has come. */
  static async connect(scope: Scope, url: string, space: string): Promise<Listener> {
    const socket = new WebSocket(`${url.replace('http', 'ws')}/v1/spaces/${space}/live`)
    scope.defer(() => socket.terminate())
    const listener = new Listener()
    const answered = Promise.withResolvers<void>()
    const fail = (fault: string): void => {
      listener.fault ??= fault
      answered.resolve()
    }
    socket.on('error', ({ message }) => fail(message)).on('close', (code) => fail(`it closed with code ${code}`))
    socket.on('message', (data) => {
      const atMs = performance.now()
      const { events }: Partial<Page> = JSON.parse(String(data))
      if (!events) fail(String(data))
      for (const { sequence, data } of events ?? []) {
        if (sequence !== listener.heard.push({ n: (data as TodoEvent).n, atMs }))
          fail(`sequence ${sequence} came out of turn`)
      }
      answered.resolve()
    })
    await once(socket, 'open')
    socket.send('{}')
    await answered.promise
    listener.has(0)
    return listener
  }

  /** Throws if it has had a fault. */
  has(events: number): boolean {
    if (this.fault) throw new Error(`A live connection failed: ${this.fault}.`)
    return this.heard.length >= events
  }
}
