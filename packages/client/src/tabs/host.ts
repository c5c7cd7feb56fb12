import { asError, type LedgerlineError, randomUuid } from '@ledgerline/shared'
import { destroyed } from '../engine/endings.ts'
import type { Notice } from '../engine/engine.ts'
import type { Owner } from '../engine/open-engine.ts'
import type { Link } from '../page/link.ts'
import type { Status } from '../results.ts'
import { takeLock } from '../storage/web-lock.ts'
import { enclose } from '../worker/envelope.ts'
import type { Contest } from './contest.ts'
import {
  type Handover,
  type Hello,
  type Rank,
  type Reply,
  type Request,
  tabName,
  tabsDiffer,
  versionPlaces,
} from './messages.ts'
import { compareScores } from './ranking.ts'

/** More than a page has room to keep. */
const maxUnattendedKeys = 50_000

interface Write {
  readonly appendKey?: string
  readonly mintedKey: string
  readonly repeated?: boolean
  readonly unattended?: unknown
}

/** What an earlier owner has saved must not be reported as failed, or the app would make it a second time. */
async function wasSaved(link: Link, { appendKey, mintedKey, repeated }: Write): Promise<boolean> {
  return (
    repeated === true && (await link.call('outcome', [appendKey ?? mintedKey]).catch(() => undefined)) !== undefined
  )
}

/** A tab that the owner serves: another one, or its own. */
interface Guest {
  readonly tabId: string
  readonly seat: string
  readonly send: (reply: Reply) => void
  /** The engine's ID for each of the tab's watchers. */
  readonly watchers: Map<number, number>
  round: number
  isWelcome?: boolean
}

export interface HostParts {
  readonly tabId: string
  readonly paused: boolean
  readonly contest: Contest
  open(owner: Omit<Owner, 'getToken'>): Promise<Link>
  /** The engine could not be opened, or is gone. */
  onFailure(error: LedgerlineError, didOpen: boolean): void
}

/** The owner's side: runs the engine for one term of office, and serves every tab from it. */
export class Host {
  readonly #parts: HostParts
  readonly #link: Promise<Link>
  readonly #contest: Contest
  readonly #guests = new Map<string, Guest>()
  /** Whose each of the engine's watchers is. */
  readonly #routes = new Map<number, readonly [Guest, number]>()
  readonly #unattendedKeys = new Set<string>()
  readonly #ending = new AbortController()
  /** Resolves if the engine is lost, after which its calls may never be answered. */
  readonly #lost: Promise<void>
  #isLost = false
  #stopped: Promise<void> | undefined
  #paused: boolean
  #lastWatcherId = 0
  #isReadingStatus = false

