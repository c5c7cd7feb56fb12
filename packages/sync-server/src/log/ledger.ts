import { asError, countEvents, LedgerlineError, type Result } from '@ledgerline/shared'
import type { Position } from '../storage/contract.ts'
import { type Candidate, toCandidate } from './candidate.ts'
import { Committer } from './committer.ts'
import { checkCursor } from './cursor.ts'
import { Feed, type Listener } from './feed.ts'
import { type PageText, readPage } from './pages.ts'
import type { Settings } from './settings.ts'

export interface PushRequest {
  readonly appends: readonly unknown[]
  readonly actor: string | undefined
  /** Where the sender stands, if it wants a page too. */
  readonly from: Position | undefined
}

/** Every space of one server: what its routes do, without HTTP. */
export class Ledger {
  readonly settings: Settings
  readonly #feed: Feed
  readonly #committer: Committer
  readonly #listeners = new Set<Listener>()
  readonly #running = new Set<Promise<unknown>>()
  #closed: Promise<void> | undefined

  constructor(settings: Settings) {
    this.settings = settings
    this.#feed = new Feed(settings)
    this.#committer = new Committer(settings, (space) => this.#feed.wake(space))
  }

  /** Keeps storage open until `work` ends, and reports its failures as ones to retry. */
  async #use<Value>(work: () => Promise<Value>): Promise<Value> {
    if (this.#closed) throw new LedgerlineError('unavailable', 'The server is shutting down.')
    const running = work()
    this.#running.add(running)
    try {
      return await running
    } catch (cause) {
      throw asError(cause, 'storage-failed', 'The storage failed')
    } finally {
      this.#running.delete(running)
    }
  }

  push(space: string, { appends, actor, from }: PushRequest): Promise<{ results: Result[]; page?: PageText }> {
    const { settings } = this
    const { maxRequestItems } = settings.limits
    const checkCount = (count: number, what: string): void => {
      if (count <= maxRequestItems) return
      throw new LedgerlineError(
        'too-large',
        `The push has ${count} ${what}, and maxRequestItems is ${maxRequestItems}.`,
      )
    }
    return this.#use(async () => {
      checkCount(appends.length, 'appends')
      // Schemas may be asynchronous, so they run before the append takes its turn in the space.
      const candidates: Candidate[] = []
      for (const append of appends) candidates.push(await toCandidate(append, actor, settings))
      const writes = candidates.flatMap((candidate) => (candidate.kind === 'valid' && candidate.append.writes) || [])
      checkCount(countEvents(writes), 'events')

      if (from) await checkCursor(settings.storage, space, from)
      const results = await this.#committer.push(space, candidates)
      return { results, page: from && (await readPage(settings, space, from, maxRequestItems)) }
    })
  }

  pull(space: string, from: Position, limit: number): Promise<PageText> {
    return this.#use(() => readPage(this.settings, space, from, limit))
  }

  /** The caller must `end` it. Closing the server ends it too. */
  listen(space: string): Listener {
    const inner = this.#feed.listen(space)
    const listener: Listener = {
      ...inner,
      read: (from, limit) => this.#use(() => inner.read(from, limit)),
      end: () => {
        this.#listeners.delete(listener)
        inner.end()
      },
    }
    this.#listeners.add(listener)
    return listener
  }

  async checkHealth(): Promise<void> {
    await this.#use(() => this.settings.storage.readHead('default'))
  }

  close(): Promise<void> {
    this.#closed ??= Promise.allSettled(this.#running).then(() => this.settings.storage.close())
    for (const listener of this.#listeners) listener.end()
    return this.#closed
  }
}
