// What a device keeps on disk. Every adapter stores these as JSON, so a field here is part of the disk format.
import type {
  AppendEvent,
  ConflictPolicy,
  EntityRef,
  EventContent,
  IssuedCommand,
  LedgerEvent,
  Reason,
} from '@ledgerline/shared'
import type { Status } from '../results.ts'

export interface PendingEvent extends EventContent {
  readonly eventId: string
}

export interface PendingWrite extends EntityRef {
  readonly previousId: string | null
  readonly events: readonly PendingEvent[]
  /** A raw write that expected nothing, and so follows its entity's head. */
  readonly floats?: boolean
}

/** An append in the outbox. */
export interface Pending {
  /** Its place in the outbox. */
  readonly order: number
  readonly appendKey: string
  /** The app chose the key, so another of the user's devices may have used it for something else. */
  readonly chosenKey?: boolean
  readonly command?: IssuedCommand
  /** For a raw append: `keep` if every write floats, and `ask` otherwise. */
  readonly policy: ConflictPolicy
  /** As last decided. */
  readonly writes: readonly PendingWrite[]
  /** Set once they differ from the events in `writes`. */
  readonly firstEvents?: readonly AppendEvent[]
  /** The newest confirmed event that its author saw. */
  readonly seenSequence: number
  /** On disk before it is first sent. From then on only the log or a refusal ends the append. */
  readonly onStale?: 'keep' | 'decide'
  /**
   * Why `writes` does not stand at the head of its entities.
   * - `undecidable`: this model cannot decide it again. It is still shown.
   * - `rejected`: it no longer holds or was cancelled, but a copy already sent could yet commit. It is hidden.
   * - `overtaken`: the log has its key, or a later append of its lane, or it was imported from a device that
   *   knew another log. The server is asked for its outcome first. It is hidden.
   */
  readonly hold?: 'undecidable' | 'rejected' | 'overtaken'
  /** An earlier form of it could still pass the server's chain check. */
  readonly maybeInFlight?: boolean
  /** New pages may not show that it committed: an earlier form had no events, or another device may have sent it. */
  readonly maybeRecorded?: boolean
  /** No copy of it has left this device. It is set on a write made offline, and taken off on disk before a push. */
  readonly unsent?: boolean
  /** It is to end as a conflict with this reason, unless the server has committed it. */
  readonly cancelled?: Reason
  /** Its command has yet to be decided for this user and log. Until then its policy is `redecide`. */
  readonly undecided?: boolean
  /** The key of the first append in the line of retries that led to it. */
  readonly retryOf?: string
  /** The key of another append in that line, which the log turned out to hold. */
  readonly supersededBy?: string
}

export interface ConflictRecord {
  readonly status: 'conflict'
  /** Its place in the inbox. */
  readonly order: number
  readonly append: Pending
  readonly reason: Reason
  readonly beatenBy: readonly LedgerEvent[]
  readonly resolution?: 'dismissed' | 'retried'
  readonly retriedAs?: string
}

export interface ConfirmationRecord {
  readonly status: 'confirmed' | 'changed'
  readonly append: Pending
  readonly sequence: number
  /** Only when `changed`. */
  readonly events?: readonly AppendEvent[]
}

export type ReceiptRecord = ConfirmationRecord | ConflictRecord

/** A time by two clocks. A receipt expires only when both agree, so that a wrong device clock cannot drop it early. */
export interface Stamp {
  readonly deviceMs: number
  /** The time of the newest confirmed event. */
  readonly logMs: number
}

/** The log that holds the events a server lost. Copies of the server's log are numbered from 1. */
export const lostLog = 0

export interface Meta {
  /** How far pages are stored. Its log differs from `applied`'s while a lost server's new log is pulled. */
  readonly stored: {
    readonly log: number
    readonly sequence: number
    readonly cursor: string | null
    readonly lastEventId: string | null
    readonly logMs: number
  }
  /** How far the app sees, and the outbox is rebased. */
  readonly applied: { readonly log: number; readonly sequence: number }
  /** Which events the saved states reflect, and under which model. */
  readonly checkpoint: { readonly sequence: number; readonly fingerprint: string }
  /** An event after the checkpoint could not be applied. */
  readonly skipped: boolean
  /** The length of the lost log. */
  readonly lostEvents: number
  readonly recovery: Status['recovery']
  /** A conflict has been dismissed or retried, so the receipts may hold one. */
  readonly hasResolvedConflicts?: boolean
  /** The inbox is known to hold no append that the log does. */
  readonly isInboxChecked?: boolean
  /**
   * Set from when the device loses its copy of the log until it has pulled it again: the newest event that it had.
   * The ID is null if the server was already known to have lost data.
   */
  readonly lostCopy?: { readonly sequence: number; readonly eventId: string | null }
}
