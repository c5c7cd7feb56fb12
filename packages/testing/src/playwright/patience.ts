import type { Expect } from '@playwright/test'

export interface WaitOptions {
  /** In milliseconds. The default is Playwright's `expect.timeout`. */
  readonly timeout?: number
}

const pollIntervalsMs = [10, 20, 50, 100]

/** Waiting, on the `expect` of the user's own copy of Playwright, with its time-outs and its diffs. */
export class Patience {
  readonly #expect: Expect

  constructor(expect: Expect) {
    this.#expect = expect
  }

  poll(message: string, read: () => unknown, { timeout }: WaitOptions = {}): ReturnType<Expect['poll']> {
    return this.#expect.poll(read, { message, intervals: pollIntervalsMs, timeout })
  }

  /** Waits until `findObstacles` gives none. If time runs out, the error lists the last that it gave. */
  async until(
    failure: string,
    findObstacles: () => string[] | Promise<string[]>,
    options?: WaitOptions,
  ): Promise<void> {
    let obstacles = ['A page does not answer.']
    let thrown: unknown
    const isOver = async (): Promise<boolean> => {
      try {
        obstacles = await findObstacles()
      } catch (error) {
        thrown = error
      }
      return thrown !== undefined || obstacles.length === 0
    }
    try {
      await this.poll(failure, isOver, options).toBe(true)
    } catch {
      throw new Error([`${failure}:`, ...obstacles].join('\n  '))
    }
    if (thrown !== undefined) throw thrown
  }
}
