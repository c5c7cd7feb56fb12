import { isCount, type LedgerEvent, LedgerlineError, quote } from '@ledgerline/shared'
import { toOutcome } from '../ledger/appends.ts'
import { checkStates } from '../ledger/check-states.ts'
import { Intake } from '../ledger/intake.ts'
import { checkInbox } from '../ledger/overturned.ts'
import type { Changes, Replica } from '../ledger/replica.ts'
import { exportUnsynced, importUnsynced } from '../ledger/unsynced.ts'
import type { Saved } from '../ledger/write-group.ts'
import type { Imported, Outcome, PendingAppend, Status } from '../results.ts'
import { lostLog } from '../storage/records.ts'
import { PushPolicy } from '../sync/push-policy.ts'
import { SyncLoop } from '../sync/sync-loop.ts'
import type { Transport } from '../sync/transport.ts'
import { destroyed, storeClosed } from './endings.ts'
import { type FeatureTopic, featureNamed, type RunningFeature, startFeatures } from './features.ts'
import { type LocalRequest, LocalWrites } from './local-writes.ts'
import { SerialQueue } from './serial-queue.ts'
import { type SqlHost, type SqlTopic, sqlOf } from './sql.ts'
import { listPending, statusOf } from './status.ts'
import { createWatcher, type Reading, type Topic, type Watcher } from './watchers.ts'

/** What one step changed, for every watcher that it concerns, by the watcher's ID. */
export type Notice = readonly (readonly [number, Reading])[]

export type AnyTopic = Topic | SqlTopic | FeatureTopic

const maxLostEventsPerRead = 10_000

/** One open store. Its arguments and results are plain data, so that it can run behind a worker's port. */
export class Engine {
  readonly #replica: Replica
  readonly #notify: (notice: Notice) => void
  readonly #queue = new SerialQueue()
  readonly #writes: LocalWrites
  readonly #features: ReadonlyMap<string, RunningFeature>
  readonly #policy: PushPolicy | undefined
  readonly #loop: SyncLoop | undefined
  readonly #watchers = new Map<number, Pick<Watcher, 'update'>>()
  /** Those who wait for an append's outcome, by its key. */
  readonly #awaited = new Map<string, ((outcome: Outcome) => void)[]>()
  readonly #awaitingSync: (() => void)[] = []
  /** Features are taking in a change that watchers have not heard of. */
  #isChanging = false

