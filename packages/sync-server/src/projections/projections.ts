import {
  type Failure,
  LedgerlineError,
  type ProjectionCall,
  type ProjectionRules,
  type ProjectionStatus,
  projectionNamed,
  type RowView,
  readRowQuery,
  toFailure,
} from '@ledgerline/shared'
import QuickLRU from 'quick-lru'
import type { Settings } from '../log/settings.ts'
import { readHead } from '../storage/contract.ts'
import { Build, type Reached } from './build.ts'
import { Builds } from './builds.ts'

const maxRemembered = 10_000
/** A query starts again if its rows were dropped while it read them. */
const maxAttempts = 3
/** How often one catch-up goes over to another build, or starts from nothing, before it gives up. */
const maxRuns = 5
const sweepIntervalMs = 60 * 60_000

/** Runs work while the storage is kept open. It rejects once the server is closing. */
type Use = <Value>(work: () => Promise<Value>) => Promise<Value>

const builtAnew = (): LedgerlineError =>
  new LedgerlineError('busy', 'The projection keeps being built anew by another process. Try again.')

const keyOf = (space: string, { name }: ProjectionRules): string => `${space}\n${name}`

/** A server's projections. Each catches up when it is asked for, so one that nobody reads costs a write nothing. */
export class Projections {
  readonly #settings: Settings
  readonly #use: Use
  /** The step under way. Callers share it, and do not race each other for the checkpoint. */
  readonly #steps = new Map<string, Promise<Reached | undefined>>()
  readonly #builds = new Map<ProjectionRules, Builds>()
  readonly #backfilling = new Set<string>()
  /** Why this process's last catch-up failed. */
  readonly #failures = new QuickLRU<string, Failure>({ maxSize: maxRemembered })
  readonly #sweptMs = new QuickLRU<string, number>({ maxSize: maxRemembered })

  constructor(settings: Settings, use: Use) {
    this.#settings = settings
    this.#use = use
  }

  #buildOf(space: string, rules: ProjectionRules): Build {
    const builds = this.#builds.get(rules) ?? new Builds(this.#settings, rules)
    this.#builds.set(rules, builds)
    return new Build(this.#settings, space, builds)
  }

  async #sweep(key: string, build: Build, ownId: string): Promise<void> {
    const nowMs = this.#settings.runtime.now()
    if (Math.abs(nowMs - (this.#sweptMs.get(key) ?? -Infinity)) < sweepIntervalMs) return
    this.#sweptMs.set(key, nowMs)
    await this.#use(() => build.dropIdleBuilds(ownId))
  }

  async #catchUp(key: string, build: Build, head: number): Promise<Reached> {
    const runs = new Set<string>()
    try {
      for (;;) {
        const shared = this.#steps.get(key)
        const step = shared ?? this.#use(() => build.step(head)).finally(() => this.#steps.delete(key))
        this.#steps.set(key, step)
        const reached = await step
        if (reached && reached.sequence >= head) {
          this.#failures.delete(key)
          await this.#sweep(key, build, reached.buildId)
          return reached
        }
        if (reached && runs.add(reached.run).size > maxRuns) throw builtAnew()
        // A synchronous storage would otherwise leave the process no time for requests.
        if (!shared) await new Promise<void>((resume) => this.#settings.runtime.setTimer(0, resume))
      }
    } catch (thrown) {
      this.#failures.set(key, toFailure(thrown))
      throw thrown
    }
  }

  async #rows(space: string, rules: ProjectionRules, options: unknown): Promise<RowView[]> {
    const plans = readRowQuery(rules, options)
    const build = this.#buildOf(space, rules)
    for (let attempt = 0; attempt < maxAttempts; attempt++) {
      const { sequence } = await readHead(this.#settings.storage, space)
      if (sequence === 0) return []
      const { run, buildId } = await this.#catchUp(keyOf(space, rules), build, sequence)
      const rows = await build.table(buildId).query(plans)
      if ((await build.checkpoint())?.run === run) return rows
    }
    throw builtAnew()
  }

  async #status(space: string, rules: ProjectionRules): Promise<ProjectionStatus> {
    const [key, build] = [keyOf(space, rules), this.#buildOf(space, rules)]
    const saved = await build.checkpoint()
    const head = (await readHead(this.#settings.storage, space)).sequence
    const sequence = saved && saved.sequence <= head ? saved.sequence : 0
    if (sequence < head && !this.#backfilling.has(key)) {
      this.#backfilling.add(key)
      // Its failure shows in the next status.
      void this.#catchUp(key, build, head)
        .catch(() => {})
        .finally(() => this.#backfilling.delete(key))
    }
    return { sequence, head, error: (sequence < head && this.#failures.get(key)) || null }
  }

  call(space: string, call: ProjectionCall): Promise<unknown> {
    return this.#use<unknown>(async () => {
      const { projections, rules: model, writesCaches } = this.#settings
      if (!model) throw new LedgerlineError('no-model', 'Give the server a model to call it with.')
      const rules = projectionNamed(projections, call.projection)
      // Its checkpoint would stay locked until the app commits, and could deadlock with the space's own lock.
      if (!writesCaches)
        throw new LedgerlineError('invalid-options', "A projection cannot be read in the app's transaction.")
      return call.kind === 'rows' ? this.#rows(space, rules, call.options) : this.#status(space, rules)
    })
  }
}
