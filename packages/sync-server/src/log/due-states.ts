import { type EntityRules, keptSnapshots } from '@ledgerline/shared'
import type { SizedState } from './state-size.ts'

const maxDueBytes = 8 * 1024 * 1024

/** The states of one entity that are to become snapshots: the newest that its policy keeps, as far as they fit. */
export class DueStates {
  readonly states: SizedState[] = []
  bytes = 0

  add(rules: EntityRules, state: SizedState): void {
    const { states } = this
    states.push(state)
    this.bytes += state.bytes
    while (states.length > keptSnapshots(rules) || (states.length > 1 && this.bytes > maxDueBytes)) {
      this.bytes -= states.shift()?.bytes ?? 0
    }
  }
}
