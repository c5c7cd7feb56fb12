// A story is plain JSON, and users keep stories in their tests. So a field here is part of a stored format.
import type { WriteCall } from '@ledgerline/shared'

export type Version = 'current' | 'previous'
export type ServerModel = Version | 'none'

export interface MessageFault {
  /** `live` is a page on a WebSocket, which has only the leg `answer`. */
  readonly route: 'push' | 'pull' | 'live'
  readonly leg: 'request' | 'answer'
  /** `lost` fails at once, and `swallowed` in silence. */
  readonly fate: 'lost' | 'swallowed' | 'late' | 'repeated'
  /** How late it, or its copy, arrives. */
  readonly ms: number
}

export interface StorageFault {
  /** Whether it waits for a commit, or strikes reads too. */
  readonly on: 'commit' | 'call'
  /** How many of those pass first. */
  readonly skip: number
  /** Only a database can be `unanswered`: it stores the commit, and reports a failure. */
  readonly fate: 'fails' | 'unanswered' | 'stalls' | 'crash-before' | 'crash-after'
}

/** With `lost-log` the disk keeps the device's own work, and loses its copy of the log. */
export type Reopening = 'reload' | 'crash' | 'power-cut' | 'hand-over' | 'lost-log'

export type DeviceAction = { readonly device: number } & (
  | { readonly do: 'write'; readonly id: number; readonly call: WriteCall }
  | { readonly do: 'retry' | 'dismiss'; readonly nth: number }
  /** Counts from the newest pending append. */
  | { readonly do: 'cancel'; readonly nth: number }
  /** Imports the unsynced work of another device, as its own. */
  | { readonly do: 'adopt'; readonly from: number }
  /** A copy of an earlier push arrives, whatever became of the first. */
  | { readonly do: 'echo'; readonly nth: number }
  | { readonly do: 'pause' | 'resume' | 'sync' | 'go-offline' | 'go-silent' | 'reconnect' }
  | { readonly do: 'block-sockets' | 'block-append' }
  | { readonly do: 'reopen'; readonly how: Reopening; readonly version?: Version }
  | { readonly do: 'skew'; readonly ms: number }
  | ({ readonly do: 'message' } & MessageFault)
  | ({ readonly do: 'disk' } & StorageFault)
)

export type ServerAction =
  | ({ readonly do: 'database' } & StorageFault)
  | { readonly do: 'restart'; readonly process: number; readonly model: ServerModel }
  | { readonly do: 'restore'; readonly lostCommits: number }
  /** A database that an earlier step replaced comes back. The first that was replaced is 0. */
  | { readonly do: 'restore-forward'; readonly nth: number }

export type Action = DeviceAction | ServerAction
export type Step = Action & { readonly thenMs: number }

export interface Setup {
  /** The app version that each device starts with. */
  readonly devices: readonly Version[]
  readonly processes: readonly ServerModel[]
  /** The most events in a page, unless one append has more. Null leaves it to the server. */
  readonly pageEvents: number | null
  /** The servers take pushes over the socket. */
  readonly socketPushes?: boolean
  /** With this, a page of several events comes in blocks of at most so many. */
  readonly blockEvents?: number
  /** How long a message takes to or from each device. Without it, that is left to chance. */
  readonly latenciesMs?: readonly number[]
  /** This device's user has not signed up. It never syncs, so its work reaches the log only if another adopts it. */
  readonly guest?: number
}

/** All that happens in one run. It plays the same whatever becomes of the generators that made it. */
export interface Story {
  readonly format: 1
  /** For what the steps leave to chance: latency, jitter, and which process takes a request. */
  readonly seed: number
  readonly setup: Setup
  readonly steps: readonly Step[]
}

/** Long enough for a write to reach every device that is online. */
export const calmMs = 1000

export const guestUser = 'guest'

export const deviceNames = ['north', 'south', 'east', 'west', 'upper', 'lower'] as const
