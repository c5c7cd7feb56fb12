// Finds what a space has recorded for the appends of an import.
import type { AppendRecord, AppendSender, ServerStorage } from '../storage/contract.ts'
import type { IncomingOutcome } from './source.ts'
import type { Staged } from './stage.ts'

type Log = Pick<ServerStorage, 'lookUp' | 'readEvents'>

const nothing = { entities: [], eventIds: [], refusalsSinceMs: 0 }

/** An event with neither actor nor intent is nobody's, like one that is appended by SQL. */
export function senderOf({ appendKey, index, actor, intent }: Staged): AppendSender {
  // The first event of an append speaks for it.
  return { appendKey, actor: index > 0 ? null : (actor ?? (intent ? '' : null)), intent: intent ?? null }
}

/** By append key. Another actor's record with no events is in nobody's way, and is left out. */
export async function recordsOfEvents(
  log: Log,
  space: string,
  events: readonly Staged[],
): Promise<ReadonlyMap<string, AppendRecord>> {
  const senders = new Map<string, AppendSender>()
  for (const event of events) if (!senders.has(event.appendKey)) senders.set(event.appendKey, senderOf(event))
  return (await log.lookUp(space, { ...nothing, appendKeys: [...senders.keys()], senders: [...senders.values()] }))
    .records
}

/** Whether a record's events are those of another append than this outcome's. */
async function isAnother(
  log: Log,
  space: string,
  record: AppendRecord,
  { actor, intent }: IncomingOutcome,
): Promise<boolean> {
  if (record.eventIds.length === 0 || intent === null) return false
  if (record.intent !== intent) return true
  const [first] = await log.readEvents(space, { min: record.sequence }, { maxEvents: 1, maxBytes: 0 })
  return actor !== null && actor !== (first?.actor ?? '')
}

/** One for each outcome, in order. The events of another append under its key are not in its way, and are left out. */
export async function recordsOfOutcomes(
  log: Log,
  space: string,
  outcomes: readonly IncomingOutcome[],
): Promise<(AppendRecord | undefined)[]> {
  const found: (AppendRecord | undefined)[] = []
  while (found.length < outcomes.length) {
    // A look-up gives one record for a key.
    const distinct = new Map<string, IncomingOutcome>()
    for (const outcome of outcomes.slice(found.length)) {
      if (distinct.has(outcome.appendKey)) break
      distinct.set(outcome.appendKey, outcome)
    }
    // With no intent, it could be any of its key's appends.
    const senders = [...distinct.values()].filter(({ intent }) => intent !== null)
    const { records } = await log.lookUp(space, { ...nothing, appendKeys: [...distinct.keys()], senders })
    for (const outcome of distinct.values()) {
      const record = records.get(outcome.appendKey)
      found.push(record && (await isAnother(log, space, record, outcome)) ? undefined : record)
    }
  }
  return found
}
