export type { ConformanceCase } from './conformance/case.ts'
export { serverStorageSuite } from './conformance/server-storage.ts'
