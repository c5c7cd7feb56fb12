import { setTimeout as sleep } from 'node:timers/promises'

const minPollIntervalMs = 25

/** Wall-clock milliseconds, comparable between the processes of one machine. */
export function now(): number {
  return performance.timeOrigin + performance.now()
}

export async function timed(work: () => unknown): Promise<number> {
  const startMs = performance.now()
  await work()
  return performance.now() - startMs
}

export function within<Result>(timeoutMs: number, what: string, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`Waited ${timeoutMs / 1000} s for ${what}.`)), timeoutMs)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** The interval grows to 1% of the time waited, so that asking does not load a slow contender. */
export async function poll(timeoutMs: number, what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const startMs = now()
  while (!(await within(timeoutMs, what, Promise.resolve(holds())))) {
    if (now() - startMs > timeoutMs) throw new Error(`Waited ${timeoutMs / 1000} s for ${what}.`)
    await sleep(Math.max(minPollIntervalMs, (now() - startMs) / 100))
  }
}
