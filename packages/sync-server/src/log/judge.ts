import {
  checkAppendSize,
  checkExistence,
  type DecidedWrite,
  decideCommand,
  type EntityRef,
  entityId,
  type Folded,
  foldOwnEvents,
  LedgerlineError,
  type NewEvent,
  quote,
  type Reason,
  type Result,
  sameContents,
  type Write,
} from '@ledgerline/shared'
import type { AppendRecord } from '../storage/contract.ts'
import { type Candidate, refusalFor } from './candidate.ts'
import type { AcceptedWrite, Draft } from './draft.ts'
import type { Settings } from './settings.ts'

type Valid = Extract<Candidate, { kind: 'valid' }>

/** A raw append that writes more entities holds their states one at a time. */
const maxHeldStates = 8

export interface Court {
  readonly settings: Settings
  readonly draft: Draft
  /** The state at the draft's head. Absent on a server with no model. */
  readonly stateOf: ((ref: EntityRef) => Promise<Folded>) | undefined
}

function resultOf(appendKey: string, record: AppendRecord, status: 'committed' | 'duplicate'): Result {
  const { refusal, sequence, eventIds } = record
  return refusal ? { appendKey, status: 'refused', ...refusal } : { appendKey, status, sequence, eventIds }
}

/** The sender asks with `onStale`; where the server has decided the command, the model's policy must agree. */
function mayMoveToHead({ append: { onStale, needsModel }, command }: Valid, { rules }: Settings): boolean {
  if (needsModel && !rules) return false
  const policy = command?.rules.policy ?? 'keep'
  if (onStale === 'decide') return command !== undefined && policy !== 'ask'
  return onStale === 'keep' && policy === 'keep'
}

/** Gives the sender's writes if they hold exactly the decided events. */
function asSent(decided: readonly DecidedWrite[], sent: readonly Write[]): readonly Write[] | undefined {
  const writing = sent.filter((write) => write.events.length > 0)
  const expected = new Map(
    decided.filter((write) => write.events.length > 0).map((write) => [entityId(write), write.events]),
  )
  const matches = (write: Write): boolean => sameContents(write.events, expected.get(entityId(write)) ?? [])
  return writing.length === expected.size && writing.every(matches) ? writing : undefined
}

function withIds(
  writes: readonly (DecidedWrite | Write)[],
  keepIds: boolean,
  { draft, settings }: Court,
): AcceptedWrite[] {
  const seen = new Set<string>()
  const idFor = ({ eventId }: NewEvent): string => {
    if (!keepIds || eventId === undefined) return settings.runtime.uuid()
    if (draft.hasEventId(eventId) || seen.has(eventId)) {
      throw new LedgerlineError('event-id-reused', `The event ID ${eventId} belongs to another event.`)
    }
    seen.add(eventId)
    return eventId
  }
  return writes.map(({ entity, entityKey, events }) => ({
    entity,
    entityKey,
    events: events.map((event) => ({ ...event, eventId: idFor(event) })),
  }))
}

/** What to store for an append that passed the chain check. Throws its refusal. */
async function decide(candidate: Valid, states: ReadonlyMap<string, Folded>, court: Court): Promise<AcceptedWrite[]> {
  const { append, command, actor } = candidate
  const { rules, limits } = court.settings
  const sent = append.writes ?? []
  const matched = sent.every((write) => write.previousId === court.draft.headOf(write).head)
  let writes: AcceptedWrite[]
  if (command) {
    checkExistence(command, (target) => court.draft.headOf(target).version)
    const known = command.targets.map((target) => states.get(entityId(target))?.state)
    const decided = await decideCommand(command, known, limits)
    const same = asSent(decided, sent)
    writes = withIds(same ?? decided, matched, court)
    if (!same)
      checkAppendSize(
        { appendKey: append.appendKey, writes: writes.map((write) => ({ ...write, previousId: null })) },
        limits,
      )
  } else {
    writes = withIds(sent, matched, court)
  }
  return writes.map((write) => {
    const before = states.get(entityId(write))
    return rules && before ? { ...write, folded: foldOwnEvents(rules, write, before, write.events, actor) } : write
  })
}

