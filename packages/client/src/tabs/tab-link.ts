import {
  asError,
  type ErrorCode,
  type Failure,
  fromFailure,
  LedgerlineError,
  randomUuid,
  toFailure,
} from '@ledgerline/shared'
import { storeClosed } from '../engine/endings.ts'
import type { Opening, Owner } from '../engine/open-engine.ts'
import { LedgerWorker } from '../page/ledger-worker.ts'
import type { Method, StoreLink } from '../page/link.ts'
import type { Vocabulary } from '../page/terms.ts'
import { takeLock } from '../storage/web-lock.ts'
import type { Offer } from '../worker/api.ts'
import { OwnAbility } from './ability.ts'
import { Calls } from './calls.ts'
import { Contest } from './contest.ts'
import { Election } from './election.ts'
import { Host } from './host.ts'
import {
  type Announcement,
  type Rank,
  type Reply,
  type Request,
  tabName,
  tabProtocol,
  tabsDiffer,
  type Verdict,
} from './messages.ts'

const beatMs = 1000
/** Counted in beats and not by the clock, so that a tab that was itself asleep blames no owner. */
const maxSilentBeats = 4
/** An engine that is lost is started again, one beat later. A tab gives up after this many losses close together. */
const maxRestarts = 4
const beatsToForgetRestarts = 60
/** One opening that finds the storage taken may have met a slow hand-over, or another tab that seized it too. */
const maxFailedOpenings = 1
const curableByRestart: readonly ErrorCode[] = ['worker-failed', 'storage-failed', 'store-locked']
const curableByWaiting: readonly ErrorCode[] = ['store-locked', 'network']
const endsEveryTab: readonly ErrorCode[] = ['destroyed', 'storage-cleared']

function lockedOut(): LedgerlineError {
  const advice = 'Close that tab and try again. If it saved a write before it stopped, that write is kept.'
  return new LedgerlineError('store-locked', `A tab that does not answer has this store. ${advice}`)
}

export interface TabOptions {
  readonly start: () => Worker
  readonly opening: Opening
  readonly owner: Owner
  readonly appVersion: number
  readonly hasToken: boolean
  /** Hears why this tab should be reloaded though its store goes on, and nothing once that has passed. */
  advise(advice: Failure | undefined): void
}

