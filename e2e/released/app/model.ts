// The committed stores were written with this model. What it folds and decides must never change.
import { defineCommand, defineEntity, defineModel, defineProjection, reject } from 'ledgerline'
import { z } from 'zod'

const Amount = z.object({ amount: z.number().int().positive() })
const Name = z.object({ name: z.string() })

const account = defineEntity({
  initial: () => ({ balance: 0, name: '' }),
  allowRawAppends: true,
  events: {
    deposited: { data: Amount, evolve: (state, { amount }) => ({ ...state, balance: state.balance + amount }) },
    withdrawn: {
      data: Amount,
      tags: () => ['outgoing'],
      evolve: (state, { amount }) => ({ ...state, balance: state.balance - amount }),
    },
    renamed: {
      data: Name,
      version: 2,
      upgrade: (name) => ({ name }),
      evolve: (state, { name }) => ({ ...state, name }),
    },
    audited: { evolve: (state) => state },
  },
  commands: {
    deposit: { input: Amount, onConflict: 'keep', decide: (data) => [{ event: 'deposited', data }] },
    depositCoins: {
      input: Amount,
      decide: ({ amount }) => Array.from({ length: amount }, () => ({ event: 'deposited', data: { amount: 1 } })),
    },
    withdraw: {
      input: Amount,
      decide: (data, { state }) =>
        data.amount > state.balance ? reject('no-funds', `Only ${state.balance} left`) : [{ event: 'withdrawn', data }],
    },
    empty: { decide: (_, { state }) => [{ event: 'withdrawn', data: { amount: state.balance } }] },
    rename: { input: Name, onConflict: 'ask', decide: (data) => [{ event: 'renamed', data }] },
    audit: { decide: () => [{ event: 'audited' }] },
  },
})

const transfer = defineCommand({
  input: Amount.extend({ from: z.string(), to: z.string() }),
  entities: ({ from, to }) => ({ from: { entity: account, key: from }, to: { entity: account, key: to } }),
  decide: ({ amount }, { state }) =>
    amount > state.from.balance
      ? reject('no-funds')
      : { from: [{ event: 'withdrawn', data: { amount } }], to: [{ event: 'deposited', data: { amount } }] },
})

const flows = defineProjection({
  entities: { account },
  initial: () => ({ paidIn: 0, paidOut: 0 }),
  indexes: ['paidIn'],
  project(event, rows) {
    if (event.event !== 'deposited' && event.event !== 'withdrawn') return
    const field = event.event === 'deposited' ? 'paidIn' : 'paidOut'
    rows.update(event.actor, (row) => ({ ...row, [field]: row[field] + event.data.amount }))
  },
})

export const model = defineModel({
  entities: { account },
  commands: { transfer },
  projections: { flows },
  metadata: ({ command }) => ({ command }),
})

/** Receipts and refusals are kept for fifty years, so that the stored ones do not expire. */
export const keepMs = 50 * 365 * 24 * 60 * 60 * 1000
