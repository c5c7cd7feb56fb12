import {
  appendCall,
  checkKey,
  checkSpace,
  executeCall,
  getCall,
  type LedgerCalls,
  type Limits,
  listCall,
  type Model,
  type ReadCall,
  type WriteCall,
} from '@ledgerline/shared'
import type { Committed } from './log/own-calls.ts'
import type { Spaces } from './log/spaces.ts'

/** A space for the server's own code: a store's calls, with no HTTP, no access check and nothing pending. */
export type ServerSpace<Of extends Model = Model> = LedgerCalls<Of, Committed>

export interface SpaceOptions {
  /** Stamped on the events that it appends. The default is `server`. */
  readonly actor?: string
}

export function createSpace<Of extends Model>(
  spaces: Spaces,
  limits: Limits,
  name = 'default',
  actor = 'server',
): ServerSpace<Of> {
  checkSpace(name, limits.maxNameBytes)
  checkKey(actor, 'The actor', limits.maxNameBytes)
  const run = <Result>(call: ReadCall | WriteCall): Promise<Result> => spaces.call(name, actor, call) as Promise<Result>
  return {
    execute: async (...args: unknown[]) => run<Committed>(executeCall(args)),
    append: async (...args: unknown[]) => run<Committed>(appendCall(args)),
    get: async (entity, entityKey) => run(getCall(entity, entityKey)),
    list: async (entity, options) => run(listCall(entity, options)),
  }
}