  constructor(parts: HostParts) {
    this.#parts = parts
    this.#paused = parts.paused
    this.#contest = parts.contest
    let markLost: () => void
    this.#lost = new Promise((resolve) => {
      markLost = resolve
    })
    const onFailure = (cause: unknown, didOpen = true): void => {
      const wasServing = !this.#isLost && !this.#stopped
      this.#isLost = true
      markLost()
      if (wasServing) parts.onFailure(asError(cause, 'internal', 'The store could not be opened'), didOpen)
    }
    this.#link = parts.open({ notify: (notice) => this.#isLost || this.#route(notice), onFailure })
    this.#link.catch((cause) => onFailure(cause, false))
  }

  get isServing(): boolean {
    return !this.#stopped
  }

  get #handover(): Handover {
    return { paused: this.#paused, path: this.#contest.path }
  }

  #add(tabId: string, send: Guest['send']): Guest {
    const guest = { tabId, seat: randomUuid(), send, watchers: new Map(), round: 0 }
    this.#guests.set(tabId, guest)
    return guest
  }

  #welcome(guest: Guest): void {
    guest.isWelcome = true
    const verdict = this.#contest.verdictOn(guest.tabId)
    guest.send({ type: 'welcome', ownerId: this.#parts.tabId, seat: guest.seat, ...this.#handover, ...verdict })
  }

  /** Seats the owner's own tab, whose calls need no channel. */
  seatOwnTab(send: Guest['send']): { seat: string; serve: (request: Request) => void } {
    const guest = this.#add('', send)
    guest.isWelcome = true
    return { seat: guest.seat, serve: (request) => this.#serve(guest, request) }
  }

  #connect(tabId: string): Guest {
    const { signal } = this.#ending
    const channel = new BroadcastChannel(tabName(tabId))
    const guest = this.#add(tabId, (reply) => this.#guests.get(tabId) === guest && channel.postMessage(reply))
    channel.onmessage = ({ data }: MessageEvent<Request>) => this.#serve(guest, data)
    const drop = (): void => {
      signal.removeEventListener('abort', drop)
      this.#guests.delete(tabId)
      this.#contest.forget(tabId)
      this.#forgetWatchers(guest)
      channel.close()
    }
    signal.addEventListener('abort', drop)
    // A tab that crashes says no goodbye, but its lock comes free.
    const onFree = (release: (() => void) | undefined): void => {
      release?.()
      if (release && !signal.aborted) drop()
    }
    takeLock(tabName(tabId), { signal }).then(onFree, () => {})
    return guest
  }

  greet({ tabId, rank, ability }: Hello, own: Rank): void {
    if (this.#stopped) return
    const guest = this.#guests.get(tabId) ?? this.#connect(tabId)
    const lead = compareScores(rank.slice(0, versionPlaces), own)
    if (lead > 0) this.#handOver(guest)
    else if (lead < 0) {
      guest.send({ type: 'wait' })
      // Not before this version has shown that it can open the store.
      this.#link.then(() => guest.send({ type: 'outdated' })).catch(() => {})
    } else if (this.#contest.isWonBy(tabId, ability)) this.#handOver(guest)
    else this.#welcome(guest)
  }

  #handOver(guest: Guest): void {
    void this.stop(() => guest.send({ type: 'take', ...this.#handover, needs: this.#contest.needs }))
  }

  /** Gives nothing while an earlier reading is under way, or if no other tab could make use of it. */
  async readStatus(): Promise<Status | undefined> {
    if (this.#isReadingStatus || this.#guests.size < 2) return undefined
    this.#isReadingStatus = true
    const status = await this.#link.then((link) => link.call('read', [{ kind: 'status' }])).catch(() => undefined)
    this.#isReadingStatus = false
    return status as Status | undefined
  }

  #serve(guest: Guest, { seat, round, id, method, args }: Request): void {
    if (seat !== guest.seat || this.#stopped) return
    const canServe = this.#contest.noteCall(guest.tabId, method, args)
    // The tab sends the call again, to itself.
    if (!canServe && this.#contest.isWonBy(guest.tabId)) return void this.#handOver(guest)
    if (round !== guest.round) this.#forgetWatchers(guest)
    guest.round = round
    const isOfWatcher = method === 'watch' || method === 'unwatch'
    const ownArgs = isOfWatcher
      ? [this.#watcherId(guest, method, args[0] as number), args[1]]
      : method === 'write'
        ? [this.#markRepeated(args[0] as Write)]
        : args
    const answer = async (link: Link): Promise<void> => {
      // The term ended while the engine was opening. The tab has sent the call to the next owner, which may have run it.
      if (this.#stopped) return
      const isRefused = !canServe && !(method === 'write' && (await wasSaved(link, args[0] as Write)))
      const envelope = isRefused ? { failure: tabsDiffer } : await enclose(() => link.call(method, ownArgs))
      // What a lost engine failed to do, the next one is asked.
      if (this.#isLost && 'failure' in envelope) return
      if (method === 'watch' && 'failure' in envelope) this.#watcherId(guest, 'unwatch', args[0] as number)
      if (method === 'setPaused' && 'value' in envelope) this.#sharePause(args[0] === true)
      guest.send({ type: 'result', round, id, envelope })
      if (method === 'destroy' && 'value' in envelope) this.#parts.onFailure(destroyed(), true)
    }
    this.#link.then(answer, () => {})
  }

  /** Another tab's run of a kept write can overtake the first try, which its own tab sent as it went. */
  #markRepeated(write: Write): Write {
    const keys = this.#unattendedKeys
    if (keys.has(write.mintedKey)) return { ...write, repeated: true }
    if (write.unattended) keys.add(write.mintedKey)
    if (keys.size > maxUnattendedKeys) keys.delete(keys.values().next().value as string)
    return write
  }

  /** Whichever tab owns the store next must know. */
  #sharePause(paused: boolean): void {
    this.#paused = paused
    for (const guest of this.#guests.values()) if (guest.isWelcome) this.#welcome(guest)
  }

  /** Tabs number their watchers alike, so the engine knows them by other IDs. */
  #watcherId(guest: Guest, method: 'watch' | 'unwatch', id: number): number {
    const engineId = guest.watchers.get(id) ?? ++this.#lastWatcherId
    if (method === 'watch') {
      guest.watchers.set(id, engineId)
      this.#routes.set(engineId, [guest, id])
    } else {
      guest.watchers.delete(id)
      this.#routes.delete(engineId)
    }
    return engineId
  }

  #forgetWatchers(guest: Guest): void {
    for (const id of guest.watchers.keys()) {
      const engineId = this.#watcherId(guest, 'unwatch', id)
      if (!this.#stopped) this.#link.then((link) => link.call('unwatch', [engineId])).catch(() => {})
    }
  }

  #route(notice: Notice): void {
    const shares = new Map<Guest, Notice[number][]>()
    for (const [engineId, reading] of notice) {
      const [guest, id = 0] = this.#routes.get(engineId) ?? []
      if (guest && !shares.get(guest)?.push([id, reading])) shares.set(guest, [[id, reading]])
    }
    for (const [guest, share] of shares) guest.send({ type: 'notice', round: guest.round, notice: share })
  }

  /** Takes no more calls, answers the writes that it has taken, and closes the engine. */
  stop(lastWord?: () => void): Promise<void> {
    const close = (link: Link): Promise<unknown> => link.call('close', []).finally(link.dispose)
    this.#stopped ??= Promise.race([this.#link.then(close).catch(() => {}), this.#lost]).then(() => {
      lastWord?.()
      this.#ending.abort()
    })
    return this.#stopped
  }
}
