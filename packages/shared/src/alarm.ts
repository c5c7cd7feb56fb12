import type { Runtime } from './runtime.ts'

/** Lets one loop sleep until there is something to do. A ring while it is awake ends its next sleep at once. */
export class Alarm {
  readonly #runtime: Runtime
  #rung = false
  #wake: (() => void) | undefined

  constructor(runtime: Runtime) {
    this.#runtime = runtime
  }

  ring = (): void => {
    this.#rung = true
    this.#wake?.()
  }

  async sleep(maxMs?: number): Promise<void> {
    if (!this.#rung) {
      let cancel: (() => void) | undefined
      await new Promise<void>((wake) => {
        this.#wake = wake
        if (maxMs !== undefined) cancel = this.#runtime.setTimer(maxMs, wake)
      })
      cancel?.()
    }
    this.#rung = false
  }
}
