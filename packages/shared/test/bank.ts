// The model that most tests use. It has a command of each policy, and two over several entities.
import { defineCommand, defineEntity, defineModel, reject } from 'ledgerline'
import { z } from 'zod'

const Amount = z.object({ amount: z.number().int().positive() })
const Name = z.object({ name: z.string() })
const insufficient = (balance: number) => reject('insufficient-funds', `Only ${balance} left`)

export const account = defineEntity({
  initial: () => ({ balance: 0, name: '' }),
  events: {
    deposited: { data: Amount, evolve: (state, { amount }) => ({ ...state, balance: state.balance + amount }) },
    withdrawn: { data: Amount, evolve: (state, { amount }) => ({ ...state, balance: state.balance - amount }) },
    renamed: { data: Name, evolve: (state, { name }) => ({ ...state, name }) },
  },
  commands: {
    deposit: { input: Amount, onConflict: 'keep', decide: (input) => [{ event: 'deposited', data: input }] },
    withdraw: {
      input: Amount,
      decide: (input, { state }) =>
        input.amount > state.balance ? insufficient(state.balance) : [{ event: 'withdrawn', data: input }],
    },
    /** Its event depends on the state, and an empty account gives none. */
    empty: {
      decide: (_, { state }) => (state.balance > 0 ? [{ event: 'withdrawn', data: { amount: state.balance } }] : []),
    },
    rename: { input: Name, onConflict: 'ask', decide: (input) => [{ event: 'renamed', data: input }] },
  },
})

export const note = defineEntity({
  initial: () => ({ lines: [] as unknown[] }),
  events: { written: { data: z.unknown(), evolve: (state, line) => ({ lines: [...state.lines, line] }) } },
  allowRawAppends: true,
})

const Pair = Amount.extend({ from: z.string(), to: z.string() })
const pair = ({ from, to }: z.infer<typeof Pair>) => ({
  from: { entity: account, key: from },
  to: { entity: account, key: to },
})

const transfer = defineCommand({
  input: Pair,
  entities: pair,
  decide: ({ amount }, { state }) =>
    amount > state.from.balance
      ? insufficient(state.from.balance)
      : { from: [{ event: 'withdrawn', data: { amount } }], to: [{ event: 'deposited', data: { amount } }] },
})

/** Pays `to` while `from`, which it only reads, could cover it. */
const guarantee = defineCommand({
  input: Pair,
  entities: pair,
  decide: ({ amount }, { state }) =>
    amount > state.from.balance ? insufficient(state.from.balance) : { to: [{ event: 'deposited', data: { amount } }] },
})

export const model = defineModel({ entities: { account, note }, commands: { transfer, guarantee } })
