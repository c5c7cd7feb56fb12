import {
  fromFailure,
  type LedgerEvent,
  LedgerlineError,
  type Limits,
  notLoaded,
  type ProjectionRecorder,
  type ProjectionRules,
  projectEvent,
  quote,
  type RowChanges,
  type RowsRead,
} from '@ledgerline/shared'

/** Each run of a handler reads the stored rows that the last one asked for in vain. */
const maxRunsPerEvent = 10_000

export interface StoredRows {
  /** The rows that have been read so far, the absent ones too. Absent if none is stored. */
  readonly loaded: RowChanges | undefined
  load(keys: string[]): Promise<void>
}

/**
 * Gives what these events do to the stored rows. Handlers are synchronous, so one that needs a row from the storage
 * is run again once that is loaded. It is never shown a row that is not true for its event: it could loop on one.
 */
export async function projectPage(
  rules: ProjectionRules,
  events: readonly LedgerEvent[],
  { loaded, load }: StoredRows,
  limits: Limits,
  recorder: ProjectionRecorder,
): Promise<RowChanges> {
  const changes: RowChanges = new Map()
  const missing = new Set<string>()
  const miss = (key: string): unknown => missing.add(key) && notLoaded
  const read = (key: string): unknown =>
    changes.has(key) ? changes.get(key) : !loaded || loaded.has(key) ? loaded?.get(key) : miss(key)
  const loadMissing = async (): Promise<void> => {
    await load([...missing])
    missing.clear()
  }

  // A first run with no rows at all names most of those that the page needs, for one read.
  for (const event of loaded ? events : []) projectEvent(rules, event, miss, new Map(), limits)
  await loadMissing()
  for (const event of events) {
    for (let runs = 1; ; runs++) {
      const written: RowChanges = new Map()
      const rowsRead: RowsRead = []
      const failure = projectEvent(rules, event, read, written, limits, rowsRead)
      if (missing.size === 0) {
        if (failure) throw fromFailure(failure)
        recorder.offer(event, rowsRead)
        for (const [key, value] of written) changes.set(key, value)
        break
      }
      if (runs === maxRunsPerEvent) {
        const problem = `gets more than ${maxRunsPerEvent} rows for the event at sequence ${event.sequence}`
        throw new LedgerlineError('model-error', `The projection ${quote(rules.name)} ${problem}.`)
      }
      await loadMissing()
    }
  }
  return changes
}
