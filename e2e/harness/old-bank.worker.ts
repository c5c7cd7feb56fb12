// An earlier release of the bank. It knows no notes, and has a fault that a deposit of 13 sets off.
import { defineEntity, defineModel } from 'ledgerline'
import { indexedDb, serveLedger } from 'ledgerline/worker'
import { z } from 'zod'

const Amount = z.object({ amount: z.number() })

const account = defineEntity({
  initial: () => ({ balance: 0, name: '' }),
  events: {
    deposited: {
      data: Amount,
      evolve(state, { amount }) {
        if (amount === 13) throw new Error('unlucky')
        return { ...state, balance: state.balance + amount }
      },
    },
  },
  commands: { deposit: { input: Amount, onConflict: 'keep', decide: (data) => [{ event: 'deposited', data }] } },
})

serveLedger({ model: defineModel({ entities: { account } }), storage: indexedDb() })
