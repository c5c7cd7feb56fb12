// Requests and responses, cut down to what each side reads. Real streams would take most of a run's time.
import type { LedgerEvent } from '@ledgerline/shared'
import type { Hono } from 'hono'
import type { Host } from '../../../../sync-server/src/http/host.ts'

export interface Asked {
  readonly url: string
  readonly body?: string
  readonly signal?: AbortSignal
}

export interface Answer {
  readonly status: number
  readonly headers: Pick<Headers, 'get'>
  readonly text: string
}

function streamOf(text: string): object {
  const chunks = [new TextEncoder().encode(text)]
  return { getReader: () => ({ read: async () => ({ value: chunks.pop() }), releaseLock() {} }) }
}

export function toResponse({ status, headers, text }: Answer): Response {
  return { status, headers, body: streamOf(text) } as Response
}

export async function ask(app: Hono, { url, body, signal }: Asked, host: Host = {}): Promise<Answer> {
  const request = { url, method: body ? 'POST' : 'GET', headers: new Headers(), body: body && streamOf(body), signal }
  const response = await app.fetch(request as Request, { ledgerline: host })
  return { status: response.status, headers: response.headers, text: await response.text() }
}

/** A page as it is sent: it has one of `events` and `blocks`. */
export interface SentPage {
  readonly cursor: string
  readonly events?: readonly LedgerEvent[]
  readonly blocks?: readonly Record<string, readonly unknown[]>[]
}

/** The checker's own reading of blocks. Times stay as they were sent, and a field that an event lacks may be null. */
export function eventsOfPage({ events, blocks = [] }: SentPage): readonly LedgerEvent[] {
  const eventAt = (block: (typeof blocks)[number], at: number): unknown =>
    Object.fromEntries(Object.entries(block).map(([field, column]) => [field, column[at]]))
  return events ?? blocks.flatMap((block) => block.sequence?.map((_, at) => eventAt(block, at) as LedgerEvent) ?? [])
}

/** Answers as a server with smaller pages would, so that short stories have catch-ups of many pages. */
export async function askInSmallPages(app: Hono, asked: Asked, pageEvents: number): Promise<Answer> {
  const { url, body } = asked
  const answer = await ask(app, { ...asked, url: url.replace(/limit=\d+/, `limit=${pageEvents}`) })
  if (!body) return answer
  const { results, ...whole } = JSON.parse(answer.text)
  if (eventsOfPage(whole).length <= pageEvents) return answer
  const query = `limit=${pageEvents}&format=blocks&cursor=${cursorOf(asked)}`
  const page = await ask(app, { url: url.replace(/push$/, `pull?${query}`) })
  return page.status === 200 ? { ...page, text: JSON.stringify({ results, ...JSON.parse(page.text) }) } : page
}

export function holdsAny({ body }: Asked, appendKeys: readonly string[]): boolean {
  return appendKeys.some((key) => body?.includes(`"appendKey":${JSON.stringify(key)}`))
}

export function cursorOf({ url, body }: Asked): string {
  return (body ? JSON.parse(body).cursor : /cursor=([^&]*)/.exec(url)?.[1]) ?? ''
}
