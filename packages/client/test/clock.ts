/** Virtual time and seeded chance, as a `Runtime`. Time moves only when a test moves it. */
export function createClock(seed = 1) {
  const timers = new Set()
  let nowMs = Date.UTC(2030, 0)
  let state = seed
  let ids = 0
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return state / 2 ** 32
  }
  const runtime = {
    now: () => nowMs,
    random,
    uuid: () => `00000000-0000-4000-8000-${String(++ids).padStart(12, '0')}`,
    setTimer(delayMs, fire) {
      const timer = { atMs: nowMs + delayMs, fire }
      timers.add(timer)
      return () => timers.delete(timer)
    },
  }

  /** Lets everything run that waits for no timer. */
  const flush = () => new Promise(setImmediate)

  async function advance(ms, isDone = () => false) {
    const endMs = nowMs + ms
    for (await flush(); !isDone(); await flush()) {
      const next = [...timers].reduce((first, timer) => (timer.atMs < first.atMs ? timer : first), { atMs: Infinity })
      nowMs = Math.min(next.atMs, endMs)
      if (next.atMs > endMs) return
      timers.delete(next)
      next.fire()
    }
  }

  /** Moves time until the promise settles, and fails if it has not within the bound. */
  async function until(promise, maxMs = 10 * 60_000) {
    let done = false
    const markDone = () => {
      done = true
    }
    promise.then(markDone, markDone)
    await advance(maxMs, () => done)
    if (!done) throw new Error(`Still waiting after ${maxMs} ms of virtual time`)
    return promise
  }

  const sleep = (ms) => new Promise((wake) => runtime.setTimer(ms, wake))
  return { runtime, random, timers, flush, advance, until, sleep }
}
