// What page and worker agree on. Comlink keeps only an error's name and message, so results travel in envelopes.
import { type Failure, fromFailure, toFailure } from '@ledgerline/shared'
import type { Notice } from '../engine/engine.ts'
import type { Opening, Owner } from '../engine/open-engine.ts'
import type { Method } from '../page/link.ts'

export type Envelope = { readonly value: unknown } | { readonly failure: Failure }

/** The worker's first message. A call made before it would hang for ever. */
export interface Ready {
  readonly ledgerline: 'ready'
  readonly port: MessagePort
  /** A Web Lock that the worker holds for as long as it lives. */
  readonly lifeLock: string | undefined
}

/** Sent on the same port as results, so that watchers hear of a write before its call resolves. */
export interface NoticeMessage {
  readonly notice?: Notice
}

export interface WorkerApi {
  open(opening: Opening, getToken: Owner['getToken'] | undefined): Promise<Envelope>
  run(method: Method, args: readonly unknown[]): Promise<Envelope>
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
