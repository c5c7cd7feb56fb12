import { asError, type ErrorCode } from '@ledgerline/shared'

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
const unavailable: Kind = [503, 'Service Unavailable']
const kinds: Partial<Record<ErrorCode, Kind>> = {
  'invalid-request': badRequest,
  'invalid-cursor': badRequest,
  'invalid-name': badRequest,
  forbidden: [403, 'Forbidden'],
  'not-found': [404, 'Not Found'],
  diverged: [409, 'Conflict'],
  'too-large': [413, 'Content Too Large'],
  busy: unavailable,
  unavailable,
}
const retryAfterSeconds = 1

/** A failure that is not the caller's goes to the server's own log: its text may name files or hosts. */
export function toProblem(thrown: unknown): Problem {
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
  console.error('Ledgerline:', error)
  return error.code === 'storage-failed'
    ? problem(unavailable, 'unavailable', "The server's storage failed. Send this again later.")
    : problem([500, 'Internal Server Error'], 'internal', 'The server failed. Its log has the cause.')
}

export function problemResponse(thrown: unknown): Response {
  const problem = toProblem(thrown)
  const headers = {
    'content-type': 'application/problem+json',
    'cache-control': 'no-store',
    ...(problem.status === 503 && { 'retry-after': String(retryAfterSeconds) }),
  }
  return new Response(JSON.stringify(problem), { status: problem.status, headers })
}
