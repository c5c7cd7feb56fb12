import { LedgerlineError, randomUuid, toFailure } from '@ledgerline/shared'
import { expose, wrap } from 'comlink'
import { storeClosed } from '../engine/endings.ts'
import type { Engine } from '../engine/engine.ts'
import { type LedgerOptions, openEngine } from '../engine/open-engine.ts'
import { invoke } from '../page/link.ts'
import { checkStorage } from '../storage/contract.ts'
import { takeLock } from '../storage/web-lock.ts'
import type { PageApi, Ready, WorkerApi } from './api.ts'
import { enclose, unwrap } from './envelope.ts'
import { vocabularyOf } from './vocabulary.ts'

/** Runs stores in this worker, for the page that passed the worker to `openStore`. */
export function serveLedger(options: LedgerOptions): void {
  if (!('DedicatedWorkerGlobalScope' in globalThis)) {
    const advice = 'Give its file to openStore as "worker", or call openStore({ model, storage }) to run without one.'
    throw new LedgerlineError('invalid-options', `serveLedger runs in a Web Worker only. ${advice}`)
  }
  // A port of its own leaves the worker's messages free for the app.
  const { port1: port, port2: pagePort } = new MessageChannel()
  const engines = new Map<number, Engine>()
  const page = wrap<PageApi>(port)
  const api: WorkerApi = {
    open: (engineId, opening, hasToken) =>
      enclose(async () => {
        const engine = await openEngine(options, opening, {
          notify: (notice) => void page.notify(engineId, notice),
          onFailure: (error) => void page.lose(engineId, toFailure(error)),
          getToken: async () => (hasToken ? unwrap(page.getToken(engineId)) : undefined),
        })
        engines.set(engineId, engine)
      }),
    run: (engineId, method, args) =>
      enclose(() => {
        const engine = engines.get(engineId)
        if (!engine) throw storeClosed()
        if (method === 'close') engines.delete(engineId)
        return invoke(engine, method, args)
      }),
  }
  expose(api, port)

  const lifeLock = `ledgerline-worker:${randomUuid()}`
  const { id } = checkStorage(options?.storage)
  const offer = { storageId: id ?? lifeLock, isShared: id !== undefined, vocabulary: vocabularyOf(options) }
  const announce = (held: unknown): void => {
    const ready: Ready = { ledgerline: 'ready', port: pagePort, ...offer, lifeLock: held ? lifeLock : undefined }
    postMessage(ready, { transfer: [pagePort] })
  }
  takeLock(lifeLock).then(announce, () => announce(false))
}
