import {
  asError,
  LedgerlineError,
  livePing,
  livePong,
  type Page,
  type Result,
  type Runtime,
  spaceUrl,
} from '@ledgerline/shared'
import { endOf, type From, readObject, readPage, readResults, toHttpFailure } from './answers.ts'
import type { Batch } from './batch.ts'
import { reserveConnection } from './connection-budget.ts'
import { SocketPushes } from './socket-pushes.ts'

export type LiveSocket = Pick<WebSocket, 'send' | 'close' | 'onopen' | 'onmessage' | 'onclose' | 'onerror'>

/** The device's way out. The engine does no I/O but through this and its storage. */
export interface Network {
  fetch(url: string, init: RequestInit): Promise<Response>
  /** Throws where the runtime has no WebSocket. */
  openSocket(url: string): LiveSocket
  /** Where connections are scarce: asks to keep one waiting. Gives what gives it back, or nothing if none is spare. */
  reserve?(url: string): Promise<(() => void) | undefined>
}

export const systemNetwork: Network = {
  fetch: (url, init) => fetch(url, init),
  openSocket: (url) => new WebSocket(url),
  reserve: reserveConnection,
}

export interface Endpoint {
  readonly url: string
  readonly space: string
  readonly actor: string
  /** How long the server may stay silent. */
  readonly timeoutMs: number
  readonly getToken: () => Promise<string | undefined>
}

/** A pull under way. */
export interface Pull {
  /** The next page's cursor, as soon as the answer hints at one. It is not checked. */
  readonly following: Promise<string | undefined>
  read(from: From): Promise<Page>
}

/** Longer pages raise a worker's peak memory. */
const maxPageEvents = 3000
/** An upload shows no progress, so its time-out allows for a link this slow. */
const slowestUploadBytesPerMs = 16
const maxHandshakeMs = 5000
const notForHeaders = /[^\t -~\x80-\xff]/

/** Drops white space at its ends, as a header would. The error that `fetch` gives for a bad one quotes it. */
function readToken(given: string | undefined): string | undefined {
  const token = given ? `${given}`.trim() : undefined
  if (!token || !notForHeaders.test(token)) return token
  const message = 'The token holds a line break or another character that an HTTP header cannot hold.'
  throw new LedgerlineError('unauthorized', message)
}

/** Gives a request a deadline that moves while data flows. */
class Watchdog {
  readonly #controller = new AbortController()
  readonly signal = this.#controller.signal
  /** Rejects with the cause when the request is given up. */
  readonly failed: Promise<never>
  readonly #runtime: Runtime
  readonly #parent: AbortSignal
  #cancel: (() => void) | undefined

  constructor(runtime: Runtime, parent: AbortSignal) {
    this.#runtime = runtime
    this.#parent = parent
    this.failed = new Promise((_, reject) => this.signal.addEventListener('abort', () => reject(this.signal.reason)))
    this.failed.catch(() => {})
    parent.addEventListener('abort', this.stop)
    if (parent.aborted) this.stop()
  }

  allow(ms: number): void {
    this.#cancel?.()
    if (this.signal.aborted) return
    const message = `The server was silent for ${Math.round(ms)} ms.`
    this.#cancel = this.#runtime.setTimer(ms, () => this.#controller.abort(new LedgerlineError('timeout', message)))
  }

  stop = (): void => {
    this.#cancel?.()
    this.#parent.removeEventListener('abort', this.stop)
    this.#controller.abort(new LedgerlineError('network', 'The request was called off.'))
  }
}

/** The wire protocol, with time-outs. Every answer that it gives has been checked. */
export class Transport {
  readonly #endpoint: Endpoint
  readonly #network: Network
  readonly #runtime: Runtime
  #socketPushes: SocketPushes | undefined

  constructor(endpoint: Endpoint, network: Network, runtime: Runtime) {
    this.#endpoint = endpoint
    this.#network = network
    this.#runtime = runtime
  }

