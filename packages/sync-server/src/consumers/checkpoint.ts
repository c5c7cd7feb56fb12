import { LedgerlineError, quote } from '@ledgerline/shared'
import { numberKey, type RowChange, type ServerStorage } from '../storage/contract.ts'
import { type Job, maxPartitions } from './consumer.ts'

/** How far a partition has come. Stored as JSON, so a field here is part of the disk format. */
export interface Progress {
  /** How many partitions the consumer had. Events fall into other ones when that changes. */
  readonly partitions: number
  /** Every event up to here is handled or parked. */
  readonly sequence: number
  /** Attempts at the next event that did not succeed. */
  readonly attempts: number
  /** Those of them in which the process stopped while other handlers may have been running. */
  readonly interruptions?: number
  /** The next event is to be tried while no other handler runs. */
  readonly alone?: true
  readonly error?: string
  readonly notBeforeMs?: number
  readonly parked: number
  /** Set while parked events are tried again: the sequence that has been reached among them. */
  readonly retriedThrough?: number
  /** As `alone`, for the next parked event. */
  readonly retryAlone?: true
  readonly lease?: {
    readonly owner: string
    readonly untilMs: number
    /** The sequence of the event that the handler has, or is about to be given. */
    readonly inHand?: number
  }
}

/** An event that a consumer has given up on. */
export interface ParkedEvent {
  readonly sequence: number
  readonly eventId: string
  readonly attempts: number
  /** Of the last attempt. */
  readonly error: string
}

const progressShelf = ({ consumer }: Job): string => `consumer\n${consumer.name}`
export const parkedShelf = ({ consumer, partition }: Job): string => `parked\n${consumer.name}\n${partition}`

/** A partition's row. Each save is conditional on the last, so only one process can move it on. */
export class Checkpoint {
  readonly job: Job
  progress: Progress
  readonly #storage: ServerStorage
  #text: string | null

  constructor(storage: ServerStorage, job: Job, text: string | null) {
    this.job = job
    this.#storage = storage
    this.#text = text
    this.progress = text
      ? JSON.parse(text)
      : { partitions: job.consumer.partitions, sequence: 0, attempts: 0, parked: 0 }
  }

  /** Every partition that has a row, under any number of partitions. */
  static async loadStored(storage: ServerStorage, job: Job): Promise<Checkpoint[]> {
    const rows = await storage.readRows(job.space, progressShelf(job), { limit: maxPartitions })
    return rows.map(({ key, value }) => new Checkpoint(storage, { ...job, partition: Number(key) }, value))
  }

  static async load(storage: ServerStorage, job: Job): Promise<Checkpoint> {
    const stored = await Checkpoint.loadStored(storage, job)
    const { name, partitions } = job.consumer
    const other = stored.find(({ progress }) => progress.partitions !== partitions)?.progress.partitions
    if (other)
      throw new LedgerlineError(
        'invalid-options',
        `The consumer ${quote(name)} ran with ${other} partitions here. Reset it to use ${partitions}.`,
      )
    return stored.find((one) => one.job.partition === job.partition) ?? new Checkpoint(storage, job, null)
  }

  /** Gives false, and changes nothing, if someone else has saved since. */
  async save(changes: Partial<Progress>, along: Omit<RowChange, 'guard'> = {}): Promise<boolean> {
    const progress = { ...this.progress, ...changes }
    const value = JSON.stringify(progress)
    const guard = { shelf: progressShelf(this.job), key: numberKey(this.job.partition), expected: this.#text, value }
    if (!(await this.#storage.writeRows(this.job.space, { ...along, guard }))) return false
    this.progress = progress
    this.#text = value
    return true
  }
}
