const waitsInSeconds = [1, 2, 3, 5, 8, 12, 18, 25]
/** A path that drops a poll in silence delays events for the rest of its wait, so a long one is reached in steps. */
const firstStep = 4
/** After a failure, this many polls must last their whole wait before a longer one is tried. It doubles each time. */
const minPollsBeforeRetry = 8
const maxPollsBeforeRetry = 128

/** Learns how long the path to the server lets a pull wait. Gateways answer for a quiet request, cut it or forget it. */
export class PollWait {
  #step = firstStep
  #pollsPerStep = 1
  #lasted = 0
  /** The wait has just grown, and no poll has lasted that long yet. */
  #isOnTrial = false

  get seconds(): number {
    return waitsInSeconds[this.#step] as number
  }

  /** A poll was answered after its whole wait. */
  lasted(): void {
    if (this.#isOnTrial) this.#pollsPerStep = 1
    this.#isOnTrial = ++this.#lasted >= this.#pollsPerStep
    if (this.#isOnTrial) this.#move(1)
  }

  /** Gives false if the wait was the shortest already. */
  shorten(steps: number): boolean {
    const wasShortest = this.#step === 0
    this.#pollsPerStep = Math.min(Math.max(this.#pollsPerStep * 2, minPollsBeforeRetry), maxPollsBeforeRetry)
    this.#isOnTrial = false
    this.#move(-steps)
    return !wasShortest
  }

  #move(steps: number): void {
    this.#step = Math.min(Math.max(this.#step + steps, 0), waitsInSeconds.length - 1)
    this.#lasted = 0
  }
}
