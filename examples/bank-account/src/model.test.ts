import { scenario } from 'ledgerline/testing'
import { expect, test } from 'vitest'
import { model } from '../model.ts'

const funded = scenario(model).given('account', 'Everyday', [{ event: 'deposited', data: { amount: 10_000 } }])
const transfer = { from: 'Everyday', to: 'Savings', amount: 8000 }
const withdrawn = (amount: number) => [{ event: 'withdrawn', data: { amount } }] as const

const scenarios = {
  'the whole balance can be withdrawn': () =>
    funded
      .when('account', 'Everyday', 'withdraw', { amount: 10_000 })
      .thenState('account', 'Everyday', { balance: 0, paidIn: 10_000, paidOut: 10_000 }),

  'a cent more cannot': () =>
    funded
      .when('account', 'Everyday', 'withdraw', { amount: 10_001 })
      .thenRejected({ code: 'no-funds', message: 'The account holds only €100.00.' }),

  'a transfer writes to both accounts': () =>
    funded.when('transfer', transfer).thenEvents([
      { entity: 'account', entityKey: 'Everyday', event: 'sent', data: { amount: 8000, other: 'Savings' } },
      { entity: 'account', entityKey: 'Savings', event: 'received', data: { amount: 8000, other: 'Everyday' } },
    ]),

  'a transfer needs two accounts': () =>
    funded.when('transfer', { ...transfer, to: 'Everyday' }).thenRejected('invalid-input'),

  'a pending transfer stands while the money is still there': () =>
    funded
      .when('transfer', transfer)
      .meanwhile('account', 'Everyday', withdrawn(2000))
      .thenState('account', 'Everyday', { balance: 0 })
      .thenState('account', 'Savings', { balance: 8000 }),

  'a pending transfer whose money is gone changes neither account': () =>
    funded
      .when('transfer', transfer)
      .meanwhile('account', 'Everyday', withdrawn(2001))
      .thenConflict('no-funds')
      .thenState('account', 'Everyday', { balance: 7999 })
      .thenState('account', 'Savings', { balance: 0 }),

  'a pending deposit is always kept': () =>
    funded
      .when('account', 'Everyday', 'deposit', { amount: 500 })
      .meanwhile('account', 'Everyday', withdrawn(10_000))
      .thenState('account', 'Everyday', { balance: 500 }),
}

for (const [name, run] of Object.entries(scenarios)) test(name, () => expect(run()).resolves.toBeUndefined())

test.each([0, -1, 0.5, 100_000_001])('%d is no amount', (amount) =>
  expect(
    funded.when('account', 'Everyday', 'deposit', { amount }).thenRejected('invalid-input'),
  ).resolves.toBeUndefined(),
)
