// Talks to a server as a script would, without a socket.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { systemRuntime } from '@ledgerline/shared'
import { onTestFinished } from 'vitest'
import { createServerOn } from '../src/create-server.ts'
import { sqlite } from '../src/node/sqlite.ts'
import { memory } from '../src/storage/memory.ts'

export function temporaryFile(name = 'ledger.db') {
  const folder = mkdtempSync(join(tmpdir(), 'ledgerline-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, name)
}

export const storages = [
  ['memory', memory],
  ['SQLite', () => sqlite(temporaryFile())],
]

export function serve({ runtime, ...options } = {}) {
  const server = createServerOn(
    { ...systemRuntime, ...runtime },
    { storage: memory(), allowAnonymous: true, ...options },
  )
  onTestFinished(() => server.close())
  const post = (body, space = 's') =>
    server.request(`/v1/spaces/${encodeURIComponent(space)}/push`, {
      method: 'POST',
      body: typeof body === 'string' ? body : JSON.stringify(body),
    })
  const get = (query = {}, space = 's') =>
    server.request(`/v1/spaces/${encodeURIComponent(space)}/pull?${new URLSearchParams(query)}`)
  const pull = async (query, space) => (await get(query, space)).json()
  const push = async (...appends) => (await (await post({ appends, actor: 'north' })).json()).results
  return { server, post, get, pull, push, events: async () => (await pull()).events }
}

export const id = (n) => `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`

/** A write to a note. Each number is one event, with that number as its ID and its data. */
export function write(entityKey, previous, ...numbers) {
  const events = numbers.map((n) => ({ eventId: id(n), event: 'written', data: n }))
  return { entity: 'note', entityKey, previousId: typeof previous === 'number' ? id(previous) : previous, events }
}

export const raw = (appendKey, ...writes) => ({ appendKey, writes })

export const statuses = (results) => results.map((result) => result.code ?? result.status)
