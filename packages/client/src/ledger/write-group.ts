import {
  type AppendEvent,
  checkAppendSize,
  checkKey,
  derivedUuid,
  type EntityRef,
  entityId,
  type Folded,
  foldOwnEvents,
  type IssuedCommand,
  intentOf,
  issueCommand,
  type Json,
  LedgerlineError,
  quote,
  readRawWrites,
  type WriteCall,
} from '@ledgerline/shared'
import type { ConflictRecord, Pending, ReceiptRecord } from '../storage/records.ts'
import { firstEventsOf, link, toWire, unlinked } from './appends.ts'
import { checkRawWrite, type Decided, decideRetry, decideWrite, reissue, type WriteContext } from './decide-write.ts'
import type { Replica } from './replica.ts'
import { isOwnFault, issuedThen, toUnattendedConflict, type Unattended } from './unattended.ts'

/** A call that changes the outbox or the inbox. */
export type WriteRequest =
  | (WriteCall & {
      /** The key to use if the app chose none. A page mints it, so that it can repeat a call that got no answer. */
      readonly mintedKey?: string
      /** An earlier owner may have saved it. Only then is a minted key looked up. */
      readonly repeated?: boolean
      /** Its caller has gone, with the page. If it cannot be kept, only the inbox can say so. */
      readonly unattended?: Unattended
    })
  | { readonly kind: 'retry'; readonly appendKey: string; readonly input?: Json }
  | { readonly kind: 'dismiss'; readonly appendKey: string | readonly string[] }

type NewWrite = Extract<WriteRequest, WriteCall>

/** An append that is on disk. */
export interface Saved {
  readonly appendKey: string
  readonly events: readonly AppendEvent[]
}

function appendOf(record: Pending | ReceiptRecord): Pending {
  return 'status' in record ? record.append : record
}

function toSaved(append: Pending): Saved {
  return { appendKey: append.appendKey, events: firstEventsOf(append) }
}

/** The keys to look up before a call is decided. */
function keysOf(request: WriteRequest): unknown[] {
  if (request.kind === 'dismiss') return [request.appendKey].flat()
  return [request.appendKey, 'repeated' in request && request.repeated && request.mintedKey]
}

/** What an earlier owner saved for a call that a page has repeated, if it did. */
export async function findRepeated(replica: Replica, request: WriteRequest): Promise<Saved | undefined> {
  const key = 'repeated' in request && request.repeated && request.mintedKey
  const record = key && (await replica.findOwn([key])).get(key)
  return record ? toSaved(appendOf(record)) : undefined
}

/** Calls that are decided one after another and saved in one transaction. One that throws leaves no trace. */
export class WriteGroup {
  readonly #replica: Replica
  /** This device's appends by key: those that the calls name, and the group's own. */
  readonly #known: Map<string, Pending | ReceiptRecord>
  readonly #isOnline: boolean
  readonly #context: WriteContext
  readonly #put: Pending[] = []
  readonly #conflicts: ConflictRecord[] = []
  readonly #resolved: ConflictRecord[] = []
  readonly #previews = new Map<string, Folded>()

  private constructor(replica: Replica, known: Map<string, Pending | ReceiptRecord>, isOnline: boolean) {
    this.#replica = replica
    this.#isOnline = isOnline
    this.#context = { replica, folded: (ref) => this.#folded(ref) }
    this.#known = known
  }

  static async begin(replica: Replica, requests: readonly WriteRequest[], isOnline: boolean): Promise<WriteGroup> {
    const keys = requests.flatMap(keysOf).filter((key) => typeof key === 'string')
    return new WriteGroup(replica, await replica.findOwn(keys), isOnline)
  }

