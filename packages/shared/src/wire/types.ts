import type { Json, JsonObject } from '../data/json.ts'

/** The first segment of every sync route. */
export const protocolVersion = 1

/** What a space's routes start with, at a server with this root. */
export function spaceUrl(root: string, space: string): string {
  return `${root.replace(/\/+$/, '')}/v${protocolVersion}/spaces/${encodeURIComponent(space)}`
}

/** Names one entity. */
export interface EntityRef {
  readonly entity: string
  readonly entityKey: string
}

/** What an event says, apart from where it stands in the log. */
export interface EventContent {
  readonly event: string
  readonly data: Json
  /** The version of the event's definition. Left out when it is 1. */
  readonly schemaVersion?: number
  readonly tags?: readonly string[]
  readonly metadata?: JsonObject
}

export interface NewEvent extends EventContent {
  readonly eventId?: string
}

/** A confirmed event, as the server's log holds it. */
export interface LedgerEvent extends EntityRef, EventContent {
  readonly sequence: number
  readonly version: number
  readonly eventId: string
  readonly previousId: string | null
  readonly appendKey: string
  /** The server's time of commit, in ISO 8601. */
  readonly timestamp: string
  readonly actor?: string
}

/** A command as it was issued. */
export interface IssuedCommand {
  /** `account.withdraw`, or the bare name of a command over several entities. */
  readonly name: string
  readonly entityKey?: string
  /** As the caller gave it, before any transform of its schema. */
  readonly input: Json
  /** The device's clock at the time, in milliseconds since 1970. */
  readonly issuedAt?: number
  readonly version?: number
}

/** One entity's part of an append. With no events it is a guard. */
export interface Write extends EntityRef {
  /** An event ID, null for a new entity, or `any` for the head. */
  readonly previousId: string | null
  readonly events: readonly NewEvent[]
}

export interface Append {
  readonly appendKey: string
  readonly command?: IssuedCommand
  readonly onStale?: 'keep' | 'decide'
  /** A server with no model, which cannot check the events on the entity as it is now, must not heed `onStale`. */
  readonly needsModel?: boolean
  readonly writes?: readonly Write[]
}

/** Sent in place of an append, to have it refused unless it has an outcome already. */
export interface Cancellation {
  readonly appendKey: string
  /** The SHA-256 of the append's intent, which passes where the append itself is too large to. */
  readonly cancel: string
}

export interface Head extends EntityRef {
  readonly eventId: string | null
  readonly version: number
}

export type Result = { readonly appendKey: string } & (
  | { readonly status: 'committed' | 'duplicate'; readonly sequence: number; readonly eventIds: readonly string[] }
  | { readonly status: 'stale'; readonly canDecide?: boolean; readonly heads: readonly Head[] }
  | { readonly status: 'deferred' | 'blocked' }
  | { readonly status: 'refused'; readonly code: string; readonly message: string }
)

export interface Page {
  readonly events: readonly LedgerEvent[]
  /** Stands after the last of `events`. */
  readonly cursor: string
  /** The newest sequence of the space. */
  readonly head: number
  readonly more: boolean
}

/** The live socket's keep-alive. Both are constants, so that a hibernating host can answer without waking. */
export const livePing = 'ping'
export const livePong = 'pong'
/** The first word of a push on a live socket, and by itself the server's offer to take some. */
export const livePush = 'push'
/** The first line of its answer. With nothing after it, the push must be sent again over HTTP. */
export const liveAnswer = 'answer\n'
