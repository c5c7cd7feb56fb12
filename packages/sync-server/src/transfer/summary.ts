import type { Snapshot } from './log-reader.ts'

interface EventType {
  readonly entity: string
  readonly event: string
  events: number
}

/** What `stats --json` prints. A null is something that the space, or a server, does not tell. */
export interface Summary {
  readonly events: number
  readonly entities: number
  readonly longestChain: number
  readonly appends: number
  readonly appendsWithoutEvents: number | null
  readonly refusals: number | null
  readonly payloadBytes: number
  readonly earliest: string | null
  readonly latest: string | null
  /** The most frequent first. */
  readonly types: readonly EventType[]
  readonly eventsOfOtherTypes: number
}

const maxTypes = 1000

export async function summarise({ events, records }: Snapshot, onEvent: () => void): Promise<Summary> {
  const totals = { events: 0, entities: 0, longestChain: 0, appends: 0, payloadBytes: 0 }
  const types = new Map<string, EventType>()
  let eventsOfOtherTypes = 0
  let [earliestMs, latestMs] = [Infinity, -Infinity]
  let lastKey: string | undefined
  for await (const { entity, event, version, appendKey, timestampMs, data, tags, metadata } of events()) {
    totals.events++
    if (version === 1) totals.entities++
    if (appendKey !== lastKey) totals.appends++
    lastKey = appendKey
    totals.longestChain = Math.max(totals.longestChain, version)
    for (const payload of [data, tags, metadata]) totals.payloadBytes += Buffer.byteLength(payload ?? '')
    earliestMs = Math.min(earliestMs, timestampMs)
    latestMs = Math.max(latestMs, timestampMs)
    const name = `${entity}\n${event}`
    const type = types.get(name)
    if (type) type.events++
    else if (types.size < maxTypes) types.set(name, { entity, event, events: 1 })
    else eventsOfOtherTypes++
    onEvent()
  }
  return {
    ...totals,
    appendsWithoutEvents: records?.withoutEvents ?? null,
    refusals: records?.refusals ?? null,
    // Null for the infinite bounds of an empty space.
    earliest: new Date(earliestMs).toJSON(),
    latest: new Date(latestMs).toJSON(),
    types: [...types.values()].sort((left, right) => right.events - left.events),
    eventsOfOtherTypes,
  }
}
