import { format, type Row, type Target, type Unit } from '../harness/report.ts'

/** The large log, and the long rebase, are this many times the small ones. */
export const growth = 10
/** Linear, with the allowance that catch-up has. */
const linear = { atMost: 12 }

export function growthRows(sizes: { events: number; pending: number }): Row[] {
  const atBoth = (title: string, key: string, unit: Unit, large: number, target?: Target): Row[] => [
    { title: `${title}, at ${format(large / growth, 'count')}`, of: `small.${key}`, unit },
    { title: `${title}, at ${format(large, 'count')}`, of: `large.${key}`, unit, target },
  ]
  const byLog = (title: string, key: string, unit: Unit, target?: Target): Row[] =>
    atBoth(title, key, unit, sizes.events, target)
  const grows = (title: string, key: string, target: Target, large = sizes.events): Row[] => [
    ...atBoth(title, key, 'ms', large),
    { title: `${title} grows`, of: [`large.${key}`, `small.${key}`], unit: 'times', target },
  ]
  return [
    ...grows('Catch-up', 'catchUpMs', linear),
    ...grows('Reload to one entity', 'reloadMs', { atMost: 1.5 }),
    ...grows('Restart to one entity', 'restartMs', { atMost: 1.5 }),
    ...grows('One write, p50', 'writeP50Ms', { atMost: 1.5 }),
    ...grows('Rebase', 'w4Ms', linear, sizes.pending),
    ...byLog('First SQL query', 'firstQueryMs', 'ms'),
    ...byLog("Page's longest task over 50 ms", 'longestTaskMs', 'ms', { atMost: 50 }),
    ...byLog("Worker's peak memory", 'workerPeakBytes', 'bytes', { atMost: 150e6 }),
    ...byLog("Worker's memory after a collection", 'workerKeptBytes', 'bytes'),
    ...byLog("Renderer's peak resident memory", 'rendererPeakBytes', 'bytes'),
    ...byLog('An event on the wire', 'wireBytes', 'bytes'),
    ...byLog("An event on the device's disk", 'diskBytes', 'bytes'),
    ...byLog("An event on the server's disk", 'serverDiskBytes', 'bytes'),
    ...byLog('Catch-up over 10 Mbit/s and 100 ms', 'slowCatchUpMs', 'ms'),
    ...byLog('Its bytes alone at that rate', 'transferMs', 'ms'),
  ]
}
