// The typed API for the server's own code. It goes through the same judge and commit as a push.
import {
  type Append,
  type AppendEvent,
  type ChainEnd,
  type CheckedMoment,
  type CheckedQuery,
  checkExpectation,
  checkKey,
  type EntityRef,
  type EntityView,
  type ErrorCode,
  emptyChain,
  entityRules,
  isExpected,
  issueCommand,
  LedgerlineError,
  maxEventNames,
  type ProjectionCall,
  type ReadCall,
  type Reason,
  type Rules,
  readListQuery,
  readRawWrites,
  resolveEntity,
  type StoredFilter,
  type WriteCall,
} from '@ledgerline/shared'
import { type ControlCall, controlConsumer } from '../consumers/control.ts'
import type { Position } from '../storage/contract.ts'
import { checkAppend } from './candidate.ts'
import type { Committer } from './committer.ts'
import type { EntityStates } from './entity-states.ts'
import { findLastAt, readStoredPage } from './history.ts'
import type { Settings } from './settings.ts'

/** An append that is in the log. */
export interface Committed {
  readonly appendKey: string
  /** Of its first event; with none, the head at the time. */
  readonly sequence: number
  readonly events: readonly AppendEvent[]
}

export type OwnCall =
  | ReadCall
  | WriteCall
  | ControlCall
  | ProjectionCall
  | { readonly kind: 'events'; readonly query: CheckedQuery; readonly seen?: Position }
  | { readonly kind: 'count'; readonly filter: StoredFilter }
  | { readonly kind: 'eventNames'; readonly entity: string | undefined }
  | { readonly kind: 'keys'; readonly entity: string; readonly after: string; readonly limit: number }
  | (EntityRef & { readonly kind: 'getAt'; readonly moment: CheckedMoment })

interface SpaceContext extends Settings {
  readonly space: string
  readonly actor: string
  readonly committer: Committer
  readonly states: EntityStates
}

type CallContext = SpaceContext & { readonly rules: Rules }

const keysPerRead = 1000

/** Refusals that come from the store. Any other code is one that `decide` rejected with. */
const storeRefusals: readonly string[] = [
  'append-key-reused',
  'model-error',
  'too-large',
  'invalid-event',
  'unknown-event',
  'invalid-json',
  'invalid-name',
] satisfies ErrorCode[]

function withModel(context: SpaceContext): CallContext {
  const { rules } = context
  if (!rules) throw new LedgerlineError('no-model', 'Give the server a model to call it with.')
  return { ...context, rules }
}

function toError({ code, message }: Reason): LedgerlineError {
  if (storeRefusals.includes(code)) return new LedgerlineError(code as ErrorCode, message)
  return new LedgerlineError('rejected', message, { reason: { code, message } })
}

async function readHeads(
  { storage, space }: SpaceContext,
  entities: readonly EntityRef[],
): Promise<readonly ChainEnd[]> {
  return (await storage.lookUp(space, { entities, appendKeys: [], eventIds: [], refusalsSinceMs: 0 })).heads
}

async function viewAt({ states, rules, space }: CallContext, ref: EntityRef, end: ChainEnd): Promise<EntityView> {
  const { state, version, head, skipped } = await states.foldTo(rules, space, ref, end)
  // Server code has no status to look at, so it is not handed a state that lacks an event.
  if (skipped) throw new LedgerlineError(skipped.code, skipped.message)
  return { entityKey: ref.entityKey, state, version, head, pending: 0 }
}

async function readViews(context: CallContext, refs: readonly EntityRef[]): Promise<EntityView[]> {
  const heads = await readHeads(context, refs)
  const views: EntityView[] = []
  for (const [index, ref] of refs.entries()) views.push(await viewAt(context, ref, heads[index] as ChainEnd))
  return views
}

