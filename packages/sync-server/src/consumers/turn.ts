import { hashOf, type LedgerEvent, messageOf } from '@ledgerline/shared'
import { findOne, readStoredPage, toEvent } from '../log/history.ts'
import type { Settings } from '../log/settings.ts'
import { numberKey, type RowChange, type Statement } from '../storage/contract.ts'
import { callHandler } from './call-handler.ts'
import { Checkpoint, type ParkedEvent, type Progress, parkedShelf } from './checkpoint.ts'
import { type Job, servesSpace } from './consumer.ts'
import { DeliveryIds } from './delivery-ids.ts'
import { afterFailure, type Failure, processStopped, untried } from './failures.ts'
import { runningTurnsOf } from './running-turns.ts'

/** A turn takes no further event after this long, so that other partitions get theirs. */
const maxTurnMs = 5000
/** A lease outlasts the handler's time-out by this, for saving and for clocks that differ. */
const leaseMarginMs = 10_000
const leaseRecheckMs = 1000
const failedTurnDelayMs = 5000
const maxErrorChars = 500
const parkedPerTurn = 100

export interface TurnContext {
  readonly closing: AbortSignal
  /** For storage that answers before it has written: resolves once all that was saved is on disk. */
  readonly flush?: () => Promise<void> | undefined
}

/** A failure that is the event's, as text. Or whether the checkpoint was saved. */
type Attempt = { readonly error: string } | { readonly saved: boolean }

interface Work<Item> {
  readonly items: readonly Item[]
  /** Gives false to end the turn. */
  step(item: Item): Promise<boolean>
  /** Saved if every item has had its step. */
  readonly done: Partial<Progress>
  /** Only the first item has its step, while no other handler runs. */
  readonly alone: boolean
  /** One of the items may kill the process, so the disk must say exactly which is in hand. */
  readonly isRisky: boolean
}

/** `waiting`: another partition's event is being tried alone. */
type WorkEnd = 'finished' | 'stopped' | 'waiting'

/** One stretch of work on a partition, under its lease. */
class Turn {
  readonly #settings: Settings
  readonly #checkpoint: Checkpoint
  readonly #context: TurnContext
  readonly #owner: string
  readonly #ids: DeliveryIds
  /** The sequence of the event whose handler runs after the next save. */
  #upcoming: number | undefined

  constructor(settings: Settings, checkpoint: Checkpoint, context: TurnContext) {
    this.#settings = settings
    this.#checkpoint = checkpoint
    this.#context = context
    this.#owner = settings.runtime.uuid()
    this.#ids = new DeliveryIds(settings.storage, checkpoint.job.space)
  }

  /** Each save renews the lease, and names the next event in it. So an attempt is on record before it runs. */
  #save(changes: Partial<Progress>, along?: Omit<RowChange, 'guard'>): Promise<boolean> {
    const untilMs = this.#settings.runtime.now() + this.#checkpoint.job.consumer.timeoutMs + leaseMarginMs
    const lease = { owner: this.#owner, untilMs, inHand: this.#upcoming }
    return this.#checkpoint.save({ lease, ...changes }, along)
  }

