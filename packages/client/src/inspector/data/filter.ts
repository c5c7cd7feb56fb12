import type { ShownEvent } from './chain.ts'

/** `text` is the event's {@link searchTextOf}. */
export type Filter = (event: ShownEvent, text: string) => boolean

const fields = new Map<string, (event: ShownEvent) => readonly (string | undefined)[]>([
  ['entity', ({ entity }) => [entity]],
  ['key', ({ entityKey }) => [entityKey]],
  ['event', ({ event }) => [event]],
  ['actor', ({ actor }) => [actor]],
  ['tag', ({ tags }) => tags ?? []],
  ['id', ({ eventId, appendKey }) => [eventId, appendKey]],
])

const term = new RegExp(`(-?)(?:(${[...fields.keys()].join('|')}):)?(?:"([^"]*)"?(?=\\s|$)|(\\S*))`, 'g')

/** IDs are left out: nearly any short word is a part of some of them. */
export function searchTextOf({ entity, entityKey, event, actor, tags = [], data, metadata }: ShownEvent): string {
  const payloads = [JSON.stringify(data), JSON.stringify(metadata)]
  return [entity, entityKey, event, actor, ...tags, ...payloads].join('\n').toLowerCase()
}

function readTerm(field: string | undefined, value: string, isQuoted: boolean): Filter {
  const lower = value.toLowerCase()
  const valuesOf = fields.get(field ?? '')
  if (valuesOf && isQuoted) return (event) => valuesOf(event).includes(value)
  if (valuesOf) return (event) => valuesOf(event).some((own) => own?.toLowerCase().includes(lower))
  const sequence = !isQuoted && /^#\d+$/.test(value) ? Number(value.slice(1)) : undefined
  return sequence === undefined ? (_, text) => text.includes(lower) : (event) => event.sequence === sequence
}

/** Every term must hold. Any text is a filter, and one that is still being typed (`key:`, `-`) hides nothing. */
export function readFilter(query: string): Filter | undefined {
  const terms = [...query.matchAll(term)].flatMap(([, not, field, quoted, bare]): Filter[] => {
    const value = quoted ?? bare
    if (!value) return []
    const holds = readTerm(field, value, quoted !== undefined)
    return [not ? (event, text) => !holds(event, text) : holds]
  })
  return terms.length > 0 ? (event, text) => terms.every((holds) => holds(event, text)) : undefined
}
