import { LedgerlineError, quote } from '@ledgerline/shared'
import type { Settings } from '../log/settings.ts'
import { readHead, type ServerStorage } from '../storage/contract.ts'
import { Checkpoint, type ParkedEvent, parkedShelf } from './checkpoint.ts'
import { type Job, partitionsOf } from './consumer.ts'
import { untried } from './failures.ts'

export interface ConsumerStatus {
  /** The newest sequence of the space. */
  readonly head: number
  readonly partitions: readonly {
    /** Every event up to here is handled or parked. */
    readonly sequence: number
    /** Attempts at the next event that failed, or in which the process stopped, and the last one's message. */
    readonly attempts: number
    readonly error?: string
    readonly parked: number
  }[]
}

/** One consumer in one space, for its operator. */
export interface ConsumerControl {
  status(): Promise<ConsumerStatus>
  /** The oldest thousand. */
  parked(): Promise<ParkedEvent[]>
  /** Gives each parked event one more attempt, in the background. */
  retryParked(): Promise<void>
  /** Forgets the parked events, and goes on from this sequence. The default is 1. */
  reset(from?: number): Promise<void>
}

export type ControlCall = { readonly kind: 'consumer'; readonly name: string } & (
  | { readonly action: 'status' | 'parked' | 'retryParked' }
  | { readonly action: 'reset'; readonly from: number }
)

const maxParkedShown = 1000
/** The partition's worker saves the same row with each event. */
const maxSaveAttempts = 100

/** A lease is left in place: its holder finds its next save refused, and lets go. */
async function change(
  storage: ServerStorage,
  job: Job,
  save: (checkpoint: Checkpoint) => Promise<boolean>,
): Promise<void> {
  for (let attempt = 0; attempt < maxSaveAttempts; attempt++) {
    const stored = (await Checkpoint.loadStored(storage, job)).find((one) => one.job.partition === job.partition)
    if (await save(stored ?? new Checkpoint(storage, job, null))) return
  }
  throw new LedgerlineError('busy', 'The consumer kept moving on. Try again.')
}

async function reset(storage: ServerStorage, jobs: readonly Job[], from: number): Promise<void> {
  const [first] = jobs as [Job]
  const sequence = Math.min(from - 1, (await readHead(storage, first.space)).sequence)
  const fresh = {
    ...untried,
    partitions: jobs.length,
    sequence,
    parked: 0,
    retriedThrough: undefined,
    retryAlone: undefined,
  }
  // Stored rows go last: while one has the old number of partitions, no partition that lacks a row can start from 0.
  const stored = (await Checkpoint.loadStored(storage, first)).map(({ job }) => job)
  const missing = jobs.filter((job) => !stored.some(({ partition }) => partition === job.partition))
  for (const job of [...missing, ...stored])
    await change(storage, job, (checkpoint) => checkpoint.save(fresh, { clear: [parkedShelf(job)] }))
}

export async function controlConsumer(
  { storage, consumers }: Settings,
  space: string,
  call: ControlCall,
): Promise<unknown> {
  const consumer = consumers.get(call.name)
  if (!consumer)
    throw new LedgerlineError('invalid-options', `The server has no consumer named ${quote(String(call.name))}.`)
  const jobs = partitionsOf(space, consumer)
  if (call.action === 'status') {
    const checkpoints = await Promise.all(jobs.map((job) => Checkpoint.load(storage, job)))
    const partitions = checkpoints.map(({ progress: { sequence, attempts, error, parked } }) => ({
      sequence,
      attempts,
      error,
      parked,
    }))
    return { head: (await readHead(storage, space)).sequence, partitions }
  }
  if (call.action === 'parked') {
    const rows = await Promise.all(
      jobs.map((job) => storage.readRows(space, parkedShelf(job), { limit: maxParkedShown })),
    )
    const parked = rows.flat().map(({ value }): ParkedEvent => JSON.parse(value))
    return parked.sort((left, right) => left.sequence - right.sequence).slice(0, maxParkedShown)
  }
  if (call.action === 'reset') await reset(storage, jobs, call.from)
  else
    for (const job of jobs)
      await change(
        storage,
        job,
        async (checkpoint) => checkpoint.progress.parked === 0 || checkpoint.save({ retriedThrough: 0 }),
      )
  return null
}
