import type { Runtime } from '@ledgerline/shared'

/** A bound on waiting for code or callers that may never answer. */
export class Deadline {
  #passed = false
  readonly #passing: Promise<never>
  #cancel: (() => void) | undefined

  constructor(runtime: Runtime, ms: number, message = `no answer came within ${ms} ms`) {
    this.#passing = new Promise((_, reject) => {
      this.#cancel = runtime.setTimer(ms, () => {
        this.#passed = true
        reject(new Error(message))
      })
    })
    this.#passing.catch(() => {})
  }

  get passed(): boolean {
    return this.#passed
  }

  /** Rejects when the deadline passes. Once it has, `work` is not started. */
  race<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    return this.#passed ? this.#passing : Promise.race([(async () => work())(), this.#passing])
  }

  end(): void {
    this.#cancel?.()
  }
}

export function within<Value>(
  runtime: Runtime,
  ms: number,
  work: () => Value | Promise<Value>,
  message?: string,
): Promise<Value> {
  const deadline = new Deadline(runtime, ms, message)
  return deadline.race(work).finally(() => deadline.end())
}
