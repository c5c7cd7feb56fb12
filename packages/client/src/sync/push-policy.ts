import { entityId, type Failure, type LedgerlineError, quote, type Result, showEntity } from '@ledgerline/shared'
import type { Outbox } from '../ledger/outbox.ts'
import type { Settings } from '../ledger/settings.ts'
import type { Pending } from '../storage/records.ts'
import { HttpFailure } from './answers.ts'
import { Backoff } from './backoff.ts'
import { type Batch, type Keys, nextBatch } from './batch.ts'
import { BatchSize } from './batch-size.ts'

const firstHoldMs = 500
const maxHoldMs = 60_000
const stalesBeforeHandOver = 2
const stalesBeforeHold = 4
const loneFailuresBeforeHold = 3
/** When this many appends in a row cannot pass by themselves, the fault is not theirs, and the connection backs off. */
const maxSuspectsInARow = 3

/** Tells whether what was sent may be why a push failed: proxies cut off, time out and filter large or odd bodies. */
function mayBeItsBody(error: LedgerlineError): boolean {
  if (!(error instanceof HttpFailure)) return error.code === 'timeout' || error.code === 'network'
  const { status, isProblem } = error
  return isProblem ? [400, 413, 500].includes(status) : status >= 400 && ![401, 429, 503].includes(status)
}

/** Chooses what to push, and learns from the answers: how much passes, and which appends to set aside for a while. */
export class PushPolicy {
  /** Why the server takes no push from this caller. Events still come in, and a push is tried again with back-off. */
  barred: Failure | undefined
  #waitsForAccess = false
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
  /** The entities that exist, and that the last push found stale so often that their appends are held. */
  readonly #busy = new Set<string>()
  #cancelWait: (() => void) | undefined
  readonly #size: BatchSize
  #suspectsInARow = 0
  #loneFailures = 0
  #lastWasRetry = false

  constructor(outbox: Outbox, settings: Settings, onRelease: () => void) {
    this.#outbox = outbox
    this.#settings = settings
    this.#onRelease = onRelease
    this.#backoff = new Backoff(settings.runtime, firstHoldMs, maxHoldMs)
    this.#size = new BatchSize(settings.limits.maxRequestBytes)
  }

  get held(): ReadonlyMap<string, Failure> {
    return this.#held
  }

  next(): Batch | undefined {
    if (this.#waitsForAccess) return undefined
    const { limits, actor } = this.#settings
    const rules = {
      maxBytes: this.#size.bytes,
      limits,
      actor,
      alone: this.#suspects,
      bare: this.#bare,
      busy: this.#busy,
    }
    const without = (held: Keys): Batch | undefined => nextBatch(this.#outbox.sendable(), { ...rules, held })
    // Held appends come first in the outbox, so they get only every other turn.
    const batch = (this.#lastWasRetry && without(this.#held)) || without(this.#waiting)
    this.#lastWasRetry = batch?.appends.some(({ appendKey }) => this.#held.has(appendKey)) ?? this.#lastWasRetry
    return batch
  }

  /** Lets the held appends be tried again now. */
  release(): void {
    this.#cancelWait?.()
    this.#cancelWait = undefined
    this.#waiting.clear()
    this.#waitsForAccess = false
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
    this.#releaseLater()
  }

  #releaseLater(): void {
    this.#cancelWait ??= this.#settings.runtime.setTimer(this.#backoff.nextMs(), () => {
      this.release()
      this.#onRelease()
    })
  }

  /** Call this once the results have been applied. Gives the entities whose commands the server should now decide. */
  answered({ appends }: Batch, results: readonly Result[]): string[] {
    // What held the suspects up may have held up all of them.
    if (this.#suspectsInARow >= maxSuspectsInARow) this.#suspects.clear()
    if (this.barred) this.#backoff.reset()
    this.barred = undefined
    this.#loneFailures = 0
    this.#suspectsInARow = 0
    this.#size.passed()
    // An entity's run ends with a push in which it was not stale. A commit before the stale append does not end it.
    const sent = new Set(appends.flatMap(({ writes }) => writes.map(entityId)))
    const stales = new Map([...this.#stales].filter(([id]) => !sent.has(id) && this.#outbox.lane(id)))
    const handOver: string[] = []
    this.#busy.clear()
    for (const [index, result] of results.entries()) {
      const { appendKey, command, writes } = appends[index] as Pending
      const append = this.#outbox.get(appendKey)
      this.#suspects.delete(appendKey)
      if (result.status === 'stale') {
        const ids = writes.map(entityId)
        const count = 1 + ids.reduce((most, id) => Math.max(most, this.#stales.get(id) ?? 0), 0)
        for (const id of ids) if (this.#outbox.lane(id)) stales.set(id, count)
        if (result.canDecide && count >= stalesBeforeHandOver) for (const id of ids) handOver.push(id)
        if (count >= stalesBeforeHold) this.#noteBusy(result.heads)
        if (append) this.#onStale(append, count, result.canDecide === true)
      } else if (!append) {
        // It has settled.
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

  #noteBusy(heads: unknown): void {
    for (const head of Array.isArray(heads) ? heads : []) if (head?.eventId) this.#busy.add(entityId(head))
  }

  #onStale({ appendKey, onStale, hold, writes }: Pending, count: number, canDecide: boolean): void {
    // It was handed to a server that no longer decides it, and it can never be made fresh here.
    if (onStale === 'decide' && hold && !canDecide) this.#bare.add(appendKey)
    if (count < stalesBeforeHold || (canDecide && !onStale)) return void this.#held.delete(appendKey)
    const entities = writes.slice(0, 3).map(showEntity).join(', ')
    this.#hold(appendKey, {
      code: 'stale',
      message: `Other writers keep changing ${entities} first. This device keeps trying.`,
    })
  }

  /** Gives true if the failure was the batch's and is dealt with, so that the connection can go on. */
  failed({ appends, bytes }: Batch, error: LedgerlineError): boolean {
    if (error instanceof HttpFailure && error.isProblem && error.status === 403) {
      const code = error.code === 'actor-mismatch' ? error.code : 'read-only'
      this.barred = { code, message: `Pending appends stay on this device. ${error.message}` }
      this.#waitsForAccess = true
      this.#releaseLater()
      return true
    }
    if (!mayBeItsBody(error)) return false
    const isRefusal = error.code === 'too-large' || error.code === 'invalid-request'
    const [{ appendKey }, second] = appends as [Pending, Pending?]
    if (second) this.#size.failed(bytes, error.code === 'too-large')
    if (second || !this.#outbox.get(appendKey)) return isRefusal
    if (!isRefusal && !this.#suspects.has(appendKey) && ++this.#loneFailures < loneFailuresBeforeHold) return false
    this.#loneFailures = 0
    const isNew = !this.#suspects.has(appendKey)
    this.#suspects.add(appendKey)
    const message = `An append of ${bytes} bytes cannot be sent. It stays pending. ${error.message}`
    this.#hold(appendKey, { code: error.code, message })
    if (isNew) this.#suspectsInARow++
    return this.#suspectsInARow < maxSuspectsInARow
  }
}
