import { pglite } from 'ledgerline/pglite'
import { serveLedger } from 'ledgerline/worker'
import { model } from '../../packages/shared/test/bank.ts'

if (self.name === 'without OPFS') Reflect.deleteProperty(globalThis, 'FileSystemSyncAccessHandle')

serveLedger({ model, storage: pglite() })
