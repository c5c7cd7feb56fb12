import { anonymousActor } from '../data/actor.ts'
import { EvolvingState } from '../data/evolving-state.ts'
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

/** A result whose state is frozen when it is first read. */
class UnreadFolded implements Folded {
  // An own property, so that a spread copies it. All share one getter: a closure each would outlive young collections.
  static readonly #state = {
    enumerable: true,
    get(this: UnreadFolded): unknown {
      return this.#evolving.frozen()
    },
  }
  readonly head: string
  readonly version: number
  declare readonly state: unknown
  readonly #evolving: EvolvingState

  constructor(head: string, version: number, evolving: EvolvingState) {
    this.head = head
    this.version = version
    this.#evolving = evolving
    Object.defineProperty(this, 'state', UnreadFolded.#state)
  }

  static evolvingOf(folded: Folded): EvolvingState {
    return #evolving in folded ? folded.#evolving : new EvolvingState(folded.state)
  }
}

/** Applies one event. One that the model does not know, or that makes it throw, is chained and skipped. */
export function foldEvent(rules: Rules, ref: EntityRef, before: Folded, event: ChainedEvent): Folded {
  const start = UnreadFolded.evolvingOf(before)
  let state = start
  let { skipped } = before
  try {
    const current = upcast(rules.entities.get(ref.entity), event)
    if (!current) {
      const what = `the event ${quote(event.event)} (version ${event.schemaVersion ?? 1}) of ${showEntity(ref)}`
      skipped ??= { code: 'upgrade-needed', message: `This version of the model does not know ${what}.` }
    }
    const context = { entityKey: ref.entityKey, actor: event.actor ?? anonymousActor }
    for (const { rules: definition, data } of current ?? []) {
      state = state.next(definition.evolve, definition.schema && data, context)
    }
  } catch (cause) {
    const what = `The event ${quote(event.event)} could not be applied to ${showEntity(ref)}`
    skipped ??= { code: 'model-error', message: `${what}: ${messageOf(cause)}` }
    state = start
  }
  const [head, version] = [event.eventId, before.version + 1]
  const after = state.isFrozen ? { head, version, state: state.frozen() } : new UnreadFolded(head, version, state)
  return skipped ? Object.assign(after, { skipped }) : after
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
  // On a frozen state, even a write that changes nothing fails.
  UnreadFolded.evolvingOf(args[2]).frozen()
  const after = foldEvents(...args)
  if (after.skipped && !args[2].skipped) throw fromFailure(after.skipped)
  return after
}
