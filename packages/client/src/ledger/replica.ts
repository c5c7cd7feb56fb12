import {
  type EntityRef,
  type EntityView,
  entityId,
  entityOfId,
  type Folded,
  type LedgerEvent,
  LedgerlineError,
} from '@ledgerline/shared'
import type { Change, Loaded, LocalStorage } from '../storage/contract.ts'
import type { ConflictRecord, Meta, Pending, ReceiptRecord, Stamp } from '../storage/records.ts'
import { isLogged } from './appends.ts'
import { ConfirmedStates, fingerprintOf } from './confirmed-states.ts'
import { Outbox } from './outbox.ts'
import type { Settings } from './settings.ts'
import type { Stage } from './stage.ts'

/** One step of a replica, saved in one transaction. */
export interface Update extends Pick<Change, 'meta' | 'events' | 'dropEvents' | 'clearStates'> {
  /** Confirmed events that the app now sees. */
  readonly applied?: Stage
  /** Out of the outbox, and into it. */
  readonly removed?: readonly Pending[]
  readonly put?: readonly Pending[]
  /** Each entity that the outbox's change touches, after its pending appends. */
  readonly previews?: ReadonlyMap<string, Folded>
  readonly conflicts?: readonly ConflictRecord[]
  /** An append that is among them, or is put into the outbox, leaves the inbox. */
  readonly receipts?: readonly ReceiptRecord[]
}

/** What an update changed for the app. */
export interface Changes {
  /** By `entityId`. */
  readonly entities: ReadonlySet<string> | 'all'
  readonly settled: readonly ReceiptRecord[]
  /** Set if the update did nothing to the log or the outbox but add these appends at its end. */
  readonly added: readonly Pending[] | undefined
}

export const logBeginning = { sequence: 0, cursor: null, lastEventId: null, logMs: 0 } as const

/** One device's copy of a space, in memory and on disk. Memory changes only after the disk has, and all at once. */
export class Replica {
  readonly storage: LocalStorage
  readonly settings: Settings
  readonly outbox = new Outbox()
  readonly inbox = new Map<string, ConflictRecord>()
  meta: Meta
  states: ConfirmedStates
  nextConflictOrder: number
  onChange: (changes: Changes) => void | Promise<void> = () => {}

  constructor(storage: LocalStorage, settings: Settings, { meta, outbox, inbox }: Loaded) {
    this.storage = storage
    this.settings = settings
    const checkpoint = { sequence: 0, fingerprint: fingerprintOf(settings.rules) }
    const known = meta ?? {
      stored: { log: 1, ...logBeginning },
      applied: { log: 1, sequence: 0 },
      checkpoint,
      skipped: false,
      lostEvents: 0,
      recovery: null,
    }
    this.meta = known.checkpoint.fingerprint === checkpoint.fingerprint ? known : { ...known, checkpoint }
    const { checkpoint: saved, applied } = this.meta
    const readEvents = (): AsyncIterable<LedgerEvent[]> => this.readLog(applied.log, 0, saved.sequence)
    this.states = new ConfirmedStates(
      settings.rules,
      storage,
      saved.sequence > 0 ? { checkpoint: saved, readEvents } : undefined,
    )
    this.outbox.update([], outbox)
    for (const conflict of inbox) this.inbox.set(conflict.append.appendKey, conflict)
    this.nextConflictOrder = (inbox.at(-1)?.order ?? -1) + 1
  }

  /** Stored events after one position, up to and including another. */
  async *readLog(log: number, after: number, until = Infinity): AsyncGenerator<LedgerEvent[]> {
    for (let position = after; position < until; ) {
      const events = (await this.storage.readEvents(log, position, until - position)).slice(0, until - position)
      if (events.length === 0) return
      position += events.length
      yield events
    }
  }

  /** The entity as the app sees it. Its confirmed state must be loaded. */
  folded(ref: EntityRef): Folded {
    return this.outbox.lane(entityId(ref))?.preview ?? this.states.get(ref)
  }

  view(ref: EntityRef): EntityView {
    const { state, version, head } = this.folded(ref)
    return { entityKey: ref.entityKey, state, version, head, pending: this.outbox.lane(entityId(ref))?.keys.size ?? 0 }
  }

  /** Every entity of one kind that has an event. All of them must be loaded. */
  viewAll(entity: string): EntityView[] {
    const keys = new Set(this.states.keysOf(entity))
    for (const id of this.outbox.entityIds()) if (entityOfId(id).entity === entity) keys.add(entityOfId(id).entityKey)
    return Array.from(keys, (entityKey) => this.view({ entity, entityKey })).filter(({ version }) => version > 0)
  }

