import { LedgerlineError, randomUuid } from '@ledgerline/shared'
import { expose } from 'comlink'
import type { Engine } from '../engine/engine.ts'
import { type LedgerOptions, openEngine } from '../engine/open-engine.ts'
import { invoke } from '../page/link.ts'
import { takeLock } from '../storage/web-lock.ts'
import { enclose, type NoticeMessage, type Ready, type WorkerApi } from './bridge.ts'

/** Runs a store's engine in this worker, for the page that passed the worker to `openStore`. */
export function serveLedger(options: LedgerOptions): void {
  if (!('DedicatedWorkerGlobalScope' in globalThis)) {
    const advice = 'Give its file to openStore as "worker", or call openStore({ model, storage }) to run without one.'
    throw new LedgerlineError('invalid-options', `serveLedger runs in a Web Worker only. ${advice}`)
  }
  // A port of its own leaves the worker's messages free for the app.
  const { port1: port, port2: pagePort } = new MessageChannel()
  let engine: Engine
  const api: WorkerApi = {
    open: (opening, getToken) =>
      enclose(async () => {
        engine = await openEngine(options, opening, {
          notify: (notice) => port.postMessage({ notice } satisfies NoticeMessage),
          getToken: async () => getToken?.(),
        })
      }),
    run: (method, args) => enclose(() => invoke(engine, method, args)),
  }
  expose(api, port)

  const lifeLock = `ledgerline-worker:${randomUuid()}`
  const announce = (held: unknown): void => {
    const ready: Ready = { ledgerline: 'ready', port: pagePort, lifeLock: held ? lifeLock : undefined }
    postMessage(ready, { transfer: [pagePort] })
  }
  takeLock(lifeLock).then(announce, () => announce(false))
}