async function list(context: CallContext, name: string, options: unknown): Promise<EntityView[]> {
  const entity = entityRules(context.rules, name).name
  const query = readListQuery(options)
  let matching: EntityView[] = []
  for (let after: string | undefined = ''; after !== undefined; ) {
    const keys: string[] = await context.storage.readKeys(context.space, entity, after, keysPerRead)
    const views = await readViews(
      context,
      keys.map((entityKey) => ({ entity, entityKey })),
    )
    matching = matching.concat(views.filter(query.matches))
    after = keys.at(-1)
  }
  return query.window(matching.sort(query.compare))
}

async function readCommitted(
  { storage, space, limits }: SpaceContext,
  sequence: number,
  count: number,
): Promise<AppendEvent[]> {
  const events: AppendEvent[] = []
  while (events.length < count) {
    const size = { maxEvents: count - events.length, maxBytes: limits.maxRequestBytes }
    const rows = await storage.readEvents(space, { min: sequence + events.length }, size)
    if (rows.length === 0) throw new Error('the log was replaced while it was being read')
    for (const { entity, entityKey, event, data } of rows)
      events.push({ entity, entityKey, event, data: JSON.parse(data) })
  }
  return events
}

async function write(context: SpaceContext, call: WriteCall): Promise<Committed> {
  const { space, actor, runtime, limits, committer } = context
  const appendKey =
    call.appendKey === undefined ? runtime.uuid() : checkKey(call.appendKey, 'appendKey', limits.maxNameBytes)
  const raw = call.kind === 'append' ? await readRawWrites(call.writes, context) : []
  const heads = raw.length > 0 ? await readHeads(context, raw) : []
  const writes = raw.map((checked, index) => {
    const { expect, ...rest } = checked
    const end = heads[index] as ChainEnd
    // An expectation that fails is still sent, under an ID that is no head: its key may already have an outcome.
    return { ...rest, previousId: expect === 'any' ? 'any' : isExpected(checked, end) ? end.head : runtime.uuid() }
  })
  const append: Append =
    call.kind === 'execute' ? { appendKey, command: issueCommand(call, withModel(context)) } : { appendKey, writes }

  const [result] = await committer.push(space, [await checkAppend(append, actor, context)])
  if (result?.status === 'refused') throw toError(result)
  if (result?.status === 'stale') {
    for (const [index, { eventId, version }] of result.heads.entries())
      checkExpectation(raw[index] as (typeof raw)[0], { head: eventId, version })
    throw new LedgerlineError('stale', 'Another writer moved an entity while this append was being made.')
  }
  if (!result || !('sequence' in result))
    throw new LedgerlineError('upgrade-needed', 'The entity has an event that this model cannot apply.')
  return {
    appendKey,
    sequence: result.sequence,
    events: await readCommitted(context, result.sequence, result.eventIds.length),
  }
}

async function runOnModel(context: CallContext, call: ReadCall | (OwnCall & { kind: 'getAt' })): Promise<unknown> {
  if (call.kind === 'list') return list(context, call.entity, call.options)
  const ref = resolveEntity(call, context)
  if (call.kind === 'entity') return (await readViews(context, [ref]))[0]
  const last = await findLastAt(context.storage, context.space, ref, call.moment)
  return viewAt(context, ref, last ? { head: last.eventId, version: last.version } : emptyChain)
}

export async function runCall(context: SpaceContext, call: Exclude<OwnCall, ProjectionCall>): Promise<unknown> {
  const { storage, space } = context
  if (call.kind === 'events') return readStoredPage(context, space, call.query, call.seen)
  if (call.kind === 'count') return storage.countEvents(space, call.filter)
  if (call.kind === 'eventNames') return (await storage.readEventNames(space, call.entity, maxEventNames)).sort()
  if (call.kind === 'keys') return storage.readKeys(space, call.entity, call.after, call.limit)
  if (call.kind === 'consumer') return controlConsumer(context, space, call)
  if (call.kind === 'execute' || call.kind === 'append') return write(context, call)
  return runOnModel(withModel(context), call)
}
