import { LedgerlineError } from '@ledgerline/shared'
import { expect, onTestFinished, test, vi } from 'vitest'
import { LedgerWorker } from '../page/ledger-worker.ts'
import { openTabLink } from './tab-link.ts'

/** A tab on real locks and channels. Its worker opens engines that answer as `answer` does. */
async function openTab(space, answer, open = async () => ({ call: answer, dispose() {} }), sync = undefined) {
  const page = new EventTarget()
  const worker = {
    offer: { storageId: 'test', vocabulary: new Map() },
    ended: new AbortController().signal,
    open,
    release() {},
  }
  vi.spyOn(LedgerWorker, 'lease').mockReturnValue(worker)
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page))
  const link = await openTabLink({
    opening: { user: 'u', space, sync },
    owner: { notify() {}, onFailure() {} },
    appVersion: 0,
    advise() {},
  })
  onTestFinished(() => link.dispose())
  return { link, fire: (type) => page.dispatchEvent(new Event(type)) }
}

/** Beats come only when a test asks, since the next one would set any wrong seat right. */
function stopBeats() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  onTestFinished(() => vi.useRealTimers())
}

function beatUntil(promise) {
  const done = vi.fn()
  promise.then(done, done)
  return vi.waitFor(() => vi.advanceTimersByTime(1000) && expect(done).toHaveBeenCalled(), 10_000).then(() => promise)
}

test('an owner that has stopped does not win its own tab back by a late answer', async () => {
  stopBeats()
  const [asked, late] = [Promise.withResolvers(), Promise.withResolvers()]
  const first = await openTab('late', async (method) => {
    if (method === 'setPaused') asked.resolve()
    return method === 'ready' || late.promise
  })
  await openTab('late', async () => 'second')
  const pausing = first.link.call('setPaused', [true])
  await asked.promise
  // The sleeping tab misses the announcement, and so does not know whom to believe.
  const channel = new BroadcastChannel('ledgerline-owner:["test","u","late"]')
  const announced = new Promise((resolve) =>
    channel.addEventListener('message', ({ data }) => data.type === 'elected' && resolve()),
  )
  first.fire('pagehide')
  await announced.finally(() => channel.close())
  await new Promise((resolve) => setImmediate(resolve))
  first.fire('pageshow')
  expect(await pausing).toBe('second')

  late.resolve('first')
  await new Promise((resolve) => setImmediate(resolve))
  expect(await first.link.call('read', [])).toBe('second')
})

test('a tab that finds the storage held fails its calls, keeps those that await an outcome, and goes on later', async () => {
  stopBeats()
  let isHeld = true
  const first = await openTab('held', async () => 'first')
  const second = await openTab('held', undefined, async () => {
    if (isHeld) throw new LedgerlineError('store-locked', 'It is held.')
    return { call: async () => 'second', dispose() {} }
  })
  await first.link.call('close', [])
  const settled = second.link.call('settled', ['k'])
  // More often than a lost engine is started again.
  for (let count = 0; count < 6; count++)
    await expect(beatUntil(second.link.call('write', [{}]))).rejects.toMatchObject({ code: 'store-locked' })
  isHeld = false
  expect(await beatUntil(settled)).toBe('second')
})

test('a tab that cannot download its files leaves the store to one that has them, and alone keeps trying', async () => {
  stopBeats()
  const first = await openTab('files', async () => 'first')
  const open = vi.fn(() => Promise.reject(new LedgerlineError('network', 'No WebAssembly.')))
  // It syncs and the first does not, so it is given the store once.
  const second = await beatUntil(openTab('files', undefined, open, { url: 'http://127.0.0.1/' }))
  expect([await second.link.call('read', []), open.mock.calls.length]).toEqual(['first', 1])

  await first.link.call('close', [])
  for (let count = 0; count < 6; count++)
    await expect(beatUntil(second.link.call('read', []))).rejects.toMatchObject({ code: 'network' })
  open.mockResolvedValue({ call: async () => 'second', dispose() {} })
  expect(await beatUntil(second.link.call('read', []))).toBe('second')
})
