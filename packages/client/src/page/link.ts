import type { Engine } from '../engine/engine.ts'
import type { Vocabulary } from './terms.ts'

export type Method = keyof Engine

/** The way from a store to its engine, in a worker or in this thread. Only copies pass through it. */
export interface Link {
  call(method: Method, args: readonly unknown[]): Promise<unknown>
  /** Frees what the link holds, whether or not the engine was closed. */
  dispose(): void
}

/** A link as a store gets it, with what is known of its far end. */
export interface StoreLink extends Link {
  /** Absent if no other page can reach the data. */
  readonly storageId: string | undefined
  readonly vocabulary: Vocabulary
  /** A Web Lock that the page holds while it takes part in a store that tabs share. */
  readonly tabLock?: string
}

export function invoke(engine: Engine, method: Method, args: readonly unknown[]): Promise<unknown> {
  return Reflect.apply(engine[method], engine, args)
}
