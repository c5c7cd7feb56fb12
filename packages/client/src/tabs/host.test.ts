import { expect, test, vi } from 'vitest'
import { Host } from './host.ts'

test('an engine that opens after its term has ended is closed, and given no call that the next owner may have run', async () => {
  const opening = Promise.withResolvers()
  const host = new Host({ tabId: 'tab', paused: false, open: () => opening.promise, onFailure() {} })
  const { seat, serve } = host.seatOwnTab(() => {})
  serve({ type: 'call', seat, round: 1, id: 1, method: 'write', args: [{}] })
  const stopped = host.stop()
  const call = vi.fn(async () => {})
  opening.resolve({ call, dispose() {} })
  await stopped
  expect(call.mock.calls.map(([method]) => method)).toEqual(['close'])
})
