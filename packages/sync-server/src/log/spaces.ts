import type { Caller } from '../access/caller.ts'
import type { OwnCall } from './own-calls.ts'
import { isEmptyPage, type PageRequest } from './pages.ts'

/** Takes a page's JSON, and resolves when it is ready for the next. */
export type PageSink = (page: string) => Promise<void>

/** What the routes need once a caller is let in: a ledger in this process, or a Durable Object for each space. */
export interface Spaces {
  /** Takes a push's body, and gives its answer's. */
  push(space: string, caller: Caller | undefined, body: string): Promise<string>
  pull(space: string, request: PageRequest): Promise<string>
  /** Sends a first page, empty or not, and then each new one. Resolves when `signal` aborts or the server ends it. */
  follow(space: string, request: PageRequest, send: PageSink, signal: AbortSignal): Promise<void>
  /** A call from the server's own code. */
  call(space: string, actor: string, call: OwnCall): Promise<unknown>
  checkHealth(): Promise<void>
  close(): Promise<void>
}

/** Waits for a page with events. Gives nothing if one of the signals aborts, or the server ends the wait, first. */
export async function nextPage(
  spaces: Spaces,
  space: string,
  request: PageRequest,
  signals: readonly (AbortSignal | undefined)[],
): Promise<string | undefined> {
  if (signals.some((signal) => signal?.aborted)) return undefined
  const waiting = new AbortController()
  const end = (): void => waiting.abort()
  let page: string | undefined
  const take = async (next: string): Promise<void> => {
    if (waiting.signal.aborted || isEmptyPage(next)) return
    page = next
    end()
  }
  for (const signal of signals) signal?.addEventListener('abort', end)
  try {
    await spaces.follow(space, request, take, waiting.signal)
    return page
  } finally {
    for (const signal of signals) signal?.removeEventListener('abort', end)
  }
}
