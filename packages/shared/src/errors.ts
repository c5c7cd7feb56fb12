/** Every cause that Ledgerline names. Codes are stable; later releases may add more. */
export type ErrorCode =
  // What the caller sent.
  | 'invalid-options'
  | 'invalid-model'
  | 'invalid-name'
  | 'invalid-json'
  | 'invalid-input'
  | 'invalid-event'
  | 'invalid-append'
  | 'invalid-request'
  | 'invalid-cursor'
  | 'too-large'
  | 'unknown-entity'
  | 'unknown-command'
  | 'unknown-event'
  | 'unknown-conflict'
  | 'unknown-append'
  | 'unknown-projection'
  | 'append-key-reused'
  | 'event-id-reused'
  // What the model or the log made of it.
  | 'rejected'
  | 'stale'
  | 'deferred'
  | 'cancelled'
  | 'superseded'
  | 'model-error'
  | 'upgrade-needed'
  | 'no-model'
  | 'raw-append-forbidden'
  | 'diverged'
  // The device.
  | 'closed'
  | 'no-sync'
  | 'outbox-full'
  | 'store-locked'
  | 'storage-failed'
  | 'storage-full'
  | 'newer-format'
  | 'worker-failed'
  | 'storage-cleared'
  | 'destroyed'
  | 'work-pending'
  | 'reload-needed'
  | 'invalid-export'
  | 'feature-missing'
  | 'no-sql'
  | 'invalid-sql'
  | 'read-only'
  // The way to the server, and the server.
  | 'network'
  | 'timeout'
  | 'bad-answer'
  | 'unauthorized'
  | 'forbidden'
  | 'actor-mismatch'
  | 'rate-limited'
  | 'not-found'
  | 'busy'
  | 'unavailable'
  | 'internal'

/** Why an append was not kept: a rejection's own code, or an {@link ErrorCode}. */
export interface Reason {
  readonly code: string
  readonly message: string
}

/** An error as plain data, for a status or for crossing a thread. */
export interface Failure {
  readonly code: ErrorCode
  readonly message: string
  readonly reason?: Reason
}

/** The one error class. Tell causes apart by `code`, never by `message`. */
export class LedgerlineError extends Error {
  override readonly name = 'LedgerlineError'
  readonly code: ErrorCode
  /** With the code `rejected`: what the command passed to `reject`. */
  readonly reason: Reason | undefined

  constructor(code: ErrorCode, message: string, options: { cause?: unknown; reason?: Reason } = {}) {
    super(message, options)
    this.code = code
    this.reason = options.reason
  }
}

export function checkOption(holds: unknown, problem: string): asserts holds {
  if (!holds) throw new LedgerlineError('invalid-options', `${problem}.`)
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message || thrown.name : String(thrown)
}

/** Keeps a typed error as it is, and gives any other one a code and some context. */
export function asError(thrown: unknown, code: ErrorCode, context: string): LedgerlineError {
  if (thrown instanceof LedgerlineError) return thrown
  return new LedgerlineError(code, `${context}: ${messageOf(thrown)}`, { cause: thrown })
}

export function toFailure(thrown: unknown): Failure {
  const { code, message, reason } = asError(thrown, 'internal', 'Unexpected failure')
  return reason ? { code, message, reason } : { code, message }
}

export function fromFailure({ code, message, reason }: Failure): LedgerlineError {
  return new LedgerlineError(code, message, reason && { reason })
}

export function toReason(error: LedgerlineError): Reason {
  return error.reason ?? { code: error.code, message: error.message }
}

const maxQuotedChars = 80

/** Shows someone's text inside a message: escaped, on one line, and short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > maxQuotedChars ? `${text.slice(0, maxQuotedChars)}…` : text)
}