  #url(route: string): string {
    const { url, space } = this.#endpoint
    return `${spaceUrl(url, space)}/${route}`
  }

  /** Asked for anew each time, so an expired token is never used twice. */
  async #token(watchdog: Watchdog): Promise<string | undefined> {
    watchdog.allow(this.#endpoint.timeoutMs)
    try {
      return readToken(await Promise.race([this.#endpoint.getToken(), watchdog.failed]))
    } catch (cause) {
      const problem = cause === watchdog.signal.reason ? new Error('it gave no answer in time') : cause
      throw asError(problem, 'unauthorized', 'The token function failed')
    }
  }

  async #request(
    route: string,
    body: string | undefined,
    extraMs: number,
    signal: AbortSignal,
    onStart?: (text: string) => void,
  ): Promise<string> {
    const { timeoutMs, url } = this.#endpoint
    const watchdog = new Watchdog(this.#runtime, signal)
    const exchange = async (token: string | undefined): Promise<string> => {
      watchdog.allow(timeoutMs + extraMs)
      const bySocket = body && this.#socketPushes?.push(token, body)
      if (bySocket) {
        const answer = await bySocket
        if (answer) return answer
        watchdog.signal.throwIfAborted()
        watchdog.allow(timeoutMs + extraMs)
      }
      const response = await this.#network.fetch(this.#url(route), {
        method: body ? 'POST' : 'GET',
        headers: {
          ...(body && { 'content-type': 'application/json' }),
          ...(token && { authorization: `Bearer ${token}` }),
        },
        body,
        // No cache keeps the answer to a POST, and `no-store` would make Chromium repeat its CORS preflight each time.
        ...(!body && { cache: 'no-store' }),
        redirect: 'manual',
        signal: watchdog.signal,
      })
      const reader = response.body?.getReader()
      const decoder = new TextDecoder()
      let text = ''
      for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
        watchdog.allow(timeoutMs)
        const part = decoder.decode(chunk.value, { stream: true })
        if (!text) onStart?.(part)
        text += part
      }
      if (response.status !== 200) throw toHttpFailure(response, text)
      return text
    }
    try {
      return await Promise.race([exchange(await this.#token(watchdog)), watchdog.failed])
    } catch (cause) {
      throw asError(cause, 'network', `Cannot reach ${url}, or it does not allow this page's origin`)
    } finally {
      watchdog.stop()
    }
  }

  pull(cursor: string | null, waitSeconds: number, signal: AbortSignal): Pull {
    const query = new URLSearchParams({ limit: `${maxPageEvents}`, format: 'blocks' })
    if (cursor !== null) query.set('cursor', cursor)
    if (waitSeconds > 0) query.set('wait', `${waitSeconds}`)
    let answer: Promise<string>
    const following = new Promise<string | undefined>((resolve) => {
      const hint = (start = ''): void => resolve(/^{"cursor":"([\w-]+)","more":true/.exec(start)?.[1])
      const giveUp = (): void => hint()
      answer = this.#request(`pull?${query}`, undefined, waitSeconds * 1000, signal, hint)
      answer.then(giveUp, giveUp)
    })
    return { following, read: async (from) => readPage(readObject(await answer), from) }
  }

  /** A pull that waits for events, if a connection can be spared for that. `onEnd` is told when the waiting ends. */
  async poll(from: From, waitSeconds: number, signal: AbortSignal, onEnd?: () => void): Promise<Page> {
    const { reserve } = this.#network
    const release = await reserve?.(this.#endpoint.url)
    const pull = this.pull(from.cursor, release || !reserve ? waitSeconds : 0, signal)
    void pull.following.then(onEnd)
    return pull.read(from).finally(release)
  }

  async push(
    { appends, texts, bytes }: Batch,
    from: From,
    signal: AbortSignal,
  ): Promise<{ results: Result[]; page: Page }> {
    const body = `{"cursor":${JSON.stringify(from.cursor)},"actor":${JSON.stringify(this.#endpoint.actor)},"format":"blocks","appends":[${texts.join(',')}]}`
    const answer = readObject(await this.#request('push', body, bytes / slowestUploadBytesPerMs, signal))
    const appendKeys = appends.map(({ appendKey }) => appendKey)
    return { results: readResults(answer, appendKeys), page: readPage(answer, from) }
  }

  /**
   * Passes on pages from a WebSocket until it closes, fails or goes silent. Never rejects.
   * Gives `expired` if it worked until the server said that its credentials had run out.
   */
  async listen(
    start: From,
    signal: AbortSignal,
    on: { page(page: Page): void; pong(): void },
  ): Promise<'expired' | 'lost'> {
    const { timeoutMs } = this.#endpoint
    const watchdog = new Watchdog(this.#runtime, signal)
    let socket: LiveSocket | undefined
    let cancelPing: (() => void) | undefined
    let from = start
    let end: 'expired' | 'lost' = 'lost'
    let hasWorked = false
    const pushes = new SocketPushes((text) => socket?.send(text), this.#runtime, timeoutMs)
    this.#socketPushes = pushes
    // Browsers cannot send ping frames, and do not notice a dead peer by themselves.
    const ping = (): void => {
      socket?.send(livePing)
      watchdog.allow(timeoutMs)
    }
    const receive = (text: string): void => {
      cancelPing?.()
      cancelPing = this.#runtime.setTimer(timeoutMs, ping)
      watchdog.allow(timeoutMs * 2)
      if (text === livePong) on.pong()
      else if (!pushes.hear(text)) {
        const message = readObject(text)
        if (hasWorked && message.code === 'unauthorized') end = 'expired'
        const page = readPage(message, from)
        hasWorked = true
        from = endOf(page, from)
        on.page(page)
      }
    }
    try {
      const token = await this.#token(watchdog)
      watchdog.allow(Math.min(timeoutMs, maxHandshakeMs))
      socket = this.#network.openSocket(this.#url('live').replace(/^http/, 'ws'))
      socket.onopen = () => socket?.send(JSON.stringify({ token, cursor: start.cursor, pushes: true }))
      socket.onclose = socket.onerror = watchdog.stop
      socket.onmessage = ({ data }) => {
        try {
          if (!watchdog.signal.aborted) receive(data)
        } catch {
          watchdog.stop()
        }
      }
      await watchdog.failed
    } catch {
      // A browser does not say why a socket failed. The pull that follows finds the cause, and reports it.
    }
    watchdog.stop()
    cancelPing?.()
    pushes.close()
    socket?.close()
    return end
  }
}
