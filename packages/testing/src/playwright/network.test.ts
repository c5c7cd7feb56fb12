import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../../../sync-server/src/node/listen.ts'
import { Network } from './network.ts'

async function start() {
  const seen = { arrived: 0, served: [] }
  const server = {
    async fetch(request) {
      seen.served.push(await request.text())
      return Response.json({})
    },
  }
  const network = new Network(server, async () => `n=${++seen.arrived}`)
  const listening = await listen(network, { port: 0 })
  onTestFinished(() => {
    network.set({ online: false })
    return listening.close()
  })
  const origin = listening.url
  const url = `${origin}/${network.secret}/${encodeURIComponent(origin)}/v1/spaces/default/push`
  const push = (body) =>
    fetch(url, { method: 'POST', body, headers: { origin } }).then(
      ({ status }) => status,
      () => 'cut',
    )
  return { network, seen, push }
}

test('an assertion that fails in an interceptor is kept, and any other throw only cuts the connection', async () => {
  const { network, push } = await start()
  network.interceptor = ({ body }) => {
    if (body === 'cut') throw new Error('cut')
    expect(body).toBe('right')
  }
  expect([await push('cut'), await push('right'), network.failedAssertion]).toEqual(['cut', 200, undefined])
  expect([await push('wrong'), network.failedAssertion?.message]).toEqual(['cut', expect.stringContaining('wrong')])
})

test('a push waits behind each push that is caught ahead of it', async () => {
  const { network, seen, push } = await start()
  const [first, second] = [Promise.withResolvers(), Promise.withResolvers()]
  const holds = []
  for (const trap of [first, second]) network.traps.push(({ body }) => holds.push(body) && trap.promise)
  const answers = []
  for (const body of ['1', '2', '3']) {
    answers.push(push(body))
    await expect.poll(() => seen.arrived).toBe(answers.length)
  }
  first.resolve(new Response())
  await answers[0]
  expect([holds, seen.served]).toEqual([['1', '2'], []])
  second.resolve(new Response())
  await Promise.all(answers)
  expect(seen.served).toEqual(['3'])
})
