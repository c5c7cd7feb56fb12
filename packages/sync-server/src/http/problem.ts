import { asError, type ErrorCode } from '@ledgerline/shared'
import type { Log } from '../operation/log.ts'

/** A failed request, as in RFC 9457. */
export interface Problem {
  readonly type: 'about:blank'
  readonly title: string
  readonly status: number
  readonly code: ErrorCode
  readonly detail: string
}

type Kind = readonly [status: number, title: string]

const badRequest: Kind = [400, 'Bad Request']
const forbidden: Kind = [403, 'Forbidden']
const unavailable: Kind = [503, 'Service Unavailable']
const kinds: Partial<Record<ErrorCode, Kind>> = {
  'invalid-request': badRequest,
  'invalid-cursor': badRequest,
  'invalid-name': badRequest,
  'unknown-event': badRequest,
  unauthorized: [401, 'Unauthorized'],
  forbidden,
  'actor-mismatch': forbidden,
  'not-found': [404, 'Not Found'],
  diverged: [409, 'Conflict'],
  'too-large': [413, 'Content Too Large'],
  'rate-limited': [429, 'Too Many Requests'],
  busy: unavailable,
  unavailable,
}
const retryAfterSeconds = 1

/** A failure that is not the caller's goes to the server's own log: its text may name files or hosts. */
export function toProblem(thrown: unknown, log: Log): Problem {
  const error = asError(thrown, 'internal', 'Unexpected failure')
  const problem = ([status, title]: Kind, code: ErrorCode, detail: string): Problem => ({
    type: 'about:blank',
    title,
    status,
    code,
    detail,
  })
  const kind = kinds[error.code]
  if (kind) return problem(kind, error.code, error.message)
  const isInternal = error.code === 'internal'
  const stack = isInternal ? (error.cause as Error | undefined)?.stack : undefined
  log('error', 'failure', { code: error.code, cause: error.message, stack })
  return isInternal
    ? problem([500, 'Internal Server Error'], 'internal', 'The server failed. Its log has the cause.')
    : problem(unavailable, 'unavailable', 'Something that the server depends on has failed. Try again later.')
}

export function problemResponse(problem: Problem): Response {
  const { status } = problem
  const headers = {
    'content-type': 'application/problem+json',
    'cache-control': 'no-store',
    ...(status === 401 && { 'www-authenticate': 'Bearer' }),
    ...((status === 429 || status === 503) && { 'retry-after': String(retryAfterSeconds) }),
  }
  return new Response(JSON.stringify(problem), { status, headers })
}