  save(): Promise<void> {
    const { meta } = this.#replica
    return this.#replica.save({
      meta:
        this.#resolved.length > 0 && !meta.hasResolvedConflicts ? { ...meta, hasResolvedConflicts: true } : undefined,
      put: this.#put,
      previews: this.#previews,
      conflicts: this.#conflicts.filter((conflict) => this.#known.get(conflict.append.appendKey) === conflict),
      receipts: this.#resolved,
    })
  }

  async add(request: WriteRequest): Promise<Saved | undefined> {
    if (request.kind === 'dismiss') return this.#dismiss([request.appendKey].flat())
    if (request.kind === 'retry') return this.#retry(this.#checkKey(request.appendKey), request.input)
    // The model may have changed since, so a call that was saved is not checked again.
    const earlier = this.#known.get(request.mintedKey ?? '')
    if (earlier) return toSaved(appendOf(earlier))
    try {
      return await this.#write(request)
    } catch (thrown) {
      if (request.unattended && isOwnFault(thrown)) return this.#leaveInInbox(request, thrown)
      throw thrown
    }
  }

  #checkKey(appendKey: unknown): string {
    return checkKey(appendKey, 'appendKey', this.#replica.settings.limits.maxNameBytes)
  }

  #checkRoom(): void {
    this.#replica.checkRoom(this.#put.length + this.#conflicts.length + 1)
  }

  async #leaveInInbox(request: NewWrite, error: LedgerlineError): Promise<Saved> {
    const order = this.#replica.nextConflictOrder + this.#conflicts.length
    const conflict = await toUnattendedConflict(this.#replica, request, error, order)
    const earlier = this.#known.get(conflict.append.appendKey)
    if (earlier) return toSaved(appendOf(earlier))
    this.#checkRoom()
    this.#conflicts.push(conflict)
    this.#known.set(conflict.append.appendKey, conflict)
    return toSaved(conflict.append)
  }

  #issue(request: NewWrite & { readonly kind: 'execute' }): IssuedCommand {
    const { settings } = this.#replica
    if (!request.unattended) return issueCommand(request, settings)
    const then = issuedThen(this.#replica, request)
    return { ...reissue(this.#replica, then, then.input), ...then }
  }

  async #write(request: NewWrite): Promise<Saved> {
    const { settings } = this.#replica
    const { runtime, actor } = settings
    const appendKey =
      request.appendKey === undefined ? request.mintedKey || runtime.uuid() : this.#checkKey(request.appendKey)
    const command = request.kind === 'execute' ? this.#issue(request) : undefined
    const writes = request.kind === 'append' ? await readRawWrites(request.writes, settings) : []
    const earlier = this.#known.get(appendKey)
    if (earlier) {
      if (intentOf(appendOf(earlier), actor) === intentOf({ command, writes }, actor)) return toSaved(appendOf(earlier))
      throw new LedgerlineError(
        'append-key-reused',
        `The append key ${quote(appendKey)} was used for a different append.`,
      )
    }
    this.#checkRoom()
    const decided = command
      ? await decideWrite(this.#context, appendKey, command)
      : await checkRawWrite(this.#context, writes)
    return this.#enqueue(appendKey, { ...decided, chosenKey: request.appendKey !== undefined || undefined })
  }

  #folded(ref: EntityRef): Folded {
    return this.#previews.get(entityId(ref)) ?? this.#replica.folded(ref)
  }

  #enqueue(
    appendKey: string,
    { writes, ...decided }: Decided & Pick<Pending, 'chosenKey' | 'retryOf' | 'maybeRecorded'>,
  ): Saved {
    const { outbox, meta, settings } = this.#replica
    const append: Pending = {
      order: outbox.nextOrder + this.#put.length,
      appendKey,
      ...decided,
      writes: decided.undecided
        ? unlinked(writes)
        : writes.map((write) => link(write, this.#folded(write).head, settings.runtime.uuid)),
      seenSequence: meta.applied.sequence,
      onStale: decided.policy === 'keep' ? 'keep' : undefined,
      ...(decided.undecided && { hold: 'rejected' }),
      // Online, it is pushed at once, and taking the mark off first would cost a second flush.
      ...(!this.#isOnline && { unsent: true }),
    }
    checkAppendSize(toWire(append), settings.limits)
    const previews = append.writes.map(
      (write) =>
        [
          entityId(write),
          foldOwnEvents(settings.rules, write, this.#folded(write), write.events, settings.actor),
        ] as const,
    )
    for (const [id, preview] of previews) this.#previews.set(id, preview)
    this.#put.push(append)
    this.#known.set(appendKey, append)
    return toSaved(append)
  }

  #conflict(appendKey: string): ConflictRecord {
    const record = this.#known.get(appendKey)
    if (record && 'status' in record && record.status === 'conflict') return record
    throw new LedgerlineError('unknown-conflict', `The inbox has no conflict with the key ${quote(appendKey)}.`)
  }

  #resolve(conflict: ConflictRecord): void {
    this.#resolved.push(conflict)
    this.#known.set(conflict.append.appendKey, conflict)
  }

  #dismiss(appendKeys: readonly string[]): undefined {
    const conflicts = Array.from(new Set(appendKeys), (appendKey) => this.#conflict(this.#checkKey(appendKey)))
    for (const conflict of conflicts) if (!conflict.resolution) this.#resolve({ ...conflict, resolution: 'dismissed' })
  }

  async #find(appendKey: string): Promise<Pending | ReceiptRecord | undefined> {
    return this.#known.get(appendKey) ?? (await this.#replica.findOwn([appendKey])).get(appendKey)
  }

  /** A second call, such as from a double click, gives the append that the first one made. */
  async #retry(conflictKey: string, input: Json | undefined): Promise<Saved> {
    const conflict = this.#conflict(conflictKey)
    const { append, reason, resolution, retriedAs = '' } = conflict
    if (resolution) {
      const retried = await this.#find(retriedAs)
      if (retried) return toSaved(appendOf(retried))
      throw new LedgerlineError('unknown-conflict', `The conflict ${quote(conflictKey)} was already ${resolution}.`)
    }
    const twin = append.supersededBy && (await this.#find(append.supersededBy))
    if (twin && !('reason' in twin)) {
      this.#resolve({ ...conflict, resolution: 'retried', retriedAs: append.supersededBy })
      return toSaved(appendOf(twin))
    }
    const { actor, runtime } = this.#replica.settings
    // An import can bring a conflict to several devices. Each gives its retry the same key, so that it counts once.
    const sharedKey = derivedUuid(`retry\n${actor}\n${conflictKey}`, 0)
    // A key that was another append's says nothing of this one.
    const isOwnKey = reason.code !== 'append-key-reused'
    const appendKey = isOwnKey && !(await this.#find(sharedKey)) ? sharedKey : runtime.uuid()
    const decided = await decideRetry(this.#context, appendKey, append, input)
    // The log may have that key already, so the server is asked before a rejection counts.
    const line = isOwnKey && {
      retryOf: append.retryOf ?? conflictKey,
      chosenKey: append.chosenKey,
      maybeRecorded: true,
    }
    const saved = this.#enqueue(appendKey, { ...decided, ...line })
    this.#resolve({ ...conflict, resolution: 'retried', retriedAs: appendKey })
    return saved
  }
}
