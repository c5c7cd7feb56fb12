import { type Failure, fromFailure, LedgerlineError, toFailure } from '@ledgerline/shared'
import { storeClosed } from '../engine/endings.ts'
import type { AnyTopic, Engine, Notice } from '../engine/engine.ts'
import { applyPatch } from '../engine/patch.ts'
import type { Status } from '../results.ts'
import type { Link, Method } from './link.ts'

interface Subscription {
  readonly topic: AnyTopic
  readonly listener: (value: never) => void
  readonly onError: ((error: LedgerlineError) => void) | undefined
  value?: unknown
}

function isStatus(topic: AnyTopic): boolean {
  return 'kind' in topic && topic.kind === 'status'
}

/** One listener's mistake must not keep the others from hearing. */
function tell<Value>(listener: (value: Value) => void, value: Value): void {
  try {
    listener(value)
  } catch (thrown) {
    ;(globalThis.reportError ?? console.error)(thrown)
  }
}

/** The page's side of an engine: calls that always settle, and watchers. */
export class Connection {
  link: Link | undefined
  /** Aborts when no more calls are taken; its reason says why. */
  readonly ended: AbortSignal
  readonly #ending = new AbortController()
  readonly #unanswered = new Set<(error: LedgerlineError) => void>()
  readonly #subscriptions = new Map<number, Subscription>()
  /** What is wrong with this tab alone, which the engine's status cannot know. */
  #advice: Failure | undefined
  #lastId = 0
  #closed: Promise<void> | undefined

  constructor() {
    this.ended = this.#ending.signal
  }

  call<Name extends Method>(method: Name, ...args: Parameters<Engine[Name]>): ReturnType<Engine[Name]> {
    return new Promise((resolve, reject) => {
      this.ended.throwIfAborted()
      this.#unanswered.add(reject)
      this.link
        ?.call(method, args)
        .then(resolve, reject)
        .finally(() => this.#unanswered.delete(reject))
    }) as ReturnType<Engine[Name]>
  }

  watch(topic: AnyTopic, listener: Subscription['listener'], onError: Subscription['onError']): () => void {
    if (typeof listener !== 'function')
      throw new LedgerlineError('invalid-options', 'A watcher needs a function to call.')
    const id = ++this.#lastId
    this.#subscriptions.set(id, { topic, listener, onError })
    this.call('watch', id, topic).catch(
      (error) => this.#subscriptions.delete(id) && tell(onError ?? console.error, error),
    )
    return () => this.#unwatch(id)
  }

  #unwatch(id: number): void {
    if (this.#subscriptions.delete(id)) this.call('unwatch', id).catch(() => {})
  }

  notify = (notice: Notice): void => {
    for (const [id, reading] of notice) {
      const subscription = this.#subscriptions.get(id)
      if (!subscription) continue
      if ('failure' in reading) {
        this.#unwatch(id)
        tell(subscription.onError ?? console.error, fromFailure(reading.failure))
        continue
      }
      subscription.value =
        'patch' in reading ? applyPatch(subscription.value as unknown[], reading.patch) : reading.value
      this.#show(subscription)
    }
  }

  #show({ topic, listener, value }: Subscription): void {
    // The next patch needs the list as it is, whatever the listener does to its own.
    const copy = Array.isArray(value) ? [...value] : value
    tell(listener, (isStatus(topic) ? this.withAdvice(value as Status) : copy) as never)
  }

  withAdvice(status: Status): Status {
    return this.#advice ? { ...status, lastError: this.#advice } : status
  }

  advise = (advice: Failure | undefined): void => {
    if (advice === this.#advice) return
    this.#advice = advice
    for (const subscription of this.#subscriptions.values())
      if (isStatus(subscription.topic) && subscription.value) this.#show(subscription)
  }

  #release(error: LedgerlineError): void {
    this.link?.dispose()
    for (const reject of this.#unanswered) reject(error)
    this.#unanswered.clear()
  }

  onFailure = (error: LedgerlineError): void => {
    this.#ending.abort(error)
    this.#release(error)
    for (const { topic, listener, onError, value } of this.#subscriptions.values()) {
      const dead = {
        connection: 'offline',
        live: null,
        synced: false,
        catchUp: null,
        lastError: toFailure(error),
      } as const
      if (isStatus(topic) && value) tell(listener, { ...(value as Status), ...dead } as never)
      if (onError) tell(onError, error)
    }
    this.#subscriptions.clear()
  }

  close(): Promise<void> {
    this.#closed ??= this.#close()
    return this.#closed
  }

  async #close(): Promise<void> {
    const error = storeClosed()
    const closing = this.call('close')
    this.#ending.abort(error)
    this.#subscriptions.clear()
    // An engine that has died is closed enough.
    await closing.catch(() => {})
    this.#release(error)
  }
}
