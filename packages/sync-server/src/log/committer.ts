import { type EntityRef, entityId, type Folded, LedgerlineError, type Result } from '@ledgerline/shared'
import { Capacity } from '../operation/capacity.ts'
import type { LookUp } from '../storage/contract.ts'
import type { Candidate } from './candidate.ts'
import { commitToken } from './commit-token.ts'
import { Draft } from './draft.ts'
import type { EntityStates } from './entity-states.ts'
import { judgePush } from './judge.ts'
import type { Settings } from './settings.ts'

/** Appends waiting for a commit, over all spaces. */
const maxQueuedAppends = 200_000
/** A group takes no further push once it has this many appends. */
const maxGroupAppends = 10_000
/** A commit is lost only to another process, which then has made progress itself. */
const maxCommitAttempts = 25

interface Push {
  readonly candidates: readonly Candidate[]
  readonly resolve: (results: Result[]) => void
  readonly reject: (cause: unknown) => void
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
  const appendKeys = candidates.filter(({ kind }) => kind !== 'keyless').map(({ appendKey }) => appendKey)
  return { appendKeys, entities: [...entities.values()], eventIds, refusalsSinceMs }
}

function takeGroup(queue: Push[]): Push[] {
  let appends = 0
  let count = 0
  while (count < queue.length && appends < maxGroupAppends) appends += queue[count++]?.candidates.length ?? 0
  return queue.splice(0, count)
}

/** Judges and commits pushes, one group at a time in each space. What arrives during one commit goes into the next. */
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
        const push = { candidates, resolve, reject }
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
    while (queue.length > 0) {
      const group = takeGroup(queue)
      try {
        const results = await this.#commitGroup(space, group)
        for (const [index, push] of group.entries()) push.resolve(results[index] as Result[])
      } catch (cause) {
        for (const push of group) push.reject(cause)
      }
    }
    this.#queues.delete(space)
  }

  async #commitGroup(space: string, group: readonly Push[]): Promise<Result[][]> {
    for (let attempt = 0; attempt < maxCommitAttempts; attempt++) {
      const results = await this.#tryCommit(space, group)
      if (results) return results
    }
    throw new LedgerlineError('busy', 'Other servers kept changing these entities first. Send this again shortly.')
  }

  async #tryCommit(space: string, group: readonly Push[]): Promise<Result[][] | undefined> {
    const settings = this.#settings
    const { storage, rules, runtime, metrics } = settings
    const timestampMs = runtime.now()
    const asked = toLookUp(
      group.flatMap((push) => push.candidates),
      timestampMs - settings.keepRefusalsMs,
    )
    const found = await storage.lookUp(space, asked)
    const draft = new Draft(asked.entities, found)
    const stateOf =
      rules &&
      (async (ref: EntityRef): Promise<Folded> =>
        draft.states.get(entityId(ref)) ?? this.#states.foldTo(rules, space, ref, draft.headOf(ref)))

    const results: Result[][] = []
    for (const { candidates } of group) results.push(await judgePush(candidates, { settings, draft, stateOf }))
    const { rows, records } = draft
    if (records.size === 0) return results

    const token = commitToken(runtime.uuid())
    const heads = asked.entities.map((ref, index) => ({ ...ref, head: found.heads[index]?.head ?? null }))
    const { refusalsSinceMs } = asked
    const commit = { judgedAt: found.position, heads, rows, records, token, timestampMs, refusalsSinceMs }
    const base = await storage.commit(space, commit)
    if (base === undefined) return undefined
    metrics.add('ledgerline_commits_total', 1)
    metrics.add('ledgerline_events_total', rows.length)
    this.#states.remember(space, draft)
    if (rows.length > 0) this.#onGrown(space)
    const placed = (result: Result): Result =>
      'sequence' in result && records.has(result.appendKey) ? { ...result, sequence: base + result.sequence } : result
    return results.map((ofPush) => ofPush.map(placed))
  }
}
