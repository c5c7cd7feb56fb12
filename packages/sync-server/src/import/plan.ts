// Compares a staged source with a space, and gives each new event its place. It writes nothing to the space.
import { type ChainEnd, dayMs, emptyChain, quote, randomUuid, sameJson, showEntity } from '@ledgerline/shared'
import { commitToken } from '../log/commit-token.ts'
import { type AppendRecord, type EventRow, logStart, type Position, type ServerStorage } from '../storage/contract.ts'
import { Chains, linkProblem } from '../transfer/chains.ts'
import { payloadNames } from '../transfer/export-lines.ts'
import { contentId } from './content-id.ts'
import { findShiftMs } from './other-zone.ts'
import { recordsOfEvents, recordsOfOutcomes } from './records.ts'
import type { Meter } from './source.ts'
import type { Stage, Staged } from './stage.ts'

export interface Target {
  readonly log: Pick<ServerStorage, 'readHeads' | 'readEvents' | 'lookUp'>
  readonly space: string
  /** Leave to add events where that is more likely a mistake than meant. */
  readonly merge: boolean
}

export interface Plan {
  /** It holds while the log stands here. */
  readonly base: Position
  /** How many events and outcomes the space lacks. */
  readonly events: number
  readonly outcomes: number
}

/** A server's default. After it, a refused key may have been used again. */
const keepRefusalsMs = 30 * dayMs
const readAhead = { maxEvents: 500, maxBytes: 2 * 1024 * 1024 }
const plainFields = ['eventId', 'entity', 'entityKey', 'event', 'timestampMs', 'actor', 'schemaVersion'] as const

function differenceOf(event: Staged, row: EventRow | undefined): string | undefined {
  if (!row) return 'sequence'
  const differs = (left: string | null, right: string | null): boolean =>
    left !== right && !sameJson(JSON.parse(left ?? 'null'), JSON.parse(right ?? 'null'))
  return (
    plainFields.find((name) => event[name] !== row[name])?.replace(/Ms$/, '') ??
    payloadNames.find((name) => differs(event[name], row[name]))
  )
}

class Planner {
  readonly #stage: Stage
  readonly #target: Target
  readonly #base: Position
  readonly #chains: Chains
  readonly #token = commitToken(randomUuid())
  #head: number
  /** While every event has the sequence that it had, a cursor of the old log means the same in this one. */
  #isAligned = true
  #stored: readonly EventRow[] = []

  constructor(stage: Stage, target: Target, base: Position) {
    this.#stage = stage
    this.#target = target
    this.#base = base
    this.#head = base.sequence
    this.#chains = new Chains(stage.scratch)
    stage.clearPlaces()
  }

