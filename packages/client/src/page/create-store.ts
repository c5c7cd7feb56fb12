import { isObject, type Json, LedgerlineError, type Model, toJson } from '@ledgerline/shared'
import type { Topic } from '../engine/watchers.ts'
import type { WriteRequest } from '../ledger/requests.ts'
import type { Saved } from '../ledger/write-group.ts'
import type { Outcome } from '../results.ts'
import type { Connection } from './connection.ts'
import type { Receipt, Store } from './store.ts'

/** Copies an argument now, so that a later change by the caller, or a proxy, never reaches the engine. */
function plain<Value = Json>(value: unknown, root: string): Value {
  return toJson(value ?? null, root) as Value
}

function readOptions(options: unknown): { appendKey?: string; expect?: Json } {
  if (options !== undefined && !isObject(options))
    throw new LedgerlineError('invalid-options', 'The options must be an object.')
  return plain(options ?? {}, 'options')
}

function executeRequest(args: readonly unknown[]): WriteRequest {
  const ofEntity = typeof args[2] === 'string'
  const [command, input, options] = ofEntity ? args.slice(2) : args
  const target = ofEntity && {
    entity: plain<string>(args[0], 'entity'),
    entityKey: plain<string>(args[1], 'entityKey'),
  }
  const { appendKey } = readOptions(options)
  return { kind: 'execute', appendKey, ...target, command: plain(command, 'command'), input: plain(input, 'input') }
}

function appendRequest(args: readonly unknown[]): WriteRequest {
  const [entity, entityKey, events] = args
  const ofEntity = typeof entity === 'string'
  const { appendKey, expect } = readOptions(args[ofEntity ? 3 : 1])
  return {
    kind: 'append',
    appendKey,
    writes: plain(ofEntity ? [{ entity, entityKey, events, expect }] : args[0], 'writes'),
  }
}

function entityTopic(entity: unknown, entityKey: unknown): Topic {
  return { kind: 'entity', entity: plain(entity, 'entity'), entityKey: plain(entityKey, 'entityKey') }
}

function listTopic(entity: unknown, options: unknown): Topic {
  if (isObject(options) && [options.where, options.orderBy].some((option) => typeof option === 'function')) {
    const example = '{ where: { status: "open" }, orderBy: { priority: "desc" } }'
    throw new LedgerlineError(
      'invalid-options',
      `A list runs in the worker, so it takes data and no functions: ${example}.`,
    )
  }
  return { kind: 'list', entity: plain(entity, 'entity'), options: plain(options ?? {}, 'options') }
}

export function createStore<Of extends Model>(connection: Connection): Store<Of> {
  const read = <Value>(topic: Topic): Promise<Value> => connection.call('read', topic) as Promise<Value>
  const write = async (request: WriteRequest): Promise<Receipt> => {
    const saved = (await connection.call('write', request)) as Saved
    let settled: Promise<Outcome> | undefined
    // Made on first use, so that a receipt that nobody awaits costs nothing and can never reject unhandled.
    const get = (): Promise<Outcome> => {
      settled ??= connection.call('settled', saved.appendKey)
      return settled
    }
    return Object.defineProperty(saved, 'settled', { get }) as Receipt
  }

  return {
    execute: async (...args: unknown[]) => write(executeRequest(args)),
    append: async (...args: unknown[]) => write(appendRequest(args)),
    outcome: async (appendKey) => connection.call('outcome', plain(appendKey, 'appendKey')),
    get: async (entity, entityKey) => read(entityTopic(entity, entityKey)),
    watch: (entity, entityKey, listener, onError) =>
      connection.watch(entityTopic(entity, entityKey), listener, onError),
    list: async (entity, options) => read(listTopic(entity, options)),
    watchList: (entity, options, listener, onError) => connection.watch(listTopic(entity, options), listener, onError),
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
    status: () => read({ kind: 'status' }),
    watchStatus: (listener, onError) => connection.watch({ kind: 'status' }, listener, onError),
    lostEvents: async (offset = 0) => connection.call('lostEvents', plain(offset, 'offset')),
    sync: () => connection.call('sync'),
    pause: () => connection.call('setPaused', true),
    resume: () => connection.call('setPaused', false),
    close: () => connection.close(),
  }
}
