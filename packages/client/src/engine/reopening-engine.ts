// An engine that meets damage is closed, and another is opened on what is left. So repair has one path, the opening.
import { asError, type LedgerlineError, toFailure } from '@ledgerline/shared'
import { invoke, type Method } from '../page/link.ts'
import { StorageDamage } from '../storage/damage.ts'
import type { Engine } from './engine.ts'
import type { Owner } from './open-engine.ts'

/** A disk that damages the store more often than this in one opening ends it, or it would pull the log for ever. */
const maxRepairs = 4
/** Their answers say nothing that was saved, and may rest on the damage. */
const askedAgain: readonly Method[] = ['read', 'sync', 'close']

export interface Attempt {
  /** What ended the last one. */
  readonly after: StorageDamage | undefined
  /** As the app last set it, if it has. */
  readonly paused: boolean | undefined
  /** Set once this engine has met damage. Nothing that it says from then on may reach the app. */
  damage?: StorageDamage
  onDamage(damage: StorageDamage): void
}

interface Call {
  readonly method: Method
  readonly args: readonly unknown[]
  resolve(value: unknown): void
  reject(cause: unknown): void
}

class Reopener {
  readonly #open: (attempt: Attempt) => Promise<Engine>
  readonly #owner: Owner
  /** In the order in which they were made. A damaged store commits nothing, so one that failed there can be repeated. */
  readonly #unanswered = new Set<Call>()
  /** The arguments of each running watcher, by its ID. */
  readonly #watchers = new Map<number, readonly unknown[]>()
  /** Absent while another is being opened. */
  #engine: Engine | undefined
  #failure: LedgerlineError | undefined
  #paused: boolean | undefined
  #isClosed = false
  #repairs = 0

  constructor(open: (attempt: Attempt) => Promise<Engine>, owner: Owner) {
    this.#open = open
    this.#owner = owner
  }

  async start(after?: StorageDamage): Promise<void> {
    if (after && ++this.#repairs > maxRepairs) throw after
    let engine: Engine | undefined
    const attempt: Attempt = {
      after,
      paused: this.#paused,
      onDamage: (damage) => {
        attempt.damage ??= damage
        if (engine && engine === this.#engine && !this.#isClosed) void this.#replace(engine, damage)
      },
    }
    try {
      engine = await this.#open(attempt)
    } catch (cause) {
      if (cause instanceof StorageDamage) attempt.damage ??= cause
      if (!attempt.damage) throw cause
    }
    if (!engine || attempt.damage) {
      await engine?.close().catch(() => {})
      return this.start(attempt.damage)
    }
    this.#engine = engine
    for (const [id, args] of this.#watchers) {
      invoke(engine, 'watch', args).catch((cause) => {
        if (!attempt.damage) this.#owner.notify([[id, { failure: toFailure(cause) }]])
      })
    }
    for (const call of this.#unanswered) this.#send(engine, call)
  }

  async #replace(engine: Engine, damage: StorageDamage): Promise<void> {
    this.#engine = undefined
    await engine.close().catch(() => {})
    await this.start(damage).catch((cause) => {
      this.#failure = asError(cause, 'storage-failed', 'The store could not be opened again')
      this.#owner.onFailure(this.#failure)
      for (const { reject } of this.#unanswered) reject(this.#failure)
      this.#unanswered.clear()
    })
  }

  #send(engine: Engine, call: Call): void {
    const { method, args } = call
    const onValue = (value: unknown): void => {
      if (engine !== this.#engine && askedAgain.includes(method)) return
      this.#unanswered.delete(call)
      if (method === 'watch') this.#watchers.set(args[0] as number, args)
      if (method === 'unwatch') this.#watchers.delete(args[0] as number)
      if (method === 'setPaused') this.#paused = args[0] as boolean
      if (method === 'close' || method === 'destroy') this.#isClosed = true
      call.resolve(value)
    }
    const onError = (cause: unknown): void => {
      if (engine === this.#engine && this.#unanswered.delete(call)) call.reject(cause)
    }
    invoke(engine, method, args).then(onValue, onError)
  }

  call(method: Method, args: readonly unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure
      const call = { method, args, resolve, reject }
      this.#unanswered.add(call)
      if (this.#engine) this.#send(this.#engine, call)
    })
  }
}

/** Gives an engine that outlives damage: its calls are answered once, and its watchers go on. */
export async function openReopening(open: (attempt: Attempt) => Promise<Engine>, owner: Owner): Promise<Engine> {
  const reopener = new Reopener(open, owner)
  await reopener.start()
  return new Proxy({} as Engine, {
    get: (_, method) => (method === 'then' ? undefined : (...args: unknown[]) => reopener.call(method as Method, args)),
  })
}
