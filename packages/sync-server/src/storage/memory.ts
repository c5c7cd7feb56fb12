import { emptyChain, entityId } from '@ledgerline/shared'
import { countWithin, stillHolds } from './conditions.ts'
import {
  type Commit,
  type EventRow,
  type Found,
  type LookUp,
  logStart,
  type Position,
  type ReadSize,
  type Search,
  type ServerStorage,
} from './contract.ts'
import { MemoryRecords } from './memory-records.ts'
import { MemoryRows } from './memory-rows.ts'

function matches(
  row: EventRow,
  { entity, events, eventId, tag, sinceMs = -Infinity, untilMs = Infinity }: Search,
): boolean {
  return (
    (entity ?? row.entity) === row.entity &&
    (eventId ?? row.eventId) === row.eventId &&
    (events?.includes(row.event) ?? true) &&
    (tag === undefined || JSON.parse(row.tags ?? '[]').includes(tag)) &&
    row.timestampMs >= sinceMs &&
    row.timestampMs < untilMs
  )
}

class MemoryLog {
  readonly rows: EventRow[] = []
  readonly chains = new Map<string, EventRow[]>()
  readonly shelves = new MemoryRows()
  readonly #eventIds = new Set<string>()
  readonly #records = new MemoryRecords()

  get head(): Position {
    const { sequence, token } = this.rows.at(-1) ?? logStart
    return { sequence, token }
  }

  *search(search: Search): Generator<EventRow> {
    const { entity = '', entityKey, min = 1, max = Infinity, backward } = search
    const rows = entityKey === undefined ? this.rows : (this.chains.get(entityId({ entity, entityKey })) ?? [])
    const [first, last] = [Math.max(min, 1), Math.min(max, rows.length)]
    for (let step = 0; step <= last - first; step++) {
      const row = rows[(backward ? last - step : first + step) - 1] as EventRow
      if (matches(row, search)) yield row
    }
  }

  lookUp(asked: LookUp): Found {
    const heads = asked.entities.map((ref) => {
      const newest = this.chains.get(entityId(ref))?.at(-1)
      return newest ? { head: newest.eventId, version: newest.version } : emptyChain
    })
    const usedEventIds = new Set(asked.eventIds.filter((id) => this.#eventIds.has(id)))
    return { position: this.head, heads, usedEventIds, records: this.#records.find(asked) }
  }

  commit(commit: Commit): number | undefined {
    if (!stillHolds(commit, this.head.token, (asked) => this.lookUp(asked))) return undefined
    const { token, timestampMs } = commit
    const base = this.rows.length
    this.#records.add(commit, base)
    for (const newRow of commit.rows) {
      const row = { ...newRow, sequence: this.rows.length + 1, token, timestampMs }
      const chain = this.chains.get(entityId(row))
      if (chain) chain.push(row)
      else this.chains.set(entityId(row), [row])
      this.rows.push(row)
      this.#eventIds.add(row.eventId)
    }
    return base
  }
}

function take(rows: Iterable<EventRow>, { maxEvents, maxBytes }: ReadSize): EventRow[] {
  const range: EventRow[] = []
  for (const row of rows) if (range.push(row) >= maxEvents) break
  const sizes = range.map((row) => row.data.length + (row.tags?.length ?? 0) + (row.metadata?.length ?? 0))
  return range.slice(0, countWithin(sizes, maxBytes))
}

/** Keeps the logs in memory, for tests and demos. They end with the process. */
export function memory(): ServerStorage {
  const logs = new Map<string, MemoryLog>()
  const logOf = (space: string): MemoryLog => logs.get(space) ?? new MemoryLog()
  const created = (space: string): MemoryLog => logs.set(space, logOf(space)).get(space) as MemoryLog
  return {
    readHeads: async (spaces) => spaces.map((space) => logOf(space).head),
    readToken: async (space, sequence) => logOf(space).rows[sequence - 1]?.token,
    readEvents: async (space, search, size) => take(logOf(space).search(search), size),
    countEvents: async (space, search) => [...logOf(space).search(search)].length,
    readEventNames: async (space, entity, maxNames) =>
      [...new Set(Array.from(logOf(space).search({ entity }), ({ event }) => event))].slice(0, maxNames),
    readSpaces: async (after, maxSpaces) =>
      [...logs.keys()]
        .filter((space) => space > after && logOf(space).rows.length > 0)
        .sort()
        .slice(0, maxSpaces),
    async readKeys(space, entity, afterKey, maxKeys) {
      const firsts = Array.from(logOf(space).chains.values(), (chain) => chain[0] as EventRow)
      const keys = firsts.filter((row) => row.entity === entity && row.entityKey > afterKey).map((row) => row.entityKey)
      return keys.sort().slice(0, maxKeys)
    },
    lookUp: async (space, asked) => logOf(space).lookUp(asked),
    commit: async (space, commit) => created(space).commit(commit),
    readRows: async (space, shelf, range) => logOf(space).shelves.read(shelf, range),
    writeRows: async (space, change) => created(space).shelves.write(change),
    async close() {},
  }
}