  /** What this device knows of its own appends with these keys. */
  async findOwn(appendKeys: readonly string[]): Promise<Map<string, Pending | ReceiptRecord>> {
    const inMemory = (key: string): Pending | ReceiptRecord | undefined => this.outbox.get(key) ?? this.inbox.get(key)
    const missing = appendKeys.filter((key) => !inMemory(key))
    const found = new Map<string, Pending | ReceiptRecord>(
      missing.length > 0 ? await this.storage.readReceipts(missing) : [],
    )
    for (const key of appendKeys) {
      const record = inMemory(key)
      if (record) found.set(key, record)
    }
    return found
  }

  /** Those of these appends whose outcome says that the log has no events of theirs: conflicts, and ones with none. */
  async findUnlogged(appendKeys: Iterable<string>): Promise<Map<string, ReceiptRecord>> {
    // A new device may pull a long history of its user's, and must not search its receipts for each append of that.
    const mayBeResolved = this.meta.hasResolvedConflicts || this.meta.stored.log > 1
    const keys = [...appendKeys].filter((key) => this.inbox.has(key) || (mayBeResolved && !this.outbox.get(key)))
    const unlogged = new Map<string, ReceiptRecord>()
    for (const [key, record] of await this.findOwn(keys))
      if ('status' in record && !isLogged(record)) unlogged.set(key, record)
    return unlogged
  }

  /** Throws unless the outbox and the inbox can take so many more appends. */
  checkRoom(count: number): void {
    const { maxPendingAppends } = this.settings
    if (this.outbox.size + this.inbox.size + count <= maxPendingAppends) return
    const full = `The outbox and the inbox hold at most maxPendingAppends, ${maxPendingAppends}.`
    throw new LedgerlineError('outbox-full', `${full} Sync, or dismiss conflicts, before writing more.`)
  }

  #stamp(agoMs: number, meta = this.meta): Stamp {
    return { deviceMs: this.settings.runtime.now() - agoMs, logMs: meta.stored.logMs - agoMs }
  }

  async save(update: Update): Promise<void> {
    const { meta, events, dropEvents, clearStates, applied, previews } = update
    const { removed = [], put = [], conflicts = [], receipts = [] } = update
    const resolved = [...receipts.map(({ append }) => append), ...put].flatMap(
      ({ appendKey }) => this.inbox.get(appendKey) ?? [],
    )
    if (meta || events || dropEvents || removed.length + put.length + receipts.length + conflicts.length > 0) {
      await this.storage.commit({
        meta,
        events,
        dropEvents,
        clearStates,
        outbox: { remove: removed.map(({ order }) => order), put },
        inbox: { remove: resolved.map(({ order }) => order), put: conflicts },
        receipts: { stamp: this.#stamp(0, meta), put: receipts },
      })
    }
    const isAddition =
      removed.length === 0 &&
      !applied?.states.size &&
      !clearStates &&
      put.every(({ order }) => order >= this.outbox.nextOrder)
    this.meta = meta ?? this.meta
    const replaced = applied && applied.base !== this.states
    this.states = applied?.base ?? this.states
    for (const [id, folded] of applied?.states ?? []) this.states.set(entityOfId(id), folded)
    this.outbox.update(removed, put, previews)
    for (const { append } of resolved) this.inbox.delete(append.appendKey)
    for (const conflict of conflicts) this.inbox.set(conflict.append.appendKey, conflict)
    this.nextConflictOrder += conflicts.length
    const entities = replaced ? 'all' : new Set([...(applied?.states.keys() ?? []), ...(previews?.keys() ?? [])])
    await this.onChange({ entities, settled: [...receipts, ...conflicts], added: isAddition ? put : undefined })
  }

  /** Saves the confirmed states if that is due, so that the next open replays little, and drops old receipts. */
  async checkpoint(): Promise<void> {
    const { applied, checkpoint } = this.meta
    const mark = { ...checkpoint, sequence: applied.sequence }
    const packed = await this.states.checkpoint(mark, checkpoint.sequence)
    if (!packed) return
    const meta = { ...this.meta, checkpoint: mark, skipped: false }
    const forgetReceiptsBefore = this.#stamp(this.settings.keepReceiptsMs)
    await this.storage.commit({ meta, states: packed.texts, forgetReceiptsBefore })
    this.meta = meta
    packed.saved()
  }
}
