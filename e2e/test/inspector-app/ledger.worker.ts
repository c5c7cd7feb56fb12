import { indexedDb, serveLedger } from 'ledgerline/worker'
import { model } from '../../../packages/shared/test/bank.ts'

serveLedger({ model, storage: indexedDb() })
