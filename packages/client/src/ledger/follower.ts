import type { LedgerEvent } from '@ledgerline/shared'
import type { EngineParts } from '../engine/features.ts'

/** Work that nobody waits for starts this much later, so that an app's first reads come before it. */
const backgroundDelayMs = 100

/** Something that is built from the confirmed log, a bounded step at a time, so that other calls run in between. */
export abstract class Follower {
  /** The newest event that it has taken. */
  sequence = 0
  protected readonly parts: EngineParts
  /** Absent until the first step. */
  #log: number | undefined

  constructor(parts: EngineParts) {
    this.parts = parts
  }

  /** Starts on a log, from nothing or from what was saved of it, and gives the sequence that it stands at. */
  protected abstract begin(): Promise<number>
  /** It must take all of them, or throw before it has taken any. */
  protected abstract take(events: readonly LedgerEvent[]): void

  get isCaughtUp(): boolean {
    const { log, sequence } = this.parts.replica.meta.applied
    return this.#log === log && this.sequence === sequence
  }

  /** Call it in the queue. */
  async step(): Promise<void> {
    const { replica } = this.parts
    const { log, sequence } = replica.meta.applied
    if (this.#log !== log) {
      this.sequence = await this.begin()
      this.#log = log
    }
    if (this.sequence === sequence) return
    const wanted = sequence - this.sequence
    const events = (await replica.storage.readEvents(log, this.sequence, wanted)).slice(0, wanted)
    if (events.length === 0) throw new Error(`the stored log ends at event ${this.sequence}, and not ${sequence}`)
    this.take(events)
    this.sequence += events.length
  }

  /** Runs a task in the queue. If the engine closes first it stays unanswered, so that the next owner is asked. */
  inQueue<Value>(task: () => Value | Promise<Value>): Promise<Value> {
    const { queue } = this.parts
    return queue.run(task).catch((cause) => (cause === queue.refusal ? new Promise(() => {}) : Promise.reject(cause)))
  }

  /** Runs a task in the queue, at a moment when every confirmed event has been taken. */
  async whenCaughtUp<Value>(task: () => Value | Promise<Value>): Promise<Value> {
    for (;;) {
      const done = await this.inQueue(async () => {
        await this.step()
        return this.isCaughtUp && { value: await task() }
      })
      if (done) return done.value
      // A synchronous storage would otherwise leave the thread no time for new calls.
      await this.#sleep(0)
    }
  }

  /** The same, a little later. It resolves if it fails too. */
  async inBackground(task: () => Promise<void>): Promise<void> {
    await this.#sleep(backgroundDelayMs)
    await this.whenCaughtUp(task).catch(() => {})
  }

  #sleep(delayMs: number): Promise<void> {
    return new Promise((resume) => this.parts.replica.settings.runtime.setTimer(delayMs, resume))
  }
}
