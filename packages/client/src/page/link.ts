import type { LedgerlineError } from '@ledgerline/shared'
import type { Engine } from '../engine/engine.ts'
import type { Owner } from '../engine/open-engine.ts'

export type Method = keyof Engine

/** The way from a store to its engine, in a worker or in this thread. Only copies pass through it. */
export interface Link {
  call(method: Method, args: readonly unknown[]): Promise<unknown>
  /** Frees the worker, if there is one. */
  dispose(): void
}

export interface LinkOwner extends Owner {
  /** The engine is gone, and will answer no more calls. */
  onFailure(error: LedgerlineError): void
}

export function invoke(engine: Engine, method: Method, args: readonly unknown[]): Promise<unknown> {
  return Reflect.apply(engine[method], engine, args)
}
