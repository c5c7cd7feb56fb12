// From an event as it is stored to the events that today's model knows. Folds and reads both go this way.
import { freezeParsed } from '../data/freeze.ts'
import type { Json } from '../data/json.ts'
import { quote } from '../errors.ts'
import type { EventContent } from '../wire/types.ts'
import type { EntityRules, EventRules } from './rules.ts'

export interface CurrentEvent {
  readonly event: string
  /** As `evolve` takes it: upgraded and decoded. */
  readonly data: unknown
  readonly rules: EventRules
}

/** An event's data as it is stored. A codec's bytes become base64, so that every store and the wire can carry them. */
export function encodeData({ codec }: EventRules, data: unknown): unknown {
  if (!codec) return data
  let binary = ''
  for (const byte of codec.encode(data)) binary += String.fromCharCode(byte)
  return btoa(binary)
}

function decodeData({ codec }: EventRules, data: Json): unknown {
  if (!codec) return data
  if (typeof data !== 'string') throw new Error('its data must be base64, because it has a codec')
  return codec.decode(Uint8Array.from(atob(data), (char) => char.charCodeAt(0)))
}

/** Gives nothing for an event that the model does not know. It throws what the model's own functions throw. */
export function upcast(entity: EntityRules | undefined, stored: EventContent): CurrentEvent[] | undefined {
  const { event, schemaVersion = 1 } = stored
  const rules = entity?.events.get(event)
  if (rules && schemaVersion > rules.version) return undefined
  const data = freezeParsed(stored.data, 'data')
  if (rules?.version === schemaVersion) return [{ event, data: decodeData(rules, data), rules }]

  const replacements = entity?.upcasters.get(event)?.(data, schemaVersion)
  if (!replacements) return rules?.upgrade && [{ event, data: rules.upgrade(data, schemaVersion), rules }]
  return replacements.map((replacement) => {
    const current = entity?.events.get(replacement.event)
    if (!current)
      throw new Error(`its upcaster gave ${quote(String(replacement.event))}, which the entity does not define`)
    return { event: replacement.event, data: replacement.data ?? null, rules: current }
  })
}
