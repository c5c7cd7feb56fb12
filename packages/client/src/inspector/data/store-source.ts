import { Alarm, type EntityRef, type LedgerEvent, messageOf, type Rules, systemRuntime } from '@ledgerline/shared'
import type { RawStep } from '../../engine/raw-view.ts'
import type { Connection } from '../../page/connection.ts'
import type { Store } from '../../page/store.ts'
import type { Conflict, Status } from '../../results.ts'
import type { Pending } from '../../storage/records.ts'
import { Backoff, wait } from '../../sync/backoff.ts'
import { type Chain, pendingEventsOf, type ShownEvent } from './chain.ts'
import { Folder } from './folder.ts'
import { HeldLog, type LogBounds } from './held-log.ts'
import { type OutboxAt, OutboxHistory } from './outbox-history.ts'
import type { Rebase } from './rebases.ts'
import type { Device, Label, Source, StateAt } from './source.ts'
import { connectionOf, noticesOf } from './status-labels.ts'

const firstRetryMs = 500
const maxRetryMs = 15_000

/** A store, as the panel sees it. All goes through the store's connection, so it works in any tab and under any owner. */
export class StoreSource extends EventTarget implements Source, Device {
  readonly device: Device = this
  readonly log: HeldLog
  space = ''
  actor = ''
  logNumber = 0
  head: number | undefined
  status: Status | undefined
  outbox: readonly Pending[] = []
  pending: readonly ShownEvent[] = []
  inbox: readonly Conflict[] = []
  readonly #store: Store
  readonly #connection: Connection
  readonly #history: OutboxHistory
  readonly #folder: Folder | undefined
  readonly #alarm = new Alarm(systemRuntime)
  readonly #ended: AbortSignal
  #isFollowing = false
  #hasPaused = false
  #failure: string | undefined

  constructor(
    store: Store,
    connection: Connection,
    rules: Rules | undefined,
    unmounted: AbortSignal,
    bounds?: Partial<LogBounds>,
  ) {
    super()
    this.log = new HeldLog({ ...bounds, keepsEntities: true })
    this.#store = store
    this.#connection = connection
    this.#history = new OutboxHistory((appendKey) => store.outcome(appendKey))
    this.#folder = rules && new Folder(rules, (ref, afterVersion) => this.#readChain(ref, afterVersion))
    this.#ended = AbortSignal.any([unmounted, connection.ended])
    const stops = [
      connection.watch({ kind: 'raw' }, this.#onStep, this.#fail),
      store.watchStatus(this.#onStatus, this.#fail),
      store.conflicts.watch(this.#onInbox, this.#fail),
    ]
    this.#ended.addEventListener('abort', () => {
      for (const stop of stops) stop()
      // With the switch gone, nothing would bring the app back online.
      if (this.#hasPaused) store.resume().catch(() => {})
      this.#alarm.ring()
      this.#changed()
    })
  }

  get rebases(): readonly Rebase[] {
    return this.#history.rebases
  }

  get connection(): Label {
    return this.#connection.ended.aborted ? { tone: 'bad', text: 'Closed' } : connectionOf(this.status)
  }

  get notices(): Label[] {
    const { aborted, reason } = this.#connection.ended
    if (aborted) return [{ tone: 'bad', text: `${messageOf(reason)} This is how it last stood.` }]
    return [...(this.#failure ? [{ tone: 'bad', text: this.#failure } as const] : []), ...noticesOf(this.status)]
  }

  #changed = (): void => void this.dispatchEvent(new Event('change'))

  #fail = (error: unknown): void => {
    this.#failure = messageOf(error)
    this.#changed()
  }

  #onStep = (step: RawStep): void => {
    this.space = step.space
    this.actor = step.actor
    this.#history.take(step).then(this.#changed, this.#fail)
    this.#alarm.ring()
  }

  #onStatus = (status: Status): void => {
    if (this.status?.connection === 'paused' && status.connection !== 'paused') this.#hasPaused = false
    this.status = status
    this.#changed()
  }

  #onInbox = (inbox: Conflict[]): void => {
    this.inbox = inbox
    this.#changed()
  }

  #readPage(log: number, after: number): Promise<LedgerEvent[]> {
    return this.#connection.call('read', { kind: 'raw', page: [log, after] }) as Promise<LedgerEvent[]>
  }

  async *#readChain({ entity, entityKey }: EntityRef, afterVersion: number): AsyncGenerator<LedgerEvent[]> {
    for (let after = 0, log = this.logNumber; !this.#ended.aborted; ) {
      const events = await this.#readPage(log, after)
      if (events.length === 0) return
      after += events.length
      yield events.filter((own) => own.entity === entity && own.entityKey === entityKey && own.version > afterVersion)
    }
  }

  /** The outbox changes together with the log that it stands on, so no event is shown twice or not at all. */
  async #show({ applied, outbox }: OutboxAt): Promise<void> {
    const { log } = this
    if (applied.log !== this.logNumber || applied.sequence < log.sequence) {
      log.clear()
      this.pending = []
      this.logNumber = applied.log
    }
    while (log.sequence < applied.sequence) {
      const events = await this.#readPage(applied.log, log.sequence)
      // With no events, that log has just been replaced, and the step that says so is on its way.
      if (events.length === 0 || this.#ended.aborted) return
      log.add(events.slice(0, applied.sequence - log.sequence))
      this.head = applied.sequence
      if (log.sequence < applied.sequence) this.#changed()
    }
    this.head = applied.sequence
    this.outbox = outbox
    this.pending = pendingEventsOf(outbox, log, this.actor)
    this.#failure = undefined
    this.#changed()
  }

  async #follow(): Promise<void> {
    const backoff = new Backoff(systemRuntime, firstRetryMs, maxRetryMs)
    while (!this.#ended.aborted) {
      try {
        if (this.#history.now) await this.#show(this.#history.now)
        backoff.reset()
        await this.#alarm.sleep()
      } catch (thrown) {
        this.#fail(thrown)
        await wait(systemRuntime, backoff.nextMs(), this.#ended)
      }
    }
  }

  /** Starts to read the log and to follow it. A panel that is never opened costs no such read. */
  readLog(): void {
    if (!this.#isFollowing) void this.#follow()
    this.#isFollowing = true
  }

  async stateAt(chain: Chain, version: number): Promise<StateAt> {
    if (!this.#folder) throw new Error('States are folded by the model. Pass it in: mountInspector(store, { model }).')
    const { state, skipped } = await this.#folder.fold(chain, version)
    return { state, warning: skipped?.message }
  }

  setOffline(offline: boolean): void {
    this.#hasPaused = offline
    ;(offline ? this.#store.pause() : this.#store.resume()).catch(this.#fail)
  }

  retry(appendKey: string): Promise<unknown> {
    return this.#store.conflicts.retry(appendKey)
  }

  dismiss(appendKey: string): Promise<unknown> {
    return this.#store.conflicts.dismiss(appendKey)
  }
}
