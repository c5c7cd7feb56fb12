import { asError, fromFailure, LedgerlineError } from '@ledgerline/shared'
import { expose, type Remote, releaseProxy, wrap } from 'comlink'
import type { Opening, Owner } from '../engine/open-engine.ts'
import { takeLock } from '../storage/web-lock.ts'
import type { Offer, PageApi, Ready, WorkerApi } from '../worker/api.ts'
import { type Envelope, enclose, unwrap } from '../worker/envelope.ts'
import type { Link } from './link.ts'

/** Generous, because it includes downloading the worker's script. */
const startTimeoutMs = 60_000

function workerFailed(problem: string): LedgerlineError {
  return new LedgerlineError('worker-failed', `The ledger's worker ${problem}`)
}

function workerStopped(): LedgerlineError {
  return workerFailed('has stopped. What was reported saved is safe; open the store again.')
}

function whenReady(worker: Worker, signal: AbortSignal): Promise<Ready> {
  let timer: ReturnType<typeof setTimeout>
  return new Promise<Ready>((resolve, reject) => {
    timer = setTimeout(
      () => reject(workerFailed(`did not call serveLedger within ${startTimeoutMs} ms.`)),
      startTimeoutMs,
    )
    worker.addEventListener('message', ({ data }) => data?.ledgerline === 'ready' && resolve(data), { signal })
    const onError = ({ message }: ErrorEvent): void =>
      reject(
        workerFailed(
          message
            ? `failed to start: ${message}`
            : 'could not be loaded. Check that its script, and all it imports, is served as JavaScript.',
        ),
      )
    worker.addEventListener('error', onError, { signal })
  }).finally(() => clearTimeout(timer))
}

const running = new WeakMap<() => Worker, LedgerWorker>()

/** A worker that calls `serveLedger`. All stores of a page that name the same function share it. */
export class LedgerWorker {
  /** Resolves once the worker has started. */
  readonly offer: Promise<Offer>
  readonly #ending = new AbortController()
  /** Aborts when the worker has died or was ended. */
  readonly ended = this.#ending.signal
  readonly #owners = new Map<number, Owner>()
  /** Rejects each call that the worker has not answered. Comlink would leave them waiting for ever. */
  readonly #unanswered = new Set<(error: LedgerlineError) => void>()
  #api!: Remote<WorkerApi>
  #lastEngineId = 0
  #users = 0

  /** Call `release` when done with it. */
  static lease(start: () => Worker): LedgerWorker {
    const known = running.get(start)
    const worker = known && !known.ended.aborted ? known : new LedgerWorker(start)
    running.set(start, worker)
    worker.#users++
    return worker
  }

  private constructor(start: () => Worker) {
    this.offer = this.#start(start).catch((cause) => {
      this.#ending.abort()
      throw asError(cause, 'worker-failed', 'The "worker" option did not give a Worker')
    })
  }

  async #start(start: () => Worker): Promise<Offer> {
    const worker = start()
    this.ended.addEventListener('abort', () => worker.terminate?.())
    const { port, lifeLock, ...offer } = await whenReady(worker, this.ended)
    this.ended.addEventListener('abort', () => port.close())
    // Once site data is cleared, Chromium gives new workers and tabs other locks than those that this page sees.
    const strayLock = lifeLock && (await takeLock(lifeLock, { ifAvailable: true }))
    if (strayLock) {
      strayLock()
      throw new LedgerlineError(
        'reload-needed',
        "This page is cut off from its worker, as after the site's data is cleared. Reload it.",
      )
    }
    this.#connect(port)
    // No event tells of a worker's death, but its lock comes free.
    const onDeath = (release: (() => void) | undefined): void => {
      if (!release) return
      release()
      this.#ending.abort()
      for (const owner of this.#owners.values()) owner.onFailure(workerStopped())
    }
    if (lifeLock) takeLock(lifeLock, { signal: this.ended }).then(onDeath, () => {})
    return offer
  }

  #connect(port: MessagePort): void {
    const page: PageApi = {
      notify: (engineId, notice) => this.#owners.get(engineId)?.notify(notice),
      lose: (engineId, failure) => this.#owners.get(engineId)?.onFailure(fromFailure(failure)),
      getToken: (engineId) =>
        enclose(() =>
          this.#owners
            .get(engineId)
            ?.getToken()
            .catch((cause) => Promise.reject(asError(cause, 'unauthorized', 'The token function failed'))),
        ),
    }
    expose(page, port)
    this.#api = wrap(port)
    this.ended.addEventListener('abort', () => {
      // Comlink holds the port, and with it this object, until the proxy is released.
      this.#api[releaseProxy]()
      for (const reject of this.#unanswered) reject(workerStopped())
      this.#unanswered.clear()
    })
  }

  #ask(call: (api: Remote<WorkerApi>) => Promise<Envelope>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.ended.aborted) throw workerStopped()
      this.#unanswered.add(reject)
      unwrap(call(this.#api))
        .then(resolve, reject)
        .finally(() => this.#unanswered.delete(reject))
    })
  }

  /** If the worker dies, `owner.onFailure` is called, and then this and the link's calls reject. */
  async open(opening: Opening, owner: Owner, hasToken: boolean): Promise<Link> {
    await this.offer
    const engineId = ++this.#lastEngineId
    const dispose = (): void => void this.#owners.delete(engineId)
    this.#owners.set(engineId, owner)
    await this.#ask((api) => api.open(engineId, opening, hasToken)).catch((cause) => {
      dispose()
      throw cause
    })
    return { call: (method, args) => this.#ask((api) => api.run(engineId, method, args)), dispose }
  }

  release(): void {
    if (--this.#users === 0) this.#ending.abort()
  }
}
