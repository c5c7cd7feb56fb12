import { isCount, type LedgerEvent, LedgerlineError, quote } from '@ledgerline/shared'
import { toOutcome } from '../ledger/appends.ts'
import { Intake } from '../ledger/intake.ts'
import type { Changes, Replica } from '../ledger/replica.ts'
import type { Saved, WriteRequest } from '../ledger/write-group.ts'
import type { Outcome, Status } from '../results.ts'
import { lostLog } from '../storage/records.ts'
import { PushPolicy } from '../sync/push-policy.ts'
import { SyncLoop } from '../sync/sync-loop.ts'
import type { Transport } from '../sync/transport.ts'
import { LocalWrites } from './local-writes.ts'
import { SerialQueue } from './serial-queue.ts'
import { statusOf } from './status.ts'
import { createWatcher, type Reading, type Topic, type Watcher } from './watchers.ts'

/** What one step changed, for every watcher that it concerns, by the watcher's ID. */
export type Notice = readonly (readonly [number, Reading])[]

const maxLostEventsPerRead = 10_000

/** One open store. Its arguments and results are plain data, so that it can run behind a worker's port. */
export class Engine {
  readonly #replica: Replica
  readonly #notify: (notice: Notice) => void
  readonly #queue = new SerialQueue()
  readonly #writes: LocalWrites
  readonly #policy: PushPolicy | undefined
  readonly #loop: SyncLoop | undefined
  readonly #watchers = new Map<number, Watcher>()
  /** Those who wait for an append's outcome, by its key. */
  readonly #awaited = new Map<string, ((outcome: Outcome) => void)[]>()
  readonly #awaitingSync: (() => void)[] = []

  constructor(
    replica: Replica,
    sync: { transport: Transport; paused: boolean } | undefined,
    notify: (notice: Notice) => void,
  ) {
    this.#replica = replica
    this.#notify = notify
    this.#writes = new LocalWrites(replica, this.#queue)
    replica.onChange = (changes) => this.#onChange(changes)
    if (!sync) return
    this.#policy = new PushPolicy(replica.outbox, replica.settings, () => this.#loop?.wake())
    const parts = {
      replica,
      intake: new Intake(replica),
      queue: this.#queue,
      transport: sync.transport,
      policy: this.#policy,
    }
    this.#loop = new SyncLoop(parts, sync.paused, () => this.#publish())
  }

  #status = (): Status => statusOf(this.#replica, this.#policy?.held, this.#loop?.status)

  #publish(changes?: Changes): void {
    const notice: [number, Reading][] = []
    for (const [id, watcher] of this.#watchers) {
      const reading = watcher.update(changes)
      if (reading) notice.push([id, reading])
    }
    if (notice.length > 0) this.#notify(notice)
    if (this.#awaitingSync.length > 0 && this.#status().synced)
      for (const resolve of this.#awaitingSync.splice(0)) resolve()
  }

  #onChange(changes: Changes): void {
    for (const { append } of changes.settled) this.#policy?.forget(append.appendKey)
    // Watchers first, so that whoever awaits an outcome finds the view already showing it.
    this.#publish(changes)
    for (const record of changes.settled) {
      for (const resolve of this.#awaited.get(record.append.appendKey) ?? []) resolve(toOutcome(record))
      this.#awaited.delete(record.append.appendKey)
    }
  }

  #syncing(): SyncLoop {
    if (!this.#loop) throw new LedgerlineError('no-sync', 'This store was opened without "sync", so it has no server.')
    return this.#loop
  }

  async write(request: WriteRequest): Promise<Saved | undefined> {
    const saved = await this.#writes.write(request)
    this.#loop?.wake()
    return saved
  }

  async #outcome(appendKey: string): Promise<Outcome | 'pending' | undefined> {
    if (typeof appendKey !== 'string') throw new LedgerlineError('invalid-name', 'The append key must be a string.')
    const record = (await this.#replica.findOwn([appendKey])).get(appendKey)
    return record && ('status' in record ? toOutcome(record) : 'pending')
  }

  outcome(appendKey: string): Promise<Outcome | 'pending' | undefined> {
    return this.#queue.run(() => this.#outcome(appendKey))
  }

  settled(appendKey: string): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const check = async (): Promise<void> => {
        const outcome = await this.#outcome(appendKey)
        if (!outcome) throw new LedgerlineError('invalid-name', `The receipt for ${quote(appendKey)} has expired.`)
        if (outcome !== 'pending') resolve(outcome)
        else this.#awaited.set(appendKey, [...(this.#awaited.get(appendKey) ?? []), resolve])
      }
      this.#queue.run(check).catch(reject)
    })
  }

  read(topic: Topic): Promise<unknown> {
    return this.#queue.run(async () => (await createWatcher(this.#replica, topic, this.#status)).first)
  }

  watch(id: number, topic: Topic): Promise<void> {
    return this.#queue.run(async () => {
      const watcher = await createWatcher(this.#replica, topic, this.#status)
      this.#watchers.set(id, watcher)
      this.#notify([[id, { value: watcher.first }]])
      // The status may have moved while the watcher was being made.
      this.#publish()
    })
  }

  unwatch(id: number): Promise<unknown> {
    return this.#queue.run(() => this.#watchers.delete(id))
  }

  lostEvents(offset: number): Promise<LedgerEvent[]> {
    return this.#queue.run(async () => {
      if (!isCount(offset)) throw new LedgerlineError('invalid-options', 'offset must be a whole number, 0 or more.')
      const until = Math.min(this.#replica.meta.lostEvents, offset + maxLostEventsPerRead)
      let events: LedgerEvent[] = []
      for await (const batch of this.#replica.readLog(lostLog, offset, until)) events = events.concat(batch)
      return events
    })
  }

  async sync(): Promise<void> {
    const loop = this.#syncing()
    // Behind the writes that were called before it.
    await this.#queue.run(() => loop.refresh())
    await new Promise<void>((resolve) => {
      this.#awaitingSync.push(resolve)
      this.#publish()
    })
  }

  async setPaused(paused: boolean): Promise<void> {
    this.#syncing().setPaused(paused)
  }

  /** The network or the page is back: look now rather than after the back-off. */
  async nudge(): Promise<void> {
    this.#loop?.refresh()
  }

  /** Finishes the calls made so far, and lets go of the storage. */
  async close(): Promise<void> {
    this.#loop?.close()
    await this.#loop?.stopped
    await this.#queue.run(() => this.#replica.storage.close())
  }
}
