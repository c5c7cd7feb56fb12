import type { Runtime } from '@ledgerline/shared'

interface Timer {
  readonly atMs: number
  readonly fire: () => void
}

const epochMs = Date.UTC(2030, 0)

export function never(): Promise<never> {
  return new Promise(() => {})
}

/** Resolves in a later task, so after every promise that waits for no timer. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  return new Promise<void>((resolve) => {
    port1.onmessage = () => resolve()
    port2.postMessage(null)
  }).then(() => port1.close())
}

/** The same, and far cheaper on Node, which runs a tick that a microtask asked for once no microtask is left. */
function drained(): Promise<void> {
  const isNode = globalThis.process?.versions?.node && !('Bun' in globalThis || 'Deno' in globalThis)
  return isNode ? new Promise((resolve) => process.nextTick(resolve)) : nextTask()
}

/** Virtual time. One timer fires at a time, and all that follows from it runs before the next. */
export class Clock {
  elapsedMs = 0
  /** The next to fire is the last. */
  readonly #timers: Timer[] = []
  #ids = 0

  uuid = (): string => `00000000-0000-4000-8000-${String(++this.#ids).padStart(12, '0')}`

  after(delayMs: number, fire: () => void): () => void {
    const timers = this.#timers
    const timer = { atMs: this.elapsedMs + delayMs, fire }
    timers.splice(timers.findLastIndex(({ atMs }) => atMs > timer.atMs) + 1, 0, timer)
    return () => {
      const index = timers.indexOf(timer)
      if (index >= 0) timers.splice(index, 1)
    }
  }

  /** Moves time until `isDone`, which is asked whenever all is at rest. Gives false if the time ran out first. */
  async run(forMs: number, isDone: () => boolean): Promise<boolean> {
    const endMs = this.elapsedMs + forMs
    // So that the first drain, too, is asked for by a microtask.
    await undefined
    for (await drained(); !isDone(); await drained()) {
      const next = this.#timers.at(-1)
      this.elapsedMs = Math.min(next?.atMs ?? endMs, endMs)
      if (!next || next.atMs > endMs) return false
      this.#timers.pop()
      next.fire()
    }
    return true
  }
}

/** One tab or server process, from its start to its death. A dead one's timers never fire. */
export class Life {
  alive = true
  readonly runtime: Runtime
  readonly #endings = new Set<() => void>()

  constructor(clock: Clock, random: () => number, skewMs: () => number = () => 0) {
    this.runtime = {
      now: () => epochMs + Math.floor(clock.elapsedMs) + skewMs(),
      random,
      uuid: clock.uuid,
      setTimer: (delayMs, fire) => clock.after(delayMs, () => this.alive && fire()),
    }
  }

  sleep(ms: number): Promise<void> {
    return new Promise((wake) => this.runtime.setTimer(ms, wake))
  }

  /** Gives a function that takes the listener off again. */
  onEnd(listener: () => void): () => void {
    this.#endings.add(listener)
    return () => this.#endings.delete(listener)
  }

  end(): void {
    this.alive = false
    for (const listener of this.#endings) listener()
    this.#endings.clear()
  }
}
