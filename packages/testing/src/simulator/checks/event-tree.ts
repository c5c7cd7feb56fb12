import { type EntityRef, type EventContent, type Rules, sameJson } from '@ledgerline/shared'
import type { Pending } from '../../../../client/src/storage/records.ts'
import { guestUser } from '../story.ts'
import type { Replayed } from './replay.ts'
import { rules, type Verdict } from './verdict.ts'

export interface SeenEvent extends EntityRef, EventContent {
  readonly eventId: string
  readonly previousId: string | null
  readonly appendKey: string
  readonly actor: string
}

export interface EventNode extends SeenEvent {
  readonly previous: EventNode | undefined
  readonly version: number
  /** Its entity after it, under each model that has been asked. */
  readonly replayed: Map<Rules, Replayed>
}

/** An append as it was first saved. */
export interface Authored {
  readonly device: string
  readonly actor: string
  readonly append: Pending
}

export function idOf({ entity, entityKey }: EntityRef): string {
  return `${entity} ${JSON.stringify(entityKey)}`
}

function isSameEvent(left: SeenEvent, right: SeenEvent): boolean {
  return (
    left.entity === right.entity &&
    left.entityKey === right.entityKey &&
    left.appendKey === right.appendKey &&
    left.actor === right.actor &&
    left.event === right.event &&
    sameJson(left.data, right.data)
  )
}

/** Tells whether two chains differ in nothing but their IDs. */
export function isSameChain(left: EventNode | undefined, right: EventNode | undefined): boolean {
  for (; left !== right; [left, right] = [left.previous, right.previous])
    if (!left || !right || !isSameEvent(left, right)) return false
  return true
}

/** Every event that any disk or log has ever held, each linked to the one that it follows. */
export class EventTree {
  /** By append key. A key has several authors only if the app chose it, or its append was imported. */
  readonly authored = new Map<string, Authored[]>()
  /** The `keep` appends that a device has given up checking, because their entities were too busy. */
  readonly unchecked = new Set<string>()
  readonly #firstTries = new Map<string, string>()
  /** The devices that have retried an append or a retry of it. */
  readonly #retriers = new Map<string, Set<string>>()
  readonly #nodes = new Map<string | null, EventNode>()
  readonly #verdict: Verdict

  constructor(verdict: Verdict) {
    this.#verdict = verdict
  }

  get(eventId: string | null): EventNode | undefined {
    return this.#nodes.get(eventId)
  }

  /** Several devices have saved an append with this key, so the log may hold another device's append under it. */
  isShared(appendKey: string): boolean {
    return (this.authored.get(appendKey)?.length ?? 0) > 1
  }

  add(event: SeenEvent, holder: string): EventNode {
    const known = this.#nodes.get(event.eventId)
    if (known && (known.previousId !== event.previousId || !isSameEvent(known, event))) {
      const what = `${event.event} of ${idOf(event)}`
      this.#verdict.fail(rules.eventIds, `${holder} has ${what} under an ID that named another event or place.`)
    }
    if (known) return known
    const { entity, entityKey, eventId, previousId, appendKey, actor, data, schemaVersion } = event
    const previous = this.#nodes.get(previousId)
    const version = (previous?.version ?? 0) + 1
    const place = { entity, entityKey, eventId, previousId, previous, version, replayed: new Map() }
    const node = Object.assign(place, { appendKey, actor, event: event.event, data, schemaVersion })
    this.#nodes.set(eventId, node)
    return node
  }

  /** The first append of those that this one is a retry of, or the append itself. */
  firstTryOf(appendKey: string): string {
    return this.#firstTries.get(appendKey) ?? appendKey
  }

  /** Tells whether two tries of one write were in the hands of several devices, which know nothing of each other. */
  areTriedApart(one: string, other: string): boolean {
    const first = this.firstTryOf(one)
    const authors = [first, one, other].flatMap((appendKey) => this.authored.get(appendKey) ?? [])
    return new Set(authors.map(({ device }) => device)).size > 1 || (this.#retriers.get(first)?.size ?? 0) > 1
  }

  /** Devices have saved different commands under this key. */
  isReused(appendKey: string): boolean {
    const intentOf = ({ append: { command } }: Authored): string =>
      JSON.stringify([command?.name, command?.entityKey, command?.input])
    return new Set(this.authored.get(appendKey)?.map(intentOf)).size > 1
  }

  addRetry(appendKey: string, retriedAs: string, device: string): void {
    const first = this.firstTryOf(appendKey)
    this.#retriers.set(first, new Set(this.#retriers.get(first)).add(device))
    if (!this.#firstTries.has(retriedAs)) this.#firstTries.set(retriedAs, first)
  }

  /** A guest is no author: what it saves counts once a device has adopted it. */
  addAuthor(append: Pending, device: string, actor: string): void {
    const authors = this.authored.get(append.appendKey) ?? []
    if (actor !== guestUser && !authors.some((author) => author.device === device))
      this.authored.set(append.appendKey, [...authors, { device, actor, append }])
  }

  addPending(append: Pending, device: string, actor: string): void {
    const { appendKey } = append
    this.addAuthor(append, device, actor)
    for (const { entity, entityKey, events, previousId: first } of append.writes) {
      let previousId = first
      for (const { eventId, event, data, schemaVersion } of events) {
        this.add({ entity, entityKey, eventId, previousId, appendKey, actor, event, data, schemaVersion }, device)
        previousId = eventId
      }
    }
  }
}
