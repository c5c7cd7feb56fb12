import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { json } from 'node:stream/consumers'
import { WebSocket } from 'ws'

const agent = new Agent({ keepAlive: true })

/** Pushes deposits, for the server to decide, and throws unless every one commits. */
async function deposit(url: string, space: string, entityKeys: readonly string[]): Promise<void> {
  const appends = entityKeys.map((entityKey) => ({
    appendKey: crypto.randomUUID(),
    command: { name: 'account.deposit', entityKey, input: { amount: 1 } },
  }))
  const outgoing = request(`${url}/v1/spaces/${space}/push`, { method: 'POST', agent })
  const [response] = await once(outgoing.end(JSON.stringify({ appends })), 'response')
  const answer = (await json(response)) as { results?: { status: string }[] }
  if (!answer.results?.every(({ status }) => status === 'committed'))
    throw new Error(`A push failed: ${JSON.stringify(answer).slice(0, 200)}`)
}

/** Appends a second, to one new space over 1,000 entities. */
export async function appendRate(
  url: string,
  shape: { writers: number; pushes: number; appendsPerPush: number },
): Promise<number> {
  const { writers, pushes, appendsPerPush } = shape
  const space = crypto.randomUUID()
  let started = 0
  const writer = async (): Promise<void> => {
    while (started < pushes) {
      const first = started++ * appendsPerPush
      await deposit(
        url,
        space,
        Array.from({ length: appendsPerPush }, (_, index) => `e${(first + index) % 1000}`),
      )
    }
  }
  const startMs = performance.now()
  await Promise.all(Array.from({ length: writers }, writer))
  return Math.round((pushes * appendsPerPush * 1000) / (performance.now() - startMs))
}

/** Milliseconds from the start of a push to one server until its event reaches a WebSocket on another, or the same. */
export async function delivery(
  writeUrl: string,
  listenUrl: string,
  count: number,
): Promise<{ p50: number; p99: number }> {
  const space = crypto.randomUUID()
  const socket = new WebSocket(`${listenUrl.replace('http', 'ws')}/v1/spaces/${space}/live`)
  await once(socket, 'open')
  socket.send('{}')
  await once(socket, 'message')
  const times: number[] = []
  while (times.length < count) {
    // At a random moment, so that writes do not fall into step with another process's polls.
    await new Promise((resolve) => setTimeout(resolve, Math.random() * (writeUrl === listenUrl ? 5 : 100)))
    const startMs = performance.now()
    const heard = once(socket, 'message').then(() => times.push(performance.now() - startMs))
    await Promise.all([heard, deposit(writeUrl, space, ['a'])])
  }
  socket.terminate()
  times.sort((left, right) => left - right)
  const at = (share: number): number => Math.round((times[Math.ceil(share * count) - 1] as number) * 10) / 10
  return { p50: at(0.5), p99: at(0.99) }
}
