// A plain client of the wire protocol, on real sockets.
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { SignJWT } from 'jose'
import { afterAll, onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { secret } from './app.ts'

export const entry = (name) => join(import.meta.dirname, `${name}.entry.ts`)

/** For one test file. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ledgerline-server-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}

export function sign(claims, key = secret) {
  const exp = Math.floor(Date.now() / 1000) + 600
  return new SignJWT({ exp, ...claims }).setProtectedHeader({ alg: 'HS256' }).sign(new TextEncoder().encode(key))
}

export const statuses = (results) => results.map((result) => result.code ?? result.status)

export const command = (name, input, entityKey = 'a') => ({
  appendKey: crypto.randomUUID(),
  command: { name: `account.${name}`, entityKey, input },
})

export function note(entityKey, previousId, ...data) {
  const events = data.map((item) => ({ eventId: crypto.randomUUID(), event: 'written', data: item }))
  return { appendKey: crypto.randomUUID(), writes: [{ entity: 'note', entityKey, previousId, events }] }
}

/** By default a new actor, with the right to write a new space. `inspect` sees every answer. */
export async function connect(url, { space = crypto.randomUUID(), access = 'write', inspect, ...rest } = {}) {
  const { token: given, ...claims } = rest
  const actor = claims.sub ?? crypto.randomUUID()
  const token = 'token' in rest ? given : await sign({ sub: actor, spaces: { [space]: access }, ...claims })
  const base = `${url}/v1/spaces/${encodeURIComponent(space)}`

  async function request(route, query, { headers, ...init } = {}) {
    const response = await fetch(`${base}/${route}?${new URLSearchParams(query)}`, {
      ...init,
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    })
    const answer = { status: response.status, headers: response.headers, body: await response.json() }
    inspect?.(route, answer)
    return answer
  }
  const post = (body, headers) =>
    request('push', {}, { method: 'POST', headers, body: typeof body === 'string' ? body : JSON.stringify(body) })
  const get = (query = {}, headers = {}) => request('pull', query, { headers })

  async function events() {
    const pages = [(await get()).body]
    while (pages.at(-1).more) pages.push((await get({ cursor: pages.at(-1).cursor })).body)
    return pages.flatMap((page) => page.events)
  }

  /** Resolves with the server's first message in `messages`. */
  async function listen(greeting = {}, options = {}) {
    const socket = new WebSocket(`${base.replace('http', 'ws')}/live`, options)
    onTestFinished(() => socket.terminate())
    const messages = []
    socket.on('message', (data) => messages.push(`${data}`.startsWith('{') ? JSON.parse(data) : `${data}`))
    const closed = new Promise((resolve) => socket.on('close', resolve))
    await once(socket, 'open')
    socket.on('error', () => {}).send(JSON.stringify({ token, ...greeting }))
    await once(socket, 'message')
    const sequences = () => messages.flatMap((page) => page.events ?? []).map(({ sequence }) => sequence)
    return { socket, messages, closed, sequences }
  }

  return {
    space,
    actor,
    token,
    post,
    find: (query) => request('events', query),
    get,
    events,
    listen,
    push: async (...appends) => (await post({ appends })).body.results,
  }
}

export const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1)
