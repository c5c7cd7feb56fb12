import { anonymousActor, type LedgerlineError, messageOf, systemRuntime } from '@ledgerline/shared'
import { endOf, type From, HttpFailure, readObject, toHttpFailure } from '../../sync/answers.ts'
import { Backoff, wait } from '../../sync/backoff.ts'
import { systemNetwork, Transport } from '../../sync/transport.ts'
import type { Chain } from '../data/chain.ts'
import { HeldLog } from '../data/held-log.ts'
import type { Label, Source, StateAt } from '../data/source.ts'

export interface Access {
  /** The server's root, with its closing slash. */
  readonly url: string
  readonly space: string
  readonly token: string | undefined
}

const timeoutMs = 15_000
const pollSeconds = 25
const firstRetryMs = 500
const maxRetryMs = 10_000
/** Between two empty answers, for when a poll is not held. */
const minPollGapMs = 1000
const beginning: From = { sequence: 0, cursor: null }

export function isRefusal(thrown: unknown): thrown is HttpFailure {
  return thrown instanceof HttpFailure && (thrown.status === 401 || thrown.status === 403)
}

/** A space on a server, read through the routes that any device uses. */
export class ServerSource extends EventTarget implements Source {
  readonly space: string
  readonly log = new HeldLog()
  readonly pending = []
  head: number | undefined
  readonly #access: Access
  readonly #transport: Transport
  readonly #ended: AbortSignal
  #from = beginning
  #failure: string | undefined
  #wasReplaced = false

  constructor(access: Access, ended: AbortSignal) {
    super()
    const { url, space, token } = access
    const endpoint = { url, space, actor: anonymousActor, timeoutMs, getToken: async () => token }
    this.space = space
    this.#access = access
    this.#transport = new Transport(endpoint, systemNetwork, systemRuntime)
    this.#ended = ended
  }

  get connection(): Label {
    return this.#failure ? { tone: 'bad', text: 'No connection' } : { tone: 'good', text: 'Live' }
  }

  get notices(): Label[] {
    const notices: Label[] = this.#failure ? [{ tone: 'bad', text: this.#failure }] : []
    if (this.#wasReplaced) notices.push({ tone: 'pending', text: 'The server lost data, and this is its new log.' })
    return notices
  }

  /** Reads one page, waiting for it if there is nothing to catch up on. Gives whether it waited for nothing. */
  async read(): Promise<boolean> {
    const waits = this.head === this.log.sequence && !this.#failure
    const page = await (waits
      ? this.#transport.poll(this.#from, pollSeconds, this.#ended)
      : this.#transport.pull(this.#from.cursor, 0, this.#ended).read(this.#from))
    this.log.add(page.events)
    this.#from = endOf(page, this.#from)
    this.head = page.head
    this.#failure = undefined
    return waits && page.events.length === 0
  }

  /** Follows the log until it is ended, or until the server refuses the reader: then it gives the refusal. */
  async follow(): Promise<HttpFailure | undefined> {
    const backoff = new Backoff(systemRuntime, firstRetryMs, maxRetryMs)
    while (!this.#ended.aborted) {
      let restMs = 0
      try {
        if (await this.read()) restMs = minPollGapMs
        backoff.reset()
      } catch (thrown) {
        if (isRefusal(thrown)) return thrown
        if ((thrown as LedgerlineError).code === 'diverged') this.#startOver()
        else this.#failure = messageOf(thrown)
        restMs = Math.max(backoff.nextMs(), thrown instanceof HttpFailure ? thrown.retryAfterMs : 0)
      }
      this.dispatchEvent(new Event('change'))
      if (restMs > 0) await wait(systemRuntime, restMs, this.#ended)
    }
    return undefined
  }

  #startOver(): void {
    this.log.clear()
    this.head = undefined
    this.#from = beginning
    this.#wasReplaced = true
  }

  async stateAt({ entity, entityKey }: Chain, version: number): Promise<StateAt> {
    const { url, space, token } = this.#access
    const query = new URLSearchParams({ space, entity, entityKey, version: `${version}` })
    const response = await fetch(`${url}inspector/state?${query}`, {
      headers: token ? { authorization: `Bearer ${token}` } : {},
      redirect: 'manual',
      signal: AbortSignal.any([this.#ended, AbortSignal.timeout(timeoutMs)]),
    })
    const text = await response.text()
    if (!response.ok) throw toHttpFailure(response, text)
    const { state, unavailable } = readObject(text)
    if (typeof unavailable === 'string') throw new Error(unavailable)
    return { state }
  }
}
