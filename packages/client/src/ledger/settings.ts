import type { Limits, Rules, Runtime } from '@ledgerline/shared'

/** What every part of one store works with. */
export interface Settings {
  readonly rules: Rules
  readonly limits: Limits
  readonly maxPendingAppends: number
  readonly keepReceiptsMs: number
  readonly actor: string
  readonly space: string
  readonly runtime: Runtime
}
