// Every rule of the bank. The worker and the server both run it. Amounts are whole cents.
import { defineCommand, defineEntity, defineModel, type Rejection, reject } from 'ledgerline'
import { z } from 'zod'
import { euros } from './src/euros.ts'

const maxCents = 100_000_000

const Amount = z.object({ amount: z.number().int().positive().max(maxCents) })
const Leg = Amount.extend({ other: z.string() })

function noFunds(balance: number): Rejection {
  return reject('no-funds', `The account holds only ${euros(balance)}.`)
}

const account = defineEntity({
  // `paidIn` and `paidOut` count money that enters and leaves the bank, so a transfer changes neither.
  initial: () => ({ balance: 0, paidIn: 0, paidOut: 0 }),
  events: {
    deposited: {
      data: Amount,
      evolve: (state, { amount }) => ({ ...state, balance: state.balance + amount, paidIn: state.paidIn + amount }),
    },
    withdrawn: {
      data: Amount,
      evolve: (state, { amount }) => ({ ...state, balance: state.balance - amount, paidOut: state.paidOut + amount }),
    },
    sent: { data: Leg, evolve: (state, { amount }) => ({ ...state, balance: state.balance - amount }) },
    received: { data: Leg, evolve: (state, { amount }) => ({ ...state, balance: state.balance + amount }) },
  },
  commands: {
    // A deposit is right whatever happened meanwhile. The others are decided again, which is the default.
    deposit: { input: Amount, onConflict: 'keep', decide: (data) => [{ event: 'deposited', data }] },
    withdraw: {
      input: Amount,
      decide: (data, { state }) =>
        data.amount > state.balance ? noFunds(state.balance) : [{ event: 'withdrawn', data }],
    },
  },
})

/** One append to two accounts: both change, or neither does. */
const transfer = defineCommand({
  input: Amount.extend({ from: z.string(), to: z.string() }).refine(
    ({ from, to }) => from !== to,
    'A transfer needs two different accounts',
  ),
  entities: ({ from, to }) => ({ from: { entity: account, key: from }, to: { entity: account, key: to } }),
  decide: ({ amount, from, to }, { state }) =>
    amount > state.from.balance
      ? noFunds(state.from.balance)
      : {
          from: [{ event: 'sent', data: { amount, other: to } }],
          to: [{ event: 'received', data: { amount, other: from } }],
        },
})

export const model = defineModel({ entities: { account }, commands: { transfer } })
