import type { LedgerEvent } from 'ledgerline'
import { fetchJson } from '../harness/contender.ts'
import { makeEvents, type TodoEvent } from '../harness/events.ts'
import { type Page, push } from '../ledgerline/server.ts'

/** Gives a space its first event, so that it and its tables exist before anything is timed. */
export function openSpace(url: string, space: string): Promise<void> {
  return push(
    url,
    space,
    makeEvents(0, 1, 'a').map((event) => ({ ...event, key: 'opening' })),
  )
}

export async function pullAfter(url: string, space: string, cursor = ''): Promise<LedgerEvent[]> {
  const pages: Page[] = []
  do pages.push(await fetchJson(`${url}/v1/spaces/${space}/pull?cursor=${pages.at(-1)?.cursor ?? cursor}`))
  while (pages.at(-1)?.more)
  return pages.flatMap(({ events }) => events)
}

/** Throws unless the space holds its opening event and each of these once, with no gap and with whole chains. */
export async function checkLog(url: string, space: string, events: readonly TodoEvent[]): Promise<void> {
  const missing = new Map(events.map((event) => [event.n, event]))
  const heads = new Map<string, LedgerEvent>()
  for (const [index, stored] of (await pullAfter(url, space)).slice(1).entries()) {
    const { n, title } = stored.data as TodoEvent
    const [sent, head] = [missing.get(n), heads.get(stored.entityKey)]
    const isChained = stored.previousId === (head?.eventId ?? null) && stored.version === (head?.version ?? 0) + 1
    if (stored.sequence !== index + 2 || !isChained || sent?.key !== stored.entityKey || sent.title !== title)
      throw new Error(`The log of ${space} has a wrong event: ${JSON.stringify(stored)}`)
    missing.delete(n)
    heads.set(stored.entityKey, stored)
  }
  if (missing.size > 0) throw new Error(`The log of ${space} lacks ${missing.size} events.`)
}
