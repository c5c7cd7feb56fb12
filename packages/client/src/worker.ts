export type { LedgerOptions } from './engine/open-engine.ts'
export { indexedDb } from './storage/indexed-db.ts'
export { memory } from './storage/memory.ts'
export { serveLedger } from './worker/serve-ledger.ts'
