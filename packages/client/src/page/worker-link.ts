import { asError, LedgerlineError } from '@ledgerline/shared'
import { proxy, wrap } from 'comlink'
import type { Opening } from '../engine/open-engine.ts'
import { takeLock } from '../storage/web-lock.ts'
import { type NoticeMessage, type Ready, unwrap, type WorkerApi } from '../worker/bridge.ts'
import type { Link, LinkOwner } from './link.ts'

/** Generous, because it includes downloading the worker's script. */
const startTimeoutMs = 60_000

function workerFailed(problem: string): LedgerlineError {
  return new LedgerlineError('worker-failed', `The ledger's worker ${problem}`)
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

/** Starts a worker that calls `serveLedger`, and opens the store in it. */
export async function openWorkerLink(
  start: () => Worker,
  opening: Opening,
  owner: LinkOwner,
  hasToken: boolean,
): Promise<Link> {
  const disposed = new AbortController()
  let worker: Worker | undefined
  const dispose = (): void => {
    disposed.abort()
    worker?.terminate?.()
  }
  try {
    worker = start()
    const { port, lifeLock } = await whenReady(worker, disposed.signal)
    const api = wrap<WorkerApi>(port)
    port.addEventListener(
      'message',
      ({ data }: MessageEvent<NoticeMessage>) => data.notice && owner.notify(data.notice),
    )
    disposed.signal.addEventListener('abort', () => port.close())

    // No event tells of a worker's death, but its lock comes free.
    const died = new Promise<never>((_, reject) => {
      const onFree = (release: (() => void) | undefined): void => {
        release?.()
        reject(workerFailed('has stopped. What was reported saved is safe; open the store again.'))
      }
      if (lifeLock) takeLock(lifeLock, disposed.signal).then(onFree, () => {})
    })
    unwrap(await Promise.race([api.open(opening, hasToken ? proxy(owner.getToken) : undefined), died]))
    died.catch(owner.onFailure)
    return { call: async (method, args) => unwrap(await api.run(method, args)), dispose }
  } catch (cause) {
    dispose()
    throw asError(cause, 'worker-failed', 'The "worker" option did not give a Worker')
  }
}
