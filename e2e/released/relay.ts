import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import type { Scratch } from './scratch.ts'

export interface Push {
  readonly appends: readonly { readonly appendKey: string; readonly onStale?: string }[]
}

/** Keeps the next push from the server, and gives it. Later ones pass. */
export function catchPush(relay: Relay): Promise<Push> {
  return new Promise((resolve) => {
    relay.onPush = async (push) => {
      relay.onPush = async () => true
      resolve(push)
      return false
    }
  })
}

export interface Relay {
  readonly url: string
  /** Sees each push first. If it gives false, the push goes no further and is never answered. */
  onPush: (push: Push) => Promise<boolean>
}

/** Passes on pushes and pulls over HTTP, and nothing live. A device learns of others' events only when it asks. */
export async function startRelay(scratch: Scratch, target: string): Promise<Relay> {
  const server = createServer(async (request, response) => {
    try {
      const url = new URL(request.url as string, target)
      const body = request.method === 'POST' ? await text(request) : undefined
      if (Number(url.searchParams.get('wait')) > 0 || (body && !(await relay.onPush(JSON.parse(body))))) return
      const passed = Object.entries(request.headers).filter(([name]) => /^(origin|access-|content-type)/.test(name))
      const answer = await fetch(url, { method: request.method, headers: passed as [string, string][], body })
      const headers = [...answer.headers].filter(([name]) => /^(access-|content-type)/.test(name))
      response.writeHead(answer.status, Object.fromEntries(headers)).end(await answer.text())
    } catch {
      response.destroy()
    }
  })
  server.on('upgrade', (_, socket) => socket.destroy())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  scratch.defer(() => server.close().closeAllConnections())
  const relay: Relay = { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, onPush: async () => true }
  return relay
}
