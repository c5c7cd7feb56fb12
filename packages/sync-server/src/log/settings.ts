import type { Config } from '../options.ts'
import type { ServerStorage } from '../storage/contract.ts'

/** What every part of one ledger works with. */
export interface Settings extends Config {
  readonly storage: ServerStorage
  /** False inside the app's own transaction, which may be over before a snapshot is written. */
  readonly writesCaches: boolean
  /** How often listeners look for other processes' commits. Absent where this process is the only writer. */
  readonly pollIntervalMs: number | undefined
}
