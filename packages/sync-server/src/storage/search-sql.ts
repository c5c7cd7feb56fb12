import type { Search } from './contract.ts'

/** Where the two SQL dialects differ in a search. */
export interface SearchDialect {
  /** Adds a parameter, and gives its placeholder. */
  bind(value: string | number, type: 'text' | 'bigint' | 'uuid' | 'time'): string
  table(name: 'ledger' | 'ledger_tags', index?: string): string
  readonly join: string
}

/** The narrowest index that the search can use. SQLite is told, because it has no statistics to choose by. */
function indexFor({ eventId, entityKey, tag, events, entity, sinceMs, untilMs, min, max }: Search): string {
  if (eventId !== undefined) return 'ledger_by_event_id'
  if (entityKey !== undefined) return 'ledger_by_entity'
  if (tag !== undefined) return 'ledger_by_sequence'
  if (events) return 'ledger_by_event'
  if (entity !== undefined) return 'ledger_by_kind'
  const isTimed = sinceMs !== undefined || untilMs !== undefined
  return isTimed && (min === undefined || max === undefined) ? 'ledger_by_time' : 'ledger_by_sequence'
}

/** A search as `FROM ... WHERE ...`, and its `ORDER BY`. */
export function searchSql(
  space: string,
  search: Search,
  { bind, table, join }: SearchDialect,
): { source: string; order: string } {
  const { entity, entityKey, events, eventId, tag, sinceMs, untilMs, min, max, backward } = search
  const position = entityKey === undefined ? 'sequence' : 'version'
  const test = (left: string, value: string | number | undefined, type: Parameters<typeof bind>[1]): string[] =>
    value === undefined ? [] : [`${left} ${bind(value, type)}`]
  const conditions = [
    ...test('space =', space, 'text'),
    ...test('entity =', entity, 'text'),
    ...test('entity_key =', entityKey, 'text'),
    ...(events ? [`event IN (${events.map((name) => bind(name, 'text'))})`] : []),
    ...test('event_id =', eventId, 'uuid'),
    ...test('tag =', tag, 'text'),
    ...test('timestamp >=', sinceMs, 'time'),
    ...test('timestamp <', untilMs, 'time'),
    ...test(`${position} >=`, min, 'bigint'),
    ...test(`${position} <=`, max, 'bigint'),
  ]
  const index = indexFor(search)
  const [ledger, tags] = [table('ledger', index), table('ledger_tags')]
  // The table that narrows most comes first.
  const tables = index === 'ledger_by_sequence' ? [tags, ledger] : [ledger, tags]
  const from = tag === undefined ? ledger : `${tables.join(` ${join} `)} USING (space, sequence)`
  return { source: `FROM ${from} WHERE ${conditions.join(' AND ')}`, order: `${position}${backward ? ' DESC' : ''}` }
}

/** Tells whether a search needs an index that appending and syncing do not. */
export function needsFilterIndex(search: Search): boolean {
  return ['ledger_by_event', 'ledger_by_kind', 'ledger_by_time'].includes(indexFor(search))
}
