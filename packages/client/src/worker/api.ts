// What page and worker offer each other through Comlink. Both use one port, on which messages keep their order, so
// watchers hear of a write before its call resolves. A Comlink proxy for each callback would have a port of its own.
import type { Failure } from '@ledgerline/shared'
import type { Notice } from '../engine/engine.ts'
import type { Opening } from '../engine/open-engine.ts'
import type { Method } from '../page/link.ts'
import type { Vocabulary } from '../page/terms.ts'
import type { Envelope } from './envelope.ts'

/** What a worker was given to serve. */
export interface Offer {
  /** The same in all workers that reach the same data. */
  readonly storageId: string
  /** False if only this worker can reach the data. */
  readonly isShared: boolean
  readonly vocabulary: Vocabulary
}

/** The worker's first message. A call made before it would hang for ever. */
export interface Ready extends Offer {
  readonly ledgerline: 'ready'
  readonly port: MessagePort
  /** A Web Lock that the worker holds for as long as it lives. */
  readonly lifeLock: string | undefined
}

/** One worker runs an engine for each store that its page owns. */
export interface WorkerApi {
  open(engineId: number, opening: Opening, hasToken: boolean): Promise<Envelope>
  run(engineId: number, method: Method, args: readonly unknown[]): Promise<Envelope>
}

export interface PageApi {
  notify(engineId: number, notice: Notice): void
  /** The engine has lost its storage. */
  lose(engineId: number, failure: Failure): void
  getToken(engineId: number): Promise<Envelope<string | undefined>>
}