  /** A turn gives its lease back, so one that is still there was left by a process that stopped. */
  #diedWith({ sequence }: { readonly sequence: number }): boolean {
    return this.#checkpoint.progress.lease?.inHand === sequence
  }

  async #work<Item extends { readonly sequence: number }>(work: Work<Item>): Promise<WorkEnd> {
    const { job } = this.#checkpoint
    const { alone } = work
    if (work.items.length === 0) return (await this.#release(work.done)) ? 'finished' : 'stopped'
    const turns = runningTurnsOf(this.#settings)
    const request = { space: job.space, alone, maxMs: maxTurnMs + job.consumer.timeoutMs + leaseMarginMs }
    if (!(await turns.enter(request))) return 'waiting'
    try {
      const finished = (await this.#stepThrough(alone ? { ...work, items: work.items.slice(0, 1) } : work)) && !alone
      return (await this.#release(finished ? work.done : {})) && finished ? 'finished' : 'stopped'
    } catch (thrown) {
      await this.#release({}).catch(() => {})
      throw thrown
    } finally {
      turns.leave(request)
    }
  }

  async #stepThrough<Item extends { readonly sequence: number }>({
    items,
    step,
    isRisky,
  }: Work<Item>): Promise<boolean> {
    const { runtime } = this.#settings
    const { closing, flush } = this.#context
    this.#upcoming = items[0]?.sequence
    if (!(await this.#save({}))) return false
    const endMs = runtime.now() + maxTurnMs
    for (const [index, item] of items.entries()) {
      if (closing.aborted || runtime.now() > endMs) return false
      if (index === 0 || isRisky) await flush?.()
      this.#upcoming = items[index + 1]?.sequence
      if (!(await step(item))) return false
    }
    return true
  }

  /** Gives false if an operator or another process has changed the row, and `changes` are not saved. */
  async #release(changes: Partial<Progress>): Promise<boolean> {
    if (await this.#checkpoint.save({ ...changes, lease: undefined })) return true
    const current = await Checkpoint.load(this.#settings.storage, this.#checkpoint.job)
    if (current.progress.lease?.owner === this.#owner) await current.save({ lease: undefined })
    return false
  }

  #logFailure(sequence: number, attempt: number, cause: string): void {
    const { space, consumer } = this.#checkpoint.job
    this.#settings.log('warn', 'consumer failed', { consumer: consumer.name, space, sequence, attempt, cause })
  }

  async #attempt(
    stored: LedgerEvent,
    attempt: number,
    onSuccess: Partial<Progress>,
    rows?: RowChange['rows'],
  ): Promise<Attempt> {
    const { closing } = this.#context
    const deliveryId = await this.#ids.of(stored)
    let statements: Statement[] | undefined
    try {
      statements = await callHandler(this.#settings, this.#checkpoint.job, { stored, deliveryId, attempt }, closing)
      return { saved: await this.#save(onSuccess, { rows, statements }) }
    } catch (thrown) {
      // With no SQL of the app's in it, a save that fails is the storage's fault.
      if (statements?.length === 0) throw thrown
      // Being cut short by a shutdown is not the event's fault.
      if (closing.aborted) return { saved: false }
      const error = messageOf(thrown).slice(0, maxErrorChars)
      this.#logFailure(stored.sequence, attempt, error)
      return { error }
    }
  }

  #parkedRow(sequence: number, parked: ParkedEvent | null): RowChange['rows'] {
    return [
      { shelf: parkedShelf(this.#checkpoint.job), key: numberKey(sequence), value: parked && JSON.stringify(parked) },
    ]
  }

  /** Parks the next event, or sets the time of its next attempt. Gives true if those behind it may go on. */
  async #fail({ sequence, eventId }: LedgerEvent, failure: Failure): Promise<boolean> {
    const { runtime, log } = this.#settings
    const { job, progress } = this.#checkpoint
    const { error } = failure
    const { changes, delayMs, park } = afterFailure(progress, job.consumer, failure)
    if (!park) {
      const notBeforeMs = runtime.now() + delayMs * (1 - runtime.random() / 2)
      await this.#save({ ...changes, sequence: sequence - 1, notBeforeMs, lease: undefined })
      return false
    }
    log('error', 'event parked', { consumer: job.consumer.name, space: job.space, sequence, cause: error })
    const rows = this.#parkedRow(sequence, { sequence, eventId, attempts: progress.attempts + 1, error })
    return this.#save({ ...untried, sequence, parked: progress.parked + 1 }, { rows })
  }

  async #deliver(event: LedgerEvent): Promise<boolean> {
    const { attempts } = this.#checkpoint.progress
    const result = await this.#attempt(event, attempts + 1, { ...untried, sequence: event.sequence })
    return 'saved' in result ? result.saved : this.#fail(event, { kind: 'failed', ...result })
  }

  /** Gives `finished` if it has reached the head. */
  async deliverNew(): Promise<WorkEnd> {
    const { job, progress } = this.#checkpoint
    const { query, partitions } = job.consumer
    const page = await readStoredPage(this.#settings, job.space, { ...query, from: progress.sequence + 1 })
    const sequence = page.resume - 1
    if (sequence === progress.sequence) return 'finished'
    const items = page.events.filter(({ entityKey }) => hashOf(entityKey) % partitions === job.partition)
    const [first] = items
    if (first && this.#diedWith(first)) {
      this.#logFailure(first.sequence, progress.attempts + 1, processStopped)
      if (await this.#fail(first, { kind: 'died', error: processStopped })) await this.#release({})
      return 'stopped'
    }
    const [alone, isRisky] = [progress.alone === true, progress.interruptions !== undefined]
    const end = await this.#work({ items, step: (event) => this.#deliver(event), done: { sequence }, alone, isRisky })
    return end === 'finished' && page.next !== null ? 'stopped' : end
  }

  /** Leaves a parked event parked, after one more attempt. */
  #keepParked(parked: ParkedEvent, error: string): Promise<boolean> {
    const rows = this.#parkedRow(parked.sequence, { ...parked, attempts: parked.attempts + 1, error })
    return this.#save({ retriedThrough: parked.sequence, retryAlone: undefined }, { rows })
  }

  async #retry(parked: ParkedEvent): Promise<boolean> {
    const { sequence } = parked
    const { job, progress } = this.#checkpoint
    const row = await findOne(this.#settings.storage, job.space, { min: sequence })
    if (!row) throw new Error(`the parked event ${sequence} is not in the log`)
    const onSuccess = { retriedThrough: sequence, retryAlone: undefined, parked: progress.parked - 1 }
    const result = await this.#attempt(toEvent(row), parked.attempts + 1, onSuccess, this.#parkedRow(sequence, null))
    return 'saved' in result ? result.saved : this.#keepParked(parked, result.error)
  }

  /** Each parked event gets one more attempt. If the process dies beside other handlers, it is repeated alone. */
  async retryParked(after: number): Promise<WorkEnd> {
    const { job, progress } = this.#checkpoint
    const range = { min: numberKey(after + 1), limit: parkedPerTurn }
    const rows = await this.#settings.storage.readRows(job.space, parkedShelf(job), range)
    const items = rows.map(({ value }): ParkedEvent => JSON.parse(value))
    const [first] = items
    if (first && this.#diedWith(first)) {
      this.#logFailure(first.sequence, first.attempts + 1, processStopped)
      if (progress.retryAlone) await this.#keepParked(first, processStopped)
      await this.#release(progress.retryAlone ? {} : { retryAlone: true })
      return 'stopped'
    }
    const done = items.length < parkedPerTurn ? { retriedThrough: undefined } : {}
    const alone = progress.retryAlone === true
    const end = await this.#work({ items, step: (parked) => this.#retry(parked), done, alone, isRisky: true })
    // New events may be waiting.
    return end === 'finished' ? 'stopped' : end
  }
}

const delayAfter = { finished: undefined, stopped: 0, waiting: leaseRecheckMs }

/** Works on a partition for a bounded time. Gives how long to wait before its next turn; nothing if it is at the head. */
export async function takeTurn(settings: Settings, job: Job, context: TurnContext): Promise<number | undefined> {
  try {
    if (!(await servesSpace(settings.runtime, job, job.consumer.timeoutMs))) return undefined
    const checkpoint = await Checkpoint.load(settings.storage, job)
    const { lease, notBeforeMs = 0, retriedThrough } = checkpoint.progress
    const nowMs = settings.runtime.now()
    if (lease && lease.untilMs > nowMs) return leaseRecheckMs
    const turn = new Turn(settings, checkpoint, context)
    if (retriedThrough !== undefined) return delayAfter[await turn.retryParked(retriedThrough)]
    return notBeforeMs > nowMs ? notBeforeMs - nowMs : delayAfter[await turn.deliverNew()]
  } catch (thrown) {
    settings.log('error', 'consumer stopped', {
      consumer: job.consumer.name,
      space: job.space,
      cause: messageOf(thrown),
    })
    // A changed number of partitions waits for its reset, which wakes it.
    return (thrown as { code?: string }).code === 'invalid-options' ? undefined : failedTurnDelayMs
  }
}
