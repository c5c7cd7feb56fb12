export { createSyncServer, type SyncServer, type SyncServerOptions } from './create-server.ts'
export type { ServerStorage } from './storage/contract.ts'
export { memory } from './storage/memory.ts'