/**
 * Folds each write to see that it can be, and keeps no state. Gives what the model threw, and throws only what the
 * storage did.
 */
async function findFoldFailure(
  writes: readonly AcceptedWrite[],
  { actor }: Valid,
  { settings: { rules }, stateOf }: Court,
): Promise<Reason | undefined> {
  if (!rules || !stateOf) return undefined
  for (const write of writes) {
    if (write.folded || write.events.length === 0) continue
    const before = await stateOf(write)
    try {
      foldOwnEvents(rules, write, before, write.events, actor)
    } catch (thrown) {
      return refusalFor(thrown)
    }
  }
  return undefined
}

async function judgeValid(candidate: Valid, court: Court): Promise<Result> {
  const { appendKey, append, command } = candidate
  const { draft, stateOf } = court
  const sent = append.writes ?? []
  const isStale = (write: Write): boolean => write.previousId !== 'any' && write.previousId !== draft.headOf(write).head
  if (sent.some(isStale) && !mayMoveToHead(candidate, court.settings)) {
    const heads = sent.map(({ entity, entityKey }) => {
      const { head, version } = draft.headOf({ entity, entityKey })
      return { entity, entityKey, eventId: head, version }
    })
    return { appendKey, status: 'stale', heads, ...(command?.rules.policy === 'redecide' && { canDecide: true }) }
  }

  // Read outside the try: a storage failure is the request's, and must never be recorded as a refusal.
  const states = new Map<string, Folded>()
  const held = command?.targets ?? sent.filter((write) => write.events.length > 0).slice(0, maxHeldStates)
  if (stateOf) for (const ref of held) states.set(entityId(ref), await stateOf(ref))
  const needsState = command && command.rules.policy !== 'keep'
  if (needsState && [...states.values()].some((folded) => folded.skipped)) return { appendKey, status: 'deferred' }

  let writes: AcceptedWrite[]
  try {
    writes = await decide(candidate, states, court)
  } catch (thrown) {
    return resultOf(appendKey, draft.refuse(candidate, refusalFor(thrown)), 'committed')
  }
  const failure = command ? undefined : await findFoldFailure(writes, candidate, court)
  const record = failure ? draft.refuse(candidate, failure) : draft.accept(candidate, writes)
  return resultOf(appendKey, record, 'committed')
}

async function judge(candidate: Candidate, blocked: ReadonlySet<string>, court: Court): Promise<Result> {
  const { appendKey } = candidate
  if (candidate.kind === 'keyless') return { appendKey, status: 'refused', ...candidate.refusal }
  const record = court.draft.recordOf(appendKey)
  if (record?.intent === candidate.intent) return resultOf(appendKey, record, 'duplicate')
  if (record) {
    const message = `The append key ${quote(appendKey)} was used for a different append. Use a new key.`
    return { appendKey, status: 'refused', code: 'append-key-reused', message }
  }
  if (candidate.entities.some((ref) => blocked.has(entityId(ref)))) return { appendKey, status: 'blocked' }
  if (candidate.kind === 'valid') return judgeValid(candidate, court)
  if (candidate.kind === 'deferred') return { appendKey, status: 'deferred' }
  return resultOf(appendKey, court.draft.refuse(candidate, candidate.refusal), 'committed')
}

/**
 * Judges appends of one push in order, until the draft is full, and adds to it what it commits or refuses. `blocked`
 * holds the entities on which an earlier append of that push is undecided, and is added to.
 */
export async function judgePush(
  candidates: readonly Candidate[],
  blocked: Set<string>,
  court: Court,
): Promise<Result[]> {
  const results: Result[] = []
  for (const candidate of candidates) {
    if (court.draft.isFull) break
    const result = await judge(candidate, blocked, court)
    if (result.status === 'stale' || result.status === 'deferred' || result.status === 'blocked') {
      for (const ref of candidate.entities) blocked.add(entityId(ref))
    }
    results.push(result)
  }
  return results
}
