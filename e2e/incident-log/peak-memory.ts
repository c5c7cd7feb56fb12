import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

const sampleIntervalMs = 250

/** Samples the resident memory of named processes, and keeps the most that any process of each name has had. */
export class PeakMemory {
  readonly #names = new Map<number, string>()
  readonly #peakKb = new Map<string, number>()
  readonly #timer = setInterval(() => this.#sample(), sampleIntervalMs).unref()

  watch(name: string, processIds: readonly number[]): void {
    for (const id of processIds) this.#names.set(id, name)
  }

  async #sample(): Promise<void> {
    const listing = promisify(execFile)('ps', ['-o', 'pid=,rss=', '-p', [...this.#names.keys()].join()])
    const { stdout } = await listing.catch(() => ({ stdout: '' }))
    for (const [, id, kb] of stdout.matchAll(/(\d+) +(\d+)/g)) {
      const name = this.#names.get(Number(id)) as string
      this.#peakKb.set(name, Math.max(this.#peakKb.get(name) ?? 0, Number(kb)))
    }
  }

  /** Megabytes by name. It is empty where there is no `ps`. */
  async stop(): Promise<Record<string, number>> {
    clearInterval(this.#timer)
    await this.#sample()
    return Object.fromEntries(Array.from(this.#peakKb, ([name, kb]) => [name, Math.round((kb * 1024) / 1e6)]))
  }
}
