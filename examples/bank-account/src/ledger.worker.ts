import { pglite } from 'ledgerline/pglite'
import { serveLedger } from 'ledgerline/worker'
import { model } from '../model.ts'

serveLedger({ model, storage: pglite({ name: 'bank-account' }) })
