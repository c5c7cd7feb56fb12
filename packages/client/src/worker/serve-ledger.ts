import { LedgerlineError, randomUuid, toFailure } from '@ledgerline/shared'
import { storeClosed } from '../engine/endings.ts'
import type { Engine } from '../engine/engine.ts'
import { type LedgerOptions, openEngine } from '../engine/open-engine.ts'
import { invoke } from '../page/link.ts'
import { checkStorage } from '../storage/contract.ts'
import { takeLock } from '../storage/web-lock.ts'
import { type Bridge, bridge, type PageApi, type Ready, type WorkerApi } from './bridge.ts'

/** Runs stores in this worker, for the page that passed the worker to `openStore`. */
export function serveLedger(options: LedgerOptions): void {
  if (!('DedicatedWorkerGlobalScope' in globalThis)) {
    const advice = 'Give its file to openStore as "worker", or call openStore({ model, storage }) to run without one.'
    throw new LedgerlineError('invalid-options', `serveLedger runs in a Web Worker only. ${advice}`)
  }
  // A port of its own leaves the worker's messages free for the app.
  const { port1: port, port2: pagePort } = new MessageChannel()
  const engines = new Map<number, Engine>()
  const page: Bridge<PageApi> = bridge<WorkerApi, PageApi>(port, {
    async open(engineId, opening, hasToken) {
      const engine = await openEngine(options, opening, {
        notify: (notice) => page.tell('notify', engineId, notice),
        onFailure: (error) => page.tell('lose', engineId, toFailure(error)),
        getToken: async () => (hasToken ? (page.ask('getToken', engineId) as Promise<string | undefined>) : undefined),
      })
      engines.set(engineId, engine)
    },
    run(engineId, method, args) {
      const engine = engines.get(engineId)
      if (!engine) throw storeClosed()
      if (method === 'close') engines.delete(engineId)
      return invoke(engine, method, args)
    },
  })

  const lifeLock = `ledgerline-worker:${randomUuid()}`
  const storageId = checkStorage(options?.storage).id ?? lifeLock
  const announce = (held: unknown): void => {
    const ready: Ready = { ledgerline: 'ready', port: pagePort, storageId, lifeLock: held ? lifeLock : undefined }
    postMessage(ready, { transfer: [pagePort] })
  }
  takeLock(lifeLock).then(announce, () => announce(false))
}
