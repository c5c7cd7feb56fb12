import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { SimulationReport } from 'ledgerline/testing'

interface Seeds {
  readonly seed: number
  readonly runs: number
  readonly steps: number
}

function sum<Counts extends Readonly<Record<string, number>>>(parts: readonly Counts[]): Counts {
  const total: Record<string, number> = {}
  for (const part of parts) for (const [name, count] of Object.entries(part)) total[name] = (total[name] ?? 0) + count
  return total as Counts
}

/** Shares the seeds out between threads. It rejects with the message and the story of the first to fail. */
export async function simulateInThreads({ seed, runs, steps }: Seeds, threads: number): Promise<SimulationReport> {
  const share = Math.ceil(runs / threads)
  const workers = Array.from({ length: Math.ceil(runs / share) }, (_, index) => {
    const workerData = { seed: seed + index * share, runs: Math.min(share, runs - index * share), steps }
    return new Worker(new URL('./seeds.worker.ts', import.meta.url), { workerData })
  })
  const reportOf = async (worker: Worker): Promise<SimulationReport> => {
    const [{ report, failure }] = await once(worker, 'message')
    if (failure) throw failure
    return report
  }
  const reports = await Promise.all(workers.map(reportOf)).finally(() =>
    Promise.all(workers.map((worker) => worker.terminate())),
  )
  return {
    runs: reports.reduce((total, report) => total + report.runs, 0),
    outcomes: sum(reports.map(({ outcomes }) => outcomes)),
    faults: sum(reports.map(({ faults }) => faults)),
  }
}
