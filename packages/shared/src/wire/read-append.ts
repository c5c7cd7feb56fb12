import { isUuid } from '../data/ids.ts'
import { isCount, isObject, type JsonObject, toJson } from '../data/json.ts'
import type { Limits } from '../data/limits.ts'
import { checkKey, checkName } from '../data/names.ts'
import { LedgerlineError } from '../errors.ts'
import { checkAppendSize } from './append-size.ts'
import { contentOf, entityId, showEntity } from './chain.ts'
import type { Append, EntityRef, EventContent, IssuedCommand, NewEvent, Write } from './types.ts'

export function expectShape(holds: boolean, path: string, shape: string): asserts holds {
  if (!holds) throw new LedgerlineError('invalid-append', `${path} must be ${shape}.`)
}

function readVersion(value: unknown, path: string): number {
  if (value === undefined) return 1
  expectShape(isCount(value) && value > 0, path, 'a positive integer')
  return value
}

export function readEntityRef(value: Record<string, unknown>, path: string, limits: Limits): EntityRef {
  return {
    entity: checkName(value.entity, `${path}.entity`, limits.maxNameBytes),
    entityKey: checkKey(value.entityKey, `${path}.entityKey`, limits.maxNameBytes),
  }
}

/** Reads an event that a caller or a model made into plain, checked data. */
export function readEventContent(value: unknown, path: string, limits: Limits): EventContent {
  expectShape(isObject(value), path, 'an object with "event" and "data"')
  const { tags, metadata } = value
  expectShape(tags === undefined || Array.isArray(tags), `${path}.tags`, 'an array of strings')
  expectShape(metadata === undefined || isObject(metadata), `${path}.metadata`, 'an object')
  return contentOf({
    event: checkName(value.event, `${path}.event`, limits.maxNameBytes),
    data: toJson(value.data ?? null, `${path}.data`, limits.maxNesting),
    schemaVersion: readVersion(value.schemaVersion, `${path}.schemaVersion`),
    tags: tags && Array.from(tags, (tag, index) => checkKey(tag, `${path}.tags[${index}]`, limits.maxNameBytes)),
    metadata: metadata && (toJson(metadata, `${path}.metadata`, limits.maxNesting) as JsonObject),
  })
}

/** An append names each entity once: two parts for one entity would each decide on the same old state. */
export function checkDistinct(refs: readonly EntityRef[]): void {
  const seen = new Set<string>()
  for (const ref of refs) {
    if (seen.has(entityId(ref))) {
      throw new LedgerlineError('invalid-append', `The append names ${showEntity(ref)} twice; name each entity once.`)
    }
    seen.add(entityId(ref))
  }
}

function readNewEvent(value: unknown, path: string, limits: Limits): NewEvent {
  expectShape(isObject(value) && value.data !== undefined, path, 'an object with "event" and "data"')
  const content = readEventContent(value, path, limits)
  const { eventId } = value
  if (eventId === undefined) return content
  expectShape(isUuid(eventId), `${path}.eventId`, 'a UUID in lower case')
  return { eventId, ...content }
}

function readWrite(value: unknown, path: string, limits: Limits): Write {
  expectShape(isObject(value), path, 'an object')
  const { previousId, events } = value
  const isPreviousId = previousId === null || previousId === 'any' || isUuid(previousId)
  expectShape(isPreviousId, `${path}.previousId`, 'a UUID in lower case, null for a new entity, or "any"')
  expectShape(Array.isArray(events), `${path}.events`, 'an array')
  return {
    ...readEntityRef(value, path, limits),
    previousId,
    events: events.map((event, index) => readNewEvent(event, `${path}.events[${index}]`, limits)),
  }
}

function readWrites(value: unknown, limits: Limits): Write[] {
  expectShape(Array.isArray(value) && value.length > 0, 'writes', 'a non-empty array')
  const writes = value.map((write, index) => readWrite(write, `writes[${index}]`, limits))
  checkDistinct(writes)
  return writes
}

function readCommand(value: unknown, limits: Limits): IssuedCommand {
  expectShape(isObject(value), 'command', 'an object')
  const { entityKey, issuedAt } = value
  const isTime = issuedAt === undefined || (typeof issuedAt === 'number' && Math.abs(issuedAt) <= 8.64e15)
  expectShape(isTime, 'command.issuedAt', 'a time in milliseconds since 1970')
  return {
    // An entity's command joins two names with a dot.
    name: checkName(value.name, 'command.name', limits.maxNameBytes * 2 + 1),
    entityKey: entityKey === undefined ? undefined : checkKey(entityKey, 'command.entityKey', limits.maxNameBytes),
    input: toJson(value.input ?? null, 'command.input', limits.maxNesting),
    issuedAt,
    version: value.version === undefined ? undefined : readVersion(value.version, 'command.version'),
  }
}

/** Checks the shape, names and sizes of an append from the wire. Fields that it does not know are dropped. */
export function readAppend(value: unknown, limits: Limits): Append {
  expectShape(isObject(value), 'An append', 'an object')
  const { command, writes, onStale } = value
  expectShape(onStale === undefined || onStale === 'keep' || onStale === 'decide', 'onStale', '"keep" or "decide"')
  expectShape(command !== undefined || writes !== undefined, 'An append', 'given "command", "writes" or both')
  const append: Append = {
    appendKey: checkKey(value.appendKey, 'appendKey', limits.maxNameBytes),
    command: command === undefined ? undefined : readCommand(command, limits),
    writes: writes === undefined ? undefined : readWrites(writes, limits),
    onStale,
    ...(value.needsModel === true && { needsModel: true }),
  }
  checkAppendSize(append, limits)
  return append
}
