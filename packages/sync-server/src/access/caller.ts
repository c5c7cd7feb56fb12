import type { EntityRef, IssuedCommand, JsonObject, Rejection, Write } from '@ledgerline/shared'

/** Who is calling, and what they may do in the space that they asked for. */
export interface Caller {
  /** Stamped on each event that they append. */
  readonly actor: string
  /** `write` includes `read`. Without either, they get 403. */
  readonly access?: 'read' | 'write'
  /** When their credentials run out, in milliseconds since 1970. Live connections end then. */
  readonly expiresAtMs?: number
  /** Anything that `authorize` needs. */
  readonly claims?: JsonObject
}

export interface Credentials {
  readonly space: string
  /** From `Authorization: Bearer`, or from a WebSocket's first message. */
  readonly token: string | undefined
  /** `cookie` is there only if the request comes from the server's own origin, one named in `origins`, or no page. */
  readonly headers: Headers
}

/** Gives nothing for a caller that it does not know, who gets 401. If it throws, they get 503 and try again. */
export type Authenticate = (credentials: Credentials) => Caller | undefined | Promise<Caller | undefined>

/** An append that is well formed, and whose input is valid. */
export interface AppendRequest {
  readonly space: string
  /** Absent on an anonymous server. */
  readonly caller: Caller | undefined
  readonly appendKey: string
  /** On a server with no model, this is only the sender's claim: look at `writes`. */
  readonly command: IssuedCommand | undefined
  /** The command's input as `decide` will get it: upgraded and transformed. Absent on a server with no model. */
  readonly input: unknown
  /** What will be stored. Absent where the server decides the command itself. */
  readonly writes: readonly Write[] | undefined
  /** Where the server decides the command, those that the model names, in its order. Otherwise those of `writes`. */
  readonly entities: readonly EntityRef[]
}

/** Only `true` lets the append go on; anything else refuses it for good. If it throws or hangs, the append is deferred. */
export type Authorize = (request: AppendRequest) => boolean | Rejection | Promise<boolean | Rejection>
