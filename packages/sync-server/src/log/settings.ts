import type { Limits, Rules, Runtime } from '@ledgerline/shared'
import type { LogStorage } from '../storage/contract.ts'

/** What every part of one server works with. */
export interface Settings {
  readonly storage: LogStorage
  /** Absent on a server with no model. */
  readonly rules: Rules | undefined
  readonly limits: Limits
  readonly keepRefusalsMs: number
  readonly runtime: Runtime
}
