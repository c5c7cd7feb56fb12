import { setTimeout as sleep } from 'node:timers/promises'
import { PeakMemory } from '../../e2e/incident-log/peak-memory.ts'
import { DevTools, type Thread } from '../harness/devtools.ts'
import type { Figures } from '../harness/samples.ts'
import type { Scope } from '../harness/scope.ts'

const sampleIntervalMs = 50

/** Live objects and garbage alike: V8's heap, the browser's objects for this thread, and its buffers. */
async function bytesOf(worker: Thread): Promise<number> {
  type Usage = Record<'usedSize' | 'embedderHeapUsedSize' | 'backingStorageSize', number>
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await worker<Usage>('Runtime.getHeapUsage')
  return usedSize + embedderHeapUsedSize + backingStorageSize
}

/** The memory of the worker and of its process, while `work` opens the app in the browser that runs on a profile. */
export async function memoryDuring(scope: Scope, profile: string, work: () => Promise<unknown>): Promise<Figures> {
  const tools = await DevTools.ofBrowser(scope, profile)
  const processes = new PeakMemory()
  const started = Promise.withResolvers<Thread>()
  tools.onWorker = async (worker) => started.resolve(worker)
  let isDone = false
  const working = work().finally(() => {
    isDone = true
    started.reject(new Error('The page started no worker.'))
  })
  const sample = async (): Promise<Figures> => {
    const worker = await started.promise
    const { processInfo } = await tools.root<{ processInfo: { type: string; id: number }[] }>(
      'SystemInfo.getProcessInfo',
    )
    processes.watch(
      'renderer',
      processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id),
    )
    let workerPeakBytes = 0
    do {
      await sleep(sampleIntervalMs)
      workerPeakBytes = Math.max(workerPeakBytes, await bytesOf(worker))
    } while (!isDone)
    await worker('HeapProfiler.collectGarbage')
    return { workerPeakBytes, workerKeptBytes: await bytesOf(worker) }
  }
  scope.defer(async () => void (await processes.stop()))
  const [, figures] = await Promise.all([working, sample()])
  const { renderer } = await processes.stop()
  if (renderer === undefined) throw new Error('Resident memory could not be read. It needs the ps command.')
  return { ...figures, rendererPeakBytes: renderer * 1e6 }
}
