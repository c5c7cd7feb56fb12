// Calls between a page and its worker.

import { expect, test } from './support/fixtures.ts'

test.use({ onDisk: false })

test('watchers hear of each write before its call resolves, in the owner and in a guest', async ({ north }) => {
  const guest = await north.newTab()
  await guest.open()
  for (const tab of [north, guest]) {
    const late = await tab.page.evaluate(async () => {
      let { balance } = (await store.get('account', 'a')).state
      const first = balance
      store.watch('account', 'a', ({ state }) => {
        balance = state.balance
      })
      const missed = []
      for (let count = 1; count <= 50; count++) {
        await store.execute('account', 'a', 'deposit', { amount: 1 })
        if (balance !== first + count) missed.push(count)
      }
      return missed
    })
    expect(late).toEqual([])
  }
})

test('an error keeps its code and its reason, from the worker and from the token function', async ({ north }) => {
  const refusal = await north.page.evaluate(() =>
    store.execute('account', 'a', 'withdraw', { amount: 101 }).catch(({ name, code, reason }) => [name, code, reason]),
  )
  expect(refusal).toEqual(['LedgerlineError', 'rejected', { code: expect.any(String), message: expect.any(String) }])

  await north.page.reload()
  await north.page.evaluate(() => Object.assign(window, { getToken: () => Promise.reject(new Error('signed out')) }))
  await north.open()
  await expect
    .poll(async () => (await north.status()).lastError)
    .toEqual({ code: 'unauthorized', message: 'The token function failed: signed out' })
})

test('a worker that dies with calls unanswered costs none of them, and the page keeps nothing of it', async ({
  north,
}) => {
  await north.page.evaluate(() => {
    window.ports = []
    const { start } = MessagePort.prototype
    MessagePort.prototype.start = function () {
      if (!ports.some((known) => known.deref() === this)) ports.push(new WeakRef(this))
      start.call(this)
    }
  })
  for (const round of [1, 2]) {
    await north.page.evaluate(() => {
      worker.terminate()
      return Promise.all([1, 2].map((amount) => store.execute('account', 'a', 'deposit', { amount }).then(() => {})))
    })
    expect(await north.balance()).toBe(100 + 3 * round)
  }
  const session = await north.context.newCDPSession(north.page)
  const held = async () => {
    await session.send('HeapProfiler.collectGarbage')
    return north.page.evaluate(() => ports.map((port) => port.deref() !== undefined))
  }
  await expect.poll(held).toEqual([false, false, true])
})
