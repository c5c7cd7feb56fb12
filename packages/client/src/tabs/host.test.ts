import { expect, test, vi } from 'vitest'
import { termOf } from '../page/terms.ts'
import { Contest } from './contest.ts'
import { Host } from './host.ts'

test('an engine that opens after its term has ended is closed, and given no call that the next owner may have run', async () => {
  const opening = Promise.withResolvers()
  const contest = new Contest(() => ({ vocabulary: new Map() }))
  const host = new Host({ tabId: 'tab', paused: false, contest, open: () => opening.promise, onFailure() {} })
  const { seat, serve } = host.seatOwnTab(() => {})
  serve({ type: 'call', seat, round: 1, id: 1, method: 'write', args: [{}] })
  const stopped = host.stop()
  const call = vi.fn(async () => {})
  opening.resolve({ call, dispose() {} })
  await stopped
  expect(call.mock.calls.map(([method]) => method)).toEqual(['close'])
})

/** A host whose own worker knows nothing, and whose engine has saved the append `saved`. */
function startHost() {
  const own = { vocabulary: new Map(), access: 3, loadedAtMs: 2, isVisible: true, isBehind: false, lacksFiles: false }
  const contest = new Contest(() => own)
  const call = vi.fn(async (method, [key]) => (method !== 'outcome' || key === 'saved' ? 'pending' : undefined))
  const host = new Host({ tabId: 'tab', paused: false, contest, open: async () => ({ call, dispose() {} }) })
  const replies = []
  const { seat, serve } = host.seatOwnTab((reply) => replies.push(reply.envelope))
  async function write(request) {
    const count = replies.length
    serve({ type: 'call', seat, round: 1, id: 1, method: 'write', args: [request] })
    await vi.waitUntil(() => replies.length > count)
    return replies.at(-1)
  }
  return { own, contest, call, write }
}

test("a write that arrives after another tab's run of it is looked up, and no other is", async () => {
  const { call, write } = startHost()
  await write({ mintedKey: 'a', repeated: true, unattended: { issuedAt: 1 } })
  await write({ mintedKey: 'a' })
  await write({ mintedKey: 'b' })
  expect(call.mock.calls.map(([, [{ repeated }]]) => repeated)).toEqual([true, true, undefined])
})

test('a command that the owner lacks is refused, unless an earlier owner has saved it', async () => {
  const { own, contest, write } = startHost()
  contest.isWonBy('', { ...own, isBehind: true, vocabulary: new Map([[termOf('command', undefined, 'pay'), 1]]) })
  const pay = (mintedKey) => write({ kind: 'execute', command: 'pay', mintedKey, repeated: true })
  expect([await pay('new'), await pay('saved')]).toMatchObject([
    { failure: { code: 'reload-needed' } },
    { value: 'pending' },
  ])
})
