import type { Reason } from '@ledgerline/shared'
import type { EventRow } from '../storage/contract.ts'

/** An event with the record of its append. A server's pages show no records, and only the head's token. */
export interface LoggedEvent extends Omit<EventRow, 'token'> {
  readonly token: string | null
  readonly intent?: string | null
  /** The first sequence and the number of events that the record gives; null if there is no record. */
  readonly appendSequence?: number | null
  readonly appendEvents?: number | null
}

/** The end of an append that left no events: a commit with none, or a refusal. */
export interface Outcome {
  readonly appendKey: string
  /** Empty for an append with no actor, and null where it was not recorded. */
  readonly actor: string | null
  readonly intent: string | null
  /** The head at the time. */
  readonly sequence: number
  readonly timestampMs: number
  readonly refusal: Reason | null
}

/** A space at one moment. */
export interface Snapshot {
  /** The newest sequence. */
  readonly head: number
  events(): AsyncIterable<LoggedEvent>
  /** Absent where only events can be read. */
  readonly records?: {
    readonly withoutEvents: number
    readonly refusals: number
    /** In order of sequence. */
    outcomes(): AsyncGenerator<Outcome>
    /** Says what is wrong that a walk through the events cannot show. */
    findDamage(): Promise<string | undefined>
  }
}

/** One space of a database or a server. Call one of `snapshot` and `follow`, once. */
export interface LogReader {
  readonly space: string
  snapshot(): Promise<Snapshot>
  /** Gives batches of events without end. `startAfter` is told the head, and answers with a sequence. */
  follow(startAfter: (head: number) => number): AsyncIterable<readonly LoggedEvent[]>
  /** The spaces that hold events. A server does not tell. */
  spaces?(): AsyncIterable<string>
  close(): Promise<void>
}
