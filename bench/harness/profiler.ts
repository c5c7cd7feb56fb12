import type { Profiler as V8 } from 'node:inspector'
import { basename } from 'node:path'
import type { Service } from '../../e2e/support/processes.ts'
import { DevTools, type Thread } from './devtools.ts'
import { markdownTable, saveResult } from './report.ts'
import type { Scope } from './scope.ts'

const samplingIntervalUs = 200
const functionsShown = 20

/** Takes CPU profiles of workers and Node servers during the timed parts of a workload. Disabled, it does nothing. */
export class Profiler {
  readonly enabled: boolean
  readonly nodeFlags: readonly string[]
  readonly #name: string
  readonly #browsers = new Set<DevTools>()
  readonly #servers = new Set<Thread>()
  /** Milliseconds by profile, and then by function. */
  readonly #selfTimes = new Map<string, Map<string, number>>()
  #saved = 0

  constructor(name: string, enabled: boolean) {
    this.#name = name
    this.enabled = enabled
    this.nodeFlags = enabled ? ['--inspect=127.0.0.1:0'] : []
  }

  async addBrowser(scope: Scope, profile: string): Promise<void> {
    if (!this.enabled) return
    const tools = await DevTools.ofBrowser(scope, profile)
    this.#browsers.add(scope.adopt(tools, () => void this.#browsers.delete(tools)))
  }

  /** It must have been started with `nodeFlags`. */
  async addServer(scope: Scope, service: Service): Promise<void> {
    if (!this.enabled) return
    const { root } = await DevTools.connect(scope, /ws:\/\/\S+/.exec(service.output())?.[0] as string)
    this.#servers.add(scope.adopt(root, () => void this.#servers.delete(root)))
  }

  async during<Result>(part: string, work: () => Promise<Result>): Promise<Result> {
    if (!this.enabled) return work()
    const start = async (thread: Thread): Promise<void> => {
      await Promise.all([
        thread('Profiler.enable'),
        thread('Profiler.setSamplingInterval', { interval: samplingIntervalUs }),
        thread('Profiler.start'),
      ])
    }
    const workers = (): Thread[] => [...this.#browsers].flatMap((tools) => [...tools.workers.values()])
    for (const tools of this.#browsers) tools.onWorker = start
    await Promise.all([...workers(), ...this.#servers].map(start))
    const result = await work()
    for (const tools of this.#browsers) tools.onWorker = () => undefined
    await Promise.all([
      ...workers().map((worker) => this.#finish(`${part}-worker`, worker)),
      ...[...this.#servers].map((server) => this.#finish(`${part}-server`, server)),
    ])
    return result
  }

  async #finish(label: string, thread: Thread): Promise<void> {
    const { profile } = await thread<{ profile: V8.Profile }>('Profiler.stop')
    saveResult(`profiles/${this.#name}-${label}-${++this.#saved}.cpuprofile`, JSON.stringify(profile))
    const frames = new Map(profile.nodes.map(({ id, callFrame }) => [id, callFrame]))
    const times = this.#selfTimes.get(label) ?? new Map<string, number>()
    this.#selfTimes.set(label, times)
    for (const [index, id] of (profile.samples ?? []).entries()) {
      const { functionName, url, lineNumber } = frames.get(id) as V8.ProfileNode['callFrame']
      const name = `${functionName || '(anonymous)'}${url && ` ${basename(url)}:${lineNumber + 1}`}`
      times.set(name, (times.get(name) ?? 0) + (profile.timeDeltas?.[index + 1] ?? 0) / 1000)
    }
  }

  /** Prints the functions with the most time of their own, summed over the profiles of each part. */
  print(): void {
    for (const [label, times] of this.#selfTimes) {
      const totalMs = times.values().reduce((sum, ms) => sum + ms, 0)
      const top = [...times].sort((left, right) => right[1] - left[1]).slice(0, functionsShown)
      const rows = top.map(([name, ms]) => [name, ms.toFixed(1), `${((100 * ms) / totalMs).toFixed(1)}%`])
      console.log(`\n${markdownTable([`${this.#name}-${label}`, 'Self time, ms', 'Share'], rows)}`)
    }
  }
}
