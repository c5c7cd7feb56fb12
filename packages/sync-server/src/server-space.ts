import {
  appendCall,
  checkKey,
  checkOption,
  checkSpace,
  executeCall,
  getCall,
  type HistoryCalls,
  isCount,
  type LedgerCalls,
  listCall,
  type Model,
  type ProjectionCalls,
  projectionStatusCall,
  rowsCall,
} from '@ledgerline/shared'
import type { ConsumerControl } from './consumers/control.ts'
import type { Committed, OwnCall } from './log/own-calls.ts'
import type { Spaces } from './log/spaces.ts'
import type { Config } from './options.ts'
import { historyOf } from './server-history.ts'

/** A space for the server's own code: a store's calls, with no HTTP, no access check and nothing pending. */
export interface ServerSpace<Of extends Model = Model>
  extends LedgerCalls<Of, Committed>,
    HistoryCalls<Of>,
    ProjectionCalls<Of> {
  consumer(name: string): ConsumerControl
}

export interface SpaceOptions {
  /** Stamped on the events that it appends. The default is `server`. */
  readonly actor?: string
}

export function createSpace<Of extends Model>(
  spaces: Spaces,
  config: Config,
  space = 'default',
  actor = 'server',
): ServerSpace<Of> {
  checkSpace(space, config.limits.maxNameBytes)
  checkKey(actor, 'The actor', config.limits.maxNameBytes)
  const run = <Result>(call: OwnCall): Promise<Result> => spaces.call(space, actor, call) as Promise<Result>
  return {
    execute: async (...args: unknown[]) => run<Committed>(executeCall(args)),
    append: async (...args: unknown[]) => run<Committed>(appendCall(args)),
    get: async (entity, entityKey) => run(getCall(entity, entityKey)),
    list: async (entity, options) => run(listCall(entity, options)),
    ...historyOf<Of>({ ...config, spaces, space, run }),
    rows: async (projection, options) => run(rowsCall(projection, options)),
    projectionStatus: async (projection) => run(projectionStatusCall(projection)),
    consumer: (name) => ({
      status: () => run({ kind: 'consumer', name, action: 'status' }),
      parked: () => run({ kind: 'consumer', name, action: 'parked' }),
      retryParked: async () => void (await run({ kind: 'consumer', name, action: 'retryParked' })),
      async reset(from = 1) {
        checkOption(isCount(from) && from > 0, 'A consumer is reset to a sequence, 1 or more')
        await run({ kind: 'consumer', name, action: 'reset', from })
      },
    }),
  }
}
