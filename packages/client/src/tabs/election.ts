/** One tab's candidacy for a store, by Web Lock. */
export class Election {
  readonly #lock: string
  readonly #govern: (term: AbortSignal) => Promise<void>
  #term: AbortController | undefined

  /** `govern` runs when the tab is elected, and holds the lock until it resolves, which it does after `term` aborts. */
  constructor(lock: string, govern: (term: AbortSignal) => Promise<void>) {
    this.#lock = lock
    this.#govern = govern
  }

  get isStanding(): boolean {
    return this.#term !== undefined
  }

  /** Joins the queue for the lock, or with `seize` takes it from its holder. */
  stand(seize = false): void {
    this.resign()
    const term = new AbortController()
    const { signal } = term
    this.#term = term
    const govern = async (): Promise<void> => (signal.aborted ? undefined : this.#govern(signal))
    // Without locks there is no queue: a tab owns the store by saying so, and the storage's fence keeps that safe.
    if (!navigator.locks) {
      if (seize) void govern()
      return
    }
    navigator.locks.request(this.#lock, seize ? { steal: true } : { signal }, govern).catch(() => {
      // Another tab has seized it.
      if (!signal.aborted) this.resign()
    })
  }

  resign(): void {
    this.#term?.abort()
    this.#term = undefined
  }
}
