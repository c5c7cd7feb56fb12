import type { Runtime } from '@ledgerline/shared'
import type { Settings } from '../log/settings.ts'

const recheckMs = 50

export interface TurnRequest {
  readonly space: string
  /** No other handler may run beside it. */
  readonly alone: boolean
  /** After this long it no longer counts: a Durable Object can be reset without running the code that ends its turn. */
  readonly maxMs: number
}

/**
 * The turns that are calling handlers in one server. When a process dies, nothing says which handler killed it. So an
 * event that keeps being in hand at such times is tried alone, and only then can a death be held against it.
 */
export class RunningTurns {
  readonly #runtime: Runtime
  /** With the time until which each counts. */
  readonly #turns = new Map<TurnRequest, number>()

  constructor(runtime: Runtime) {
    this.#runtime = runtime
  }

  #others(own: TurnRequest): TurnRequest[] {
    const nowMs = this.#runtime.now()
    for (const [turn, untilMs] of this.#turns) if (untilMs < nowMs) this.#turns.delete(turn)
    return [...this.#turns.keys()].filter((turn) => turn !== own)
  }

  /** Gives false while another turn runs alone, or waits to. One that is to run alone waits for those under way. */
  async enter(turn: TurnRequest): Promise<boolean> {
    if (this.#others(turn).some(({ alone }) => alone)) return false
    for (;;) {
      this.#turns.set(turn, this.#runtime.now() + turn.maxMs)
      if (!turn.alone || this.#others(turn).length === 0) return true
      await new Promise<void>((resume) => this.#runtime.setTimer(recheckMs, resume))
    }
  }

  leave(turn: TurnRequest): void {
    this.#turns.delete(turn)
  }

  /** For a caller who knows that none of this space's turns is running any more. */
  forget(space: string): void {
    for (const turn of this.#turns.keys()) if (turn.space === space) this.#turns.delete(turn)
  }
}

const byServer = new WeakMap<Settings['consumers'], RunningTurns>()

/** The Durable Objects of one isolate have the same `consumers`, and die together. */
export function runningTurnsOf({ consumers, runtime }: Settings): RunningTurns {
  const turns = byServer.get(consumers) ?? new RunningTurns(runtime)
  byServer.set(consumers, turns)
  return turns
}
