import type { Runtime } from '@ledgerline/shared'

/** Delays that double up to a bound. Each is cut by up to half at random, so that devices do not retry in step. */
export class Backoff {
  readonly #runtime: Runtime
  readonly #firstMs: number
  readonly #maxMs: number
  #nextMs: number

  constructor(runtime: Runtime, firstMs: number, maxMs: number) {
    this.#runtime = runtime
    this.#firstMs = firstMs
    this.#maxMs = maxMs
    this.#nextMs = firstMs
  }

  nextMs(): number {
    const delayMs = this.#nextMs
    this.#nextMs = Math.min(delayMs * 2, this.#maxMs)
    return delayMs * (1 - this.#runtime.random() / 2)
  }

  reset(): void {
    this.#nextMs = this.#firstMs
  }
}

/** Resolves after the delay, or as soon as the signal aborts. */
export function wait(runtime: Runtime, delayMs: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve()
    const end = (): void => {
      cancel()
      signal.removeEventListener('abort', end)
      resolve()
    }
    const cancel = runtime.setTimer(delayMs, end)
    signal.addEventListener('abort', end)
  })
}
