import { LedgerlineError, livePing, livePong } from '@ledgerline/shared'
import { admit, bearerToken, remainingMs } from '../access/gate.ts'
import { readCursor } from '../log/cursor.ts'
import { addListener, type Gateway } from './gateway.ts'
import { goingAway, type LiveSession, type LiveSocket, maxLiveMessageBytes } from './host.ts'
import { toProblem } from './problem.ts'
import { readGreeting } from './requests.ts'

const greetingTimeoutMs = 10_000
/** A browser sees a message only when it is whole, so pages are small enough to pass a slow link between pings. */
const maxLivePageEvents = 1000
/** A failure closes the socket with this plus its HTTP status. */
const failureCodeBase = 4000

/** Sends a space's pages down one socket, once its first message has shown who is listening and from where. */
export class LiveConnection implements LiveSession {
  readonly #gateway: Gateway
  readonly #space: string
  readonly #headers: Headers
  readonly #socket: LiveSocket
  readonly #ending = new AbortController()
  #cancelTimer: (() => void) | undefined
  /** Gives back its place among the strangers, and later among the listeners. */
  #release: (() => void) | undefined
  #greeted = false
  #pongUnsent = false

  constructor(gateway: Gateway, space: string, headers: Headers, socket: LiveSocket) {
    this.#gateway = gateway
    this.#space = space
    this.#headers = headers
    this.#socket = socket
    try {
      this.#release = gateway.strangers.take(1)
      this.#failAfter(
        greetingTimeoutMs,
        new LedgerlineError('invalid-request', `No first message came within ${greetingTimeoutMs} ms.`),
      )
    } catch (busy) {
      this.#fail(busy)
    }
  }

  #failAfter(delayMs: number, error: LedgerlineError): void {
    if (delayMs < Infinity) this.#cancelTimer = this.#gateway.runtime.setTimer(delayMs, () => this.#fail(error))
  }

  #fail(thrown: unknown): void {
    if (this.#ending.signal.aborted) return
    this.onClose()
    const problem = toProblem(thrown, this.#gateway.log)
    this.#gateway.log('info', 'live connection ended', { space: this.#space, code: problem.code })
    void this.#socket.send(JSON.stringify(problem))
    this.#socket.close(failureCodeBase + problem.status)
  }

  async #start(greeting: string): Promise<void> {
    const { spaces, limits, runtime } = this.#gateway
    const { signal } = this.#ending
    const { cursor, token = bearerToken(this.#headers) } = readGreeting(greeting.slice(0, maxLiveMessageBytes))
    const caller = await admit(this.#gateway, { space: this.#space, token, headers: this.#headers }, 'read')
    if (signal.aborted) return
    const asListener = addListener(this.#gateway)
    this.#release?.()
    this.#release = asListener
    this.#failAfter(
      remainingMs(caller, runtime),
      new LedgerlineError('unauthorized', 'The credentials have run out. Connect again.'),
    )
    const request = { from: readCursor(cursor), limit: Math.min(maxLivePageEvents, limits.maxRequestItems) }
    await spaces.follow(
      this.#space,
      request,
      async (page) => (signal.aborted ? undefined : this.#socket.send(page)),
      signal,
    )
    if (signal.aborted) return
    this.onClose()
    this.#socket.close(goingAway)
  }

  onMessage(text: string): void {
    if (this.#ending.signal.aborted) return
    if (text === livePing) {
      if (this.#pongUnsent) return
      this.#pongUnsent = true
      void this.#socket.send(livePong).then(() => {
        this.#pongUnsent = false
      })
    } else if (!this.#greeted) {
      this.#greeted = true
      this.#cancelTimer?.()
      this.#start(text).catch((thrown) => this.#fail(thrown))
    }
  }

  onClose(): void {
    this.#cancelTimer?.()
    this.#release?.()
    this.#release = undefined
    this.#ending.abort()
  }
}
