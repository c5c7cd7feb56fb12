import { setTimeout } from 'node:timers/promises'
import { isCount, isObject, LedgerlineError, messageOf, type Page, spaceUrl } from '@ledgerline/shared'
import { readCursor } from '../log/cursor.ts'
import { membersOf, partsOf } from './json-text.ts'
import type { LoggedEvent, LogReader } from './log-reader.ts'

export interface ServerAddress {
  readonly url: string
  readonly token: string | undefined
  readonly onRetry: (problem: string) => void
}

interface ReadPage extends Omit<Page, 'events'> {
  readonly events: readonly LoggedEvent[]
}

const eventsPerPage = 2000
const waitSeconds = 25
const answerTimeoutMs = 120_000
/** Together they outlast a server's restart. */
const retryDelaysMs = [500, 1000, 2000, 4000, 8000, 16_000]

function tryParse(text: string): Record<string, unknown> {
  try {
    const value = JSON.parse(text)
    return isObject(value) ? value : {}
  } catch {
    return {}
  }
}

function toPage(text: string): ReadPage {
  const page = tryParse(text) as Partial<Page>
  const { events, cursor, head, more } = page
  const isPage = Array.isArray(events) && events.every(isObject) && typeof cursor === 'string' && isCount(head)
  if (!isPage || typeof more !== 'boolean' || (more && events.length === 0)) {
    throw new LedgerlineError('bad-answer', 'What answered at that URL is not a Ledgerline server.')
  }
  const end = readCursor(cursor)
  const texts = partsOf(membersOf(text).get('events') as string)
  const logged = (page as Page).events.map(({ timestamp, actor = null, schemaVersion = 1, ...event }, index) => {
    const members = membersOf(texts[index] as string)
    const [data = 'null', tags = null, metadata = null] = ['data', 'tags', 'metadata'].map((name) => members.get(name))
    // A device with an older cursor must catch up before it pushes, since no intent would tell its own append.
    const token = event.sequence === head ? end.token : null
    return { ...event, actor, schemaVersion, data, tags, metadata, timestampMs: Date.parse(timestamp), token }
  })
  return { events: logged, cursor, head, more }
}

async function get(url: URL, token: string | undefined): Promise<string> {
  let response: Response
  let text: string
  try {
    const headers: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {}
    // A redirect is not followed: it would send the token where the user did not say.
    response = await fetch(url, { headers, redirect: 'manual', signal: AbortSignal.timeout(answerTimeoutMs) })
    text = await response.text()
  } catch (cause) {
    throw new LedgerlineError('network', `Cannot reach ${url.origin}: ${messageOf((cause as Error).cause ?? cause)}.`)
  }
  const { ok, status } = response
  if (ok) return text
  const { detail } = tryParse(text)
  const advice = status === 401 && !token ? ' Give --token.' : ''
  const message = `The server answered ${status}${typeof detail === 'string' ? `: ${detail}` : '.'}${advice}`
  throw new LedgerlineError(status === 429 || status >= 500 ? 'unavailable' : 'bad-answer', message)
}

/** Reads by `pull`, which gives events as they are stored, where `events` would upcast them. */
export function serverReader({ url, token, onRetry }: ServerAddress, space: string): LogReader {
  const base = `${spaceUrl(url, space)}/pull`
  const pull = async (cursor?: string, wait = 0): Promise<ReadPage> => {
    const query = new URLSearchParams({ cursor: cursor ?? '', limit: `${eventsPerPage}`, wait: `${wait}` })
    // A failure of the first request is most likely a wrong address, which no retry mends.
    const delaysMs = cursor === undefined ? [] : [...retryDelaysMs]
    for (;;) {
      try {
        return toPage(await get(new URL(`${base}?${query}`), token))
      } catch (thrown) {
        const { code, message } = thrown as LedgerlineError
        const delayMs = delaysMs.shift()
        if (delayMs === undefined || (code !== 'network' && code !== 'unavailable')) throw thrown
        onRetry(message)
        await setTimeout(delayMs)
      }
    }
  }
  return {
    space,
    async snapshot() {
      let page = await pull()
      const { head } = page
      async function* events(): AsyncGenerator<LoggedEvent> {
        for (; ; page = await pull(page.cursor)) {
          yield* page.events.filter(({ sequence }) => sequence <= head)
          if (!page.more || (page.events.at(-1)?.sequence ?? head) >= head) return
        }
      }
      return { head, events }
    },
    async *follow(startAfter) {
      let page = await pull()
      const start = startAfter(page.head)
      for (; ; page = await pull(page.cursor, waitSeconds)) {
        yield page.events.filter(({ sequence }) => sequence > start)
        // A server that is shutting down does not hold its answer.
        if (page.events.length === 0) await setTimeout(retryDelaysMs[0])
      }
    },
    async close() {},
  }
}
