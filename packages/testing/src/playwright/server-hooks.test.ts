import { expect, test } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { withLedgerline } from './fixtures.ts'

/** As Playwright's `expect` throws it. */
const failedExpect = Object.assign(new Error('Expected another'), { matcherResult: {} })

/** Runs the fixture as Playwright would, around one push. */
function pushWith(options) {
  const { syncServer } = withLedgerline({ extend: (fixtures) => fixtures }, { model, log() {}, ...options })
  return syncServer({ serverOptions: {} }, async (server) => {
    const command = { name: 'account.deposit', entityKey: 'a', input: { amount: 1 } }
    const body = JSON.stringify({ appends: [{ appendKey: 'k', command }] })
    await fetch(`${server.url}/v1/spaces/default/push`, { method: 'POST', body })
    if (options.consumers) await expect.poll(() => server.space().consumer('check').parked()).toHaveLength(1)
  })
}

test.each(
  Object.entries({
    authenticate: (hook) => ({ authenticate: hook }),
    authorize: (hook) => ({ authorize: hook }),
    onRefusal: (hook) => ({ authorize: () => false, onRefusal: hook }),
    'a consumer': (hook) => ({ consumers: { check: { maxAttempts: 1, handle: async () => hook() } } }),
  }),
)('an expect that fails in %s fails the test, and another error does not', async (_, optionsWith) => {
  const throwing = (error) => () => {
    throw error
  }
  await expect(pushWith(optionsWith(throwing(failedExpect)))).rejects.toBe(failedExpect)
  await expect(pushWith(optionsWith(throwing(new Error('The database is down'))))).resolves.toBeUndefined()
})
