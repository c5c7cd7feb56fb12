export type { EventQuery, HistoryCalls, ModelEvent, SeenEvent } from './calls/history.ts'
export type { Json, JsonObject } from './data/json.ts'
export type { Limits } from './data/limits.ts'
export { type ErrorCode, type Failure, LedgerlineError, type Reason } from './errors.ts'
export { defineCommand, defineEntity, defineModel, defineProjection, reject } from './model/define.ts'
export type {
  Command,
  CommandContext,
  ConflictPolicy,
  Entity,
  EntityName,
  EventContext,
  Model,
  Projection,
  Rejection,
  StateOf,
} from './model/types.ts'
export type { ProjectionStatus, RowOf, RowOptions, RowView } from './projections/types.ts'
export type { IssuedCommand, LedgerEvent } from './wire/types.ts'