  constructor(
    replica: Replica,
    sync: { transport: Transport; paused: boolean } | undefined,
    notify: (notice: Notice) => void,
    features: unknown = [],
  ) {
    this.#replica = replica
    this.#notify = notify
    this.#writes = new LocalWrites(replica, this.#queue, () => this.#loop?.status.connection ?? 'local')
    const engineParts = { replica, queue: this.#queue, publish: () => this.#publish() }
    this.#features = startFeatures(features, engineParts)
    replica.settings.onFold = this.#fromFeatures('onFold')
    replica.onChange = (changes) => this.#onChange(changes)
    // If it fails, the next open tries again.
    this.#queue.run(() => checkInbox(replica)).catch(() => {})
    void checkStates(engineParts, () => this.#loop?.wake())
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

  /** From the first feature that has one. */
  #fromFeatures<Name extends 'onFold' | 'failure'>(name: Name): RunningFeature[Name] | undefined {
    return [...this.#features.values()].find((feature) => feature[name])?.[name]
  }

  #status = (): Status => statusOf(this.#replica, this.#policy, this.#loop?.status, this.#fromFeatures('failure'))

  #publish(changes?: Changes): void {
    if (this.#isChanging) return
    const notice: [number, Reading][] = []
    for (const [id, watcher] of this.#watchers) {
      const reading = watcher.update(changes)
      if (reading) notice.push([id, reading])
    }
    if (notice.length > 0) this.#notify(notice)
    if (this.#awaitingSync.length > 0 && this.#status().synced)
      for (const resolve of this.#awaitingSync.splice(0)) resolve()
  }

  async #onChange(changes: Changes): Promise<void> {
    for (const { append } of changes.settled) this.#policy?.forget(append.appendKey)
    this.#isChanging = true
    for (const feature of this.#features.values()) await feature.onChange?.(changes)
    this.#isChanging = false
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

  async write(request: LocalRequest): Promise<Saved | undefined> {
    const saved = await this.#writes.write(request)
    // Whatever held the append up need not hold its cancellation.
    if (request.kind === 'cancel') this.#policy?.forget(request.appendKey)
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
        if (outcome !== 'pending') return resolve(outcome)
        this.#awaited.set(appendKey, [...(this.#awaited.get(appendKey) ?? []), resolve])
        this.#loop?.wake(true)
      }
      this.#queue.run(check).catch(reject)
    })
  }

  pending(): Promise<PendingAppend[]> {
    return this.#queue.run(() => listPending(this.#replica, this.#policy))
  }

  /** Answers once the engine has opened. */
  async ready(): Promise<void> {}

  get #sqlHost(): SqlHost {
    return { replica: this.#replica, queue: this.#queue, features: this.#features }
  }

  async read(topic: AnyTopic): Promise<unknown> {
    if ('feature' in topic) return featureNamed(this.#features, topic.feature).read(topic)
    if (topic.kind === 'sql') return sqlOf(this.#replica).read(this.#sqlHost, topic)
    return this.#queue.run(async () => (await createWatcher(this.#replica, topic, this.#status)).first)
  }

  watch(id: number, topic: AnyTopic): Promise<void> {
    return this.#queue.run(async () => {
      if ('feature' in topic) {
        const watcher = featureNamed(this.#features, topic.feature).watch?.(topic)
        if (watcher) this.#watchers.set(id, watcher)
        return this.#publish()
      }
      if (topic.kind === 'sql') {
        const tell = (reading: Reading): unknown => this.#watchers.has(id) && this.#notify([[id, reading]])
        this.#watchers.set(id, sqlOf(this.#replica).watch(this.#sqlHost, topic, tell))
        return
      }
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

  acknowledgeRecovery(): Promise<void> {
    return this.#queue.run(() => this.#replica.save({ meta: { ...this.#replica.meta, recovery: null } }))
  }

  exportUnsynced(): Promise<string> {
    return this.#queue.run(() => exportUnsynced(this.#replica))
  }

  importUnsynced(text: string, adopt = false): Promise<Imported> {
    return this.#queue.run(() => importUnsynced(this.#replica, text, adopt)).finally(() => this.#loop?.wake())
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

  /** Deletes the store. Calls that were made after this one reject. */
  async destroy(discardPending: boolean): Promise<void> {
    const { outbox, inbox, storage } = this.#replica
    await this.#queue.run(async () => {
      if (outbox.size + inbox.size > 0 && !discardPending) {
        const held = `This device has work that no server has: ${outbox.size} pending, ${inbox.size} in the inbox.`
        throw new LedgerlineError('work-pending', `${held} Sync or export it, or pass { discardPending: true }.`)
      }
      const { applied, stored } = this.#replica.meta
      if (applied.log !== stored.log && !discardPending) {
        const held = 'The log is being pulled anew, and this device may have events that the server has lost.'
        throw new LedgerlineError('work-pending', `${held} Sync first, or pass { discardPending: true }.`)
      }
      await storage.destroy()
      this.#queue.refusal = destroyed()
      this.#loop?.close()
    })
  }

  /** Finishes the calls made so far, and lets go of the storage. */
  async close(): Promise<void> {
    this.#loop?.close()
    await this.#loop?.stopped
    if (this.#queue.refusal) return
    await this.#queue.run(() => {
      this.#queue.refusal = storeClosed()
      return this.#replica.storage.close()
    })
  }
}
