import {
  asError,
  type CheckedQuery,
  checkKey,
  isObject,
  LedgerlineError,
  type Limits,
  messageOf,
  quote,
  readEventQuery,
  utf8Length,
} from '@ledgerline/shared'
import type { Caller } from '../access/caller.ts'
import { readCursor } from '../log/cursor.ts'
import type { PageRequest } from '../log/pages.ts'
import { within } from '../operation/deadline.ts'
import type { Config } from '../options.ts'
import type { Position } from '../storage/contract.ts'
import { parseJson } from './parse-json.ts'

/** Below the idle time-out of common proxies. */
const maxWaitSeconds = 55
/** A sender that has lost its signal halfway must not keep its bytes buffered. */
const maxSilenceMs = 30_000
/** No push that a device makes of several appends weighs more: it has at most 960,000 bytes. */
const minPushWeight = 2_000_000
/** The body, its `appends`, and each append's own fields. */
const outlineBounds = { cutDepth: 4, maxWeight: 1000 }

export interface PullRequest extends PageRequest {
  readonly waitMs: number
}

export interface PushRequest {
  readonly appends: readonly unknown[]
  readonly actor: string | undefined
  /** Where the sender stands, if it wants a page too. */
  readonly from: Position | undefined
  readonly takesBlocks: boolean
  /** The refusal of a lone append of which only the outline was parsed. */
  readonly tooLarge: LedgerlineError | undefined
}

function invalid(message: string): LedgerlineError {
  return new LedgerlineError('invalid-request', message)
}

/** Stops reading at the limit, whatever the Content-Length says. `reserve` hears of each chunk before it is kept. */
export async function readText(
  { body, headers }: Request,
  { limits: { maxRequestBytes: maxBytes }, runtime }: Pick<Config, 'limits' | 'runtime'>,
  reserve: (bytes: number) => void,
): Promise<string> {
  const checkSize = (bytes: number): void => {
    if (bytes > maxBytes)
      throw new LedgerlineError('too-large', `The body is larger than maxRequestBytes, ${maxBytes}.`)
  }
  checkSize(Number(headers.get('content-length')))
  const encoding = headers.get('content-encoding') ?? 'identity'
  if (encoding !== 'identity') throw invalid(`The content encoding ${quote(encoding)} is not supported.`)

  const reader = body?.getReader()
  const read = (): Promise<{ value?: Uint8Array } | undefined> => within(runtime, maxSilenceMs, () => reader?.read())
  const decoder = new TextDecoder('utf-8', { fatal: true })
  let text = ''
  let bytes = 0
  try {
    for (let chunk = await read(); chunk?.value; chunk = await read()) {
      bytes += chunk.value.length
      checkSize(bytes)
      reserve(chunk.value.length)
      text += decoder.decode(chunk.value, { stream: true })
    }
    return text + decoder.decode()
  } catch (cause) {
    throw asError(cause, 'invalid-request', 'The body could not be read as UTF-8 text')
  } finally {
    reader?.releaseLock()
  }
}

/**
 * Tiny values take a hundred times their bytes once parsed, so a push of very many is refused first. Its sender can
 * split it, unless it is one append. That one must get an outcome: it may weigh more, and past that is refused by its key.
 */
function parsePush(text: string, { maxRequestBytes, maxAppendBytes }: Limits): [body: unknown, LedgerlineError?] {
  const body = parseJson(text, 'The body', { maxWeight: Math.max(minPushWeight, maxRequestBytes / 4) })
  if (body !== undefined) return [body]
  const outline = parseJson(text, 'The body', outlineBounds)
  if (!isObject(outline) || !Array.isArray(outline.appends) || outline.appends.length !== 1)
    throw new LedgerlineError('too-large', 'The push has too many arrays, objects and values. Send it in parts.')
  const leastBytes = utf8Length(text) - utf8Length(JSON.stringify(outline))
  const isShort = leastBytes <= maxAppendBytes
  const whole = isShort ? parseJson(text, 'The body', { maxWeight: maxAppendBytes }) : undefined
  if (whole !== undefined) return [whole]
  const excess = isShort ? 'too many tiny arrays and objects' : `over ${leastBytes} bytes`
  return [
    outline,
    new LedgerlineError('too-large', `The append has ${excess}, and maxAppendBytes is ${maxAppendBytes}.`),
  ]
}

export function readPush(text: string, caller: Caller | undefined, limits: Limits): PushRequest {
  const [body, tooLarge] = parsePush(text, limits)
  if (!isObject(body) || !Array.isArray(body.appends))
    throw invalid('The body must be an object with an array "appends".')
  const { appends, actor, cursor, format } = body
  const claimed = actor === undefined || actor === null ? undefined : checkKey(actor, 'The actor', limits.maxNameBytes)
  if (caller && claimed !== undefined && claimed !== caller.actor) {
    const whose = `The appends are by ${quote(claimed)}, and the credentials are those of ${quote(caller.actor)}.`
    throw new LedgerlineError('actor-mismatch', whose)
  }
  const from = cursor === undefined ? undefined : readCursor(cursor)
  return { appends, actor: caller?.actor ?? claimed, from, takesBlocks: format === 'blocks', tooLarge }
}

/** A `limit` or `wait` above its bound is taken as the bound. */
export function readPull(query: Record<string, string | undefined>, limits: Limits): PullRequest {
  const { cursor, limit, wait, format } = query
  if (limit !== undefined && !/^[1-9]\d*$/.test(limit))
    throw invalid(`limit must be a positive integer, not ${quote(limit)}.`)
  if (wait !== undefined && !/^\d+(\.\d+)?$/.test(wait))
    throw invalid(`wait must be a number of seconds, not ${quote(wait)}.`)
  return {
    from: readCursor(cursor),
    limit: Math.min(Number(limit ?? Infinity), limits.maxRequestItems),
    takesBlocks: format === 'blocks',
    waitMs: Math.min(Number(wait ?? 0), maxWaitSeconds) * 1000,
  }
}

const eventParameters = ['entity', 'entityKey', 'event', 'tag', 'since', 'until', 'from', 'after', 'direction', 'limit']
const numericParameters = ['since', 'until', 'from', 'limit']

export function readEventsRequest(
  parameters: Record<string, string | undefined>,
  { rules, limits }: Config,
): CheckedQuery {
  const entries = eventParameters.map((name) => {
    const text = parameters[name]
    return [name, numericParameters.includes(name) && /^-?\d+$/.test(text ?? '') ? Number(text) : text]
  })
  try {
    return readEventQuery(Object.fromEntries(entries), rules, limits)
  } catch (thrown) {
    throw invalid(messageOf(thrown))
  }
}

/** The cause of a parse error is left out, because it would quote the token. */
export function readGreeting(text: string): { cursor: unknown; token: string | undefined; pushes: boolean } {
  let greeting: unknown
  try {
    greeting = JSON.parse(text)
  } catch {
    // Refused below.
  }
  if (!isObject(greeting)) throw invalid('The first message must be a JSON object, with "cursor" and "token".')
  const { cursor, token, pushes } = greeting
  return { cursor, token: typeof token === 'string' ? token : undefined, pushes: pushes === true }
}
