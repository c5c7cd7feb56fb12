// The caller's side of a history. It needs no model, so that a page can run it while the reads run in a worker.
import { isObject, type Json } from '../data/json.ts'
import { checkOption } from '../errors.ts'
import { plain } from './arguments.ts'

export interface HistoryPage<Event, Head> {
  readonly events: Event[]
  readonly next: number | null
  /** Where the log stood, and the `from` with which a forward reader gets only what comes later. */
  readonly head: Head
  readonly resume: number
}

/** Marks a page as one of an iterator's. */
export interface Walk<Head> {
  /** The head of the page before. */
  readonly seen?: Head
}

/** Reads that each give one answer. Their arguments are plain data, with null for one left out, and are checked. */
export interface HistoryReads<Head> {
  page(query: Json, walk?: Walk<Head> | null): Promise<HistoryPage<unknown, Head>>
  event(eventId: Json): Promise<unknown>
  count(filter: Json): Promise<number>
  eventNames(entity: Json): Promise<string[]>
  keys(entity: Json, page: Json): Promise<string[]>
  times(entity: Json, entityKey: Json): Promise<unknown>
  getAt(entity: Json, entityKey: Json, moment: Json): Promise<unknown>
}

export type AskHistory = (method: keyof HistoryReads<unknown>, args: Json[]) => Promise<unknown>

/** Gives the methods of `HistoryCalls`. A subscription uses `askConfirmed`, and `waitBeyond` between its pages. */
export function historyCalls<Head>(
  ask: AskHistory,
  askConfirmed: AskHistory,
  waitBeyond: (head: Head, signal: AbortSignal) => Promise<unknown>,
): object {
  type Page = HistoryPage<unknown, Head>
  const read = (from: AskHistory, query: unknown, walk?: Walk<Head>): Promise<Page> =>
    from('page', [plain(query, 'query'), plain(walk, 'walk')]) as Promise<Page>
  const single =
    (method: Parameters<AskHistory>[0]) =>
    async (...args: unknown[]): Promise<unknown> =>
      ask(
        method,
        args.map((arg) => plain(arg, 'argument')),
      )
  return {
    ...Object.fromEntries(
      (['event', 'count', 'eventNames', 'keys', 'times', 'getAt'] as const).map((name) => [name, single(name)]),
    ),
    async events(query: unknown) {
      const { events, next } = await read(ask, query)
      return { events, next }
    },
    async *eachEvent(given: unknown) {
      const query = plain<object>(given, 'query')
      for (let page = await read(ask, query, {}); ; ) {
        yield* page.events
        if (page.next === null) return
        page = await read(ask, { ...query, after: undefined, from: page.next }, { seen: page.head })
      }
    },
    async *subscribe(given: unknown = {}) {
      checkOption(isObject(given), 'The query must be an object')
      const { signal = new AbortController().signal, ...rest } = given
      const query = plain<Record<string, unknown>>(rest, 'query')
      checkOption(signal instanceof AbortSignal, 'signal must be an AbortSignal')
      checkOption(query.direction !== 'backward', 'A subscription goes forward')
      for (let page = await read(askConfirmed, query, {}); ; ) {
        for (const event of page.events) if (!signal.aborted) yield event
        if (page.next === null && !signal.aborted) await waitBeyond(page.head, signal)
        if (signal.aborted) return
        page = await read(askConfirmed, { ...query, after: undefined, from: page.resume }, { seen: page.head })
      }
    },
  }
}
