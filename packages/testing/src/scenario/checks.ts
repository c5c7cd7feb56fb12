import {
  checkOption,
  type EntityView,
  type ErrorCode,
  entityId,
  getCall,
  isObject,
  LedgerlineError,
  type ProjectionStatus,
  projectionStatusCall,
  quote,
  type Reason,
  type RowView,
  rowsCall,
  showEntity,
} from '@ledgerline/shared'
import type { DecidedEvent, Ending, Played } from './bench.ts'
import { differences, show } from './differences.ts'

export interface Mismatch {
  readonly summary: string
  readonly details?: readonly string[]
  readonly cause?: unknown
}

export type Check = (played: Played) => Mismatch | undefined | Promise<Mismatch | undefined>

function showEnding(ending: Ending): string {
  if (ending.kind === 'events')
    return `gave ${ending.events.map(({ event, data }) => `${event} ${show(data)}`).join(', ') || 'no events'}`
  const how = ending.kind === 'rejection' ? 'was rejected at once' : 'went to the inbox'
  return `${how} (${ending.reason.code}: ${ending.reason.message})`
}

function otherEnding(expected: string, ending: Ending): Mismatch {
  const summary = `Expected ${expected}, but the command ${showEnding(ending)}.`
  return { summary, cause: 'cause' in ending ? ending.cause : undefined }
}

/** What the engine says when the test or the model is at fault, and no rule has spoken. */
const mistakes: ReadonlySet<string> = new Set<ErrorCode>([
  'unknown-entity',
  'unknown-command',
  'unknown-event',
  'invalid-name',
  'invalid-event',
  'invalid-append',
  'invalid-options',
  'model-error',
  'upgrade-needed',
  'internal',
])

function isMistake(ending: Ending): boolean {
  if (ending.kind === 'events') return false
  // A command may reject with a code that the engine uses too.
  return mistakes.has(ending.cause instanceof LedgerlineError ? ending.cause.code : ending.reason.code)
}

function unlessSame(summary: string, details: string[]): Mismatch | undefined {
  return details.length > 0 ? { summary, details } : undefined
}

/** Order counts within an entity. Between the entities of one atomic append there is none. */
function inOrderOf(expected: readonly Partial<DecidedEvent>[], actual: readonly DecidedEvent[]): DecidedEvent[] {
  const left = [...actual]
  const matched = expected.flatMap(({ entity = '', entityKey = '' }) => {
    const at = left.findIndex((event) => entityId(event) === entityId({ entity, entityKey }))
    return at < 0 ? [] : left.splice(at, 1)
  })
  return [...matched, ...left]
}

export function eventsCheck(expected: readonly Partial<DecidedEvent>[], isPlaced: boolean): Check {
  return (played) => {
    checkOption(Array.isArray(expected) && expected.every(isObject), 'thenEvents takes an array of events')
    const ending = played.ending as Ending
    if (ending.kind !== 'events') return otherEnding(expected.length > 0 ? 'events' : 'no events', ending)
    const wanted = expected.map((event) => ({ ...event, data: event.data ?? null }))
    const found = inOrderOf(expected, ending.events).map(({ entity, entityKey, event, data, tags, metadata }, at) => ({
      ...(isPlaced && { entity, entityKey }),
      event,
      data,
      ...(expected[at]?.tags ? { tags } : {}),
      ...(expected[at]?.metadata ? { metadata } : {}),
    }))
    return unlessSame(`The command ${showEnding(ending)}.`, differences('events', wanted, found, 'exact'))
  }
}

export function reasonCheck(kind: 'rejection' | 'conflict', expected: string | Partial<Reason>): Check {
  return (played) => {
    checkOption(typeof expected === 'string' || isObject(expected), 'A reason is a code, or { code, message }')
    const ending = played.ending as Ending
    if (ending.kind !== kind) return otherEnding(`a ${kind}`, ending)
    const wanted = typeof expected === 'string' ? { code: expected } : expected
    const details = differences('reason', wanted, ending.reason, 'part')
    const fitsAnyReason = differences('reason', wanted, { code: 'any', message: '?' }, 'part').length === 0
    if (fitsAnyReason && isMistake(ending))
      return otherEnding(`a ${kind} by a rule (name the code if you mean this error)`, ending)
    return unlessSame(`The command ${showEnding(ending)}.`, details)
  }
}

export function stateCheck(entity: string, entityKey: string, expected: unknown): Check {
  return async ({ read }) => {
    const { state } = (await read(getCall(entity, entityKey))) as EntityView
    const summary = `The state of ${showEntity({ entity, entityKey })} is ${show(state)}.`
    return unlessSame(summary, differences('state', expected, state, 'part'))
  }
}

export function rowsCheck(projection: string, expected: unknown): Check {
  return async ({ read }) => {
    checkOption(isObject(expected), 'thenRows takes an object of rows by key')
    const feature = 'projections'
    const rows = (await read({ ...rowsCall(projection, {}), feature })) as RowView[]
    // A store skips an event that it cannot project. A test must not pass on what is left.
    const { error } = (await read({ ...projectionStatusCall(projection), feature })) as ProjectionStatus
    if (error) return { summary: error.message }
    const found = Object.fromEntries(rows.map(({ key, value }) => [key, value]))
    const summary = `The rows of ${quote(projection)} are ${show(found)}.`
    return unlessSame(summary, differences('rows', expected, found, 'exact'))
  }
}

/** A command that was refused, or that crashed, changes nothing, so a check of the view could pass by accident. */
export const wasSaved: Check = ({ ending }) => {
  if (ending?.kind === 'rejection') return otherEnding('it to be saved, or thenRejected first', ending)
  return ending && isMistake(ending) ? otherEnding('it to be decided again, or thenConflict first', ending) : undefined
}
