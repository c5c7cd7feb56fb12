export type { ConformanceCase } from './conformance/case.ts'
export { ledgerStorageSuite } from './conformance/ledger-storage.ts'
export { serverStorageSuite } from './conformance/server-storage.ts'
