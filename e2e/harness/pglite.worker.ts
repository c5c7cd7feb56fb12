import { pglite } from 'ledgerline/pglite'
import { history, projections, serveLedger } from 'ledgerline/worker'
import { model } from '../../packages/shared/test/projected.ts'
import { skipInitdb } from './skip-initdb.ts'

// This one also runs the real `initdb`.
if (self.name === 'without OPFS') Reflect.deleteProperty(globalThis, 'FileSystemSyncAccessHandle')
else skipInitdb()

serveLedger({ model, storage: pglite(), features: [history(), projections()] })
