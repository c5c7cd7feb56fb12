import { isEmptyPage } from '../log/pages.ts'
import { addListener, type Gateway } from './gateway.ts'
import type { PullRequest } from './requests.ts'

/** Holds an empty page until the space grows, the time is up, or one of the signals aborts. */
export async function longPoll(
  gateway: Gateway,
  space: string,
  pull: PullRequest,
  signals: readonly (AbortSignal | undefined)[],
): Promise<string> {
  const { spaces, runtime } = gateway
  let page = await spaces.pull(space, pull)
  if (pull.waitMs <= 0 || !isEmptyPage(page) || signals.some((signal) => signal?.aborted)) return page

  const release = addListener(gateway)
  const holding = new AbortController()
  const end = (): void => holding.abort()
  const cancelTimer = runtime.setTimer(pull.waitMs, end)
  for (const signal of signals) signal?.addEventListener('abort', end)
  const take = async (next: string): Promise<void> => {
    if (holding.signal.aborted || isEmptyPage(next)) return
    page = next
    end()
  }
  try {
    await spaces.follow(space, pull, take, holding.signal)
    return page
  } finally {
    for (const signal of signals) signal?.removeEventListener('abort', end)
    cancelTimer()
    release()
  }
}
