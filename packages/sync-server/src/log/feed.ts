import { Alarm } from '@ledgerline/shared'
import type { Position } from '../storage/contract.ts'
import { toCursor } from './cursor.ts'
import { type PageText, readPage } from './pages.ts'
import type { Settings } from './settings.ts'

/** How soon a commit by another process reaches this one's listeners. */
const pollIntervalMs = 500

/** One reader that follows a space. */
export interface Listener {
  read(from: Position, limit: number): Promise<PageText>
  /** Waits until the space may have grown since the last `read` began. False once the listener has ended. */
  changed(): Promise<boolean>
  end(): void
  ended(): boolean
}

interface Audience {
  readonly alarms: Set<Alarm>
  /** Reads under way, so that listeners at one cursor share one page. */
  readonly reads: Map<string, Promise<PageText>>
  stopPolling: () => void
}

/** Wakes the listeners of a space when it grows. It holds nothing for a space that has none. */
export class Feed {
  readonly #settings: Settings
  readonly #audiences = new Map<string, Audience>()

  constructor(settings: Settings) {
    this.#settings = settings
  }

  wake(space: string): void {
    const audience = this.#audiences.get(space)
    audience?.reads.clear()
    for (const alarm of audience?.alarms ?? []) alarm.ring()
  }

  listen(space: string): Listener {
    const audience = this.#audiences.get(space) ?? this.#gather(space)
    const alarm = new Alarm(this.#settings.runtime)
    const { alarms, reads } = audience
    alarms.add(alarm)
    return {
      read: (from, limit) => {
        const key = `${toCursor(from)} ${limit}`
        const page = reads.get(key) ?? readPage(this.#settings, space, from, limit).finally(() => reads.delete(key))
        reads.set(key, page)
        return page
      },
      changed: async () => alarms.has(alarm) && (await alarm.sleep()) && alarms.has(alarm),
      ended: () => !alarms.has(alarm),
      end: () => {
        if (!alarms.delete(alarm)) return
        alarm.ring()
        if (alarms.size > 0) return
        audience.stopPolling()
        this.#audiences.delete(space)
      },
    }
  }

  #gather(space: string): Audience {
    const { storage, runtime } = this.#settings
    const audience: Audience = { alarms: new Set(), reads: new Map(), stopPolling: () => {} }
    const poll = (known?: string): void => {
      audience.stopPolling = runtime.setTimer(pollIntervalMs, async () => {
        // After a failure the listeners read for themselves, and so get to report it.
        const head = await storage.readHead(space).then(toCursor, () => undefined)
        if (audience.alarms.size === 0) return
        if (head === undefined || head !== known) this.wake(space)
        poll(head)
      })
    }
    poll()
    this.#audiences.set(space, audience)
    return audience
  }
}
