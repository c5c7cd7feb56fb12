// Whatever lies between a device and its server can answer in the server's name. Nothing is believed unchecked.
import {
  type ErrorCode,
  isCount,
  isObject,
  isUuid,
  type LedgerEvent,
  LedgerlineError,
  type Page,
  quote,
  type Result,
} from '@ledgerline/shared'
import { eventsOfBlocks, parseByLines } from '../storage/blocks.ts'
import { tryParse } from '../storage/damage.ts'

/** The server, or something before it, answered with a failure. */
export class HttpFailure extends LedgerlineError {
  readonly status: number
  readonly retryAfterMs: number
  /** It is one of the server's own problems, and not a proxy's page. */
  readonly isProblem: boolean

  constructor(code: ErrorCode, message: string, answer: Pick<HttpFailure, 'status' | 'retryAfterMs' | 'isProblem'>) {
    super(code, message)
    this.status = answer.status
    this.retryAfterMs = answer.retryAfterMs
    this.isProblem = answer.isProblem
  }
}

/** Where a request for a page starts. */
export interface From {
  readonly sequence: number
  readonly cursor: string | null
}

const maxRetryAfterMs = 5 * 60_000
const maxDetailChars = 300
const namePattern = /^[^\p{Cc}\p{Cs}]+$/u
const timePattern = /^([+-]\d\d)?\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/
const codeOfStatus: Record<number, ErrorCode> = {
  400: 'invalid-request',
  401: 'unauthorized',
  403: 'forbidden',
  404: 'not-found',
  413: 'too-large',
  429: 'rate-limited',
}
const codeOfProblem = new Map<unknown, ErrorCode>([
  ['actor-mismatch', 'actor-mismatch'],
  ['diverged', 'diverged'],
  // A cursor is opaque, so one that was damaged on its way here shows only now. Pulling from the start replaces it.
  ['invalid-cursor', 'diverged'],
])

function expect(holds: unknown, problem: string): asserts holds {
  if (!holds) throw new LedgerlineError('bad-answer', `The server's answer ${problem}.`)
}

export function readObject(text: string): Record<string, unknown> {
  const body = (text.includes('"blocks":[\n') && tryParse(text, parseByLines)) || tryParse(text)
  expect(isObject(body), `is not a JSON object: ${quote(text)}`)
  return body
}

export function toHttpFailure({ status, headers }: Response, text: string): HttpFailure {
  const body = tryParse(text)
  const problem = isObject(body) ? body : {}
  const isRedirect = status === 0 || (status >= 300 && status < 400)
  const detail = typeof problem.detail === 'string' ? `: ${problem.detail.slice(0, maxDetailChars)}` : '.'
  const message = isRedirect
    ? 'The server answered with a redirect, which sync does not follow.'
    : `The server answered ${status}${detail}`
  const named = codeOfProblem.get(problem.code)
  const code = (status >= 400 && named) || (codeOfStatus[status] ?? (status >= 500 ? 'unavailable' : 'bad-answer'))
  const retryAfterMs = Math.min(Number(headers.get('retry-after')) * 1000 || 0, maxRetryAfterMs)
  return new HttpFailure(code, message, { status, retryAfterMs, isProblem: typeof problem.code === 'string' })
}

function isName(value: unknown): value is string {
  return typeof value === 'string' && namePattern.test(value)
}

function isTime(value: unknown): boolean {
  return typeof value === 'string' && timePattern.test(value) && !Number.isNaN(Date.parse(value))
}

/** What passes is stored for good, and later appends are chained to it. */
function isEvent(value: unknown, index: number, page: unknown[]): value is LedgerEvent {
  if (!isObject(value)) return false
  // What is the same as in the event before has been checked. The first has no such event, and NaN equals nothing.
  const before = (page[index - 1] ?? { entity: NaN, event: NaN, timestamp: NaN }) as LedgerEvent
  const { entity, entityKey, event, eventId, previousId, appendKey, timestamp, actor, schemaVersion } = value
  const { tags, metadata } = value
  return (
    (entity === before.entity || isName(entity)) &&
    (event === before.event || isName(event)) &&
    isName(entityKey) &&
    isName(appendKey) &&
    isUuid(eventId) &&
    (timestamp === before.timestamp || isTime(timestamp)) &&
    (previousId === null || typeof previousId === 'string') &&
    (actor === undefined || isName(actor)) &&
    (schemaVersion === undefined || (isCount(schemaVersion) && schemaVersion > 0)) &&
    (tags === undefined || (Array.isArray(tags) && tags.every(isName))) &&
    (metadata === undefined || isObject(metadata)) &&
    isCount(value.version) &&
    value.data !== undefined
  )
}

/** Checks that a page is well formed and is the one that was asked for, not an old one replayed. */
export function readPage(answer: Record<string, unknown>, from: From): Page {
  const { events = eventsOfBlocks(answer.blocks), cursor, head, more } = answer
  expect(
    Array.isArray(events) && isName(cursor) && isCount(head) && typeof more === 'boolean',
    'is not a page of events',
  )
  expect(events.every(isEvent), 'holds a malformed event')
  const end = from.sequence + events.length
  const follows = events.every(({ sequence }, index) => sequence === from.sequence + index + 1)
  const moves = events.length > 0 ? cursor !== from.cursor : !more && cursor === (from.cursor ?? cursor)
  expect(follows && moves && (more ? head > end : head === end), `is not the page after event ${from.sequence}`)
  return { events, cursor, head, more }
}

export function endOf({ events, cursor }: Page, from: From): From {
  return events.length > 0 ? { sequence: from.sequence + events.length, cursor } : from
}

function isResult(value: unknown, appendKey: string): value is Result {
  if (!isObject(value) || value.appendKey !== appendKey) return false
  const { status } = value
  if (status === 'committed' || status === 'duplicate') return isCount(value.sequence) && Array.isArray(value.eventIds)
  if (status === 'refused') return typeof value.code === 'string' && typeof value.message === 'string'
  return status === 'stale' || status === 'deferred' || status === 'blocked'
}

export function readResults({ results }: Record<string, unknown>, appendKeys: readonly string[]): Result[] {
  const fits = Array.isArray(results) && results.length === appendKeys.length
  expect(
    fits && appendKeys.every((key, index) => isResult(results[index], key)),
    'does not have a result for each append',
  )
  // Nothing stands before the first append to block it.
  expect(results[0]?.status !== 'blocked', 'blocks an append for no reason')
  return results
}
