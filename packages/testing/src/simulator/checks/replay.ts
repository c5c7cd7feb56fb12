// The checker's own fold. It shares only the model's functions with the store's.
import { type EntityRules, freezeJson, type Rules } from '@ledgerline/shared'
import type { EventNode } from './event-tree.ts'

export interface Replayed {
  readonly state: unknown
  /** The model could apply every event. */
  readonly isWhole: boolean
}

/** A stored event as the events of this model. Gives nothing if the model does not know it. */
function translate(entity: EntityRules, stored: EventNode): readonly { event: string; data?: unknown }[] | undefined {
  const { event, data, schemaVersion = 1 } = stored
  const { version = Infinity, codec, upgrade } = entity.events.get(event) ?? {}
  if (schemaVersion > version) return undefined
  if (schemaVersion < version)
    return (
      entity.upcasters.get(event)?.(data, schemaVersion) ?? (upgrade && [{ event, data: upgrade(data, schemaVersion) }])
    )
  return [{ event, data: codec ? codec.decode(Uint8Array.from(atob(data as string), (c) => c.charCodeAt(0))) : data }]
}

export function applyEvent(model: Rules, before: Replayed, node: EventNode): Replayed {
  const entity = model.entities.get(node.entity)
  let { state } = before
  try {
    const events = entity && translate(entity, node)
    if (!events) return { state, isWhole: false }
    for (const { event, data = null } of events) {
      const definition = entity.events.get(event)
      const context = { entityKey: node.entityKey, actor: node.actor }
      state = freezeJson(definition?.evolve(state, definition.schema ? data : undefined, context), 'state')
    }
    return { state, isWhole: before.isWhole }
  } catch {
    return { state: before.state, isWhole: false }
  }
}

/** An entity after the chain that ends in `head`. */
export function replay(model: Rules, entity: string, head: EventNode | undefined): Replayed {
  const missing: EventNode[] = []
  let node = head
  for (; node && !node.replayed.has(model); node = node.previous) missing.push(node)
  let replayed = node?.replayed.get(model) ?? { state: model.entities.get(entity)?.initial, isWhole: true }
  for (const next of missing.reverse()) {
    replayed = applyEvent(model, replayed, next)
    next.replayed.set(model, replayed)
  }
  return replayed
}
