import { messageOf } from '@ledgerline/shared'
import QuickLRU from 'quick-lru'
import type { Settings } from '../log/settings.ts'
import { type Job, partitionsOf } from './consumer.ts'
import { takeTurn } from './turn.ts'

const maxRunningJobs = 64
/** Jobs that are due, and jobs that wait for a timer. One that is dropped is found again by the sweep. */
const maxTrackedJobs = 50_000
const sweepIntervalMs = 1000
const spacesPerSweep = 500
/** A space is looked at this often even if it has not grown, for work that a process left when it died. */
const recheckMs = 60_000

const keyOf = ({ space, consumer, partition }: Job): string => `${space}\n${consumer.name}\n${partition}`

/** Gives each consumer's partitions their turns in a long-lived process: at each commit, and by a sweep over all spaces. */
export class Scheduler {
  readonly #settings: Settings
  readonly #closing = new AbortController()
  readonly #due = new Map<string, Job>()
  readonly #running = new Map<string, Promise<void>>()
  readonly #timers = new Map<string, () => void>()
  readonly #swept = new QuickLRU<string, { sequence: number; atMs: number }>({ maxSize: maxTrackedJobs })
  #cancelSweep: () => void
  #sweeping: Promise<void> | undefined

  constructor(settings: Settings) {
    this.#settings = settings
    this.#cancelSweep = this.#scheduleSweep('', 0)
  }

  wake(space: string): void {
    for (const consumer of this.#settings.consumers.values())
      for (const job of partitionsOf(space, consumer)) this.#add(job)
  }

  #add(job: Job): void {
    if (this.#due.size < maxTrackedJobs) this.#due.set(keyOf(job), job)
    this.#dispatch()
  }

  #dispatch(): void {
    for (const [key, job] of this.#due) {
      if (this.#closing.signal.aborted || this.#running.size >= maxRunningJobs) return
      if (this.#running.has(key)) continue
      this.#due.delete(key)
      this.#timers.get(key)?.()
      this.#timers.delete(key)
      this.#running.set(key, this.#run(key, job))
    }
  }

  async #run(key: string, job: Job): Promise<void> {
    // A signal of its own, so that the listeners of many turns do not gather on one.
    const delayMs = await takeTurn(this.#settings, job, { closing: AbortSignal.any([this.#closing.signal]) })
    this.#running.delete(key)
    if (delayMs !== undefined && !this.#closing.signal.aborted && this.#timers.size < maxTrackedJobs) {
      // A timer even for no delay, so that a long backlog leaves the process time for requests.
      this.#timers.set(
        key,
        this.#settings.runtime.setTimer(delayMs, () => this.#add(job)),
      )
    }
    this.#dispatch()
  }

  /** Finds what other processes, and SQL, have committed. */
  #scheduleSweep(after: string, delayMs: number): () => void {
    return this.#settings.runtime.setTimer(delayMs, () => {
      this.#sweeping = this.#sweep(after).then((next) => {
        if (!this.#closing.signal.aborted) this.#cancelSweep = this.#scheduleSweep(next, sweepIntervalMs)
      })
    })
  }

  /** Gives where the next one starts. */
  async #sweep(after: string): Promise<string> {
    const { storage, runtime, log } = this.#settings
    try {
      const spaces = await storage.readSpaces(after, spacesPerSweep)
      const atMs = runtime.now()
      for (const [index, { sequence }] of (await storage.readHeads(spaces)).entries()) {
        const space = spaces[index] as string
        const last = this.#swept.get(space)
        if (last?.sequence === sequence && Math.abs(atMs - last.atMs) < recheckMs) continue
        this.#swept.set(space, { sequence, atMs })
        this.wake(space)
      }
      return spaces[spacesPerSweep - 1] ?? ''
    } catch (thrown) {
      log('error', 'consumer sweep failed', { cause: messageOf(thrown) })
      return after
    }
  }

  /** Tells the handlers under way to stop, and waits for them. */
  async close(): Promise<void> {
    this.#closing.abort()
    for (const cancel of [this.#cancelSweep, ...this.#timers.values()]) cancel()
    await Promise.all([this.#sweeping, ...this.#running.values()])
  }
}
