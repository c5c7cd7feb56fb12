export type { AppendRequest, Authenticate, Authorize, Caller, Credentials } from './access/caller.ts'
export { type JwtOptions, jwt } from './access/jwt.ts'
export type { Consumer, Delivery } from './consumers/consumer.ts'
export { createSyncServer, type SyncServer, type SyncServerOptions } from './create-server.ts'
export type { LogEntry } from './operation/log.ts'
export type { Refusal } from './options.ts'
export type { ServerSpace } from './server-space.ts'
export type {
  AppendRecord,
  Columns,
  Commit,
  EventRow,
  Found,
  LookUp,
  NewRow,
  Position,
  ReadSize,
  Row,
  RowChange,
  RowRange,
  Search,
  ServerStorage,
} from './storage/contract.ts'
export { memory } from './storage/memory.ts'
