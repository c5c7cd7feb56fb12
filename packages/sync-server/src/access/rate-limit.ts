import { LedgerlineError, type Runtime } from '@ledgerline/shared'
import QuickLRU from 'quick-lru'

export interface RateLimit {
  readonly requestsPerSecond: number
  /** How many requests may come at once after a quiet spell. */
  readonly burst: number
}

/** One that is forgotten starts again with a full allowance. */
const maxTrackedActors = 100_000

/** A token bucket for each actor. It counts only what this process sees. */
export class RateLimiter {
  readonly #limit: RateLimit
  readonly #runtime: Runtime
  readonly #buckets = new QuickLRU<string, { tokens: number; atMs: number }>({ maxSize: maxTrackedActors / 2 })

  constructor(limit: RateLimit, runtime: Runtime) {
    this.#limit = limit
    this.#runtime = runtime
  }

  /** At a rate of at least one a second, the answer's Retry-After of one second is always enough. */
  spend(actor: string): void {
    const { requestsPerSecond, burst } = this.#limit
    const atMs = this.#runtime.now()
    const last = this.#buckets.get(actor) ?? { tokens: burst, atMs }
    const tokens = Math.min(burst, last.tokens + (Math.max(atMs - last.atMs, 0) * requestsPerSecond) / 1000)
    this.#buckets.set(actor, { tokens: tokens >= 1 ? tokens - 1 : tokens, atMs })
    if (tokens < 1)
      throw new LedgerlineError('rate-limited', `More than ${requestsPerSecond} requests a second. Slow down.`)
  }
}
