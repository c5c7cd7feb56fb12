import { Alarm, asError, type Failure, toFailure } from '@ledgerline/shared'
import type { Status } from '../results.ts'
import { HttpFailure } from './answers.ts'
import { Backoff } from './backoff.ts'
import { Session, type SyncParts } from './session.ts'

const firstRetryMs = 500
const maxRetryMs = 30_000

export type SyncStatus = Pick<Status, 'connection' | 'live' | 'catchUp' | 'lastError'> & { readonly caughtUp: boolean }

/** Keeps a session with the server going: after each failure it shows the cause, backs off and starts another. */
export class SyncLoop {
  /** Resolves once `close` has stopped it. */
  readonly stopped: Promise<void>
  readonly #parts: SyncParts
  readonly #onStatus: () => void
  readonly #alarm: Alarm
  readonly #backoff: Backoff
  #session: Session | undefined
  #controller: AbortController | undefined
  #failure: Failure | null = null
  #paused: boolean
  #closed = false

  constructor(parts: SyncParts, paused: boolean, onStatus: () => void) {
    const { runtime } = parts.replica.settings
    this.#parts = parts
    this.#paused = paused
    this.#onStatus = onStatus
    this.#alarm = new Alarm(runtime)
    this.#backoff = new Backoff(runtime, firstRetryMs, maxRetryMs)
    // Not before the caller has its reference: the loop reports its status at once.
    this.stopped = Promise.resolve().then(() => this.#run())
  }

  get status(): SyncStatus {
    const session = this.#controller?.signal.aborted ? undefined : this.#session
    const waiting = this.#failure ? 'offline' : 'connecting'
    return {
      connection: this.#paused ? 'paused' : session?.online ? 'online' : waiting,
      live: session?.live ?? null,
      catchUp: session?.catchUp ?? null,
      caughtUp: session?.caughtUp ?? false,
      lastError: this.#failure ?? session?.liveFailure ?? null,
    }
  }

  wake(isAwaited?: boolean): void {
    this.#session?.wake(isAwaited)
  }

  /** Asks the server now, whatever back-off is running. */
  refresh(): void {
    this.#parts.policy.release()
    if (this.#session && !this.#controller?.signal.aborted) this.#session.pull()
    else this.#alarm.ring()
  }

  setPaused(paused: boolean): void {
    if (paused === this.#paused) return
    this.#paused = paused
    this.#failure = null
    this.#backoff.reset()
    if (paused) this.#controller?.abort()
    else this.refresh()
    this.#onStatus()
  }

  close(): void {
    this.#closed = true
    this.#controller?.abort()
    this.#alarm.ring()
  }

  async #run(): Promise<void> {
    while (!this.#closed) {
      const retryMs = this.#paused ? undefined : await this.#connect()
      if (!this.#closed && retryMs !== 0) await this.#alarm.sleep(retryMs)
    }
    this.#parts.policy.release()
  }

  /** Runs one session. Gives the time to wait before the next. */
  async #connect(): Promise<number> {
    const controller = new AbortController()
    const onHealthy = (): void => {
      this.#backoff.reset()
      this.#failure = null
      this.#onStatus()
    }
    this.#controller = controller
    this.#session = new Session(this.#parts, { onProgress: this.#onStatus, onHealthy }, controller.signal)
    let failure: unknown
    try {
      await this.#session.run()
    } catch (cause) {
      if (!controller.signal.aborted) failure = cause
    }
    controller.abort()
    this.#session = undefined
    return failure === undefined ? 0 : this.#onFailure(failure)
  }

  async #onFailure(cause: unknown): Promise<number> {
    const { intake, queue } = this.#parts
    let error = asError(cause, 'internal', 'Sync failed')
    if (error.code === 'diverged') {
      await queue
        .run(() => intake.restart())
        .catch((thrown) => {
          error = asError(thrown, 'internal', 'Sync failed')
        })
    }
    this.#failure = toFailure(error)
    this.#onStatus()
    return Math.max(this.#backoff.nextMs(), error instanceof HttpFailure ? error.retryAfterMs : 0)
  }
}
