import { isUuid } from '../data/ids.ts'
import { isCount, isObject } from '../data/json.ts'
import type { Limits } from '../data/limits.ts'
import { checkKey } from '../data/names.ts'
import { asError, checkOption, quote } from '../errors.ts'
import type { Rules } from '../model/rules.ts'
import { type CurrentEvent, encodeData, upcast } from '../model/upcast.ts'
import { showEntity } from '../wire/chain.ts'
import type { PlacedEvent } from './history.ts'

/** A filter on events as they are stored. */
export interface StoredFilter {
  readonly entity?: string
  readonly entityKey?: string
  /** Any of these names. */
  readonly events?: readonly string[]
  readonly eventId?: string
  readonly tag?: string
  readonly sinceMs?: number
  readonly untilMs?: number
}

export interface CheckedQuery {
  readonly filter: StoredFilter
  /** The name that was asked for, which events must have once they are upcast. */
  readonly event?: string
  readonly from?: number
  readonly after?: string
  readonly backward: boolean
  readonly limit: number
}

const defaultLimit = 1000
const maxTimeMs = Date.UTC(9999, 0)
const isoTime = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/

/** A time without a zone is refused, because each machine would read it differently. A bare date is UTC. */
export function readTime(value: unknown, name: string): number {
  const date = typeof value === 'string' ? isoTime.exec(value)?.[1] : undefined
  // Date.parse takes 31 February for 3 March.
  const ms = date && new Date(date).toJSON()?.startsWith(date) ? Date.parse(value as string) : value
  const isTime = typeof ms === 'number' && ms >= 0 && ms <= maxTimeMs
  checkOption(isTime, `${name} must be a time from 1970 on, such as "2030-01-31T12:00:00Z", or milliseconds since 1970`)
  return ms
}

export function readLimit(limit: unknown = defaultLimit, { maxRequestItems }: Limits): number {
  checkOption(isCount(limit) && limit > 0, 'limit must be a positive integer')
  return Math.min(limit, maxRequestItems)
}

/** Any event with an upcaster may turn into the one that was asked for. */
function storedNames(event: string, entity: string | undefined, rules: Rules | undefined): string[] {
  const entities = [...(rules?.entities.values() ?? [])].filter(
    ({ name, events }) => (entity ?? name) === name && events.has(event),
  )
  return [...new Set([event, ...entities.flatMap(({ upcasters }) => [...upcasters.keys()])])]
}

export function readEventQuery(query: unknown, rules: Rules | undefined, limits: Limits): CheckedQuery {
  checkOption(isObject(query), 'The query must be an object')
  const {
    entity: kind,
    entityKey,
    event: name,
    tag,
    since,
    until,
    from,
    after,
    direction = 'forward',
    limit,
    ...unknown
  } = query
  for (const field of Object.keys(unknown)) checkOption(false, `A query of events has no ${quote(field)}`)
  const text = (value: unknown, what: string): string | undefined =>
    value === undefined ? value : checkKey(value, what, limits.maxNameBytes)
  const [entity, event] = [text(kind, 'entity'), text(name, 'event')]
  checkOption(entityKey === undefined || entity !== undefined, 'entityKey needs entity')
  checkOption(from === undefined || from === -1 || isCount(from), 'from must be a whole number, or -1 for the newest')
  checkOption(
    after === undefined || (isUuid(after) && from === undefined),
    'after must be an event ID, and takes the place of from',
  )
  checkOption(direction === 'forward' || direction === 'backward', 'direction must be "forward" or "backward"')
  const filter = {
    entity,
    entityKey: text(entityKey, 'entityKey'),
    events: event === undefined ? undefined : storedNames(event, entity, rules),
    tag: text(tag, 'tag'),
    sinceMs: since === undefined ? undefined : readTime(since, 'since'),
    untilMs: until === undefined ? undefined : readTime(until, 'until'),
  }
  return { filter, event, from, after, backward: direction === 'backward', limit: readLimit(limit, limits) }
}

/** An event in the place that it was stored in, with what today's model makes of its content. */
type Presented<Stored> = Omit<Stored, 'data'> & { readonly data: unknown; readonly part?: number }

export function presentParts<Stored extends PlacedEvent>(
  stored: Stored,
  current: readonly CurrentEvent[],
  form: 'json' | 'decoded',
): Presented<Stored>[] {
  const { schemaVersion: _, ...place } = stored
  return current.map(({ event, data, rules }, part) => ({
    ...(place as Stored),
    event,
    data: form === 'json' ? (encodeData(rules, data) ?? null) : rules.schema && data,
    ...(rules.version > 1 && { schemaVersion: rules.version }),
    ...(current.length > 1 && { part }),
  }))
}

/**
 * A stored event as today's model knows it; one that the model does not know, as it is.
 * As `json`, the data of an event with a codec stays encoded, and an event that cannot be read comes as it is.
 */
export function presentEvent<Stored extends PlacedEvent>(
  rules: Rules | undefined,
  stored: Stored,
  form: 'json' | 'decoded',
): Presented<Stored>[] {
  try {
    const current = upcast(rules?.entities.get(stored.entity), stored)
    return current ? presentParts(stored, current, form) : [stored]
  } catch (cause) {
    if (form === 'json') return [stored]
    const which = `${quote(stored.event)} of ${showEntity(stored)}, at sequence ${stored.sequence} and version ${stored.version},`
    throw asError(cause, 'model-error', `The event ${which} could not be read`)
  }
}

export function presentEvents<Stored extends PlacedEvent>(
  rules: Rules | undefined,
  stored: readonly Stored[],
  query: Pick<CheckedQuery, 'event' | 'backward'>,
  form: 'json' | 'decoded',
): Presented<Stored>[] {
  return stored.flatMap((event) => {
    const parts = presentEvent(rules, event, form).filter((part) => (query.event ?? part.event) === part.event)
    return query.backward ? parts.reverse() : parts
  })
}
