import type { Conflict, Status } from '../../results.ts'
import type { Pending } from '../../storage/records.ts'
import type { Chain, ShownEvent } from './chain.ts'
import type { HeldLog } from './held-log.ts'
import type { Rebase } from './rebases.ts'

export type Tone = 'good' | 'pending' | 'bad' | 'plain'

export interface Label {
  readonly tone: Tone
  readonly text: string
}

export interface StateAt {
  readonly state: unknown
  /** Why it leaves out an event. */
  readonly warning?: string
}

/** What a store has and a server has not. */
export interface Device {
  readonly actor: string
  readonly status: Status | undefined
  /** Which copy of the server's log is held. It changes when the server has lost data. */
  readonly logNumber: number
  readonly outbox: readonly Pending[]
  readonly inbox: readonly Conflict[]
  /** Newest first. */
  readonly rebases: readonly Rebase[]
  setOffline(offline: boolean): void
  retry(appendKey: string): Promise<unknown>
  dismiss(appendKey: string): Promise<unknown>
}

/** What the panel shows: a store, or a space on a server. It dispatches `change`. */
export interface Source extends EventTarget {
  readonly space: string
  readonly log: HeldLog
  /** The sequence that `log` is being read up to. Absent until it is known. */
  readonly head: number | undefined
  /** The events of the outbox that the app sees, oldest first. */
  readonly pending: readonly ShownEvent[]
  readonly connection: Label
  readonly notices: readonly Label[]
  readonly device?: Device
  /** Rejects with the reason if there is no state to show. */
  stateAt(chain: Chain, version: number): Promise<StateAt>
}

export function isReading({ head, log }: Source): boolean {
  return head === undefined || log.sequence < head
}
