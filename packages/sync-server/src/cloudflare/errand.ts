// How the Worker asks a space's object for something. Only the Worker can reach an object, so it is believed.
import type { Caller } from '../access/caller.ts'
import type { OwnCall } from '../log/own-calls.ts'
import type { PageRequest } from '../log/pages.ts'

export type Errand = { readonly space: string } & (
  | { readonly kind: 'push'; readonly caller: Caller | undefined }
  | { readonly kind: 'pull' | 'follow'; readonly request: PageRequest }
  | { readonly kind: 'call'; readonly actor: string; readonly call: OwnCall }
)

/** The status of an answer whose body is a `Failure`. */
export const errandFailed = 422

const url = 'https://space/'

/** A push's body follows on the second line, as it came. A handshake can have no body, so it uses the query. */
export function toFetchArgs(errand: Errand, body = ''): [string, RequestInit] {
  const json = JSON.stringify(errand)
  if (errand.kind === 'follow') return [`${url}?${encodeURIComponent(json)}`, { headers: { upgrade: 'websocket' } }]
  return [url, { method: 'POST', body: `${json}\n${body}` }]
}

export async function readErrand(request: Request): Promise<[Errand, string]> {
  const text =
    request.method === 'POST' ? await request.text() : `${decodeURIComponent(new URL(request.url).search.slice(1))}\n`
  const split = text.indexOf('\n')
  return [JSON.parse(text.slice(0, split)), text.slice(split + 1)]
}
