import { messageOf } from '@ledgerline/shared'

/** The store's own rules, numbered as its invariants are. */
export const rules = {
  immutable: '1. Confirmed events never change',
  chains: '2. An entity has one chain',
  atomic: '3. An append is all or nothing, and its key has one outcome',
  order: '4. A reader never skips an event',
  eventIds: '5. An event ID names one event',
  durable: '6. Saved means on disk',
  view: '7. The app sees confirmed events, then pending ones',
  clocks: '8. Nothing depends on the clock of a device',
  truth: '9. The log is the truth',
  progress: '10. A failure backs off, shows, and holds up nothing else',
  outcome: 'Each saved append has one outcome, which agrees with the log',
  logWins: 'The log wins over the inbox',
  retries: 'A retry never doubles a write',
  decisions: 'The log holds what the model decides',
  recovery: 'What the server loses is sent again or kept',
  convergence: 'Devices converge once faults end',
  commands: 'Commands are valid, and the model does not throw',
  errors: 'Nothing fails unexpectedly',
} as const

export interface Violation {
  /** One of `rules`, or the name of one of the user's invariants. */
  readonly rule: string
  readonly detail: string
}

/** Keeps the first violation of a run. Checks report here and never throw, since the code under test would catch that. */
export class Verdict {
  violation: Violation | undefined

  fail(rule: string, detail: string): void {
    this.violation ??= { rule, detail }
  }

  onThrown = (thrown: unknown): void => this.fail(rules.errors, messageOf(thrown))
}
