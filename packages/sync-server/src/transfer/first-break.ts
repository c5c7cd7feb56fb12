import { checkKey, emptyChain, isCount, isObject, isUuid, messageOf, quote } from '@ledgerline/shared'
import type { FileDriver } from '../node/sqlite.ts'
import { Chains, linkProblem } from './chains.ts'
import type { LoggedEvent, Snapshot } from './log-reader.ts'

const payloadShapes = [
  ['data', 'JSON', () => true],
  ['tags', 'a JSON array', Array.isArray],
  ['metadata', 'a JSON object', isObject],
] as const

export function isToken(value: unknown): value is string {
  return typeof value === 'string' && /^[0-9a-z]{1,64}$/.test(value)
}

function parses(text: string, isRight: (value: unknown) => boolean): boolean {
  try {
    return isRight(JSON.parse(text))
  } catch {
    return false
  }
}

/** What would stop a device from reading the event. */
function contentProblem(event: LoggedEvent): string | undefined {
  try {
    for (const name of ['entity', 'entityKey', 'event', 'appendKey'] as const) checkKey(event[name], name, Infinity)
  } catch (thrown) {
    return `its ${messageOf(thrown).slice(0, -1)}`
  }
  if (!isUuid(event.eventId)) return 'its event ID is not a UUID in lower case'
  if (Number.isNaN(new Date(event.timestampMs).getTime())) return 'its timestamp is not a time'
  if (!isCount(event.schemaVersion) || event.schemaVersion === 0) return 'its schema version is not a positive integer'
  if (event.token !== null && !isToken(event.token)) return 'its commit token cannot be part of a cursor'
  for (const [name, shape, isRight] of payloadShapes) {
    const text = event[name]
    if (text === null ? name === 'data' : !parses(text, isRight)) return `its ${name} is not ${shape}`
  }
  return undefined
}

function recordProblem(event: LoggedEvent, last: LoggedEvent | undefined): string | undefined {
  const { appendKey, sequence, appendSequence: first, appendEvents: count } = event
  if (first === undefined) return undefined
  if (first === null || !count) return `its append ${quote(appendKey)} is not recorded as committed with events`
  if (last && last.appendKey !== appendKey && (last.appendSequence ?? 0) + (last.appendEvents ?? 0) > sequence) {
    return `it stands where the append ${quote(last.appendKey)} has one of its ${last.appendEvents} events`
  }
  const fits = last?.appendKey === appendKey ? sequence < first + count : sequence === first
  return fits ? undefined : `its append ${quote(appendKey)} is recorded at sequences ${first} to ${first + count - 1}`
}

function sequenceProblem({ sequence }: LoggedEvent, expected: number): string | undefined {
  if (sequence === expected) return undefined
  return sequence > expected
    ? `it is missing, and the next event has sequence ${sequence}`
    : `another event with sequence ${sequence} stands in its place`
}

/** Walks a log in order, and says where and how it first breaks a rule. */
export async function findFirstBreak(
  snapshot: Snapshot,
  scratch: FileDriver,
  onSound: (event: LoggedEvent) => void,
): Promise<string | undefined> {
  const chains = new Chains(scratch)
  scratch.script('CREATE TEMP TABLE used (name TEXT PRIMARY KEY, sequence INTEGER) WITHOUT ROWID')
  const reuseProblem = (name: string, sequence: number): string | undefined => {
    const [used] = scratch.all<{ sequence: number }>('SELECT sequence FROM used WHERE name = ?', name)
    if (used) return `its ${name} is also that of sequence ${used.sequence}`
    scratch.run('INSERT INTO used VALUES (?, ?)', name, sequence)
    return undefined
  }
  let last: LoggedEvent | undefined
  const expected = (): number => (last?.sequence ?? 0) + 1
  try {
    for await (const event of snapshot.events()) {
      const { sequence, eventId, appendKey } = event
      const problem =
        sequenceProblem(event, expected()) ??
        contentProblem(event) ??
        reuseProblem(`event ID ${eventId}`, sequence) ??
        linkProblem(chains.endOf(event) ?? emptyChain, event) ??
        recordProblem(event, last) ??
        (appendKey === last?.appendKey ? undefined : reuseProblem(`append key ${JSON.stringify(appendKey)}`, sequence))
      if (problem) return `at sequence ${expected()}: ${problem}`
      chains.extend(event, eventId, event.version)
      onSound(event)
      last = event
    }
  } catch (cause) {
    // Any other failure, such as a lost connection, says nothing about the log.
    if (!/malformed|invalid page/.test(messageOf(cause))) throw cause
    return `at or after sequence ${expected()}, where the database cannot be read: ${messageOf(cause)}`
  }
  if (expected() <= snapshot.head) return `at sequence ${expected()}: it is missing, and the head is ${snapshot.head}`
  return snapshot.records?.findDamage()
}
