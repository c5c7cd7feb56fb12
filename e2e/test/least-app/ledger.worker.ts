import { defineEntity, defineModel } from 'ledgerline'
import { indexedDb, serveLedger } from 'ledgerline/worker'

const counter = defineEntity({
  initial: () => 0,
  events: { counted: { evolve: (count) => count + 1 } },
  commands: { count: { decide: () => [{ event: 'counted' }] } },
})

serveLedger({ model: defineModel({ entities: { counter } }), storage: indexedDb() })
