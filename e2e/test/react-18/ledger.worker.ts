import { indexedDb, projections, serveLedger } from 'ledgerline/worker'
import { model } from './model.ts'

serveLedger({ model, storage: indexedDb(), features: [projections()] })
