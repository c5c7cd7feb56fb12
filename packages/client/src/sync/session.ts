import { Alarm, asError, type Failure, type LedgerlineError, type Page, type Result } from '@ledgerline/shared'
import type { SerialQueue } from '../engine/serial-queue.ts'
import { markSent } from '../ledger/cancel.ts'
import { type Intake, unseenEvents } from '../ledger/intake.ts'
import type { Replica } from '../ledger/replica.ts'
import type { Status } from '../results.ts'
import { endOf, type From } from './answers.ts'
import type { Batch } from './batch.ts'
import { followLive } from './live-feed.ts'
import type { PushPolicy } from './push-policy.ts'
import type { Pull, Transport } from './transport.ts'

/** Live events waiting to be stored. Past this they are dropped, and pulled when their turn comes. */
const maxQueuedLiveEvents = 20_000
/** With more pending than this, listening waits for a push's answer, so that one rebase and one download serve both. */
const maxPendingForEagerLive = 256
/** Writes that follow each other closely share a push, and so wait less often behind the storing of an answer. */
const minPushIntervalMs = 25

export interface SyncParts {
  readonly replica: Replica
  readonly intake: Intake
  readonly queue: SerialQueue
  readonly transport: Transport
  readonly policy: PushPolicy
}

export interface SessionObserver {
  /** Something that the status shows has changed. */
  onProgress(): void
  /** A push got through, or there was nothing to push: the connection is good. */
  onHealthy(): void
}

type PushEnd = { readonly batch: Batch } & (
  | { readonly results: readonly Result[]; readonly page: Page }
  | { readonly error: LedgerlineError }
)

/** One stretch of being connected: catch up, rebase, push and listen, until something fails or `signal` aborts. */
export class Session {
  /** The server has answered. */
  online = false
  live: Status['live'] = null
  /** Why nothing is listening, though pulls and pushes may pass. */
  liveFailure: Failure | undefined
  readonly #parts: SyncParts
  readonly #observer: SessionObserver
  readonly #signal: AbortSignal
  readonly #alarm: Alarm
  /** The head first reported. Until it is reached nothing is rebased or pushed. */
  #target: number | undefined
  #pullWanted = true
  #pulling = false
  /** The last page said that there is more. */
  #behind = false
  #listening = false
  #livePage: Page | undefined
  #pushing = false
  #pushEnd: PushEnd | undefined
  /** Set while the next push must wait. */
  #cancelRest: (() => void) | undefined
  /** The last push, until the catch-up that its answer began is complete. */
  #answered: { readonly batch: Batch; readonly results: readonly Result[] } | undefined

  constructor(parts: SyncParts, observer: SessionObserver, signal: AbortSignal) {
    this.#parts = parts
    this.#observer = observer
    this.#signal = signal
    this.#alarm = new Alarm(parts.replica.settings.runtime)
    signal.addEventListener('abort', this.#endRest)
  }

  #endRest = (): void => {
    this.#cancelRest?.()
    this.#cancelRest = undefined
    this.#alarm.ring()
  }

