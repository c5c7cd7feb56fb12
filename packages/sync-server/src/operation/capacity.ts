import { LedgerlineError } from '@ledgerline/shared'

/** A bound on something that the process holds for its callers. Past it they get 503, and come back. */
export class Capacity {
  readonly #max: number
  readonly #what: string
  #used = 0

  constructor(max: number, what: string) {
    this.#max = max
    this.#what = what
  }

  /** Gives the function that returns the amount. */
  take(amount: number): () => void {
    if (this.#used > 0 && this.#used + amount > this.#max) {
      throw new LedgerlineError('busy', `The server holds as many ${this.#what} as it may. Try again shortly.`)
    }
    this.#used += amount
    return () => {
      this.#used -= amount
    }
  }
}
