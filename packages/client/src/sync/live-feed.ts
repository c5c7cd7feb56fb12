import type { Page, Runtime } from '@ledgerline/shared'
import type { Status } from '../results.ts'
import { endOf, type From } from './answers.ts'
import { Backoff, wait } from './backoff.ts'
import type { Transport } from './transport.ts'

const pollWaitSeconds = 25
/** A proxy may answer a held pull at once; this keeps that from becoming a busy loop. */
const minEmptyPollMs = 1000
const maxPollRetryMs = 30_000
const firstSocketRetryMs = 2000
const maxSocketRetryMs = 5 * 60_000

export interface LiveObserver {
  /** Where the device stands now. */
  stored(): From
  onPage(page: Page): void
  onMode(mode: Status['live']): void
  /** Events may have been missed, and the server may be gone. */
  onLost(): void
}

/** Brings pages as they commit, until `signal` aborts: by WebSocket, and by long polling while that does not work. */
export async function followLive(
  transport: Transport,
  runtime: Runtime,
  observer: LiveObserver,
  signal: AbortSignal,
): Promise<void> {
  const socketBackoff = new Backoff(runtime, firstSocketRetryMs, maxSocketRetryMs)
  const pollBackoff = new Backoff(runtime, minEmptyPollMs, maxPollRetryMs)

  const useSocket = async (): Promise<void> => {
    let worked = false
    await transport.listen(observer.stored(), signal, {
      page(page) {
        if (!worked) observer.onMode('websocket')
        worked = true
        observer.onPage(page)
      },
      // Only a socket that has lasted counts as a success: one that a proxy cuts at once must not be tried ever faster.
      pong: () => socketBackoff.reset(),
    })
    if (worked && !signal.aborted) observer.onLost()
  }

  const poll = async (after: From | undefined): Promise<From | undefined> => {
    const stored = observer.stored()
    const from = after && after.sequence > stored.sequence ? after : stored
    try {
      const page = await transport.poll(from, pollWaitSeconds, signal)
      pollBackoff.reset()
      if (signal.aborted) return undefined
      observer.onPage(page)
      if (page.events.length === 0) await wait(runtime, minEmptyPollMs, signal)
      return endOf(page, from)
    } catch {
      if (!signal.aborted) observer.onLost()
      await wait(runtime, pollBackoff.nextMs(), signal)
      return undefined
    }
  }

  while (!signal.aborted) {
    await useSocket()
    if (signal.aborted) return
    observer.onMode('polling')
    let socketIsDue = false
    void wait(runtime, socketBackoff.nextMs(), signal).then(() => {
      socketIsDue = true
    })
    for (let after: From | undefined; !socketIsDue && !signal.aborted; ) after = await poll(after)
  }
}
