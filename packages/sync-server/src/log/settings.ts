import type { Config } from '../options.ts'
import type { ServerStorage } from '../storage/contract.ts'

export interface BlockSizes {
  /** A page with fewer events is not sent in blocks. */
  readonly minPageEvents: number
  readonly maxBlockEvents: number
}

/** What every part of one ledger works with. */
export interface Settings extends Config {
  readonly storage: ServerStorage
  /** False inside the app's own transaction, which may be over before a snapshot is written. */
  readonly writesCaches: boolean
  /** How often listeners look for other processes' commits. Absent where this process is the only writer. */
  readonly pollIntervalMs: number | undefined
  /** Only the simulator sets these, so that its short logs travel in blocks too. */
  readonly blockSizes?: BlockSizes
}
