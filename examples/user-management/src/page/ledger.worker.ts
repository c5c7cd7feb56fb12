import { indexedDb, serveLedger } from 'ledgerline/worker'
import { model } from '../../model.ts'

serveLedger({ model, storage: indexedDb({ name: 'user-management' }) })
