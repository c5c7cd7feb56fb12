// Other deployments of the bank, chosen by the worker's name.
import { defineEntity, defineModel } from 'ledgerline'
import { history, indexedDb, type LedgerOptions, memory, projections, serveLedger } from 'ledgerline/worker'
import { z } from 'zod'
import { model } from '../../packages/shared/test/bank.ts'
import { model as projected } from '../../packages/shared/test/projected.ts'

const Amount = z.object({ amount: z.number() })

/** Its deposits take cents, under the field that held whole units. */
const account = defineEntity({
  initial: () => ({ balance: 0, name: '' }),
  events: {
    deposited: { data: Amount, evolve: (state, { amount }) => ({ ...state, balance: state.balance + amount }) },
  },
  commands: {
    deposit: {
      version: 2,
      input: Amount,
      upgrade: (input) => ({ amount: Amount.parse(input).amount * 100 }),
      decide: ({ amount }) => [{ event: 'deposited', data: { amount: amount / 100 } }],
    },
  },
})

const variants: Record<string, Partial<LedgerOptions>> = {
  inMemory: { storage: memory() },
  withHistory: { features: [history()] },
  withProjections: { model: projected, features: [projections()] },
  inCents: { model: defineModel({ entities: { account } }) },
}

serveLedger({ model, storage: indexedDb(), ...variants[self.name] })
