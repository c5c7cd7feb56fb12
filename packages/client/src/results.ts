import type { AppendEvent, Failure, IssuedCommand, LedgerEvent, Reason } from '@ledgerline/shared'

/** An append in the outbox. */
export interface PendingAppend {
  readonly appendKey: string
  /** Absent for a raw append. */
  readonly command?: IssuedCommand
  /** Its events in what the app sees now. It has none while it is hidden until the server has answered. */
  readonly events: readonly AppendEvent[]
  /** Why it is set aside for now, if it is. */
  readonly held: Failure | null
  /** It is being called off, and the server has yet to say whether that came in time. */
  readonly cancelling: boolean
}

/** A pending append that could not be kept. */
export interface Conflict {
  readonly appendKey: string
  /** Absent for a raw append. */
  readonly command?: IssuedCommand
  /** The events that it made when it was saved. */
  readonly events: readonly AppendEvent[]
  readonly reason: Reason
  /** The newest events, at most ten, that others added to its entities after it was saved. Oldest first. */
  readonly beatenBy: readonly LedgerEvent[]
}

/** How a saved append ended. */
export type Outcome =
  | {
      /** `changed`: the log holds other events than the ones it made when it was saved. */
      readonly status: 'confirmed' | 'changed'
      readonly appendKey: string
      /** Of its first event; with none, the head when it was accepted. */
      readonly sequence: number
      /** As the log holds them. */
      readonly events: readonly AppendEvent[]
      /** As they were when it was saved. */
      readonly firstEvents: readonly AppendEvent[]
    }
  | (Conflict & {
      readonly status: 'conflict'
      /** Set once the app has acted on it. */
      readonly resolution?: 'dismissed' | 'retried'
      /** The key of the append that `retry` made. */
      readonly retriedAs?: string
    })

export interface Status {
  /** `local`: the store has no `sync`. `offline`: the last try failed, and another is scheduled. */
  readonly connection: 'local' | 'connecting' | 'online' | 'offline' | 'paused'
  /** How other devices' events arrive. */
  readonly live: 'websocket' | 'polling' | null
  /** Online, caught up, and nothing pending. */
  readonly synced: boolean
  /** Appends in the outbox. */
  readonly pending: number
  /** Pending appends that are set aside for now; `lastError` says why. */
  readonly held: number
  /** Appends in the inbox. */
  readonly conflicts: number
  /** The newest confirmed event that the app sees. */
  readonly sequence: number
  /** While catching up: the sequence stored so far, and the one to reach. */
  readonly catchUp: { readonly sequence: number; readonly head: number } | null
  /** The log or the outbox holds something that this version of the model does not know. */
  readonly upgradeNeeded: boolean
  /** What is wrong now. It clears by itself. */
  readonly lastError: Failure | null
  /** Set once the server has lost data, until `acknowledgeRecovery()`: how often, and what became of it the last time. */
  readonly recovery: { readonly count: number; readonly requeued: number; readonly lostEvents: number } | null
}

/** What the browser says of the whole origin's storage. A field is null where it does not say. */
export interface StorageInfo {
  /** The browser has agreed not to evict the data to make room. */
  readonly persisted: boolean | null
  readonly usageBytes: number | null
  readonly quotaBytes: number | null
}

/** What `importUnsynced` added. */
export interface Imported {
  readonly pending: number
  readonly conflicts: number
  /** Appends whose keys this device had already. */
  readonly known: number
}
