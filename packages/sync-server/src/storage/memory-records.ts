import { addFound, type KeyQuery, keyQueries, sendersByKey } from './append-records.ts'
import type { AppendRecord, Commit, LookUp } from './contract.ts'

interface Stored {
  readonly appendKey: string
  readonly actor: string | null
  readonly record: AppendRecord
  readonly recordedAtMs: number
}

const hasEvents = ({ record }: Stored): boolean => record.eventIds.length > 0

function choose(stored: readonly Stored[], query: KeyQuery): Stored | undefined {
  const withEvents = stored.find(hasEvents)
  if (!('actor' in query)) return withEvents ?? stored[0]
  const hasIntent = ({ record }: Stored): boolean => record.intent !== null && record.intent === query.intent
  const isOwn = (one: Stored): boolean =>
    one.actor === null || query.actor === null ? hasIntent(one) : one.actor === query.actor
  const counting = [...stored.filter((one) => !hasEvents(one) && isOwn(one)), ...(withEvents ? [withEvents] : [])]
  return counting.find(hasIntent) ?? counting[0]
}

/** The records of one space's appends. */
export class MemoryRecords {
  readonly #byKey = new Map<string, Stored[]>()
  /** Oldest first. */
  readonly #refusals = new Set<Stored>()

  find(asked: LookUp): Map<string, AppendRecord> {
    const records = new Map<string, AppendRecord>()
    const counts = ({ record, recordedAtMs }: Stored): boolean =>
      !record.refusal || recordedAtMs >= asked.refusalsSinceMs
    for (const query of keyQueries(asked)) {
      const stored = this.#byKey.get(query.appendKey)
      const chosen = stored && choose(stored.filter(counts), query)
      if (chosen) addFound(records, query.appendKey, chosen.record)
    }
    return records
  }

  /** `base` is the sequence that the commit follows. */
  add(commit: Commit, base: number): void {
    this.#forgetRefusals(commit.refusalsSinceMs)
    const senders = sendersByKey(commit)
    for (const [appendKey, sent] of commit.records) {
      const record = { ...sent, sequence: base + sent.sequence }
      const actor = senders.get(appendKey)?.actor ?? null
      const stored = { appendKey, actor, record, recordedAtMs: commit.timestampMs }
      this.#byKey.set(appendKey, [...(this.#byKey.get(appendKey) ?? []), stored])
      if (record.refusal) this.#refusals.add(stored)
    }
  }

  #forgetRefusals(beforeMs: number): void {
    for (const refusal of this.#refusals) {
      if (refusal.recordedAtMs >= beforeMs) return
      this.#refusals.delete(refusal)
      const others = this.#byKey.get(refusal.appendKey)?.filter((stored) => stored !== refusal)
      if (others?.length) this.#byKey.set(refusal.appendKey, others)
      else this.#byKey.delete(refusal.appendKey)
    }
  }
}
