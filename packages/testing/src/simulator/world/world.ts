import { checkDecision } from '../checks/decision-check.ts'
import { EventTree } from '../checks/event-tree.ts'
import { LogCheck } from '../checks/log-check.ts'
import { rules, Verdict } from '../checks/verdict.ts'
import { Narrator } from '../narrator.ts'
import type { Plan } from '../options.ts'
import type { Story } from '../story.ts'
import { Clock } from './clock.ts'
import { Device } from './device.ts'
import type { Scene } from './scene.ts'
import { Servers } from './servers.ts'

/** A device that has been cut off for this long has timed out on every path. */
const noticeMs = 90_000
/** Timers in one stretch of a story. Past this, something is spinning. */
const maxTimers = 200_000

/** Devices and servers on one virtual clock, with the checks that watch them. */
export class World {
  readonly scene: Scene
  readonly servers: Servers
  readonly devices: readonly Device[]
  /** All but a guest's. */
  readonly syncing: readonly Device[]
  #checkedEntries = 0

  constructor(plan: Plan, { seed, setup }: Pick<Story, 'seed' | 'setup'>, onLine: Plan['onTrace']) {
    const clock = new Clock()
    const verdict = new Verdict()
    const narrator = new Narrator(clock, onLine)
    const parts = { plan, seed, setup, clock, verdict, narrator, tree: new EventTree(verdict) }
    this.scene = { ...parts, log: new LogCheck(parts) }
    this.servers = new Servers(this.scene, setup.processes)
    this.devices = setup.devices.map((version, index) => new Device(this.scene, this.servers, index, version))
    this.syncing = this.devices.filter(({ isGuest }) => !isGuest)
  }

  /** Lets time pass, until `isDone` or a violation. Gives false if the time ran out first. */
  async run(forMs: number, isDone: () => boolean = () => false): Promise<boolean> {
    const { clock, verdict, log } = this.scene
    let timers = 0
    const ended = await clock.run(forMs, () => {
      for (const device of this.devices) device.onRest()
      if (++timers > maxTimers) verdict.fail(rules.progress, `${maxTimers} timers fired, and there is no end to them.`)
      return verdict.violation !== undefined || isDone()
    })
    for (const entry of log.history.slice(this.#checkedEntries)) await checkDecision(this.scene, entry)
    this.#checkedEntries = log.history.length
    for (const { name, connection, paused, tab } of ended || forMs < noticeMs ? [] : this.devices) {
      if (connection.state !== 'up' && !paused && (tab.status?.synced || !tab.status?.lastError))
        verdict.fail(rules.progress, `${name} has been cut off for ${forMs} ms, and its status shows no failure.`)
    }
    return ended
  }
}
