// Reading events: what a caller can ask, and what it gets.
import type { EntityName, EntityTypes, InputOf, Model, StateOf } from '../model/types.ts'
import type { LedgerEvent } from '../wire/types.ts'
import type { EntityView } from './types.ts'

type EventsOf<Of extends Model, Name extends EntityName<Of>> = EntityTypes<Of['entities'][Name]>['events']

/** An event as it is stored. One that is pending has no sequence and no timestamp. */
export type PlacedEvent = Omit<LedgerEvent, 'sequence' | 'timestamp'> & {
  readonly sequence: number | null
  readonly timestamp: string | null
}

type Content<Of extends Model, Name extends EntityName<Of>> = Omit<
  LedgerEvent,
  'entity' | 'event' | 'data' | 'sequence' | 'timestamp'
> & {
  /** Counts from 0 among the events that an upcaster made of one stored event. They share its ID and place. */
  readonly part?: number
} & (string extends Name
    ? { readonly entity: string; readonly event: string; readonly data: unknown }
    : {
        [Entity in Name]: {
          [Event in keyof EventsOf<Of, Entity> & string]: {
            readonly entity: Entity
            readonly event: Event
            readonly data: InputOf<EventsOf<Of, Entity>[Event]>
          }
        }[keyof EventsOf<Of, Entity> & string]
      }[Name])

export interface ConfirmedPlace {
  readonly sequence: number
  /** The server's time of commit, in ISO 8601. */
  readonly timestamp: string
}

/** A pending event's ID and version hold only until the next rebase. */
export type SeenPlace =
  | (ConfirmedPlace & { readonly pending: false })
  | { readonly pending: true; readonly sequence: null; readonly timestamp: null }

/** A confirmed event as today's model knows it: upcast, upgraded and decoded. */
export type ModelEvent<Of extends Model = Model, Name extends EntityName<Of> = EntityName<Of>> = Content<Of, Name> &
  ConfirmedPlace

/** The same as a device sees it, confirmed or pending. */
export type SeenEvent<Of extends Model = Model, Name extends EntityName<Of> = EntityName<Of>> = Content<Of, Name> &
  SeenPlace

/** Which events. All of its parts must hold. */
export interface EventFilter<Name extends string = string, Event extends string = string> {
  readonly entity?: Name
  /** Needs `entity`. */
  readonly entityKey?: string
  readonly event?: Event
  readonly tag?: string
  /** At or after this time: ISO 8601 with a zone, or milliseconds since 1970. */
  readonly since?: string | number
  /** Before this time. */
  readonly until?: string | number
}

/** Where to start. The default is the first event, or the newest when going backward. */
export interface EventStart {
  /** Inclusive. A version when `entityKey` is given, and a sequence otherwise; -1 is the newest. */
  readonly from?: number
  /** In place of `from`: the event next to the one with this ID. */
  readonly after?: string
}

export interface EventQuery<Name extends string = string, Event extends string = string>
  extends EventFilter<Name, Event>,
    EventStart {
  readonly direction?: 'forward' | 'backward'
  /** Stored events in one page. The default is 1,000. */
  readonly limit?: number
}

export interface EventPage<Event> {
  readonly events: Event[]
  /** The `from` of the next page, or null at the end. */
  readonly next: number | null
}

/** A moment in an entity's life. Each is inclusive. */
export type Moment = { readonly version: number } | { readonly sequence: number } | { readonly time: string | number }

type EventName<Of extends Model, Name extends EntityName<Of>> = Content<Of, Name>['event']

/** What a query for these names gives. */
type Match<Of extends Model, Name extends EntityName<Of>, Event extends string, Place> = Content<Of, Name> &
  Place & {
    readonly event: Event
  }

/** The reads of a server's space, and of a device's store. */
export interface HistoryCalls<Of extends Model, Place extends ConfirmedPlace | SeenPlace = ConfirmedPlace> {
  events<Name extends EntityName<Of> = EntityName<Of>, Event extends EventName<Of, Name> = EventName<Of, Name>>(
    query?: EventQuery<Name, Event>,
  ): Promise<EventPage<Match<Of, Name, Event, Place>>>
  /** The same, through every page. `limit` is the size of each. */
  eachEvent<Name extends EntityName<Of> = EntityName<Of>, Event extends EventName<Of, Name> = EventName<Of, Name>>(
    query?: EventQuery<Name, Event>,
  ): AsyncIterable<Match<Of, Name, Event, Place>>
  /** Catches up, and then gives each newly confirmed event, until `signal` aborts. It reads only as fast as it is consumed. */
  subscribe<Name extends EntityName<Of> = EntityName<Of>, Event extends EventName<Of, Name> = EventName<Of, Name>>(
    query?: EventFilter<Name, Event> & EventStart & { readonly signal?: AbortSignal },
  ): AsyncIterable<Match<Of, Name, Event, ConfirmedPlace>>
  event(eventId: string): Promise<(Content<Of, EntityName<Of>> & Place) | undefined>
  /** Counts events as they are stored, before any upcaster. */
  count(filter?: EventFilter<EntityName<Of>>): Promise<number>
  /** The names that events are stored under, sorted. */
  eventNames(entity?: EntityName<Of>): Promise<string[]>
  /** One page of the keys of an entity. Pass the last as `after` for the next. The default limit is 1,000. */
  keys(entity: EntityName<Of>, page?: { readonly after?: string; readonly limit?: number }): Promise<string[]>
  /** The timestamps of its first and newest events; nothing if it has none. */
  times(
    entity: EntityName<Of>,
    entityKey: string,
  ): Promise<{ createdAt: Place['timestamp']; modifiedAt: Place['timestamp'] } | undefined>
  /** The entity as it was then. */
  getAt<Name extends EntityName<Of>>(
    entity: Name,
    entityKey: string,
    moment: Moment,
  ): Promise<EntityView<StateOf<Of, Name>>>
}
