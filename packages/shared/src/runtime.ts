import { randomUuid } from './data/ids.ts'

/** Time and chance. Engine and server take them from here, so that a test can supply its own. */
export interface Runtime {
  /** Milliseconds since 1970. It may jump, so nothing is ordered or timed by it. */
  now(): number
  /** From 0 up to, but not including, 1. */
  random(): number
  uuid(): string
  /** Gives a function that cancels the timer. */
  setTimer(delayMs: number, fire: () => void): () => void
}

export const systemRuntime: Runtime = {
  now: () => Date.now(),
  random: () => Math.random(),
  uuid: randomUuid,
  setTimer(delayMs, fire) {
    const timer = setTimeout(fire, delayMs)
    return () => clearTimeout(timer)
  },
}

export const dayMs = 24 * 60 * 60 * 1000
