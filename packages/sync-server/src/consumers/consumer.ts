import {
  type CheckedQuery,
  checkKey,
  checkOption,
  type EntityName,
  type EventFilter,
  entityRules,
  isObject,
  type LedgerEvent,
  type Limits,
  type Model,
  type ModelEvent,
  quote,
  type Rules,
  type Runtime,
  readEventQuery,
  withDefaults,
} from '@ledgerline/shared'
import { within } from '../operation/deadline.ts'
import type { SqlValue } from '../storage/contract.ts'

export interface Delivery {
  readonly space: string
  /**
   * An idempotency key, made from the consumer's name, the space, the append key and the event's place in its append.
   * It is the same for each attempt, and when the append is committed again after a restore.
   */
  readonly key: string
  /** From 1. An attempt in which the process stopped is counted too. */
  readonly attempt: number
  /** Aborts at the time-out, and when the server closes. */
  readonly signal: AbortSignal
  /** The event as JSON: a codec's data is still base64. */
  readonly json: LedgerEvent & { readonly part?: number }
  /**
   * Runs a statement on the server's database, in the transaction that saves the checkpoint: so, exactly once.
   * After the handler has ended, it runs nothing and logs an error.
   */
  sql(statement: string, ...params: SqlValue[]): void
}

/** Is given each confirmed event of each space at least once, in order within an entity. */
export interface Consumer<Of extends Model = Model> {
  /** If it throws, the event is tried again with back-off, and nothing behind it in its partition goes first. */
  handle(event: ModelEvent<Of>, delivery: Delivery): unknown
  readonly filter?: Omit<EventFilter<EntityName<Of>>, 'entityKey'>
  /** Which spaces it serves. The default is all. */
  readonly spaces?: (space: string) => boolean
  /** How many events may be in hand at once, split by entity key. The default is 1. Changing it needs a reset. */
  readonly partitions?: number
  /** After this many failures an event is parked, and the rest go on. The default is 10. */
  readonly maxAttempts?: number
  /** The first wait after a failure. It doubles, up to ten minutes. The default is one second. */
  readonly retryDelayMs?: number
  /** For one event. The default is 30 seconds, and the most five minutes. */
  readonly timeoutMs?: number
}

export interface ConsumerRules extends Required<Omit<Consumer, 'filter'>> {
  readonly name: string
  readonly query: CheckedQuery
}

export const maxPartitions = 64
const eventsPerTurn = 200
/** Leaves room for the rest of a delivery's key. */
const maxNameBytes = 100
/** Under the time that a Durable Object's alarm may take. */
const maxTimeoutMs = 5 * 60_000

function readConsumer(name: string, consumer: Consumer, rules: Rules | undefined, limits: Limits): ConsumerRules {
  const where = `The consumer ${quote(checkKey(name, "A consumer's name", maxNameBytes))}`
  checkOption(typeof consumer?.handle === 'function', `${where} needs a function "handle"`)
  const { handle, filter, spaces = () => true, ...sizes } = consumer
  const settings = withDefaults({ partitions: 1, maxAttempts: 10, retryDelayMs: 1000, timeoutMs: 30_000 }, sizes)
  const query = readEventQuery({ ...filter, limit: eventsPerTurn }, rules, limits)
  checkOption(typeof spaces === 'function', `${where} needs a function as "spaces"`)
  checkOption(settings.partitions <= maxPartitions, `${where} can have at most ${maxPartitions} partitions`)
  const isPlain = query.filter.entityKey === undefined && query.from === undefined && !query.after && !query.backward
  checkOption(isPlain, `${where} can filter by entity, event, tag, since and until`)
  checkOption(settings.timeoutMs <= maxTimeoutMs, `${where} can have a timeoutMs of at most ${maxTimeoutMs}`)
  const { event } = query
  const isDefined =
    !rules || event === undefined || [...rules.entities.values()].some(({ events }) => events.has(event))
  checkOption(isDefined, `${where} filters by ${quote(`${event}`)}, which is no event of the model`)
  if (rules && query.filter.entity !== undefined) entityRules(rules, query.filter.entity)
  return { ...settings, name, handle, spaces, query }
}

export function readConsumers(
  consumers: unknown = {},
  rules: Rules | undefined,
  limits: Limits,
): ReadonlyMap<string, ConsumerRules> {
  checkOption(isObject(consumers), 'consumers must be an object, by name')
  return new Map(
    Object.entries(consumers).map(([name, consumer]) => [
      name,
      readConsumer(name, consumer as Consumer, rules, limits),
    ]),
  )
}

/** One partition of one consumer in one space: what one process at a time works on. */
export interface Job {
  readonly space: string
  readonly consumer: ConsumerRules
  readonly partition: number
}

/** Plain JavaScript may pass an async `spaces`, whose promise is truthy whatever it resolves to. */
export async function servesSpace(runtime: Runtime, { space, consumer }: Job, maxMs: number): Promise<boolean> {
  const answer: unknown = consumer.spaces(space)
  if (typeof answer === 'boolean') return answer
  return Boolean(await within(runtime, maxMs, () => answer, `"spaces" gave no answer within ${maxMs} ms.`))
}

export function partitionsOf(space: string, consumer: ConsumerRules): Job[] {
  return Array.from({ length: consumer.partitions }, (_, partition) => ({ space, consumer, partition }))
}
