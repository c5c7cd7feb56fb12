import { pglite } from 'ledgerline/pglite'
import { history, projections, serveLedger } from 'ledgerline/worker'
import { model } from '../../packages/shared/test/projected.ts'

if (self.name === 'without OPFS') Reflect.deleteProperty(globalThis, 'FileSystemSyncAccessHandle')

serveLedger({ model, storage: pglite(), features: [history(), projections()] })
