import type { EventTree } from '../checks/event-tree.ts'
import type { LogCheck } from '../checks/log-check.ts'
import type { Verdict } from '../checks/verdict.ts'
import type { Narrator } from '../narrator.ts'
import type { Plan } from '../options.ts'
import type { Setup } from '../story.ts'
import type { Clock } from './clock.ts'

/** What every part of one run works with. */
export interface Scene {
  readonly plan: Plan
  readonly seed: number
  readonly setup: Setup
  readonly clock: Clock
  readonly narrator: Narrator
  readonly verdict: Verdict
  readonly tree: EventTree
  readonly log: LogCheck
}
