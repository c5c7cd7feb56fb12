import { type EntityRef, entityId, type Folded, LedgerlineError, type Result } from '@ledgerline/shared'
import { Capacity } from '../operation/capacity.ts'
import type { LookUp } from '../storage/contract.ts'
import type { Candidate } from './candidate.ts'
import { commitToken } from './commit-token.ts'
import { Draft, senderOf } from './draft.ts'
import type { EntityStates } from './entity-states.ts'
import { judgePush } from './judge.ts'
import type { Settings } from './settings.ts'

/** Appends waiting for a commit, over all spaces. */
const maxQueuedAppends = 200_000
const maxGroupAppends = 10_000
/** A commit is lost only to another process, which then has made progress itself. */
const maxCommitAttempts = 25

interface Push {
  readonly candidates: readonly Candidate[]
  /** Of the candidates that earlier groups have settled. */
  readonly results: Result[]
  /** The entities on which one of those is undecided. */
  blocked: ReadonlySet<string>
  readonly resolve: (results: Result[]) => void
  readonly reject: (cause: unknown) => void
}

/** The next appends of one push. */
interface Part {
  readonly push: Push
  readonly candidates: readonly Candidate[]
}

/** It has fewer results than its part has appends if the draft became full. */
interface JudgedPart extends Pick<Push, 'results' | 'blocked'> {
  readonly push: Push
}

function toLookUp(candidates: readonly Candidate[], refusalsSinceMs: number): LookUp {
  const entities = new Map<string, EntityRef>()
  const eventIds: string[] = []
  for (const candidate of candidates) {
    if (candidate.kind !== 'valid') continue
    for (const ref of candidate.entities) entities.set(entityId(ref), ref)
    for (const { eventId } of candidate.append.writes?.flatMap((write) => write.events) ?? []) {
      if (eventId) eventIds.push(eventId)
    }
  }
  const senders = candidates.filter(({ kind }) => kind !== 'keyless').map(senderOf)
  const appendKeys = senders.map(({ appendKey }) => appendKey)
  return { appendKeys, senders, entities: [...entities.values()], eventIds, refusalsSinceMs }
}

/** A commit has one record for a key, so two actors that use the same one go in different groups. */
function nextGroup(queue: readonly Push[], maxAppends: number): Part[] {
  const group: Part[] = []
  const actorOf = new Map<string, string | undefined>()
  const isContested = ({ appendKey, actor }: Candidate): boolean =>
    actorOf.has(appendKey) && actorOf.get(appendKey) !== actor
  let room = maxAppends
  for (const push of queue) {
    const candidates = push.candidates.slice(push.results.length, push.results.length + room)
    if (room === 0 || candidates.some(isContested)) break
    for (const { appendKey, actor } of candidates) actorOf.set(appendKey, actor)
    group.push({ push, candidates })
    room -= candidates.length
  }
  return group
}

/** Gives how many appends were settled. */
function settle(parts: readonly JudgedPart[], queue: Push[]): number {
  for (const { push, results, blocked } of parts) {
    for (const result of results) push.results.push(result)
    push.blocked = blocked
  }
  const finished = parts.filter(({ push }) => push.results.length === push.candidates.length)
  for (const push of queue.splice(0, finished.length)) push.resolve(push.results)
  return parts.reduce((sum, { results }) => sum + results.length, 0)
}

/**
 * Judges and commits pushes, one group at a time in each space. What arrives during one commit goes into the next, and
 * so does the rest of a push whose states or events are too large for one.
 */
export class Committer {
  readonly #settings: Settings
  readonly #states: EntityStates
  readonly #onGrown: (space: string) => void
  /** Only spaces with a commit under way. */
  readonly #queues = new Map<string, Push[]>()
  readonly #capacity = new Capacity(maxQueuedAppends, 'waiting appends')

  constructor(settings: Settings, states: EntityStates, onGrown: (space: string) => void) {
    this.#settings = settings
    this.#states = states
    this.#onGrown = onGrown
  }

  async push(space: string, candidates: readonly Candidate[]): Promise<Result[]> {
    if (candidates.length === 0) return []
    const release = this.#capacity.take(candidates.length)
    try {
      return await new Promise((resolve, reject) => {
        const push = { candidates, results: [], blocked: new Set<string>(), resolve, reject }
        const queue = this.#queues.get(space)
        if (queue) queue.push(push)
        else void this.#drain(space, [push])
      })
    } finally {
      release()
    }
  }

  async #drain(space: string, queue: Push[]): Promise<void> {
    this.#queues.set(space, queue)
    let maxAppends = maxGroupAppends
    while (queue.length > 0) {
      const group = nextGroup(queue, maxAppends)
      try {
        const settled = settle(await this.#commitGroup(space, group), queue)
        // What does not fit in a draft has been looked up for nothing, so the next group is sized by this one.
        const wasCut = settled < group.reduce((sum, { candidates }) => sum + candidates.length, 0)
        maxAppends = Math.min(2 * (wasCut ? settled : maxAppends), maxGroupAppends)
      } catch (cause) {
        for (const push of queue.splice(0, group.length)) push.reject(cause)
      }
    }
    this.#queues.delete(space)
  }

  async #commitGroup(space: string, group: readonly Part[]): Promise<JudgedPart[]> {
    for (let attempt = 0; attempt < maxCommitAttempts; attempt++) {
      const judged = await this.#tryCommit(space, group)
      if (judged) return judged
    }
    throw new LedgerlineError('busy', 'Other servers kept changing these entities first. Send this again shortly.')
  }

  async #tryCommit(space: string, group: readonly Part[]): Promise<JudgedPart[] | undefined> {
    const settings = this.#settings
    const { storage, rules, runtime, metrics } = settings
    const timestampMs = runtime.now()
    const asked = toLookUp(
      group.flatMap((part) => part.candidates),
      timestampMs - settings.keepRefusalsMs,
    )
    const found = await storage.lookUp(space, asked)
    const draft = new Draft(asked.entities, found, this.#states.forDraft(space))
    const stateOf =
      rules &&
      (async (ref: EntityRef): Promise<Folded> =>
        draft.states?.get(ref) ?? this.#states.foldTo(rules, space, ref, draft.headOf(ref)))

    const judged: JudgedPart[] = []
    for (const { push, candidates } of group) {
      const blocked = new Set(push.blocked)
      judged.push({ push, blocked, results: await judgePush(candidates, blocked, { settings, draft, stateOf }) })
    }
    const { rows, records, senders } = draft
    if (records.size === 0) return judged

    const token = commitToken(runtime.uuid())
    const heads = asked.entities.map((ref, index) => ({ ...ref, head: found.heads[index]?.head ?? null }))
    const { refusalsSinceMs } = asked
    const commit = { judgedAt: found.position, heads, rows, records, senders, token, timestampMs, refusalsSinceMs }
    const base = await storage.commit(space, commit)
    if (base === undefined) return undefined
    metrics.add('ledgerline_commits_total', 1)
    metrics.add('ledgerline_events_total', rows.length)
    if (draft.states) this.#states.remember(space, draft.states)
    if (rows.length > 0) this.#onGrown(space)
    const placed = (result: Result): Result =>
      'sequence' in result && records.has(result.appendKey) ? { ...result, sequence: base + result.sequence } : result
    return judged.map((part) => ({ ...part, results: part.results.map(placed) }))
  }
}
