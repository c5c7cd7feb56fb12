import type { Engine } from '../engine/engine.ts'

export type Method = keyof Engine

/** The way from a store to its engine, in a worker or in this thread. Only copies pass through it. */
export interface Link {
  call(method: Method, args: readonly unknown[]): Promise<unknown>
  /** Frees what the link holds, whether or not the engine was closed. */
  dispose(): void
}

export function invoke(engine: Engine, method: Method, args: readonly unknown[]): Promise<unknown> {
  return Reflect.apply(engine[method], engine, args)
}
