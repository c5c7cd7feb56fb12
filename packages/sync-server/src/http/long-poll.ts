import { isEmptyPage } from '../log/pages.ts'
import { nextPage } from '../log/spaces.ts'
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
  const page = await spaces.pull(space, pull)
  if (pull.waitMs <= 0 || !isEmptyPage(page)) return page

  const release = addListener(gateway)
  const time = new AbortController()
  const cancelTimer = runtime.setTimer(pull.waitMs, () => time.abort())
  try {
    return (await nextPage(spaces, space, pull, [...signals, time.signal])) ?? page
  } finally {
    cancelTimer()
    release()
  }
}
