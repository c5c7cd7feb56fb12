import { asError, countEvents, LedgerlineError, type Result } from '@ledgerline/shared'
import type { Caller } from '../access/caller.ts'
import { readPush } from '../http/requests.ts'
import { Capacity } from '../operation/capacity.ts'
import { callHook } from '../operation/log.ts'
import { Projections } from '../projections/projections.ts'
import { readHead } from '../storage/contract.ts'
import { type Candidate, readCandidate } from './candidate.ts'
import { Committer } from './committer.ts'
import { checkCursor } from './cursor.ts'
import { EntityStates } from './entity-states.ts'
import { Feed } from './feed.ts'
import { type OwnCall, runCall } from './own-calls.ts'
import { type PageRequest, readPage } from './pages.ts'
import { PushChecker } from './push-checker.ts'
import type { Settings } from './settings.ts'
import type { PageSink, Spaces } from './spaces.ts'

const maxRunningCalls = 5000

function storageFailure(cause: unknown): never {
  throw asError(cause, 'storage-failed', 'The storage failed')
}

/** The spaces of one storage, in this process. */
export class Ledger implements Spaces {
  readonly #settings: Settings
  readonly #onWork: (space: string) => void
  readonly #feed: Feed
  readonly #states: EntityStates
  readonly #checker: PushChecker
  readonly #committer: Committer
  readonly #projections: Projections
  readonly #capacity = new Capacity(maxRunningCalls, 'requests')
  readonly #running = new Set<Promise<unknown>>()
  #closed: Promise<void> | undefined

  /** `onWork` hears that a space has grown, or that one of its consumers has been told to do something. */
  constructor(settings: Settings, onWork: (space: string) => void) {
    this.#settings = settings
    this.#onWork = onWork
    this.#feed = new Feed(settings)
    this.#checker = new PushChecker(settings)
    this.#states = new EntityStates(settings)
    this.#projections = new Projections(settings, (work) => this.#use(work))
    this.#committer = new Committer(settings, this.#states, (space) => {
      this.#feed.wake(space)
      onWork(space)
    })
  }

  #checkOpen(): void {
    if (this.#closed) throw new LedgerlineError('unavailable', 'The server is shutting down.')
  }

  /** Keeps storage open until `work` ends, and reports its failures as ones to retry. */
  async #use<Value>(work: () => Promise<Value>): Promise<Value> {
    this.#checkOpen()
    const release = this.#capacity.take(1)
    const running = work().catch(storageFailure)
    this.#running.add(running)
    try {
      return await running
    } finally {
      this.#running.delete(running)
      release()
    }
  }

  #report(space: string, candidates: readonly Candidate[], results: readonly Result[]): void {
    const { metrics, log, onRefusal } = this.#settings
    for (const [index, result] of results.entries()) {
      metrics.add('ledgerline_appends_total', 1, `{result="${result.status}"}`)
      if (result.status !== 'refused') continue
      const { appendKey, code, message } = result
      const { actor, append, entities } = candidates[index] as Candidate
      const command = append?.command
      log('info', 'refusal', { space, actor, appendKey, code, command: command?.name })
      const refusal = { space, actor, appendKey, code, message, command, entities }
      if (onRefusal) callHook(onRefusal, refusal, (cause) => log('error', 'onRefusal failed', { cause }))
    }
  }

  push(space: string, caller: Caller | undefined, body: string): Promise<string> {
    const settings = this.#settings
    const { maxRequestItems } = settings.limits
    const checkCount = (count: number, what: string): void => {
      if (count <= maxRequestItems) return
      throw new LedgerlineError(
        'too-large',
        `The push has ${count} ${what}, and maxRequestItems is ${maxRequestItems}.`,
      )
    }
    return this.#use(async () => {
      const { appends, actor, from, takesBlocks, tooLarge } = readPush(body, caller, settings.limits)
      checkCount(appends.length, 'appends')
      const read = appends.map((append) => readCandidate(append, actor, settings, tooLarge))
      const candidates = await this.#checker.check(read, { space, caller, actor })
      checkCount(
        countEvents(candidates.flatMap(({ kind, append }) => (kind === 'valid' && append.writes) || [])),
        'events',
      )

      if (from) await checkCursor(settings.storage, space, from)
      const results = await this.#committer.push(space, candidates)
      this.#report(space, candidates, results)
      const page = from && (await readPage(settings, space, { from, limit: maxRequestItems, takesBlocks }))
      return `{"results":${JSON.stringify(results)}${page ? `,${page.json.slice(1)}` : '}'}`
    })
  }

  pull(space: string, request: PageRequest): Promise<string> {
    return this.#use(async () => (await readPage(this.#settings, space, request)).json)
  }

  async follow(space: string, request: PageRequest, send: PageSink, signal: AbortSignal): Promise<void> {
    this.#checkOpen()
    await this.#feed.follow(space, request, send, signal).catch(storageFailure)
  }

  async call(space: string, actor: string, call: OwnCall): Promise<unknown> {
    if (call.kind === 'rows' || call.kind === 'projectionStatus') return this.#projections.call(space, call)
    const context = { ...this.#settings, space, actor, committer: this.#committer, states: this.#states }
    const result = await this.#use(() => runCall(context, call))
    if (call.kind === 'consumer' && (call.action === 'reset' || call.action === 'retryParked')) this.#onWork(space)
    return result
  }

  async checkHealth(): Promise<void> {
    await this.#use(() => readHead(this.#settings.storage, 'default'))
  }

  close(): Promise<void> {
    this.#closed ??= Promise.allSettled(this.#running)
      .then(() => this.#states.snapshots.flushed)
      .then(() => this.#settings.storage.close())
    this.#feed.close()
    return this.#closed
  }
}
