import type { Folded, LedgerEvent, Limits, Rules, Runtime } from '@ledgerline/shared'

/** What every part of one store works with. */
export interface Settings {
  readonly rules: Rules
  readonly limits: Limits
  readonly maxPendingAppends: number
  readonly keepReceiptsMs: number
  readonly actor: string
  readonly space: string
  readonly runtime: Runtime
  /** Hears of each state that a pulled event leads to. */
  onFold?: (event: LedgerEvent, folded: Folded) => void
}