/** The way from one open store to its engine, whichever tab runs it. It outlives owners and workers. */
class TabLink implements StoreLink {
  readonly #options: TabOptions
  readonly #tabId = randomUuid()
  readonly tabLock = tabName(this.#tabId)
  readonly storageId: string | undefined
  readonly vocabulary: Vocabulary
  readonly #ability: OwnAbility
  readonly #calls: Calls
  readonly #election: Election
  readonly #everyone: BroadcastChannel
  readonly #line = new BroadcastChannel(tabName(this.#tabId))
  readonly #ending = new AbortController()
  /** Aborts when the page is put to sleep, or the store ends. */
  #presence: AbortController | undefined
  #worker: LedgerWorker
  #host: Host | undefined
  /** Resolves once this tab's last engine has closed. */
  #retired: Promise<void> | undefined
  #failure: LedgerlineError | undefined
  /** The last tab that said it was elected. A deposed one that wakes may answer before it learns of that. */
  #ownerId: string | undefined
  /** What the last owner passed on with the store. */
  #needs: Vocabulary | undefined
  #paused: boolean
  #wasOpen = false
  #silentBeats = 0
  #restarts = 0
  #failedOpenings = 0
  #beatsSinceRestart = 0

  constructor(options: TabOptions, worker: LedgerWorker, { storageId, isShared, vocabulary }: Offer) {
    const { user, space, sync } = options.opening
    const name = `ledgerline-owner:${JSON.stringify([storageId, user, space])}`
    const { signal } = this.#ending
    this.#options = options
    this.#worker = worker
    this.storageId = isShared ? storageId : undefined
    this.vocabulary = vocabulary
    this.#ability = new OwnAbility(options.opening, options.owner.getToken, vocabulary)
    this.#paused = sync?.paused ?? false
    this.#calls = new Calls(options.owner.notify)
    this.#election = new Election(name, (term) => this.#govern(term))
    this.#everyone = new BroadcastChannel(name)
    this.#everyone.onmessage = ({ data }) => this.#hear(data)
    this.#line.onmessage = ({ data }) => this.#host?.isServing || this.#receive(data)
    // A page that sleeps would keep its lock, and answer nobody.
    const page = globalThis.document
    addEventListener('pagehide', () => this.#leave(), { signal })
    page?.addEventListener('freeze', () => this.#leave(), { signal })
    addEventListener('pageshow', () => this.#join(), { signal })
    page?.addEventListener('resume', () => this.#join(), { signal })
    addEventListener('online', () => this.#ability.update({ lacksFiles: false }), { signal })
    for (const type of ['online', 'focus', 'visibilitychange'])
      addEventListener(type, () => this.#ability.probeSoon(), { signal })
  }

  async open(): Promise<void> {
    // Joining a store that is running must not undo the app's wish to keep it quiet.
    const pausing = this.#paused && this.#calls.call('setPaused', [true])
    this.#join()
    await Promise.all([pausing, this.#calls.call('ready', [])])
    this.#wasOpen = true
  }

  get #rank(): Rank {
    const { appVersion, opening } = this.#options
    return [appVersion, tabProtocol, Number(!!opening.sync), Number(!globalThis.document?.hidden)]
  }

  #announce(announcement: Announcement): void {
    this.#everyone.postMessage(announcement)
  }

  #sayHello(): void {
    this.#announce({ type: 'hello', tabId: this.#tabId, rank: this.#rank, ability: this.#ability.current })
  }

  #join(): void {
    if (this.#presence) return
    this.#presence = new AbortController()
    const { signal } = this.#presence
    const begin = (release: (() => void) | undefined): void => {
      if (signal.aborted) return void release?.()
      const timer = setInterval(() => this.#beat(), beatMs)
      signal.addEventListener('abort', () => {
        clearInterval(timer)
        release?.()
      })
      this.#silentBeats = 0
      this.#election.stand(!navigator.locks)
      if (!this.#host?.isServing) this.#sayHello()
    }
    takeLock(this.tabLock).then(begin, (cause) =>
      this.#fail(asError(cause, 'storage-failed', 'The browser denies this page its storage')),
    )
  }

  #leave(): void {
    this.#presence?.abort()
    this.#presence = undefined
    this.#ownerId = undefined
    this.#election.resign()
  }

  #beat(): void {
    if (++this.#beatsSinceRestart === beatsToForgetRestarts) this.#restarts = 0
    if (this.#host?.isServing) return void this.#assessOwnWork()
    const isOwnerGone = ++this.#silentBeats > maxSilentBeats
    if (isOwnerGone) this.#silentBeats = 0
    if (isOwnerGone || !this.#election.isStanding) this.#election.stand(isOwnerGone)
    this.#sayHello()
  }

  async #assessOwnWork(): Promise<void> {
    const host = this.#host
    const status = host?.isServing && (await host.readStatus())
    if (status && this.#ability.learn(status) && host.isServing) this.#announce({ type: 'changed' })
  }

  #hear(announcement: Announcement): void {
    if (announcement.type === 'hello') {
      this.#host?.greet(announcement, this.#rank)
      // A hidden owner's own beats may be rare.
      void this.#assessOwnWork()
    } else if (announcement.type === 'changed' && this.#presence && !this.#host?.isServing) this.#sayHello()
    // A store that is opening now is a new one, which the end of the last does not concern.
    else if (announcement.type === 'ended' && this.#wasOpen) this.#fail(fromFailure(announcement.failure))
    else if (announcement.type === 'elected' && this.#presence) {
      this.#silentBeats = 0
      this.#ownerId = announcement.tabId
      if (!navigator.locks) this.#election.resign()
      if (!this.#host?.isServing) this.#sayHello()
    }
  }

  #receive(reply: Reply, send = (request: Request): void => this.#line.postMessage(request)): void {
    if ('round' in reply) {
      this.#failedOpenings = 0
      this.#calls.receive(reply)
      return
    }
    if (reply.type === 'welcome' && reply.ownerId !== (this.#ownerId ?? reply.ownerId)) return
    this.#silentBeats = 0
    if ('paused' in reply) this.#paused = reply.paused || (this.#paused && !this.#wasOpen)
    if ('path' in reply && reply.path && reply.path.url === this.#options.opening.sync?.url)
      this.#ability.update(reply.path)
    if (reply.type === 'welcome') {
      this.#calls.attach(reply.seat, send)
      this.#heed(reply)
    } else if (reply.type === 'take' && this.#presence) {
      this.#needs = reply.needs
      this.#election.stand(true)
    } else if (reply.type === 'outdated') {
      const message =
        'A newer version of the app has this store, with all that was saved. Reload this tab, or close that one.'
      this.#fail(new LedgerlineError('reload-needed', message))
    }
  }

  #heed({ shouldProbe, mustReload }: Verdict): void {
    if (shouldProbe && !this.#paused) void this.#ability.probe()
    this.#options.advise(mustReload ? tabsDiffer : undefined)
  }

  async #govern(term: AbortSignal): Promise<void> {
    const { start, opening, owner, hasToken } = this.#options
    if (this.#worker.ended.aborted) this.#worker = LedgerWorker.lease(start)
    const sync = opening.sync && { ...opening.sync, paused: this.#paused }
    const how = { ...opening, sync, takeOver: true, mustExist: this.#wasOpen }
    const host = new Host({
      tabId: this.#tabId,
      paused: this.#paused,
      contest: new Contest(() => this.#ability.current, this.#needs),
      open: async (events) => {
        const link = await this.#worker.open(how, { ...events, getToken: owner.getToken }, hasToken)
        this.#ability.update({ lacksFiles: false })
        return link
      },
      onFailure: (error, didOpen) => this.#onEngineFailure(error, didOpen),
    })
    this.#host = host
    this.#needs = undefined
    this.#options.advise(undefined)
    this.#ownerId = undefined
    this.#silentBeats = 0
    const { seat, serve } = host.seatOwnTab((reply) => {
      // An engine that is closing still answers, but must not win the tab back from its successor.
      if (host.isServing || reply.type !== 'welcome') this.#receive(reply, serve)
    })
    this.#calls.attach(seat, serve)
    this.#announce({ type: 'elected', tabId: this.#tabId })
    await new Promise<void>((end) =>
      term.addEventListener('abort', () => {
        this.#retired = host.stop()
        // A page that is going to sleep may not run again to see its engine close.
        end(this.#presence || this.#ending.signal.aborted ? this.#retired : undefined)
      }),
    )
  }

  /**
   * A frozen tab has storage that cannot be taken from it, or this one cannot download what its storage needs.
   * It tries once a beat, until that has passed.
   */
  #onCannotOpen(error: LedgerlineError): void {
    if (error.code === 'network') this.#ability.update({ lacksFiles: true })
    this.#election.resign()
    if (++this.#failedOpenings > maxFailedOpenings) this.#calls.refuse(error.code === 'network' ? error : lockedOut())
  }

  #onEngineFailure(error: LedgerlineError, didOpen: boolean): void {
    if (this.#ending.signal.aborted) return
    if (!didOpen && curableByWaiting.includes(error.code)) return void this.#onCannotOpen(error)
    if (endsEveryTab.includes(error.code)) this.#announce({ type: 'ended', failure: toFailure(error) })
    this.#beatsSinceRestart = 0
    // Two tabs that seize a store together can fence each other off, even while it is first opened.
    const mayRestart = this.#wasOpen ? curableByRestart.includes(error.code) : error.code === 'store-locked'
    if (mayRestart && ++this.#restarts <= maxRestarts) this.#election.resign()
    else this.#fail(error)
  }

  #fail(error: LedgerlineError): void {
    this.#calls.end(error)
    // After the calls that have just been answered have told their callers.
    setTimeout(() => this.#options.owner.onFailure(error))
    this.#failure ??= error
    this.dispose()
  }

  call(method: Method, args: readonly unknown[]): Promise<unknown> {
    if (this.#failure) return Promise.reject(this.#failure)
    return method === 'close' ? this.#close() : this.#calls.call(method, args)
  }

  async #close(): Promise<void> {
    // The engine takes calls in order, so once this is answered the writes before it are too.
    await this.#calls.call('unwatch', [0]).finally(() => this.dispose())
    await this.#retired
  }

  dispose(): void {
    if (this.#ending.signal.aborted) return
    this.#ending.abort()
    this.#leave()
    this.#calls.end(storeClosed())
    this.#everyone.close()
    this.#line.close()
    void Promise.resolve(this.#retired).then(() => this.#worker.release())
  }
}

/** Starts or shares a worker, and joins the tabs that have the store open. */
export async function openTabLink(options: TabOptions): Promise<StoreLink> {
  // Every tab starts its worker now: when its turn to own the store comes, it may be offline.
  const worker = LedgerWorker.lease(options.start)
  const link = new TabLink(options, worker, await worker.offer)
  try {
    await link.open()
    return link
  } catch (cause) {
    link.dispose()
    throw cause
  }
}
