import { dayMs, LedgerlineError, messageOf } from '@ledgerline/shared'
import type { Fault, OptionalCall, Plan } from './options.ts'
import { createRandom, createStream, type Random } from './random.ts'
import { type DraftStep, generate, type Recipe, recording } from './recipe.ts'
import { type Action, calmMs, type MessageFault, type Setup, type StorageFault } from './story.ts'
import type { Device } from './world/device.ts'
import type { World } from './world/world.ts'

/** Mostly shorter than a round trip, so that steps fall into the middle of each other's effects. */
const temposMs = [
  [0, 0, 0, 5, 15, 15, 40, 40, 80, 150, 400, calmMs, 3000],
  [0, 5, 15, 40, 40, 80, 80, 150],
]
/** In a busy story, others write several times while the first device makes one round trip. */
const busyTempoMs = [40, 80, 150, 150, 250]
/** Slow enough for devices to sync with each database in turn. */
const outageTempoMs = [0, 40, 150, 400, 400, calmMs]
const farLatenciesMs = [100, 150, 250]
const busyShare = 0.3
const outageShare = 0.2
/** How often a busy story asks the generators for a call on its busy entity, before it takes another. */
const maxBusyTries = 4
const longPausesMs = [20_000, 20_000, 100_000]
const delaysMs = [60, 300, 2000, 6000, 20_000]

type Write = Extract<Action, { do: 'write' }> & { readonly recipe: Recipe }

/** Makes a story from a seed, a step at a time, so that each write can rest on what its device shows. */
export class Storyteller {
  readonly setup: Setup
  readonly #plan: Plan
  readonly #seed: number
  readonly #random: Random
  readonly #length: number
  /** Each story has only some of the faults, and some of the commands: bugs hide when everything happens at once. */
  readonly #faults: readonly Fault[]
  readonly #calls: readonly OptionalCall[]
  readonly #commands: readonly number[]
  readonly #pausesMs: readonly number[]
  /** The first device is far away, and all write to one entity. It loses race after race, and hands its commands over. */
  readonly #isBusy: boolean
  #busyKey: string | undefined
  /** The steps at which the server starts on a backup or empty, and at which its real database comes back. */
  readonly #outage: { readonly from: number; readonly until: number } | undefined
  #told = 0

