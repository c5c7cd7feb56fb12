import { LedgerlineError, liveAnswer, livePing, livePong, livePush } from '@ledgerline/shared'
import { admit, bearerToken, remainingMs } from '../access/gate.ts'
import { readCursor } from '../log/cursor.ts'
import { addListener, type Gateway } from './gateway.ts'
import { goingAway, type LiveSession, type LiveSocket, maxLiveMessageBytes, type RelayPush } from './host.ts'
import { toProblem } from './problem.ts'
import { readGreeting } from './requests.ts'

const greetingTimeoutMs = 10_000
/** A browser sees a message only when it is whole, so pages are small enough to pass a slow link between pings. */
const maxLivePageEvents = 1000
/** A failure closes the socket with this plus its HTTP status. */
const failureCodeBase = 4000
/** A longer answer to a push holds much of what others wrote, and is better sent compressed, over HTTP. */
const maxAnswerChars = 64 * 1024
const proxyHeader = /^(forwarded$|via$|x-forwarded-|x-real-ip$)/

/** Sends a space's pages down one socket, once its first message has shown who is listening and from where. */
export class LiveConnection implements LiveSession {
  readonly #gateway: Gateway
  readonly #space: string
  readonly #headers: Headers
  readonly #socket: LiveSocket
  readonly #relay: RelayPush | undefined
  readonly #ending = new AbortController()
  #cancelTimer: (() => void) | undefined
  /** Gives back its place among the strangers, and later among the listeners. */
  #release: (() => void) | undefined
  #greeted = false
  #pongUnsent = false
  /** Pushes have been offered, and the last one has been answered. */
  #takesPush = false
  #lastAnswer: Promise<void> | undefined

  constructor(gateway: Gateway, space: string, headers: Headers, socket: LiveSocket, relay?: RelayPush) {
    this.#relay = relay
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

  /** Only where a push needs nothing but its own token. An anonymous server may have a proxy for its only guard. */
  #mayPush(token: string | undefined): boolean {
    const { authenticate, loopbackOnly } = this.#gateway
    if (authenticate) return !!token
    return loopbackOnly && ![...this.#headers.keys()].some((name) => proxyHeader.test(name))
  }

  async #start(greeting: string): Promise<void> {
    const { spaces, limits, runtime } = this.#gateway
    const { signal } = this.#ending
    const { cursor, pushes, token: shown } = readGreeting(greeting.slice(0, maxLiveMessageBytes))
    const token = shown ?? bearerToken(this.#headers)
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
    this.#takesPush = pushes && this.#relay !== undefined && this.#mayPush(shown)
    if (this.#takesPush) void this.#socket.send(livePush)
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

  /** A push that fails gets an empty answer, so that the client sends it over HTTP and learns the cause there. */
  async #push(message: string): Promise<void> {
    this.#takesPush = false
    // A client that stops reading costs one answer of memory.
    await this.#lastAnswer
    const split = message.indexOf('\n')
    const token = message.slice(livePush.length + 1, split)
    const response = await this.#relay?.(token, message.slice(split + 1)).catch(() => undefined)
    const body = (await response?.text().catch(() => '')) ?? ''
    if (this.#ending.signal.aborted) return
    const isDone = response?.status === 200
    const fits = body.length <= maxAnswerChars
    this.#takesPush = true
    this.#lastAnswer = this.#socket.send(liveAnswer + (isDone && fits ? body : ''))
    if (isDone && !fits) void this.#socket.send(livePush)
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
    } else if (this.#takesPush && text.startsWith(`${livePush} `)) {
      void this.#push(text)
    }
  }

  onClose(): void {
    this.#cancelTimer?.()
    this.#release?.()
    this.#release = undefined
    this.#ending.abort()
  }
}
