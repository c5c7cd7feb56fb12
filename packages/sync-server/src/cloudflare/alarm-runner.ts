import { Checkpoint } from '../consumers/checkpoint.ts'
import { type Job, partitionsOf, servesSpace } from '../consumers/consumer.ts'
import { runningTurnsOf } from '../consumers/running-turns.ts'
import { takeTurn } from '../consumers/turn.ts'
import type { Settings } from '../log/settings.ts'
import { readHead } from '../storage/contract.ts'
import type { ObjectStorage } from './platform.ts'

const pauseBetweenTurnsMs = 100
/** A request waits this long for a consumer's `spaces`. With no answer, the alarm asks again. */
const maxSpacesWaitMs = 100

/** Runs one space's consumers in its object's alarm, which the platform keeps while the object is evicted. */
export class AlarmRunner {
  readonly #settings: Settings
  readonly #alarms: Pick<ObjectStorage, 'setAlarm' | 'sync'>
  /** There has been new work since the alarm began. */
  #woken = false
  #hasLooked = false

  constructor(settings: Settings, alarms: Pick<ObjectStorage, 'setAlarm' | 'sync'>) {
    this.#settings = settings
    this.#alarms = alarms
  }

  async #jobs(): Promise<Job[]> {
    const { storage, consumers } = this.#settings
    const spaces = consumers.size > 0 ? await storage.readSpaces('', 1) : []
    return spaces.flatMap((space) => [...consumers.values()].flatMap((consumer) => partitionsOf(space, consumer)))
  }

  /** Called in the same turn as a commit, the alarm is stored with it. */
  wake(): void {
    this.#woken = true
    if (this.#settings.consumers.size > 0) void this.#alarms.setAlarm(this.#settings.runtime.now())
  }

  /** Once in the object's life, for a consumer that was deployed after the space's last commit. */
  async wakeIfBehind(): Promise<void> {
    if (this.#hasLooked) return
    this.#hasLooked = true
    const { storage, runtime } = this.#settings
    const isBehind = async (job: Job): Promise<boolean> =>
      (await servesSpace(runtime, job, maxSpacesWaitMs).catch(() => true)) &&
      (await Checkpoint.load(storage, job)).progress.sequence < (await readHead(storage, job.space)).sequence
    // A consumer that cannot run says so in its own turn, and must not fail the request.
    if ((await Promise.all((await this.#jobs()).map((job) => isBehind(job).catch(() => false)))).includes(true))
      this.wake()
  }

  /** Gives each partition a turn, and sets the alarm for the earliest next one. */
  async run(): Promise<void> {
    const { runtime } = this.#settings
    // An object's writes reach the disk later, and are lost with it if a handler uses up its memory or its time first.
    const context = { closing: new AbortController().signal, flush: () => this.#alarms.sync?.() }
    this.#woken = false
    const jobs = await this.#jobs()
    // An object runs one alarm at a time, so any turn of its space was cut short by a reset.
    if (jobs[0]) runningTurnsOf(this.#settings).forget(jobs[0].space)
    let inFirstTurn = jobs.length
    const work = async (job: Job): Promise<number> => {
      let delayMs = await takeTurn(this.#settings, job, context)
      // No other alarm comes while this one runs, so a slow handler must not keep the rest waiting.
      for (inFirstTurn--; inFirstTurn > 0; delayMs = await takeTurn(this.#settings, job, context)) {
        await new Promise<void>((resume) => runtime.setTimer(pauseBetweenTurnsMs, resume))
      }
      return delayMs ?? Infinity
    }
    const delays = await Promise.all(jobs.map(work))
    const delayMs = this.#woken ? 0 : Math.min(...delays)
    if (delayMs < Infinity) await this.#alarms.setAlarm(runtime.now() + delayMs)
  }
}
