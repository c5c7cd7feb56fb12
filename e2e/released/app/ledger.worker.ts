import { pglite } from 'ledgerline/pglite'
import { indexedDb, serveLedger } from 'ledgerline/worker'
import { ledgerOptions } from './ledger-options.ts'

if (self.name === 'pglite-without-opfs') Reflect.deleteProperty(globalThis, 'FileSystemSyncAccessHandle')

serveLedger(ledgerOptions(self.name === 'indexed-db' ? indexedDb() : pglite()))
