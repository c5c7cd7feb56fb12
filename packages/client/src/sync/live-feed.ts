import { type Failure, type Page, type Runtime, toFailure } from '@ledgerline/shared'
import type { Status } from '../results.ts'
import { endOf, type From, HttpFailure } from './answers.ts'
import { Backoff, wait } from './backoff.ts'
import { PollWait } from './poll-wait.ts'
import type { Transport } from './transport.ts'

/** A proxy may answer a held pull at once; this keeps that from becoming a busy loop. */
const minEmptyPollMs = 1000
/** A poll has lasted its wait after this share of it, since the server's timer is not this one. */
const lastedShare = 0.9
/** A poll whose answer is this late may be lost. Plain pulls, this far apart, stand in for it until it times out. */
const overdueMs = 2000
/** Between polls that fail on the way. Each failure brings a plain pull, so this bounds the delay of an event. */
const maxPathRetryMs = 4000
/** Between polls that the server turns down. */
const maxPollRetryMs = 30_000
const firstSocketRetryMs = 2000
const maxSocketRetryMs = 5 * 60_000
/** Credentials that run out again sooner than this are not renewed at once. */
const minRenewalIntervalMs = 1000

export interface LiveObserver {
  /** Where the device stands now. */
  stored(): From
  onPage(page: Page): void
  /** With a failure, nothing is listening, for that reason. */
  onMode(mode: Status['live'], failure?: Failure): void
  /** Events may have been missed, and the server may be gone. */
  onLost(): void
}

interface Feed {
  readonly transport: Transport
  readonly runtime: Runtime
  readonly observer: LiveObserver
  readonly pollWait: PollWait
}

async function pollOnce(
  { transport, runtime, observer, pollWait }: Feed,
  from: From,
  signal: AbortSignal,
): Promise<Page> {
  const { seconds } = pollWait
  let hasLasted = false
  const standIn = (): void => {
    cancelOverdue = runtime.setTimer(overdueMs, standIn)
    observer.onLost()
  }
  let cancelOverdue = runtime.setTimer(seconds * 1000 + overdueMs, standIn)
  const cancelLasted = runtime.setTimer(seconds * 1000 * lastedShare, () => {
    hasLasted = true
  })
  const stopTimers = (): void => {
    cancelOverdue()
    cancelLasted()
  }
  const page = await transport.poll(from, seconds, signal, stopTimers).finally(stopTimers)
  if (signal.aborted) return page
  observer.onMode('polling')
  observer.onPage(page)
  if (page.events.length > 0) return page
  if (hasLasted) pollWait.lasted()
  else await wait(runtime, minEmptyPollMs, signal)
  return page
}

/** Some gateways' pages look like the server's problems, but it never answers 502, or 504 and above. */
function isFromServer(cause: unknown): boolean {
  return cause instanceof HttpFailure && cause.isProblem && cause.status !== 502 && cause.status < 504
}

async function keepPolling(feed: Feed, signal: AbortSignal): Promise<void> {
  const { runtime, observer, pollWait } = feed
  const backoff = new Backoff(runtime, minEmptyPollMs, maxPollRetryMs)
  let after: From | undefined
  let failuresInARow = 0
  observer.onMode('polling')
  while (!signal.aborted) {
    const stored = observer.stored()
    const from = after && after.sequence > stored.sequence ? after : stored
    try {
      after = endOf(await pollOnce(feed, from, signal), from)
      failuresInARow = 0
      backoff.reset()
    } catch (cause) {
      if (signal.aborted) return
      after = undefined
      failuresInARow++
      const isRefusal = isFromServer(cause)
      const isShorter = !isRefusal && pollWait.shorten(failuresInARow)
      const retryAfterMs = cause instanceof HttpFailure ? cause.retryAfterMs : 0
      // One cut poll says little, and the next one brings whatever it missed.
      if (failuresInARow === 1 && !retryAfterMs) continue
      if (!isShorter) observer.onMode(null, toFailure(cause))
      observer.onLost()
      const delayMs = Math.min(backoff.nextMs(), isRefusal ? maxPollRetryMs : maxPathRetryMs)
      await wait(runtime, Math.max(delayMs, retryAfterMs), signal)
    }
  }
}

/** Brings pages as they commit, until `signal` aborts: by WebSocket, and by long polling while that does not work. */
export async function followLive(
  transport: Transport,
  runtime: Runtime,
  observer: LiveObserver,
  signal: AbortSignal,
): Promise<void> {
  const feed = { transport, runtime, observer, pollWait: new PollWait() }
  const socketBackoff = new Backoff(runtime, firstSocketRetryMs, maxSocketRetryMs)
  let polling: AbortController | undefined
  let mode: 'starting' | 'websocket' | 'polling' = 'starting'
  let mayRenew = true
  signal.addEventListener('abort', () => polling?.abort())

  const listener = {
    page(page: Page): void {
      if (mode !== 'websocket') observer.onMode('websocket')
      mode = 'websocket'
      polling?.abort()
      observer.onPage(page)
    },
    // Only a socket that has lasted counts as a success: one that a proxy cuts at once must not be tried ever faster.
    pong: () => socketBackoff.reset(),
  }
  const fallBackToPolling = (): void => {
    if (mode === 'polling') return
    if (mode === 'websocket') observer.onLost()
    mode = 'polling'
    polling = new AbortController()
    void keepPolling(feed, polling.signal)
  }

  while (!signal.aborted) {
    const end = await transport.listen(observer.stored(), signal, listener)
    if (signal.aborted) return
    if (end === 'expired' && mayRenew) {
      // The server is there, and the next socket starts at what is stored, so the status has nothing to tell.
      mayRenew = false
      void wait(runtime, minRenewalIntervalMs, signal).then(() => {
        mayRenew = true
      })
    } else {
      fallBackToPolling()
      await wait(runtime, socketBackoff.nextMs(), signal)
    }
  }
}
