import { LedgerlineError, livePing, livePong } from '@ledgerline/shared'
import type { Listener } from '../log/feed.ts'
import type { Ledger } from '../log/ledger.ts'
import type { Position } from '../storage/contract.ts'
import type { LiveSession, LiveSocket } from './host.ts'
import { toProblem } from './problem.ts'
import { readGreeting } from './requests.ts'

const greetingTimeoutMs = 10_000
/** A browser sees a message only when it is whole, so pages are small enough to pass a slow link between pings. */
const maxLivePageEvents = 1000
const goingAway = 1001
/** A failure closes the socket with this plus its HTTP status. */
const failureCodeBase = 4000

/** The first page goes out even if it is empty: it tells the client that the socket works. */
async function stream(listener: Listener, socket: LiveSocket, start: Position, limit: number): Promise<void> {
  let from = start
  for (let first = true; ; first = false) {
    const page = await listener.read(from, limit)
    // One page at a time, so a client that stops reading costs one page of memory and slows nobody.
    if (first || page.end.sequence > from.sequence) await socket.send(`{${page.members}}`)
    from = page.end
    if (page.more ? listener.ended() : !(await listener.changed())) return
  }
}

/** Sends a space's pages down one socket, from the cursor in the client's first message. */
export function openLive(ledger: Ledger, space: string, socket: LiveSocket): LiveSession {
  const { runtime, limits } = ledger.settings
  let listener: Listener | undefined
  let greeted = false
  let pongsUnsent = 0
  const fail = (thrown: unknown): void => {
    const problem = toProblem(thrown)
    void socket.send(JSON.stringify(problem))
    socket.close(failureCodeBase + problem.status)
  }
  const stopWaiting = runtime.setTimer(greetingTimeoutMs, () => {
    fail(new LedgerlineError('invalid-request', `No first message came within ${greetingTimeoutMs} ms.`))
  })
  const start = async (greeting: string): Promise<void> => {
    const from = readGreeting(greeting)
    listener = ledger.listen(space)
    await stream(listener, socket, from, Math.min(maxLivePageEvents, limits.maxRequestItems))
    socket.close(goingAway)
  }
  return {
    onMessage(text) {
      if (text === livePing) {
        if (pongsUnsent > 0) return
        pongsUnsent++
        void socket.send(livePong).then(() => pongsUnsent--)
      } else if (!greeted) {
        greeted = true
        stopWaiting()
        start(text).catch(fail)
      }
    },
    onClose() {
      stopWaiting()
      listener?.end()
    },
  }
}
