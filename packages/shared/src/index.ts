export type { EventQuery, ModelEvent } from './calls/history.ts'
export type { Json, JsonObject } from './data/json.ts'
export type { Limits } from './data/limits.ts'
export { type ErrorCode, type Failure, LedgerlineError, type Reason } from './errors.ts'
export { defineCommand, defineEntity, defineModel, reject } from './model/define.ts'
export type {
  Command,
  CommandContext,
  ConflictPolicy,
  Entity,
  EntityName,
  EventContext,
  Model,
  Rejection,
  StateOf,
} from './model/types.ts'
export type { IssuedCommand, LedgerEvent } from './wire/types.ts'
