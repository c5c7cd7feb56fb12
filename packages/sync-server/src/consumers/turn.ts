import { hashOf, type LedgerEvent, messageOf, presentEvents } from '@ledgerline/shared'
import { findOne, readStoredPage, toEvent } from '../log/history.ts'
import type { Settings } from '../log/settings.ts'
import { within } from '../operation/deadline.ts'
import { numberKey, type RowChange, type Statement } from '../storage/contract.ts'
import { Checkpoint, type ParkedEvent, type Progress, parkedShelf } from './checkpoint.ts'
import type { Delivery, Job } from './consumer.ts'

/** A turn takes no further event after this long, so that other partitions get theirs. */
const maxTurnMs = 5000
/** A lease outlasts the handler's time-out by this, for saving and for clocks that differ. */
const leaseMarginMs = 10_000
const leaseRecheckMs = 1000
const maxRetryDelayMs = 10 * 60_000
const failedTurnDelayMs = 5000
/** Past this, a partition stops at a failing event and keeps trying it. */
const maxParkedPerPartition = 10_000
const maxErrorChars = 500
const parkedPerTurn = 100

/** A failure that is the event's, as text. Or whether the checkpoint was saved. */
type Attempt = { readonly error: string } | { readonly saved: boolean }

/** One stretch of work on a partition, under its lease. */
class Turn {
  readonly #settings: Settings
  readonly #checkpoint: Checkpoint
  readonly #closing: AbortSignal
  readonly #owner: string

  constructor(settings: Settings, checkpoint: Checkpoint, closing: AbortSignal) {
    this.#settings = settings
    this.#checkpoint = checkpoint
    this.#closing = closing
    this.#owner = settings.runtime.uuid()
  }

