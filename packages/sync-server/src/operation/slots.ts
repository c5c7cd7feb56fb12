import type { Runtime } from '@ledgerline/shared'

/**
 * Lets one task run at a time for as long as tasks end. When every slot is taken and none has ended for `stallMs`, the
 * slots double. So any number of tasks that hang cost little time, and healthy ones are never all started at once.
 */
export class Slots {
  #count = 1
  #taken = 0
  #hasProgressed = false
  #wake: (() => void) | undefined
  #cancelTimer: (() => void) | undefined

  constructor(runtime: Runtime, stallMs: number) {
    const watch = (): void => {
      this.#hasProgressed = false
      this.#cancelTimer = runtime.setTimer(stallMs, () => {
        if (!this.#hasProgressed && this.#taken >= this.#count) this.#count *= 2
        this.#wake?.()
        watch()
      })
    }
    watch()
  }

  /** For one caller at a time. */
  async waitForFree(): Promise<void> {
    while (this.#taken >= this.#count) await new Promise<void>((wake) => (this.#wake = wake))
  }

  take(): void {
    this.#taken++
  }

  release(): void {
    this.#taken--
    this.#hasProgressed = true
    this.#wake?.()
  }

  end(): void {
    this.#cancelTimer?.()
  }
}
