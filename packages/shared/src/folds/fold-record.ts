// Whether a cache was folded by the code that runs now. Every cache of folded values is saved with a record, and asks here.
import { freezeParsed } from '../data/freeze.ts'
import { hashOf } from '../data/hash.ts'
import type { EntityRef, EventContent } from '../wire/types.ts'

/** The code that fills a cache. `Given` is what it needs besides an event, such as the state before it, and is JSON. */
export interface Fold<Event extends EntityRef & EventContent, Given> {
  /** A digest of what the model declares: names, versions and initial values. */
  readonly definition: string
  /** A digest of its functions' text, which leaves out the helpers that they call. */
  readonly source: string
  /** All that the event leads to, as JSON. It never throws. */
  run(event: Event, given: Given): unknown
  /** Values besides the event's data by which samples should vary. */
  describe?(event: Event, given: Given): unknown[]
}

/** One event as it was really folded. Made-up input is never used, since the model's code could loop on it. */
export interface Sample<Event, Given> {
  readonly event: Event
  readonly given: Given
  /** The event could not be applied. */
  readonly isFailure: boolean
  /** The length of `event` and `given` as JSON. */
  readonly chars: number
  /** The checksum of what `run` gave. */
  readonly result: number
}

/** Stored as JSON, so a field here or in a sample is part of the disk format. */
export interface FoldRecord<Event, Given> {
  readonly definition: string
  readonly source: string
  readonly samples: readonly Sample<Event, Given>[]
  /** An event that could not be applied was too large to keep, so the samples cannot show that it still fails. */
  readonly lacksFailure: boolean
}

/**
 * - `same`: the cache can be used.
 * - `changed`: it is wrong, or has no record.
 * - `unsure`: the samples agree but the text differs, as after another minifier or a change to a branch that no sample
 *   takes. Only a new fold of the log can tell.
 */
export type FoldComparison = 'same' | 'changed' | 'unsure'

export function resultOf<Event extends EntityRef & EventContent, Given>(
  fold: Fold<Event, Given>,
  { event, given }: { readonly event: Event; readonly given: Given },
): number {
  return hashOf(JSON.stringify(fold.run(event, given)))
}

/** Runs the record's samples again. */
export function compareFold<Event extends EntityRef & EventContent, Given>(
  fold: Fold<Event, Given>,
  record: FoldRecord<Event, Given> | undefined,
): FoldComparison {
  if (record?.definition !== fold.definition) return 'changed'
  for (const { event, given, result } of record.samples)
    if (resultOf(fold, { event, given: freezeParsed(given, 'sample') }) !== result) return 'changed'
  return record.source === fold.source && !record.lacksFailure ? 'same' : 'unsure'
}