  async #storedAt(sequence: number): Promise<EventRow | undefined> {
    const offset = sequence - (this.#stored[0]?.sequence ?? 1)
    if (this.#stored[offset]) return this.#stored[offset]
    const size = offset === this.#stored.length ? readAhead : { ...readAhead, maxEvents: 1 }
    this.#stored = await this.#target.log.readEvents(this.#target.space, { min: sequence }, size)
    return this.#stored[0]
  }

  async #checkPresent(event: Staged, { refusal, sequence, eventIds }: AppendRecord): Promise<void> {
    const append = `the append ${quote(event.appendKey)}`
    if (refusal) throw this.#stage.refusal(event, `the space has refused ${append}, and a key has one outcome`)
    const difference =
      eventIds.length === event.appendEvents
        ? differenceOf(event, await this.#storedAt(sequence + event.index))
        : 'number of events'
    if (difference)
      throw this.#stage.refusal(event, `the space already has ${append}, and differs in its ${difference}`)
    this.#isAligned &&= sequence + event.index === event.sequence
  }

  /** Events cannot be removed, so the same table, read with other flags, must not be added twice by accident. */
  async #checkLater(event: Staged, { version }: ChainEnd): Promise<void> {
    const { log, space } = this.#target
    const search = { entity: event.entity, entityKey: event.entityKey, min: version }
    const [newest] = await log.readEvents(space, search, { maxEvents: 1, maxBytes: 0 })
    if (!newest || newest.timestampMs < event.timestampMs) return
    // The file has grown, and its clock is coarse.
    if (newest.timestampMs === event.timestampMs && this.#stage.hasBefore(newest.appendKey, event)) return
    const until = `${showEntity(event)} already has events until ${new Date(newest.timestampMs).toISOString()}`
    const cause = 'It may have been imported with other values or flags. To add it after them, give --merge'
    throw this.#stage.refusal(event, `${until}, and this one is no later. ${cause}`)
  }

  /** Times that were moved forward can pass `#checkLater`. */
  async #checkZone(firstEvents: readonly Staged[]): Promise<void> {
    const { log, space, merge } = this.#target
    const [first] = firstEvents
    if (merge || this.#base.sequence === 0 || first?.order !== 1 || first.eventId !== contentId(first)) return
    const shiftMs = await findShiftMs(log, space, firstEvents)
    if (shiftMs === undefined) return
    const problem = `the space has the first rows already, with times that are ${shiftMs / 3_600_000} h earlier`
    throw this.#stage.refusal(first, `${problem}. Check --time-zone. To add them all the same, give --merge`)
  }

  async #place(event: Staged, storedEnd: ChainEnd): Promise<void> {
    const { merge } = this.#target
    const sequence = ++this.#head
    this.#isAligned &&= sequence === event.sequence
    if (event.sequence !== undefined && !this.#isAligned && !merge) {
      const advice = 'Choose an empty --space, or give --merge to add the export after them'
      throw this.#stage.refusal(event, `the space has other events, so sequences and cursors would change. ${advice}`)
    }
    const ownEnd = this.#chains.endOf(event)
    const end = ownEnd ?? storedEnd
    const problem = linkProblem(end, event)
    if (problem) throw this.#stage.refusal(event, problem)
    if (!ownEnd && end.head && event.previousId === undefined && !merge) await this.#checkLater(event, end)
    const token = (this.#isAligned && event.token) || this.#token
    this.#stage.placeEvent(event.order, { sequence, version: end.version + 1, previousId: end.head, token })
    this.#chains.extend(event, event.eventId, end.version + 1)
  }

  async placeEvents(batch: readonly Staged[]): Promise<void> {
    const { log, space } = this.#target
    const records = await recordsOfEvents(log, space, batch)
    const fresh = batch.filter(({ appendKey }) => !records.has(appendKey))
    await this.#checkZone(fresh)
    const asked = { appendKeys: [], entities: fresh, eventIds: fresh.map(({ eventId }) => eventId), refusalsSinceMs: 0 }
    const found = this.#base.sequence > 0 ? await log.lookUp(space, asked) : undefined
    let index = 0
    for (const event of batch) {
      const record = records.get(event.appendKey)
      if (record) await this.#checkPresent(event, record)
      else if (found?.usedEventIds.has(event.eventId)) {
        throw this.#stage.refusal(event, `the space has the event ID ${event.eventId} under another append key`)
      } else await this.#place(event, found?.heads[index++] ?? emptyChain)
    }
  }

  async finish(): Promise<Plan> {
    const { log, space } = this.#target
    let outcomes = 0
    for await (const batch of this.#stage.allOutcomes()) {
      const records = await recordsOfOutcomes(log, space, batch)
      for (const [index, outcome] of batch.entries()) {
        const { order, appendKey, intent, refusal, sequence, timestampMs } = outcome
        const record = records[index]
        if (!record) {
          this.#stage.placeOutcome(order, this.#isAligned ? sequence : this.#head)
          outcomes++
          continue
        }
        const isSame = record.intent === intent && record.eventIds.length === 0 && !record.refusal === !refusal
        if (isSame || (refusal && timestampMs < Date.now() - keepRefusalsMs)) continue
        throw this.#stage.refusal(outcome, `the space has another outcome for the append ${quote(appendKey)}`)
      }
    }
    return { base: this.#base, events: this.#head - this.#base.sequence, outcomes }
  }
}

export async function planImport(stage: Stage, target: Target, meter: Meter): Promise<Plan> {
  const [base = logStart] = await target.log.readHeads([target.space])
  const planner = new Planner(stage, target, base)
  meter.start('Checking', stage.events)
  for await (const batch of stage.allEvents()) {
    await planner.placeEvents(batch)
    meter.advance(batch.length)
  }
  return planner.finish()
}
