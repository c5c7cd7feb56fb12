import { sameJson } from '../data/compare.ts'
import { quote } from '../errors.ts'
import type { EntityRef, EventContent, LedgerEvent } from './types.ts'

/** Where an entity's chain ends. */
export interface ChainEnd {
  readonly head: string | null
  readonly version: number
}

export const emptyChain: ChainEnd = { head: null, version: 0 }

/** One string per entity, for maps. Names and keys hold no control characters, so none collide. */
export function entityId({ entity, entityKey }: EntityRef): string {
  return `${entity}\n${entityKey}`
}

export function entityOfId(id: string): EntityRef {
  const split = id.indexOf('\n')
  return { entity: id.slice(0, split), entityKey: id.slice(split + 1) }
}

export function showEntity({ entity, entityKey }: EntityRef): string {
  return `${entity} ${quote(entityKey)}`
}

/** An entity has one first event, and every later one follows its newest. */
export function follows(end: ChainEnd, event: Pick<LedgerEvent, 'previousId' | 'version'>): boolean {
  return event.previousId === end.head && event.version === end.version + 1
}

/** An event without its IDs and position, and without fields that hold their default. */
export function contentOf({ event, data, schemaVersion, tags, metadata }: EventContent): EventContent {
  return {
    event,
    data,
    ...(schemaVersion !== undefined && schemaVersion !== 1 && { schemaVersion }),
    ...(tags?.length && { tags }),
    ...(metadata && { metadata }),
  }
}

/** Tells whether two runs of events differ in nothing but their IDs and positions. */
export function sameContents(left: readonly EventContent[], right: readonly EventContent[]): boolean {
  return left.length === right.length && sameJson(left.map(contentOf), right.map(contentOf))
}

export function countEvents(writes: readonly { readonly events: readonly unknown[] }[] = []): number {
  return writes.reduce((count, write) => count + write.events.length, 0)
}