  constructor(plan: Plan, seed: number) {
    const random = createRandom(createStream(seed, 0))
    const { pick, int, chance } = random
    const mixesVersions = chance(0.35)
    const isBusy = chance(busyShare)
    const models = plan.serverModels.filter((model) => mixesVersions || model !== 'previous')
    // Only a server with a model can be handed a command.
    const deciding = models.filter((model) => model !== 'none')
    const model = pick(isBusy && deciding.length > 0 && chance(0.8) ? deciding : models)
    this.#isBusy = isBusy
    this.#plan = mixesVersions ? plan : { ...plan, versions: ['current'], serverModels: [model] }
    this.#seed = seed
    this.#random = random
    this.#length = int(Math.ceil(plan.steps * (isBusy ? 2 / 3 : 1 / 3)), plan.steps)
    this.#faults = plan.faults.filter((fault) =>
      chance(fault === 'clock-skew' ? 0.1 : fault === 'messages' ? 0.8 : 0.4),
    )
    const hasOutage = !isBusy && plan.faults.includes('restores') && chance(outageShare)
    const stepAt = (share: number): number => Math.ceil(this.#length * share)
    this.#outage = hasOutage ? { from: stepAt(0.4), until: stepAt(pick([0.7, 0.9])) } : undefined
    this.#calls = plan.uses.filter((call) => chance(call === 'cancel' ? 0.4 : 0.25))
    this.#commands = Array.from({ length: int(isBusy ? 4 : 2, 8) }, () => int(0, 2 ** 30))
    this.#pausesMs = isBusy ? busyTempoMs : hasOutage ? outageTempoMs : pick(temposMs)
    const devices = Array.from({ length: int(Math.min(2, plan.devices), plan.devices) }, () =>
      pick(this.#plan.versions),
    )
    this.setup = {
      devices,
      processes: Array.from({ length: this.#faults.includes('processes') ? int(2, 3) : 1 }, () => model),
      pageEvents: pick([null, null, 1, 3]),
      ...(chance(0.6) && { socketPushes: true }),
      ...(chance(0.6) && { blockEvents: pick([2, 5]) }),
      ...(isBusy && { latenciesMs: devices.map((_, index) => (index === 0 ? pick(farLatenciesMs) : int(5, 20))) }),
      ...(this.#calls.includes('adopt') &&
        !isBusy &&
        devices.length > 1 &&
        chance(0.8) && { guest: int(1, devices.length - 1) }),
    }
  }

  #anyWrite(target: Device, device: number): Write | undefined {
    const { version } = target.tab
    const command = this.#random.pick(this.#commands) % this.#plan.releases[version].commands.length
    const draws: number[] = []
    try {
      const call = generate(this.#plan, target, command, recording(this.#random, draws))
      return call && { do: 'write', device, id: this.#told, call, recipe: { command, draws } }
    } catch (cause) {
      const which = `${version === 'current' ? '' : 'previous.'}commands[${command}]`
      const message = `With seed ${this.#seed}, ${which} failed: ${messageOf(cause)}`
      throw new LedgerlineError('invalid-options', message, { cause })
    }
  }

  #write(target: Device, device: number): Write | undefined {
    for (let tries = 1; ; tries++) {
      const write = this.#anyWrite(target, device)
      if (!this.#isBusy || tries === maxBusyTries) return write
      if (write?.call.kind !== 'execute') continue
      // A command over several entities has their keys somewhere in its input.
      const { entityKey, input } = write.call
      this.#busyKey ??= entityKey
      const key = this.#busyKey
      if (key === undefined || entityKey === key || JSON.stringify(input)?.includes(JSON.stringify(key))) return write
    }
  }

  #messageFault(): MessageFault {
    const { pick } = this.#random
    const route = pick(['push', 'push', 'push', 'pull', 'live'])
    const leg = route === 'live' ? 'answer' : pick(['request', 'answer'])
    return { route, leg, fate: pick(['lost', 'swallowed', 'late', 'repeated']), ms: pick(delaysMs) }
  }

  #storageFault(fates: readonly StorageFault['fate'][]): StorageFault {
    const { pick, int } = this.#random
    const on = pick(['commit', 'commit', 'call'])
    return { on, skip: int(0, on === 'commit' ? 2 : 6), fate: pick(fates) }
  }

  #fault(fault: Fault, device: number, { servers }: World): Action {
    const { pick, int, chance } = this.#random
    const { versions, serverModels } = this.#plan
    switch (fault) {
      case 'messages':
        return { do: 'message', device, ...this.#messageFault() }
      case 'partitions':
        return { do: pick(['go-offline', 'go-offline', 'go-silent']), device }
      case 'proxies':
        return { do: pick(['block-sockets', 'block-append']), device }
      case 'crashes':
        return pick<Action>([
          { do: 'reopen', device, how: pick(['crash', 'power-cut', 'lost-log']), version: pick(versions) },
          { do: 'disk', device, ...this.#storageFault(['crash-before', 'crash-after']) },
          { do: 'database', ...this.#storageFault(['crash-before', 'crash-after']) },
        ])
      case 'failed-writes':
        return pick<Action>([
          { do: 'disk', device, ...this.#storageFault(['fails', 'fails', 'stalls']) },
          { do: 'database', ...this.#storageFault(['fails', 'unanswered']) },
        ])
      case 'hand-overs':
        return { do: 'reopen', device, how: 'hand-over', version: pick(versions) }
      case 'clock-skew':
        return { do: 'skew', device, ms: pick([dayMs, -365 * dayMs, 365 * dayMs, -5000]) }
      case 'processes':
        return { do: 'database', ...this.#storageFault(['stalls']) }
      case 'restarts':
        return { do: 'restart', process: int(0, 5), model: pick(serverModels) }
      case 'restores':
        if (servers.replaced.length > 0 && chance(0.6))
          return { do: 'restore-forward', nth: int(0, servers.replaced.length - 1) }
        return { do: 'restore', lostCommits: pick([1, 1, 2, 3, 5, 1000]) }
    }
  }

  #device(devices: readonly Device[]): number {
    const { int, chance } = this.#random
    const last = devices.length - 1
    // A lost log is soon pulled again, so there is little time to write without it.
    const withoutLog = devices.findIndex(({ diskCheck }) => diskCheck.image.meta?.lostCopy)
    if (withoutLog >= 0 && chance(0.6)) return withoutLog
    if (!this.#isBusy || last === 0 || chance(0.3)) return int(0, last)
    return devices[0]?.diskCheck.image.outbox.some(({ policy }) => policy === 'redecide') ? int(1, last) : 0
  }

  #optionalCall(devices: readonly Device[], device: number): Action | undefined {
    const { pick, int, chance } = this.#random
    const hasWork = (index: number): boolean => Boolean(devices[index]?.diskCheck.image.outbox.length)
    if (
      this.#calls.includes('cancel') &&
      hasWork(device) &&
      chance(devices[device]?.diskCheck.image.meta?.lostCopy ? 0.3 : 0.15)
    )
      return { do: 'cancel', device, nth: pick([0, 0, 1, 1, 2, 3]) }
    if (!this.#calls.includes('adopt') || devices[device]?.isGuest) return undefined
    const from = this.setup.guest ?? int(0, devices.length - 1)
    return from !== device && hasWork(from) && chance(0.12) ? { do: 'adopt', device, from } : undefined
  }

  #action(world: World): Action {
    const { devices } = world
    const { pick, int, chance } = this.#random
    if (this.#told === this.#outage?.from) return { do: 'restore', lostCommits: pick([2, 4, 1000]) }
    if (this.#told === this.#outage?.until) return { do: 'restore-forward', nth: 0 }
    const device = this.#device(devices)
    const target = devices[device] as Device
    // A device that is cut off stays without its log for longer.
    const isCutOff = target.paused || target.connection.state !== 'up'
    if (isCutOff && !target.diskCheck.image.meta?.lostCopy && this.#faults.includes('crashes') && chance(0.25))
      return { do: 'reopen', device, how: 'lost-log' }
    if (target.connection.state !== 'up' && chance(0.15)) return { do: 'reconnect', device }
    const call = this.#optionalCall(devices, device)
    if (call) return call
    if (target.paused && !target.isGuest && chance(0.2)) return { do: 'resume', device }
    const hasConflicts = target.diskCheck.image.inbox.length > 0
    if (this.#faults.includes('messages') && chance(hasConflicts ? 0.25 : 0.02))
      return { do: 'echo', device, nth: int(0, 5) }
    if (hasConflicts && chance(this.#outage ? 0.4 : 0.15))
      return { do: pick(['retry', 'retry', 'dismiss']), device, nth: int(0, 5) }
    if (this.#faults.length > 0 && chance(this.#isBusy ? 0.12 : 0.3))
      return this.#fault(this.#faults[0] === 'messages' && chance(0.3) ? 'messages' : pick(this.#faults), device, world)
    const write = chance(this.#isBusy ? 0.98 : 0.9) && this.#write(target, device)
    if (write) return write
    if (chance(0.35)) return { do: 'reopen', device, how: 'reload', version: pick(this.#plan.versions) }
    return { do: pick(['pause', 'sync']), device }
  }

  next(world: World): DraftStep | undefined {
    if (this.#told++ === this.#length) return undefined
    const { pick, chance } = this.#random
    return { ...this.#action(world), thenMs: pick(chance(0.015) ? longPausesMs : this.#pausesMs) }
  }
}
