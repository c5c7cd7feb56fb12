import { entityId, type Failure, type LedgerlineError, quote, type Result, showEntity } from '@ledgerline/shared'
import type { Outbox } from '../ledger/outbox.ts'
import type { Settings } from '../ledger/settings.ts'
import type { Pending } from '../storage/records.ts'
import { HttpFailure } from './answers.ts'
import { Backoff } from './backoff.ts'
import { type Batch, type Keys, nextBatch } from './batch.ts'

/** Under the 1 MB that many proxies allow by default. */
const maxBatchBytes = 960_000
const firstHoldMs = 500
const maxHoldMs = 60_000
const stalesBeforeHandOver = 2
const stalesBeforeHold = 4
const loneFailuresBeforeHold = 3

/** Chooses what to push, and learns from the answers: how much passes, and which appends to set aside for a while. */
export class PushPolicy {
  readonly #outbox: Outbox
  readonly #settings: Settings
  readonly #onRelease: () => void
  readonly #backoff: Backoff
  /** Why each append is set aside. It keeps its entry while it is tried again. */
  readonly #held = new Map<string, Failure>()
  /** Those of them that wait for the timer. */
  readonly #waiting = new Set<string>()
  /** Appends that failed to pass even by themselves. They go alone, so that they take no others down. */
  readonly #suspects = new Set<string>()
  readonly #bare = new Set<string>()
  /** How many pushes in a row found each entity stale. */
  #stales = new Map<string, number>()
  #cancelWait: (() => void) | undefined
  #maxBytes: number
  #ceilingBytes: number
  #loneFailures = 0
  #lastWasRetry = false

  constructor(outbox: Outbox, settings: Settings, onRelease: () => void) {
    this.#outbox = outbox
    this.#settings = settings
    this.#onRelease = onRelease
    this.#backoff = new Backoff(settings.runtime, firstHoldMs, maxHoldMs)
    this.#maxBytes = this.#ceilingBytes = Math.min(maxBatchBytes, settings.limits.maxRequestBytes / 2)
  }

  get held(): ReadonlyMap<string, Failure> {
    return this.#held
  }

  next(): Batch | undefined {
    const rules = { maxBytes: this.#maxBytes, limits: this.#settings.limits, alone: this.#suspects, bare: this.#bare }
    const without = (held: Keys): Batch | undefined => nextBatch(this.#outbox.inOrder(), { ...rules, held })
    // Held appends come first in the outbox, so they get only every other turn.
    const batch = (this.#lastWasRetry && without(this.#held)) || without(this.#waiting)
    this.#lastWasRetry = batch?.appendKeys.some((key) => this.#held.has(key)) ?? this.#lastWasRetry
    return batch
  }

  /** Lets the held appends be tried again now. */
  release(): void {
    this.#cancelWait?.()
    this.#cancelWait = undefined
    this.#waiting.clear()
  }

  forget(appendKey: string): void {
    for (const keys of [this.#bare, this.#suspects, this.#waiting]) keys.delete(appendKey)
    if (!this.#held.delete(appendKey) || this.#held.size > 0) return
    this.#backoff.reset()
    this.release()
  }

  #hold(appendKey: string, failure: Failure): void {
    this.#held.set(appendKey, failure)
    this.#waiting.add(appendKey)
    this.#cancelWait ??= this.#settings.runtime.setTimer(this.#backoff.nextMs(), () => {
      this.release()
      this.#onRelease()
    })
  }

  /** Call this once the results have been applied. Gives the entities whose commands the server should now decide. */
  answered(results: readonly Result[]): string[] {
    this.#loneFailures = 0
    this.#maxBytes = Math.min(this.#maxBytes * 2, this.#ceilingBytes)
    const stales = new Map([...this.#stales].filter(([id]) => this.#outbox.lane(id)))
    const handOver: string[] = []
    for (const result of results) {
      const append = this.#outbox.get(result.appendKey)
      if (!append) continue
      const { appendKey, command } = append
      this.#suspects.delete(appendKey)
      if (result.status === 'stale') {
        const ids = append.writes.map(entityId)
        const count = 1 + ids.reduce((most, id) => Math.max(most, this.#stales.get(id) ?? 0), 0)
        for (const id of ids) stales.set(id, count)
        if (result.canDecide && count >= stalesBeforeHandOver) for (const id of ids) handOver.push(id)
        this.#onStale(append, count, result.canDecide === true)
      } else if (result.status === 'deferred') {
        const what = command ? `the command ${quote(command.name)}` : 'an append'
        this.#hold(appendKey, {
          code: 'deferred',
          message: `The server's model cannot decide ${what} yet. It stays pending.`,
        })
      } else if (result.status === 'blocked') {
        this.#held.delete(appendKey)
      } else {
        this.#hold(appendKey, {
          code: 'bad-answer',
          message: 'The server accepted an append that its log does not show.',
        })
      }
    }
    this.#stales = stales
    return handOver
  }

  /** A confirmed append ends its entities' run of stale answers. */
  confirmed({ writes }: Pending): void {
    if (this.#stales.size > 0) for (const write of writes) this.#stales.delete(entityId(write))
  }

  #onStale({ appendKey, onStale, hold, writes }: Pending, count: number, canDecide: boolean): void {
    // It was handed to a server that no longer decides it, and it can never be made fresh here.
    if (onStale && hold && !canDecide) this.#bare.add(appendKey)
    if (count < stalesBeforeHold || (canDecide && !onStale)) return void this.#held.delete(appendKey)
    const entities = writes.slice(0, 3).map(showEntity).join(', ')
    this.#hold(appendKey, {
      code: 'stale',
      message: `Other writers keep changing ${entities} first. This device keeps trying.`,
    })
  }

  /** Gives true if the failure was the batch's and is dealt with, so that the connection can go on. */
  failed({ appendKeys, bytes }: Batch, error: LedgerlineError): boolean {
    const status = error instanceof HttpFailure ? error.status : 0
    const isRefusal = status === 413 || status === 400
    // A proxy may also cut off a request that is too large for it, and a slow link may never finish one.
    if (!isRefusal && error.code !== 'timeout' && error.code !== 'network' && status !== 500) return false
    const [first = '', second] = appendKeys
    if (second !== undefined) {
      this.#maxBytes = bytes / 2
      if (status === 413) this.#ceilingBytes = bytes * 0.75
      return isRefusal
    }
    if (!this.#outbox.get(first)) return isRefusal
    if (!isRefusal && !this.#suspects.has(first) && ++this.#loneFailures < loneFailuresBeforeHold) return false
    this.#loneFailures = 0
    this.#suspects.add(first)
    const message = `An append of ${bytes} bytes cannot be sent. It stays pending. ${error.message}`
    this.#hold(first, { code: error.code, message })
    return true
  }
}
