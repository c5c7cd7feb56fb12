import { join } from 'node:path'
import type { StartServer } from '../harness/contender.ts'
import { startServer } from '../ledgerline/server.ts'
import { startLiveStore } from '../peers/livestore/server.ts'
import { startScript } from '../peers/start-script.ts'
import type { WorkloadName } from './workloads.ts'

export interface Contender {
  readonly title: string
  /** Targets are set against the best `peer`. An `aside` does less work than the workloads ask, and is only shown. */
  readonly role: 'ours' | 'peer' | 'aside'
  readonly folder: string
  readonly variant?: string
  readonly startServer: StartServer
  /** Workloads that it runs once unless `--runs` is given: they are slow, and it is far from the best at them. */
  readonly once?: readonly WorkloadName[]
  /** Workloads that take minutes, and so run only with `--slow`. */
  readonly slow?: readonly WorkloadName[]
}

const folder = (path: string): string => join(import.meta.dirname, '..', path)
const all = ['w1', 'w3', 'w4', 'w5'] as const
const replicache = { folder: folder('peers/replicache'), startServer: startScript('replicache') }
const rxdb = { folder: folder('peers/rxdb'), startServer: startScript('rxdb') }

const table = {
  ledgerline: { title: 'Ledgerline', role: 'ours', folder: folder('ledgerline'), startServer },
  pglite: { title: 'Ledgerline, PGlite', role: 'ours', folder: folder('ledgerline/pglite'), startServer, once: all },
  replicache: { ...replicache, title: 'Replicache', role: 'peer' },
  'replicache-state': { ...replicache, title: 'Replicache, state only', role: 'aside', variant: 'state' },
  'rxdb-fold': { ...rxdb, title: 'RxDB, fold', role: 'peer', variant: 'fold', once: ['w1'] },
  rxdb: { ...rxdb, title: 'RxDB, stored rows', role: 'peer', once: all },
  livestore: {
    title: 'LiveStore',
    role: 'peer',
    folder: folder('peers/livestore'),
    startServer: startLiveStore,
    once: all,
    slow: ['w4'],
  },
} satisfies Record<string, Contender>

export type ContenderName = keyof typeof table
export const contenders: Record<ContenderName, Contender> = table
