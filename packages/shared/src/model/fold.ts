import { anonymousActor } from '../data/actor.ts'
import { freezeJson } from '../data/freeze.ts'
import { type Failure, fromFailure, messageOf, quote } from '../errors.ts'
import { type ChainEnd, emptyChain, showEntity } from '../wire/chain.ts'
import type { EntityRef, EventContent } from '../wire/types.ts'
import type { Rules } from './rules.ts'
import { upcast } from './upcast.ts'

/** An entity after some of its events. */
export interface Folded extends ChainEnd {
  readonly state: unknown
  /** The first event that could not be applied. While set, `state` must not be used to decide. */
  readonly skipped?: Failure
}

export type ChainedEvent = EventContent & { readonly eventId: string; readonly actor?: string }

export function unborn(rules: Rules, entity: string): Folded {
  return { ...emptyChain, state: rules.entities.get(entity)?.initial ?? null }
}

/** Applies one event. One that the model does not know, or that makes it throw, is chained and skipped. */
export function foldEvent(rules: Rules, ref: EntityRef, before: Folded, event: ChainedEvent): Folded {
  let { state, skipped } = before
  try {
    const current = upcast(rules.entities.get(ref.entity), event)
    if (!current) {
      const what = `the event ${quote(event.event)} (version ${event.schemaVersion ?? 1}) of ${showEntity(ref)}`
      skipped ??= { code: 'upgrade-needed', message: `This version of the model does not know ${what}.` }
    }
    const context = { entityKey: ref.entityKey, actor: event.actor ?? anonymousActor }
    for (const { rules: definition, data } of current ?? []) {
      state = freezeJson(definition.evolve(state, definition.schema && data, context), 'state')
    }
  } catch (cause) {
    const what = `The event ${quote(event.event)} could not be applied to ${showEntity(ref)}`
    skipped ??= { code: 'model-error', message: `${what}: ${messageOf(cause)}` }
    state = before.state
  }
  const after = { head: event.eventId, version: before.version + 1, state }
  return skipped ? { ...after, skipped } : after
}

export function foldEvents(
  rules: Rules,
  ref: EntityRef,
  before: Folded,
  events: readonly (EventContent & { readonly eventId: string })[],
  actor: string | undefined,
): Folded {
  return events.reduce((folded, event) => foldEvent(rules, ref, folded, { ...event, actor }), before)
}

/** Folds events that are about to be stored, and throws rather than store one that would have to be skipped. */
export function foldOwnEvents(...args: Parameters<typeof foldEvents>): Folded {
  const after = foldEvents(...args)
  if (after.skipped && !args[2].skipped) throw fromFailure(after.skipped)
  return after
}
