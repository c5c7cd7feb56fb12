import {
  appendCall,
  checkOption,
  executeCall,
  getCall,
  isObject,
  listCall,
  type Model,
  type ProjectionCall,
  plain,
  projectionStatusCall,
  rowsCall,
} from '@ledgerline/shared'
import { destroyed } from '../engine/endings.ts'
import type { AnyTopic } from '../engine/engine.ts'
import type { SqlTopic } from '../engine/sql.ts'
import type { Saved, WriteRequest } from '../ledger/write-group.ts'
import type { Outcome } from '../results.ts'
import type { Connection } from './connection.ts'
import { connectionKey } from './connection-key.ts'
import { historyOf } from './history.ts'
import { askToPersist, readStorageInfo } from './persistence.ts'
import type { Receipt, Store } from './store.ts'

function sqlTopic(text: unknown, params: unknown = []): SqlTopic {
  checkOption(typeof text === 'string' && Array.isArray(params), 'A query takes its text and an array of parameters')
  return { kind: 'sql', text, params: plain(params, 'params') }
}

const ofProjection = (call: ProjectionCall): AnyTopic => ({ ...call, feature: 'projections' })

export function createStore<Of extends Model>(connection: Connection, persist: boolean): Store<Of> {
  const read = <Value>(topic: AnyTopic): Promise<Value> => connection.call('read', topic) as Promise<Value>
  const write = async (request: WriteRequest): Promise<Receipt> => {
    const saved = (await connection.call('write', request)) as Saved
    if (persist) askToPersist()
    // With no first value, webpack's minifier takes it for always undefined and empties the getter.
    let settled: Promise<Outcome> | null = null
    // Made on first use, so that a receipt that nobody awaits costs nothing and can never reject unhandled.
    const get = (): Promise<Outcome> => {
      settled ??= connection.call('settled', saved.appendKey)
      return settled
    }
    return Object.defineProperty(saved, 'settled', { get }) as Receipt
  }

  return {
    execute: async (...args: unknown[]) => write(executeCall(args)),
    append: async (...args: unknown[]) => write(appendCall(args)),
    outcome: async (appendKey) => connection.call('outcome', plain(appendKey, 'appendKey')),
    pending: () => connection.call('pending'),
    async cancel(appendKey) {
      await connection.call('write', { kind: 'cancel', appendKey: plain(appendKey, 'appendKey') })
      return connection.call('settled', appendKey)
    },
    get: async (entity, entityKey) => read(getCall(entity, entityKey)),
    watch: (entity, entityKey, listener, onError) => connection.watch(getCall(entity, entityKey), listener, onError),
    list: async (entity, options) => read(listCall(entity, options)),
    watchList: (entity, options, listener, onError) => connection.watch(listCall(entity, options), listener, onError),
    ...historyOf<Of>(connection),
    rows: async (projection, options) => read(ofProjection(rowsCall(projection, options))),
    watchRows: (projection, options, listener, onError) =>
      connection.watch(ofProjection(rowsCall(projection, options)), listener, onError),
    projectionStatus: async (projection) => read(ofProjection(projectionStatusCall(projection))),
    watchProjectionStatus: (projection, listener, onError) =>
      connection.watch(ofProjection(projectionStatusCall(projection)), listener, onError),
    sql: async (text, params) => read(sqlTopic(text, params)),
    watchSql: (text, params, listener, onError) => connection.watch(sqlTopic(text, params), listener, onError),
    conflicts: {
      list: () => read({ kind: 'conflicts' }),
      watch: (listener, onError) => connection.watch({ kind: 'conflicts' }, listener, onError),
      retry: async (appendKey, input) =>
        write({
          kind: 'retry',
          appendKey: plain(appendKey, 'appendKey'),
          input: input === undefined ? undefined : plain(input, 'input'),
        }),
      dismiss: async (appendKey) =>
        void (await connection.call('write', { kind: 'dismiss', appendKey: plain(appendKey, 'appendKey') })),
    },
    status: async () => connection.withAdvice(await read({ kind: 'status' })),
    watchStatus: (listener, onError) => connection.watch({ kind: 'status' }, listener, onError),
    lostEvents: async (offset = 0) => connection.call('lostEvents', plain(offset, 'offset')),
    acknowledgeRecovery: () => connection.call('acknowledgeRecovery'),
    storageInfo: readStorageInfo,
    exportUnsynced: () => connection.call('exportUnsynced'),
    async importUnsynced(text: string, options?: { readonly adopt?: boolean }) {
      checkOption(typeof text === 'string', 'importUnsynced takes the text that exportUnsynced gave')
      return connection.call('importUnsynced', text, options?.adopt === true)
    },
    sync: () => connection.call('sync'),
    pause: () => connection.call('setPaused', true),
    resume: () => connection.call('setPaused', false),
    [connectionKey]: () => connection,
    close: () => connection.close(),
    async destroy(options = {}) {
      checkOption(isObject(options), 'The options must be an object')
      await connection.call('destroy', options.discardPending === true)
      connection.onFailure(destroyed())
    },
  }
}
