// A real device with no server: confirmed events are handed to it as pages.
import {
  anonymousActor,
  asError,
  type ChainEnd,
  checkOption,
  dayMs,
  defaultLimits,
  type EntityRef,
  type EventContent,
  emptyChain,
  entityId,
  entityRules,
  fromFailure,
  isCount,
  type LedgerEvent,
  plain,
  type Reason,
  type Result,
  type Rules,
  readOwnEvents,
  resolveEntity,
  systemRuntime,
  toReason,
  validateEvent,
  type WriteCall,
} from '@ledgerline/shared'
import { Engine } from '../../../client/src/engine/engine.ts'
import { Intake } from '../../../client/src/ledger/intake.ts'
import { openReplica } from '../../../client/src/ledger/open-replica.ts'
import type { Replica } from '../../../client/src/ledger/replica.ts'
import { projections } from '../../../client/src/projections/projections.ts'
import type { Status } from '../../../client/src/results.ts'
import { memory } from '../../../client/src/storage/memory.ts'
import { derivedUuid } from '../../../shared/src/data/digest.ts'
import { upcast } from '../../../shared/src/model/upcast.ts'

export interface History extends EntityRef {
  readonly events: unknown
  readonly actor: string
  /** The events are in their stored form, perhaps an old one. */
  readonly isStored?: boolean
}

export interface Story {
  readonly rules: Rules
  readonly given: readonly History[]
  readonly command?: { readonly call: WriteCall; readonly actor: string; readonly now: number }
  readonly meanwhile: readonly History[]
}

/** With its data as `decide` gave it, before any codec. */
export type DecidedEvent = EntityRef & Omit<EventContent, 'data'> & { readonly data: unknown }

export type Ending =
  | { readonly kind: 'events'; readonly events: readonly DecidedEvent[] }
  | { readonly kind: 'rejection' | 'conflict'; readonly reason: Reason; readonly cause?: unknown }

export interface Played {
  /** Absent if the story has no command. */
  readonly ending?: Ending
  /** Reads as a store does. */
  readonly read: Engine['read']
}

const appendKey = 'scenario'

/** What `id()` gives in a scenario's command: at its first call, or at call `index`, counting from 0. */
export function commandId(index = 0): string {
  checkOption(isCount(index), 'commandId takes a whole number, 0 or more')
  return derivedUuid(appendKey, index)
}

class Bench {
  readonly engine: Engine
  readonly #replica: Replica
  readonly #ends = new Map<string, ChainEnd>()
  #sequence = 0

  constructor(replica: Replica) {
    this.#replica = replica
    this.engine = new Engine(replica, undefined, () => {}, [projections()])
  }

  async #contentsOf({ entity, entityKey, events, actor, isStored }: History): Promise<EventContent[]> {
    const { rules, limits } = this.#replica.settings
    const owner = entityRules(rules, entity)
    if (!isStored) return readOwnEvents(owner, events, { entityKey, actor }, limits)
    checkOption(Array.isArray(events), 'givenStored takes an array of events')
    const stored = plain<Partial<EventContent>[]>(events, 'events').map((event) => ({
      event: '',
      data: null,
      ...event,
    }))
    for (const event of stored) await validateEvent(owner, event)
    return stored
  }

  async confirm(histories: readonly History[], answers: readonly Result[] = []): Promise<void> {
    const { settings } = this.#replica
    const timestamp = new Date(settings.runtime.now()).toISOString()
    const events: LedgerEvent[] = []
    for (const history of histories) {
      const ref = resolveEntity(history, settings)
      for (const content of await this.#contentsOf(history)) {
        const { head: previousId, version } = this.#ends.get(entityId(ref)) ?? emptyChain
        const sequence = ++this.#sequence
        const eventId = derivedUuid('history', sequence)
        const place = { sequence, version: version + 1, eventId, previousId, appendKey: eventId, timestamp }
        this.#ends.set(entityId(ref), { head: eventId, version: version + 1 })
        events.push({ ...content, ...ref, ...place, actor: history.actor })
      }
    }
    const page = { events, cursor: `${this.#sequence}`, head: this.#sequence, more: false }
    await new Intake(this.#replica).take(page, new Map(answers.map((answer) => [answer.appendKey, answer])))
    // A store skips an event that it cannot apply. A test must not pass on what is left.
    await Promise.all(events.map(({ entity, entityKey }) => this.engine.read({ kind: 'entity', entity, entityKey })))
    const { lastError } = (await this.engine.read({ kind: 'status' })) as Status
    if (lastError) throw fromFailure(lastError)
  }

  async run(call: WriteCall, meanwhile: readonly History[]): Promise<Ending> {
    try {
      await this.engine.write({ ...call, appendKey })
    } catch (cause) {
      return { kind: 'rejection', reason: toReason(asError(cause, 'internal', 'The command failed')), cause }
    }
    if (meanwhile.length > 0) await this.confirm(meanwhile, [{ appendKey, status: 'stale', heads: [] }])
    const outcome = await this.engine.outcome(appendKey)
    if (typeof outcome === 'object' && outcome.status === 'conflict')
      return { kind: 'conflict', reason: outcome.reason }
    const { outbox, settings } = this.#replica
    const events = (outbox.get(appendKey)?.writes ?? []).flatMap(({ entity, entityKey, events: own }) =>
      own.map((stored) => {
        const { event, tags = [], metadata = {} } = stored
        return {
          entity,
          entityKey,
          event,
          data: upcast(settings.rules.entities.get(entity), stored)?.[0]?.data,
          tags,
          metadata,
        }
      }),
    )
    return { kind: 'events', events }
  }
}

export async function play({ rules, given, command, meanwhile }: Story): Promise<Played> {
  const { actor = anonymousActor, now = 0 } = command ?? {}
  const space = 'default'
  const runtime = { ...systemRuntime, now: () => now }
  const settings = { rules, limits: defaultLimits, maxPendingAppends: 1, keepReceiptsMs: dayMs, actor, space, runtime }
  const bench = new Bench(await openReplica(await memory().open({ user: actor, space }), settings))
  await bench.confirm(given)
  return { ending: command && (await bench.run(command.call, meanwhile)), read: (topic) => bench.engine.read(topic) }
}
