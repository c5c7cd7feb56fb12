import { Alarm } from '@ledgerline/shared'
import { toCursor } from './cursor.ts'
import { type PageRequest, type PageText, readPage } from './pages.ts'
import type { Settings } from './settings.ts'
import type { PageSink } from './spaces.ts'

interface Audience {
  readonly alarms: Set<Alarm>
  /** Reads under way, so that listeners at one cursor share one page. */
  readonly reads: Map<string, Promise<PageText>>
  /** The head at the last poll. */
  polled?: string
}

/** Sends pages to those who follow a space, as it grows. It holds nothing for a space that has none. */
export class Feed {
  readonly #settings: Settings
  readonly #audiences = new Map<string, Audience>()
  /** Set while a poll is due or under way. */
  #cancelPoll: (() => void) | undefined
  #closed = false

  constructor(settings: Settings) {
    this.#settings = settings
  }

  wake(space: string): void {
    const audience = this.#audiences.get(space)
    audience?.reads.clear()
    for (const alarm of audience?.alarms ?? []) alarm.ring()
  }

  close(): void {
    this.#closed = true
    for (const space of this.#audiences.keys()) this.wake(space)
  }

  async follow(space: string, { from: start, limit }: PageRequest, send: PageSink, signal: AbortSignal): Promise<void> {
    const audience: Audience = this.#audiences.get(space) ?? { alarms: new Set(), reads: new Map() }
    const { alarms, reads } = audience
    const alarm = new Alarm(this.#settings.runtime)
    this.#audiences.set(space, audience)
    alarms.add(alarm)
    signal.addEventListener('abort', alarm.ring)
    if (!this.#cancelPoll) this.#schedulePoll()
    try {
      for (let from = start, first = true; !signal.aborted && !this.#closed; first = false) {
        const key = `${toCursor(from)} ${limit}`
        const reading =
          reads.get(key) ?? readPage(this.#settings, space, { from, limit }).finally(() => reads.delete(key))
        reads.set(key, reading)
        const page = await reading
        // One page at a time, so a client that stops reading costs one page of memory and slows nobody.
        if (first || page.end.sequence > from.sequence) await send(page.json)
        from = page.end
        if (!page.more) await alarm.sleep()
      }
    } catch (cause) {
      // The storage may have closed under the read.
      if (!this.#closed) throw cause
    } finally {
      signal.removeEventListener('abort', alarm.ring)
      alarms.delete(alarm)
      if (alarms.size === 0) this.#audiences.delete(space)
      if (this.#audiences.size === 0) this.#stopPolling()
    }
  }

  #stopPolling(): void {
    this.#cancelPoll?.()
    this.#cancelPoll = undefined
  }

  /** One query for all followed spaces. Polling needs no session, so it works through any pooler. */
  #schedulePoll(): void {
    const { storage, runtime, pollIntervalMs } = this.#settings
    if (pollIntervalMs === undefined) return
    const cancel = runtime.setTimer(pollIntervalMs, async () => {
      const audiences = [...this.#audiences]
      // After a failure the listeners read for themselves, and so get to report it.
      const heads = await storage.readHeads(audiences.map(([space]) => space)).catch(() => [])
      for (const [index, [space, audience]] of audiences.entries()) {
        const head = heads[index] && toCursor(heads[index])
        if (head === undefined || head !== audience.polled) this.wake(space)
        audience.polled = head
      }
      if (this.#cancelPoll === cancel) this.#schedulePoll()
    })
    this.#cancelPoll = cancel
  }
}
