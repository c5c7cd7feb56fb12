import type { Hono } from 'hono'
import { createServerOn } from '../../../../sync-server/src/create-server.ts'
import type { Commit, ServerStorage } from '../../../../sync-server/src/storage/contract.ts'
import { memory } from '../../../../sync-server/src/storage/memory.ts'
import { createStream } from '../random.ts'
import type { ServerModel } from '../story.ts'
import { Life } from './clock.ts'
import { withColumns } from './columns.ts'
import { callMethod, FaultyStorage } from './faulty-storage.ts'
import type { Scene } from './scene.ts'

export const space = 'default'
/** Slower than the default, because an idle poll costs real time and shows nothing new. */
const pollIntervalMs = 900

export interface ServerProcess {
  readonly life: Life
  readonly model: ServerModel
  readonly app: Hono
}

/** The server's processes, and the one database that they share. */
export class Servers {
  readonly faults = new FaultyStorage()
  readonly processes: ServerProcess[] = []
  readonly #scene: Scene
  readonly #random: () => number
  /** The commits of each database that a restore has replaced, oldest first. */
  readonly replaced: (readonly Commit[])[] = []
  #journal: Commit[] = []
  #database: ServerStorage

  constructor(scene: Scene, models: readonly ServerModel[]) {
    this.#scene = scene
    this.#random = createStream(scene.seed, 1)
    this.#database = this.#emptyDatabase()
    for (const [index, model] of models.entries()) this.restart(index, model)
  }

  get database(): ServerStorage {
    return this.#database
  }

  #emptyDatabase(): ServerStorage {
    return this.#scene.setup.blockEvents ? withColumns(memory()) : memory()
  }

  async #call(method: string, args: unknown[]): Promise<unknown> {
    const result = await callMethod(this.#database, method, args)
    if (method === 'commit' && result !== undefined) {
      this.#journal.push(args[1] as Commit)
      this.#scene.log.onCommit(args[1] as Commit, result as number)
    }
    return result
  }

  /** Kills a process where it stands, and starts another. */
  restart(index: number, model: ServerModel): void {
    const { clock, plan, narrator, setup } = this.#scene
    this.processes[index]?.life.end()
    const life = new Life(clock, this.#random)
    const storage = this.faults.connect(this.#database, {
      life,
      call: (method, args) => this.#call(method, args),
      crash: () => this.restart(index, model),
      onFault: (fault, method) => narrator.onStorageFault('server', fault, method),
    })
    const options = {
      storage,
      model: model === 'none' ? undefined : plan.releases[model].model,
      // A server that is open to all takes no pushes over the socket.
      allowAnonymous: 'loopback' as const,
      pollIntervalMs,
      log: () => {},
    }
    const blockSizes = setup.blockEvents ? { minPageEvents: 2, maxBlockEvents: setup.blockEvents } : undefined
    this.processes[index] = { life, model, app: createServerOn(life.runtime, options, blockSizes) }
  }

  /** Puts a database with these commits in place, and starts every process again. */
  async #replace(commits: readonly Commit[]): Promise<void> {
    this.replaced.push(this.#journal)
    this.#journal = [...commits]
    this.#database = this.#emptyDatabase()
    for (const commit of commits) await this.#database.commit(space, commit)
    this.#scene.log.onRestore(commits)
    for (const [index, { model }] of this.processes.entries()) this.restart(index, model)
  }

  /** Goes back to a backup that lacks the newest commits. */
  restore(lostCommits: number): Promise<void> {
    return this.#replace(this.#journal.slice(0, Math.max(this.#journal.length - lostCommits, 0)))
  }

  /** Brings back a database that was replaced. What was committed meanwhile is lost. */
  restoreForward(nth: number): Promise<void> {
    return this.#replace(this.replaced[nth % this.replaced.length] ?? this.#journal)
  }
}
