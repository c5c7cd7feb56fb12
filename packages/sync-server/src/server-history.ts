import { type AskHistory, type HistoryCalls, historyCalls, historyReads, type Model } from '@ledgerline/shared'
import type { OwnCall } from './log/own-calls.ts'
import { nextPage, type Spaces } from './log/spaces.ts'
import type { Config } from './options.ts'
import type { Position } from './storage/contract.ts'

export interface SpaceHandle extends Config {
  readonly spaces: Spaces
  readonly space: string
  run<Result>(call: OwnCall): Promise<Result>
}

/** The reads of one space's history. Events arrive as stored and are upcast here, where a codec's values can live. */
export function historyOf<Of extends Model>({ spaces, space, run, ...config }: SpaceHandle): HistoryCalls<Of> {
  const reads = historyReads<Position>(config, {
    page: (query, walk) => run({ kind: 'events', query, seen: walk?.seen }),
    count: (filter) => run({ kind: 'count', filter }),
    eventNames: (entity) => run({ kind: 'eventNames', entity }),
    keys: (entity, after, limit) => run({ kind: 'keys', entity, after, limit }),
    getAt: (ref, moment) => run({ kind: 'getAt', ...ref, moment }),
  })
  const ask: AskHistory = (method, args) => Reflect.apply(reads[method], reads, args)
  const waitBeyond = (from: Position, signal: AbortSignal): Promise<unknown> =>
    nextPage(spaces, space, { from, limit: 1 }, [signal])
  return historyCalls(ask, ask, waitBeyond) as HistoryCalls<Of>
}
