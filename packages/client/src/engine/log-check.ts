import type { Runtime } from '@ledgerline/shared'
import type { Status } from '../results.ts'
import type { Meta } from '../storage/records.ts'
import type { Engine, Notice } from './engine.ts'

/** No page gives a watcher this ID. */
const watcherId = -Infinity
const firstStepMs = 1000
const restMs = 250
/** A longer log is checked from a random place, so that each opening costs a bounded time and all of it gets its turn. */
const maxCheckedEvents = 100_000

/**
 * Reads, a little at a time, the events that opening passed over, so that the storage meets any damage in them before
 * the app needs them. It runs only while the server answers: offline, giving up the log would only hide what still works.
 */
export class LogCheck {
  readonly #runtime: Runtime
  readonly #log: number
  readonly #until: number
  #position: number
  #engine: Engine | undefined
  #isOnline = false
  /** Set while a step waits or runs. */
  #cancel: (() => void) | undefined

  constructor({ applied, checkpoint }: Meta, runtime: Runtime) {
    const { sequence } = checkpoint
    const parts = Math.ceil(sequence / maxCheckedEvents)
    this.#runtime = runtime
    this.#log = applied.log
    this.#position = parts > 1 ? Math.floor(runtime.random() * parts) * maxCheckedEvents : 0
    this.#until = Math.min(sequence, this.#position + maxCheckedEvents)
  }

  start(engine: Engine): void {
    if (this.#until === 0) return
    this.#engine = engine
    engine.watch(watcherId, { kind: 'status' }).catch(() => {})
  }

  stop(): void {
    this.#cancel?.()
    this.#engine?.unwatch(watcherId).catch(() => {})
    this.#engine = undefined
  }

  /** Takes its own reading out of a notice, and gives the rest. */
  hear(notice: Notice): Notice {
    const reading = notice.find(([id]) => id === watcherId)?.[1]
    if (!reading) return notice
    this.#isOnline = 'value' in reading && (reading.value as Status).connection === 'online'
    if (!this.#cancel) this.#schedule(firstStepMs)
    return notice.filter(([id]) => id !== watcherId)
  }

  #schedule(delayMs: number): void {
    const step = (): unknown => this.#step().catch(() => this.stop())
    this.#cancel = this.#engine && this.#isOnline ? this.#runtime.setTimer(delayMs, step) : undefined
  }

  async #step(): Promise<void> {
    if (this.#isOnline) {
      const events = (await this.#engine?.read({ kind: 'raw', page: [this.#log, this.#position] })) as unknown[]
      this.#position += events.length
      if (events.length === 0 || this.#position >= this.#until) this.stop()
    }
    this.#schedule(restMs)
  }
}
