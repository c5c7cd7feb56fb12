import type { LiveSocket, Network } from '../../../../client/src/sync/transport.ts'
import type { WireCheck } from '../checks/wire-check.ts'
import type { MessageFault } from '../story.ts'
import type { Life } from './clock.ts'
import { type Answer, type Asked, ask, askInSmallPages, holdsAny, toResponse } from './exchange.ts'
import type { Scene } from './scene.ts'
import type { ServerProcess, Servers } from './servers.ts'
import { openSocket } from './socket.ts'

export interface Message extends Pick<MessageFault, 'route' | 'leg'> {
  arrive(): void
  /** The device learns that it did not get through. */
  fail(): void
  /** It did not get through, and nobody learns of that. */
  vanish?(): void
}

const slowShare = 0.3
const tooLarge: Answer = { status: 413, headers: { get: () => null }, text: 'Too large for this proxy' }

/** The way between one device and the servers. */
export class Connection {
  /** `offline` fails each message at once, and `silent` swallows it. */
  state: 'up' | 'offline' | 'silent' = 'up'
  blocksSockets = false
  /** The keys of appends that a proxy lets no push through with. */
  readonly blockedAppends = new Set<string>()
  armed: MessageFault[] = []
  /** The newest push over a socket, which the device may yet send again over HTTP. */
  socketPush: { readonly body: string; readonly restores: number } | undefined
  /** Messages that a fault is holding back. */
  delayed = 0
  readonly latencyMs: number
  readonly scene: Scene
  readonly check: WireCheck
  readonly #name: string
  readonly #servers: Servers
  readonly #random: () => number

  constructor(
    scene: Scene,
    name: string,
    servers: Servers,
    check: WireCheck,
    random: () => number,
    latencyMs?: number,
  ) {
    this.scene = scene
    this.check = check
    this.#name = name
    this.#servers = servers
    this.#random = random
    this.latencyMs = latencyMs ?? (10 + Math.floor(random() * 30)) * (random() < slowShare ? 6 : 1)
  }

  pickProcess(): ServerProcess {
    const { processes } = this.#servers
    return processes[Math.floor(this.#random() * processes.length)] as ServerProcess
  }

  /** Carries one message, unless a fault or a partition has other plans for it. */
  carry({ route, leg, arrive, fail, vanish }: Message): void {
    const { clock, narrator, log } = this.scene
    const index = this.state === 'up' ? this.armed.findIndex((next) => next.route === route && next.leg === leg) : -1
    const [fault] = index < 0 ? [] : this.armed.splice(index, 1)
    const fate = this.state === 'up' ? fault?.fate : this.state === 'offline' ? 'lost' : 'swallowed'
    const { restores } = log
    // No request lives as long as it takes to restore a database.
    const land = (): void => (restores === log.restores ? arrive() : fail())
    if (fault) narrator.onMessageFault(this.#name, fault)
    if (fate === 'swallowed') vanish?.()
    if (fate === 'lost') clock.after(this.latencyMs, fail)
    if (fate === undefined || fate === 'repeated') clock.after(this.latencyMs, land)
    if (fault && (fate === 'late' || fate === 'repeated')) {
      this.delayed++
      clock.after(this.latencyMs + fault.ms, () => {
        this.delayed--
        narrator.onLateArrival(this.#name, fault)
        land()
      })
    }
  }

  /** Gives nothing if the process has died meanwhile. */
  async answerOf({ life, app }: ServerProcess, asked: Asked): Promise<Answer | undefined> {
    if (holdsAny(asked, [...this.blockedAppends])) return tooLarge
    const { pageEvents } = this.scene.setup
    const answer = await (pageEvents ? askInSmallPages(app, asked, pageEvents) : ask(app, asked))
    if (!life.alive) return undefined
    this.check.onAnswer(asked, answer)
    return answer
  }

  async #serve(asked: Asked, reply: (answer: Answer) => void, fail: () => void): Promise<void> {
    const process = this.pickProcess()
    const forget = process.life.onEnd(() => this.scene.clock.after(this.latencyMs, fail))
    const answer = await this.answerOf(process, asked)
    forget()
    if (answer) reply(answer)
  }

  #fetch(tab: Life, url: string, { body, signal }: RequestInit): Promise<Response> {
    const route = body ? 'push' : 'pull'
    // Only a held pull ends when its sender gives up. Any other request runs on.
    const asked = { url, body: body as string | undefined, signal: (url.includes('wait=') && signal) || undefined }
    if (body && tab.alive) {
      // That second copy is part of the same request, so it does not outlive a restore either.
      const isOutlived = this.socketPush?.body === body && this.socketPush.restores !== this.scene.log.restores
      this.socketPush = undefined
      if (isOutlived) return Promise.reject(new TypeError('fetch failed'))
      this.check.onPush(asked)
    }
    return new Promise((resolve, reject) => {
      const fail = (): void => {
        if (!tab.alive) return
        this.check.onFailure()
        reject(new TypeError('fetch failed'))
      }
      const reply = (answer: Answer): void => {
        if (answer.status !== 200) this.check.onFailure()
        this.carry({ route, leg: 'answer', arrive: () => tab.alive && resolve(toResponse(answer)), fail })
      }
      const arrive = (): void => void this.#serve(asked, reply, fail).catch(this.scene.verdict.onThrown)
      if (tab.alive) this.carry({ route, leg: 'request', arrive, fail })
    })
  }

  /** Delivers an earlier push again, by choice one with an append that the device has given up. */
  echo(nth: number, givenUp: readonly string[]): void {
    const { narrator, verdict } = this.scene
    const { pushes } = this.check
    const harmful = pushes.filter((asked) => holdsAny(asked, givenUp))
    const asked = harmful.at(-1 - (nth % harmful.length)) ?? pushes.at(-1 - (nth % pushes.length))
    if (!asked?.body) return
    narrator.onEcho(this.#name, JSON.parse(asked.body).appends)
    const ignore = (): void => {}
    void this.#serve(asked, ignore, ignore).catch(verdict.onThrown)
  }

  networkOf(tab: Life): Network {
    return {
      fetch: (url, init) => this.#fetch(tab, url, init),
      openSocket: (url): LiveSocket => openSocket(this, tab, url),
    }
  }
}