  get #stored(): From {
    return this.#parts.replica.meta.stored
  }

  get catchUp(): Status['catchUp'] {
    const { sequence } = this.#stored
    return this.#target === undefined || sequence >= this.#target ? null : { sequence, head: this.#target }
  }

  get caughtUp(): boolean {
    return this.online && this.#target === undefined && !this.#pullWanted && !this.#pulling && !this.#behind
  }

  /** There may be something new to push. It goes at once if someone waits for its outcome. */
  wake(isAwaited?: boolean): void {
    if (isAwaited) this.#endRest()
    else this.#alarm.ring()
  }

  pull(): void {
    this.#pullWanted = true
    this.#endRest()
    this.#observer.onProgress()
  }

  async run(): Promise<void> {
    while (!this.#signal.aborted) {
      await this.#step()
      this.#observer.onProgress()
    }
  }

  #step(): Promise<unknown> {
    const { replica, policy, queue } = this.#parts
    const [pushEnd, livePage] = [this.#pushEnd, this.#livePage]
    if (pushEnd) return this.#takeAnswer(pushEnd)
    if (this.#pullWanted || this.#target !== undefined) return this.#catchUp()
    // Before the live page: on a busy space another is always waiting.
    const batch = this.#pushing || this.#cancelRest ? undefined : policy.next()
    if (batch?.appends.some(({ unsent }) => unsent)) return queue.run(() => markSent(replica, batch.appends))
    if (batch) void this.#push(batch)
    const isEager = !this.#pushing || replica.outbox.size <= maxPendingForEagerLive
    if (!this.#listening && isEager) this.#listen()
    if (livePage && isEager) return this.#takeLive(livePage)
    if (this.#pushing) return this.#alarm.sleep()
    if (this.#behind) return this.#catchUp()
    this.#observer.onHealthy()
    return this.#alarm.sleep()
  }

  async #take(page: Page): Promise<void> {
    const { intake, queue, policy } = this.#parts
    const end = Math.max(this.#stored.sequence, page.events.at(-1)?.sequence ?? 0)
    this.online = true
    this.#behind = page.head > end
    // A live page that reaches the head is no catch-up, and leaves the status as it is.
    if (this.#behind) this.#target ??= page.head
    if (end < (this.#target ?? 0)) {
      this.#observer.onProgress()
      return queue.run(() => intake.take(page))
    }
    const { batch, results = [] } = this.#answered ?? {}
    await queue.run(() => intake.take(page, new Map(results.map((result) => [result.appendKey, result]))))
    this.#target = undefined
    this.#answered = undefined
    const handOver = batch ? policy.answered(batch, results) : []
    if (handOver.length > 0) await queue.run(() => intake.handOver(handOver))
    // Only an optimisation: if it fails, the next open replays more events.
    queue.run(() => this.#parts.replica.checkpoint()).catch(() => {})
  }

  /** Each page is asked for once the one before has begun to arrive, and fetched while that one is stored. */
  async #catchUp(): Promise<void> {
    const { transport } = this.#parts
    this.#pullWanted = false
    this.#pulling = true
    let from = this.#stored
    const pull = (cursor: string | null): Pull => transport.pull(cursor, 0, this.#signal)
    for (let next: Pull | undefined = pull(from.cursor); next; ) {
      const following: string | undefined = await next.following
      const early: Pull | undefined = following === undefined ? undefined : pull(following)
      const page: Page = await next.read(from)
      from = endOf(page, from)
      this.#target = Math.min(this.#target ?? page.head, page.head)
      next = from.sequence < this.#target ? (following === from.cursor && early) || pull(from.cursor) : undefined
      await this.#take(page)
    }
    this.#pulling = false
  }

  async #push(batch: Batch): Promise<void> {
    this.#pushing = true
    const { outbox, settings } = this.#parts.replica
    // A backlog does not wait, and neither does an append that must be sent again.
    if (batch.appends.length === outbox.size)
      this.#cancelRest = settings.runtime.setTimer(minPushIntervalMs, this.#endRest)
    try {
      this.#pushEnd = { batch, ...(await this.#parts.transport.push(batch, this.#stored, this.#signal)) }
    } catch (cause) {
      this.#pushEnd = { batch, error: asError(cause, 'network', 'The push failed') }
    }
    this.#alarm.ring()
  }

  async #takeAnswer(end: PushEnd): Promise<void> {
    this.#pushEnd = undefined
    this.#pushing = false
    if ('error' in end || end.results.some(({ status }) => status !== 'committed')) this.#endRest()
    if ('error' in end) {
      if (!this.#parts.policy.failed(end.batch, end.error)) throw end.error
      // Shows whether the connection itself still works.
      this.#pullWanted = true
      return
    }
    this.#answered = end
    this.#target = Math.max(this.#target ?? 0, end.page.head)
    await this.#take(end.page)
    this.#observer.onHealthy()
  }

  async #takeLive(page: Page): Promise<void> {
    this.#livePage = undefined
    const unseen = unseenEvents(page, this.#parts.replica.meta.stored)
    if (!unseen) this.#pullWanted = true
    else if (unseen.length > 0) await this.#take(page)
    if (!this.#pushing) this.#observer.onHealthy()
  }

  #listen(): void {
    const { transport, replica } = this.#parts
    this.#listening = true
    const onPage = (page: Page): void => {
      const waiting = this.#livePage?.events ?? []
      const joins =
        page.events[0]?.sequence === (waiting.at(-1)?.sequence ?? NaN) + 1 && waiting.length < maxQueuedLiveEvents
      if (page.events.length > 0) this.#livePage = joins ? { ...page, events: waiting.concat(page.events) } : page
      this.#alarm.ring()
    }
    const onMode = (mode: Status['live'], failure?: Failure): void => {
      if (mode === this.live && !failure) return
      this.live = mode
      this.liveFailure = failure
      this.#observer.onProgress()
    }
    void followLive(
      transport,
      replica.settings.runtime,
      { stored: () => this.#stored, onPage, onMode, onLost: () => this.pull() },
      this.#signal,
    )
  }
}
