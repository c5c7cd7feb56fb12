// Reads an export, or bare events that another tool wrote.
import {
  checkKey,
  defaultLimits,
  isCount,
  isObject,
  isUuid,
  LedgerlineError,
  messageOf,
  quote,
  type Reason,
  toJson,
} from '@ledgerline/shared'
import { parseJson } from '../http/parse-json.ts'
import { type ExportHeader, exportFormat, payloadNames } from '../transfer/export-lines.ts'
import { isToken } from '../transfer/first-break.ts'
import { membersOf, onOneLine } from '../transfer/json-text.ts'
import {
  badAt,
  badInput,
  checkNew,
  checkStorable,
  checkTime,
  type Incoming,
  type IncomingOutcome,
  readAt,
  type Source,
} from './source.ts'

type Fields = Record<string, unknown>
type ReadTime = (text: string) => number

const maxLineChars = 64 * 1024 * 1024
const keptFields =
  'entity entityKey event data timestamp actor schemaVersion tags metadata eventId previousId version appendKey'.split(
    ' ',
  )
/** A part of an export has these too, and they mean nothing without the whole. */
const knownFields = new Set([...keptFields, 'sequence', 'token', 'intent', 'outcomes', 'verbatim'])

const isText = (value: unknown): value is string => typeof value === 'string'
const isPositive = (value: unknown): value is number => isCount(value) && value > 0
const isId = (value: unknown): value is string => isText(value) && isUuid(value.toLowerCase())
const isReason = (value: unknown): value is Reason => isObject(value) && isText(value.code) && isText(value.message)

/** Many tools write null for a field that they leave out. */
function optional<Value>(
  fields: Fields,
  name: string,
  shape: string,
  isRight: (value: unknown) => value is Value,
): Value | undefined {
  const value = fields[name] ?? undefined
  if (value === undefined || isRight(value)) return value
  throw badInput(`"${name}" must be ${shape}`)
}

function required<Value>(...[fields, name, ...rest]: Parameters<typeof optional<Value>>): Value {
  const value = optional(fields, name, ...rest)
  if (value === undefined) throw badInput(`"${name}" is missing`)
  return value
}

async function* splitLines(text: AsyncIterable<string>): AsyncGenerator<[line: string, at: number, isEnded: boolean]> {
  let rest = ''
  let at = 1
  for await (const chunk of text) {
    const pieces = chunk.split('\n')
    const unfinished = pieces.pop()
    for (const piece of pieces) {
      yield [rest + piece, at++, true]
      rest = ''
    }
    rest += unfinished
    if (rest.length > maxLineChars) throw badAt('Line', at, `it is longer than ${maxLineChars} characters`)
  }
  yield [rest, at, false]
}

function parseLine(line: string, isEnded: boolean): Fields {
  let value: unknown
  try {
    value = JSON.parse(line)
  } catch (cause) {
    if (line === '{') throw badInput('each event must be on one line. Convert the file with: jq -c .')
    throw badInput(
      `${isEnded ? 'it is not JSON' : 'the file is cut short, or its end is not JSON'} (${messageOf(cause)})`,
    )
  }
  if (!isObject(value)) throw badInput('it is not a JSON object')
  if (value.specversion) throw badInput('it is a CloudEvent, which cannot be imported. Export with --format jsonl')
  if (value.ledgerlineUnsynced) throw badInput("it is a device's unsynced work. Give it to the store's importUnsynced")
  return value
}

function readHeader(fields: Fields): Omit<ExportHeader, 'space'> {
  const header = required(fields, 'ledgerlineExport', 'an object', isObject)
  const format = required(header, 'format', 'a positive integer', isPositive)
  if (format > exportFormat) {
    const known = `this release knows formats up to ${exportFormat}`
    throw new LedgerlineError('newer-format', `the export has format ${format}, and ${known}. Upgrade Ledgerline`)
  }
  const count = (name: string): number => required(header, name, 'a whole number', isCount)
  return { format, events: count('events'), outcomes: count('outcomes') }
}

function readEvent(fields: Fields, line: string, at: number, readTime: ReadTime): Incoming {
  const text = (name: string): string => required(fields, name, 'a string', isText)
  const [entity, entityKey, event] = [text('entity'), text('entityKey'), text('event')]
  const members = membersOf(line)
  const data = members.get('data')
  if (data === undefined) throw badInput('"data" is missing')
  const tags = optional(fields, 'tags', 'an array', Array.isArray)
  const metadata = optional(fields, 'metadata', 'an object', isObject)
  return {
    at,
    entity,
    entityKey,
    event,
    data,
    tags: tags ? (members.get('tags') as string) : null,
    metadata: metadata ? (members.get('metadata') as string) : null,
    timestampMs: readTime(typeof fields.timestamp === 'number' ? `${fields.timestamp}` : text('timestamp')),
    actor: optional(fields, 'actor', 'a string', isText) ?? null,
    schemaVersion: optional(fields, 'schemaVersion', 'a positive integer', isPositive) ?? 1,
    eventId: optional(fields, 'eventId', 'a UUID', isId)?.toLowerCase(),
    previousId: fields.previousId === null ? null : optional(fields, 'previousId', 'a UUID', isId)?.toLowerCase(),
    version: optional(fields, 'version', 'a positive integer', isPositive),
    appendKey: optional(fields, 'appendKey', 'a string', isText),
  }
}

