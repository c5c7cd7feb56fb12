// A call's arguments as plain data, which can cross to a worker or a Durable Object. They are checked there.
import { isObject, type Json, leastJsonLength, toJson } from '../data/json.ts'
import { checkOption, LedgerlineError, quote } from '../errors.ts'

export type WriteCall = { readonly appendKey?: string } & (
  | {
      readonly kind: 'execute'
      readonly entity?: string
      readonly entityKey?: string
      readonly command: string
      readonly input: Json
    }
  | { readonly kind: 'append'; readonly writes: Json }
)

export type ReadCall =
  | { readonly kind: 'entity'; readonly entity: string; readonly entityKey: string }
  | { readonly kind: 'list'; readonly entity: string; readonly options: Json }

/** Near the longest string that V8 can make, so no setting lets a longer argument be stored or sent. */
const maxArgumentChars = 500_000_000

/** Copies an argument now, so that a later change by the caller, or a proxy, never reaches the engine. */
export function plain<Value = Json>(value: unknown, root: string): Value {
  const copy = toJson(value ?? null, root)
  if (leastJsonLength(copy, maxArgumentChars) <= maxArgumentChars) return copy as Value
  throw new LedgerlineError(
    'too-large',
    `${root} has over ${maxArgumentChars} bytes, which is more than can be stored.`,
  )
}

function readOptions(options: unknown, ...known: string[]): { appendKey?: string; expect?: Json } {
  checkOption(options === undefined || isObject(options), 'The options must be an object')
  for (const name of Object.keys(options ?? {}))
    checkOption(known.includes(name), `This call takes ${known.join(' and ')}, and not ${quote(name)}`)
  return plain(options ?? {}, 'options')
}

export function executeCall(args: readonly unknown[]): WriteCall {
  const ofEntity = typeof args[2] === 'string'
  const [command, input, options] = ofEntity ? args.slice(2) : args
  const target = ofEntity && {
    entity: plain<string>(args[0], 'entity'),
    entityKey: plain<string>(args[1], 'entityKey'),
  }
  const { appendKey } = readOptions(options, 'appendKey')
  return { kind: 'execute', appendKey, ...target, command: plain(command, 'command'), input: plain(input, 'input') }
}

export function appendCall(args: readonly unknown[]): WriteCall {
  const [entity, entityKey, events] = args
  const ofEntity = typeof entity === 'string'
  const { appendKey, expect } = ofEntity
    ? readOptions(args[3], 'expect', 'appendKey')
    : readOptions(args[1], 'appendKey')
  return {
    kind: 'append',
    appendKey,
    writes: plain(ofEntity ? [{ entity, entityKey, events, expect }] : args[0], 'writes'),
  }
}

export function getCall(entity: unknown, entityKey: unknown): ReadCall {
  return { kind: 'entity', entity: plain(entity, 'entity'), entityKey: plain(entityKey, 'entityKey') }
}

function plainQuery(options: unknown): Json {
  if (isObject(options) && [options.where, options.orderBy].some((option) => typeof option === 'function')) {
    const example = '{ where: { status: "open" }, orderBy: { priority: "desc" } }'
    throw new LedgerlineError(
      'invalid-options',
      `A list runs where the ledger is, so it takes data and no functions: ${example}.`,
    )
  }
  return plain(options ?? {}, 'options')
}

export function listCall(entity: unknown, options: unknown): ReadCall {
  return { kind: 'list', entity: plain(entity, 'entity'), options: plainQuery(options) }
}

export type ProjectionCall =
  | { readonly kind: 'rows'; readonly projection: string; readonly options: Json }
  | { readonly kind: 'projectionStatus'; readonly projection: string }

export function rowsCall(projection: unknown, options: unknown): ProjectionCall {
  return { kind: 'rows', projection: plain(projection, 'projection'), options: plainQuery(options) }
}

export function projectionStatusCall(projection: unknown): ProjectionCall {
  return { kind: 'projectionStatus', projection: plain(projection, 'projection') }
}
