import { indexedDb, projections, serveLedger } from 'ledgerline/worker'
import { model } from '../../../packages/shared/test/projected.ts'

serveLedger({ model, storage: indexedDb(), features: [projections()] })