function checkBare(event: Incoming, fields: Fields): Incoming {
  const lost = Object.keys(fields).find((name) => !knownFields.has(name) && fields[name] !== null)
  if (lost !== undefined) {
    const advice = `Remove it, or move it into one of: ${keptFields.join(', ')}`
    throw badInput(`an event has no field ${quote(lost)}, so its value would be lost. ${advice}`)
  }
  for (const name of payloadNames) toJson(parseJson(event[name] ?? 'null', name), name, defaultLimits.maxNesting)
  for (const tag of JSON.parse(event.tags ?? '[]')) checkKey(tag, 'a tag', defaultLimits.maxNameBytes)
  return checkNew(event)
}

function withExtras(event: Incoming, fields: Fields, sequence: number): Incoming {
  if (fields.sequence !== sequence) {
    const found = JSON.stringify(fields.sequence)?.slice(0, 20) ?? 'none'
    throw badInput(`the export is not whole: sequence ${sequence} comes next, and this line has ${found}`)
  }
  for (const name of ['eventId', 'appendKey']) required(fields, name, 'a string', isText)
  const verbatim = optional(fields, 'verbatim', 'an object', isObject) ?? {}
  // A payload that was edited after the export no longer matches its first spelling, and wins.
  const spelled = payloadNames.flatMap((name) => {
    const text = optional(verbatim, name, 'a string', isText)
    if (text === undefined || onOneLine(text) !== event[name]) return []
    JSON.parse(text)
    return [[name, text]]
  })
  const token = optional(fields, 'token', 'up to 64 lower-case letters and digits', isToken)
  const intent = optional(fields, 'intent', 'a string', isText)
  return checkStorable({ ...event, ...Object.fromEntries(spelled), sequence, token, intent })
}

function readOutcome(fields: unknown, at: number, head: number, readTime: ReadTime): IncomingOutcome {
  if (!isObject(fields)) throw badInput('"outcomes" must hold objects')
  const isInLog = (value: unknown): value is number => isCount(value) && value <= head
  const actor = optional(fields, 'actor', 'a string', isText) ?? null
  return {
    at,
    appendKey: checkKey(fields.appendKey, 'appendKey', Infinity),
    actor: actor && checkKey(actor, 'actor', Infinity),
    sequence: required(fields, 'sequence', `from 0 to ${head} in an outcome`, isInLog),
    timestampMs: checkTime(readTime(required(fields, 'timestamp', 'a string', isText))),
    intent: optional(fields, 'intent', 'a string', isText) ?? null,
    refusal: optional(fields, 'refusal', 'an object with "code" and "message"', isReason) ?? null,
  }
}

export async function* readJsonLines(text: AsyncIterable<string>, readTime: ReadTime): Source['items'] {
  let header: Omit<ExportHeader, 'space'> | undefined
  const seen = { events: 0, outcomes: 0 }
  const readLine = (line: string, at: number, isEnded: boolean): (Incoming | IncomingOutcome)[] => {
    const fields = parseLine(line, isEnded)
    if (fields.ledgerlineExport !== undefined) {
      if (header || seen.events > 0) throw badInput('an export starts here. Import one file at a time')
      header = readHeader(fields)
    }
    if (!header) {
      seen.events++
      return [checkBare(readEvent(fields, line, at, readTime), fields)]
    }
    const { events: head } = header
    const listed = optional(fields, 'outcomes', 'an array', Array.isArray)
    const outcomes = listed?.map((outcome) => readOutcome(outcome, at, head, readTime)) ?? []
    seen.outcomes += outcomes.length
    if (listed && fields.event === undefined) return outcomes
    return [withExtras(readEvent(fields, line, at, readTime), fields, ++seen.events), ...outcomes]
  }
  for await (const [line, at, isEnded] of splitLines(text)) {
    const trimmed = line.trim()
    if (trimmed) yield* readAt('Line', at, () => readLine(trimmed, at, isEnded))
  }
  for (const name of ['events', 'outcomes'] as const) {
    if (!header || seen[name] === header[name]) continue
    const fault = seen[name] < header[name] ? 'is cut short' : 'was added to'
    throw new LedgerlineError(
      'invalid-export',
      `The export ${fault}: it has ${seen[name]} of its ${header[name]} ${name}.`,
    )
  }
}
