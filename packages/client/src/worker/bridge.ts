// What page and worker agree on. Comlink keeps only an error's name and message, so results travel in envelopes.
import { type Failure, fromFailure, toFailure } from '@ledgerline/shared'
import type { Notice } from '../engine/engine.ts'
import type { Opening } from '../engine/open-engine.ts'
import type { Method } from '../page/link.ts'

export type Envelope = { readonly value: unknown } | { readonly failure: Failure }

/** The worker's first message. A call made before it would hang for ever. */
export interface Ready {
  readonly ledgerline: 'ready'
  readonly port: MessagePort
  /** The same in all workers that reach the same data. */
  readonly storageId: string
  /** A Web Lock that the worker holds for as long as it lives. */
  readonly lifeLock: string | undefined
}

/** Sent on the same port as results, so that watchers hear of a write before its call resolves. */
export interface EngineMessage {
  readonly engineId?: number
  readonly notice?: Notice
  /** The engine has lost its storage. */
  readonly lost?: Failure
}

export type GetToken = (engineId: number) => Promise<string | undefined>

/** One worker runs an engine for each store that its page owns. */
export interface WorkerApi {
  /** Called once: each function that crosses keeps a channel of its own. */
  useTokens(getToken: GetToken): void
  open(engineId: number, opening: Opening, hasToken: boolean): Promise<Envelope>
  run(engineId: number, method: Method, args: readonly unknown[]): Promise<Envelope>
}

export async function enclose(work: () => Promise<unknown>): Promise<Envelope> {
  try {
    return { value: await work() }
  } catch (thrown) {
    return { failure: toFailure(thrown) }
  }
}

export function unwrap(envelope: Envelope): unknown {
  if ('failure' in envelope) throw fromFailure(envelope.failure)
  return envelope.value
}
