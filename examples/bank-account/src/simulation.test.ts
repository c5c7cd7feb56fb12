import { simulate } from 'ledgerline/testing'
import { expect, test } from 'vitest'
import { model } from '../model.ts'

const keys = ['Everyday', 'Savings']

test('through crashes, lost messages and offline devices, the books balance', async () => {
  const { outcomes } = await simulate({
    model,
    runs: 25,
    commands: [
      (store, random) => store.execute('account', random.pick(keys), 'deposit', { amount: random.int(1, 50) }),
      (store, random) => store.execute('account', random.pick(keys), 'withdraw', { amount: random.int(1, 40) }),
      (store, random) => {
        const [from, to] = random.pick([
          ['Everyday', 'Savings'],
          ['Savings', 'Everyday'],
        ] as const)
        return store.execute('transfer', { from, to, amount: random.int(1, 40) })
      },
    ],
    invariants: {
      'No balance is negative': ({ account }) => account.every(({ state }) => state.balance >= 0),
      'Money is conserved': ({ account }) =>
        account.reduce((sum, { state }) => sum + state.balance - state.paidIn + state.paidOut, 0) === 0,
    },
  })
  // With no conflict, the devices never competed for the same money, and the run would show little.
  expect(outcomes.conflict).toBeGreaterThan(0)
})