  /** Each save renews the lease. */
  #save(changes: Partial<Progress>, along?: Omit<RowChange, 'guard'>): Promise<boolean> {
    const untilMs = this.#settings.runtime.now() + this.#checkpoint.job.consumer.timeoutMs + leaseMarginMs
    return this.#checkpoint.save({ ...changes, lease: { owner: this.#owner, untilMs } }, along)
  }

  /** Runs `step` on each item, and then saves `done`. A step that gives false ends the turn. */
  async #underLease<Item>(
    items: readonly Item[],
    step: (item: Item) => Promise<boolean>,
    done: Partial<Progress>,
  ): Promise<boolean> {
    const { storage, runtime } = this.#settings
    if (items.length > 0 && !(await this.#save({}))) return false
    const endMs = runtime.now() + maxTurnMs
    let finished = true
    for (const item of items) {
      finished = !this.#closing.aborted && runtime.now() <= endMs && (await step(item))
      if (!finished) break
    }
    if (await this.#checkpoint.save({ ...(finished && done), lease: undefined })) return finished
    // An operator has changed the row under the lease.
    const current = await Checkpoint.load(storage, this.#checkpoint.job)
    if (current.progress.lease?.owner === this.#owner) await current.save({ lease: undefined })
    return false
  }

  async #handle(stored: LedgerEvent, attempt: number): Promise<Statement[]> {
    const { rules, runtime } = this.#settings
    const { space, consumer } = this.#checkpoint.job
    const statements: Statement[] = []
    const controller = new AbortController()
    const abort = (): void => controller.abort()
    const handleParts = async (): Promise<void> => {
      const asJson = presentEvents(rules, [stored], consumer.query, 'json') as Delivery['json'][]
      for (const [index, event] of presentEvents(rules, [stored], consumer.query, 'decoded').entries()) {
        const sql: Delivery['sql'] = (text, ...params) => void statements.push({ text, params })
        const key = `${consumer.name}:${event.eventId}${event.part === undefined ? '' : `-${event.part}`}`
        await consumer.handle(event, {
          key,
          space,
          attempt,
          signal: controller.signal,
          json: asJson[index] as Delivery['json'],
          sql,
        })
      }
    }
    this.#closing.addEventListener('abort', abort)
    try {
      await within(runtime, consumer.timeoutMs, handleParts, `It took longer than ${consumer.timeoutMs} ms.`)
      return statements
    } finally {
      this.#closing.removeEventListener('abort', abort)
      abort()
    }
  }

  async #attempt(
    event: LedgerEvent,
    attempt: number,
    onSuccess: Partial<Progress>,
    rows?: RowChange['rows'],
  ): Promise<Attempt> {
    const { space, consumer } = this.#checkpoint.job
    let statements: Statement[] | undefined
    try {
      statements = await this.#handle(event, attempt)
      return { saved: await this.#save(onSuccess, { rows, statements }) }
    } catch (thrown) {
      // With no SQL of the app's in it, a save that fails is the storage's fault.
      if (statements?.length === 0) {
        await this.#checkpoint.save({ lease: undefined }).catch(() => {})
        throw thrown
      }
      // Being cut short by a shutdown is not the event's fault.
      if (this.#closing.aborted) return { saved: false }
      const error = messageOf(thrown).slice(0, maxErrorChars)
      this.#settings.log('warn', 'consumer failed', {
        consumer: consumer.name,
        space,
        sequence: event.sequence,
        attempt,
        cause: error,
      })
      return { error }
    }
  }

  #parkedRow(sequence: number, parked: ParkedEvent | null): RowChange['rows'] {
    return [
      { shelf: parkedShelf(this.#checkpoint.job), key: numberKey(sequence), value: parked && JSON.stringify(parked) },
    ]
  }

  async #deliver(event: LedgerEvent): Promise<boolean> {
    const { runtime, log } = this.#settings
    const { job, progress } = this.#checkpoint
    const { sequence, eventId } = event
    const attempts = progress.attempts + 1
    const past = { sequence, attempts: 0, error: undefined, notBeforeMs: undefined }
    const result = await this.#attempt(event, attempts, past)
    if ('saved' in result) return result.saved
    const { error } = result
    if (attempts >= job.consumer.maxAttempts && progress.parked < maxParkedPerPartition) {
      log('error', 'event parked', { consumer: job.consumer.name, space: job.space, sequence, cause: error })
      return this.#save(
        { ...past, parked: progress.parked + 1 },
        { rows: this.#parkedRow(sequence, { sequence, eventId, attempts, error }) },
      )
    }
    const delayMs =
      Math.min(job.consumer.retryDelayMs * 2 ** (attempts - 1), maxRetryDelayMs) * (1 - runtime.random() / 2)
    await this.#save({ sequence: sequence - 1, attempts, error, notBeforeMs: runtime.now() + delayMs })
    return false
  }

  /** Gives true if it has reached the head. */
  async deliverNew(): Promise<boolean> {
    const { job, progress } = this.#checkpoint
    const { query, partitions } = job.consumer
    const page = await readStoredPage(this.#settings, job.space, { ...query, from: progress.sequence + 1 })
    const sequence = page.resume - 1
    if (sequence === progress.sequence) return true
    const own = page.events.filter(({ entityKey }) => hashOf(entityKey) % partitions === job.partition)
    return (await this.#underLease(own, (event) => this.#deliver(event), { sequence })) && page.next === null
  }

  /** Each parked event gets one more attempt. */
  async retryParked(after: number): Promise<void> {
    const { storage } = this.#settings
    const { job } = this.#checkpoint
    const rows = await storage.readRows(job.space, parkedShelf(job), {
      min: numberKey(after + 1),
      limit: parkedPerTurn,
    })
    const retry = async ({ value }: { value: string }): Promise<boolean> => {
      const parked: ParkedEvent = JSON.parse(value)
      const { sequence } = parked
      const attempts = parked.attempts + 1
      const row = await findOne(storage, job.space, { min: sequence })
      if (!row) throw new Error(`the parked event ${sequence} is not in the log`)
      const onSuccess = { retriedThrough: sequence, parked: this.#checkpoint.progress.parked - 1 }
      const result = await this.#attempt(toEvent(row), attempts, onSuccess, this.#parkedRow(sequence, null))
      if ('saved' in result) return result.saved
      return this.#save(
        { retriedThrough: sequence },
        { rows: this.#parkedRow(sequence, { ...parked, attempts, ...result }) },
      )
    }
    await this.#underLease(rows, retry, rows.length < parkedPerTurn ? { retriedThrough: undefined } : {})
  }
}

/** Works on a partition for a bounded time. Gives how long to wait before its next turn; nothing if it is at the head. */
export async function takeTurn(settings: Settings, job: Job, closing: AbortSignal): Promise<number | undefined> {
  try {
    if (!job.consumer.spaces(job.space)) return undefined
    const checkpoint = await Checkpoint.load(settings.storage, job)
    const { lease, notBeforeMs = 0, retriedThrough } = checkpoint.progress
    const nowMs = settings.runtime.now()
    if (lease && lease.untilMs > nowMs) return leaseRecheckMs
    const turn = new Turn(settings, checkpoint, closing)
    if (retriedThrough !== undefined) await turn.retryParked(retriedThrough)
    else if (notBeforeMs > nowMs) return notBeforeMs - nowMs
    else if (await turn.deliverNew()) return undefined
    return 0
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
