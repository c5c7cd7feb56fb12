// What the other workspace packages may use. Only the names in index.ts are published.
export { Alarm } from './alarm.ts'
export {
  appendCall,
  executeCall,
  getCall,
  listCall,
  type ProjectionCall,
  plain,
  projectionStatusCall,
  type ReadCall,
  rowsCall,
  type WriteCall,
} from './calls/arguments.ts'
export {
  type CheckedQuery,
  presentEvent,
  presentEvents,
  readEventQuery,
  type StoredFilter,
} from './calls/event-query.ts'
export type {
  EventFilter,
  EventPage,
  EventQuery,
  HistoryCalls,
  ModelEvent,
  Moment,
  PlacedEvent,
  SeenPlace,
} from './calls/history.ts'
export {
  type CheckedMoment,
  type HistorySource,
  historyReads,
  maxEventNames,
  unknownEvent,
} from './calls/history-reads.ts'
export { type AskHistory, type HistoryPage, type HistoryReads, historyCalls, type Walk } from './calls/history-walks.ts'
export { type ListOptions, readListQuery } from './calls/list-query.ts'
export {
  type CheckedWrite,
  checkExpectation,
  isExpected,
  issueCommand,
  readRawWrites,
  resolveEntity,
} from './calls/resolve.ts'
export type { AppendEvent, EntityView, Expectation, LedgerCalls } from './calls/types.ts'
export { anonymousActor } from './data/actor.ts'
export { canonicalJson, sameJson } from './data/compare.ts'
export { derivedUuid, sha256Hex } from './data/digest.ts'
export { freezeJson, freezeParsed } from './data/freeze.ts'
export { hashOf } from './data/hash.ts'
export { formatUuid, isUuid, randomUuid } from './data/ids.ts'
export { isCount, isObject, type Json, type JsonObject, nestingCeiling, toJson } from './data/json.ts'
export { defaultLimits, type Limits, resolveLimits, utf8Length, withDefaults } from './data/limits.ts'
export { checkKey, checkName, checkSpace } from './data/names.ts'
export { sha256 } from './data/sha256.ts'
export {
  asError,
  checkOption,
  type ErrorCode,
  type Failure,
  fromFailure,
  LedgerlineError,
  messageOf,
  quote,
  type Reason,
  toFailure,
  toReason,
} from './errors.ts'
export { compareFold } from './folds/fold-record.ts'
export { FoldRecorder, maxVariedCharsPerType } from './folds/fold-recorder.ts'
export {
  type ProjectionFold,
  type ProjectionRecord,
  type ProjectionRecorder,
  projectionFold,
  type RowsRead,
} from './folds/projection-fold.ts'
export { foldAndRecord, type StateFold, type StateRecord, type StateRecorder, stateFold } from './folds/state-fold.ts'
export {
  checkExistence,
  type DecidedWrite,
  decideCommand,
  findCommand,
  type PreparedCommand,
  prepareCommand,
} from './model/decide.ts'
export { defineCommand, defineEntity, defineModel, reject } from './model/define.ts'
export { type ChainedEvent, type Folded, foldEvent, foldEvents, foldOwnEvents, unborn } from './model/fold.ts'
export { compileModel, type EntityRules, entityRules, fingerprintOfEntity, type Rules } from './model/rules.ts'
export { isSnapshotDue, keptSnapshots } from './model/snapshot-policy.ts'
export type {
  ConflictPolicy,
  EntityName,
  EntityTypes,
  EventOf,
  InputOf,
  Model,
  Rejection,
  StateOf,
} from './model/types.ts'
export { readOwnEvents, validateEvent } from './model/validate.ts'
export { entryOf, keyPart } from './projections/index-keys.ts'
export { isStateKey, notLoaded, projectEvent, type RowChanges } from './projections/project.ts'
export { type RowPlans, type RowQuery, readRowQuery } from './projections/row-query.ts'
export { compileProjections, type ProjectionRules, projectionNamed } from './projections/rules.ts'
export type {
  ProjectionCalls,
  ProjectionName,
  ProjectionStatus,
  RowOf,
  RowOptions,
  RowView,
} from './projections/types.ts'
export { dayMs, type Runtime, systemRuntime } from './runtime.ts'
export { checkAppendSize } from './wire/append-size.ts'
export {
  type ChainEnd,
  contentOf,
  countEvents,
  emptyChain,
  entityId,
  entityOfId,
  follows,
  sameContents,
  showEntity,
} from './wire/chain.ts'
export { intentOf } from './wire/intent.ts'
export { checkDistinct, expectShape, readAppend, readEntityRef } from './wire/read-append.ts'
export {
  type Append,
  type Cancellation,
  type EntityRef,
  type EventContent,
  type Head,
  type IssuedCommand,
  type LedgerEvent,
  liveAnswer,
  livePing,
  livePong,
  livePush,
  type NewEvent,
  type Page,
  protocolVersion,
  type Result,
  spaceUrl,
  type Write,
} from './wire/types.ts'
