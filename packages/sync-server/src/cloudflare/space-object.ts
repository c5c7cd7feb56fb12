import { messageOf, toFailure } from '@ledgerline/shared'
import { goingAway } from '../http/host.ts'
import { toCursor } from '../log/cursor.ts'
import { Ledger } from '../log/ledger.ts'
import { type PageRequest, type PageText, readPage } from '../log/pages.ts'
import type { Settings } from '../log/settings.ts'
import type { Config } from '../options.ts'
import { AlarmRunner } from './alarm-runner.ts'
import { type Errand, errandFailed, readErrand } from './errand.ts'
import { objectStorage } from './object-storage.ts'
import { type ObjectState, socketPair, type WorkerSocket } from './platform.ts'

/** All that is known of a socket. It is kept with the socket, so that the object can be evicted while it is open. */
interface Follower extends PageRequest {
  readonly space: string
  readonly sentChars: number
}

/**
 * The platform does not say when a socket's buffer has emptied. So a socket is closed once it has been sent this
 * much, which bounds what a client that stops reading can cost. One that does read connects again.
 */
const maxSentChars = 16 * 1024 * 1024

/** One space. It holds no timer and no request between calls, so it hibernates when idle. */
export class SpaceObject {
  readonly #state: ObjectState
  readonly #settings: Settings
  readonly #ledger: Ledger
  readonly #consumers: AlarmRunner
  #sending: Promise<void> = Promise.resolve()

  constructor(state: ObjectState, config: Config) {
    this.#state = state
    this.#settings = {
      ...config,
      storage: objectStorage(state.storage),
      pollIntervalMs: undefined,
      writesCaches: true,
    }
    this.#consumers = new AlarmRunner(this.#settings, state.storage)
    this.#ledger = new Ledger(this.#settings, () => {
      this.#catchUp(state.getWebSockets())
      this.#consumers.wake()
    })
  }

  alarm(): Promise<void> {
    return this.#consumers.run()
  }

  async fetch(request: Request): Promise<Response> {
    try {
      await this.#consumers.wakeIfBehind()
      return await this.#run(...(await readErrand(request)))
    } catch (thrown) {
      return Response.json(toFailure(thrown), { status: errandFailed })
    }
  }

  async #run(errand: Errand, body: string): Promise<Response> {
    const { space } = errand
    if (errand.kind === 'push') return new Response(await this.#ledger.push(space, errand.caller, body))
    if (errand.kind === 'call') return Response.json(await this.#ledger.call(space, errand.actor, errand.call))
    const { from, limit } = errand.request
    if (errand.kind === 'pull') return new Response(await this.#ledger.pull(space, errand.request))

    const first = await readPage(this.#settings, space, { from, limit })
    const [socket, response] = socketPair()
    this.#state.acceptWebSocket(socket)
    this.#send(socket, { space, from, limit, sentChars: 0 }, first)
    this.#catchUp([socket])
    return response
  }

  /** Gives where the socket then stands, unless it is spent. */
  #send(socket: WorkerSocket, follower: Follower, { json, end }: PageText): Follower | undefined {
    const next = { ...follower, from: end, sentChars: follower.sentChars + json.length }
    socket.send(json)
    socket.serializeAttachment(next)
    if (next.sentChars < maxSentChars) return next
    socket.close(goingAway)
    return undefined
  }

  #catchUp(sockets: readonly WorkerSocket[]): void {
    this.#sending = this.#sending.then(() => this.#sendNewPages(sockets))
  }

  async #sendNewPages(sockets: readonly WorkerSocket[]): Promise<void> {
    // Sockets at one cursor share one page.
    const pages = new Map<string, PageText>()
    for (const socket of sockets) {
      try {
        let follower = socket.deserializeAttachment() as Follower | undefined
        while (follower && socket.readyState === 1) {
          const { space, from, limit } = follower
          const key = `${toCursor(from)} ${limit}`
          const page = pages.get(key) ?? (await readPage(this.#settings, space, { from, limit }))
          if (!page.more) pages.set(key, page)
          if (page.end.sequence > from.sequence) follower = this.#send(socket, follower, page)
          if (!page.more) break
        }
      } catch (thrown) {
        this.#settings.log('warn', 'live page failed', { cause: messageOf(thrown) })
        this.webSocketClose(socket)
      }
    }
  }

  /** The Worker answers pings and sends nothing, so no message wakes the object. */
  webSocketMessage(): void {}

  webSocketClose(socket: WorkerSocket): void {
    try {
      socket.close(goingAway)
    } catch {
      // It is closed already.
    }
  }
}
