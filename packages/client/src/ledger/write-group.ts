import {
  type AppendEvent,
  type CheckedWrite,
  checkAppendSize,
  checkExpectation,
  checkKey,
  contentOf,
  type DecidedWrite,
  decideCommand,
  type EntityRef,
  entityId,
  type Folded,
  findCommand,
  foldOwnEvents,
  type IssuedCommand,
  intentOf,
  issueCommand,
  type Json,
  LedgerlineError,
  prepareCommand,
  quote,
  readRawWrites,
  type WriteCall,
} from '@ledgerline/shared'
import type { ConflictRecord, Pending, ReceiptRecord } from '../storage/records.ts'
import { firstEventsOf, link, toWire } from './appends.ts'
import type { Replica } from './replica.ts'

/** A call that changes the outbox or the inbox. */
export type WriteRequest =
  | (WriteCall & {
      /** The key to use if the app chose none. A page mints it, so that it can repeat a call that got no answer. */
      readonly mintedKey?: string
      /** An earlier owner may have saved it. Only then is a minted key looked up. */
      readonly repeated?: boolean
    })
  | { readonly kind: 'retry'; readonly appendKey: string; readonly input?: Json }
  | { readonly kind: 'dismiss'; readonly appendKey: string }

/** An append that is on disk. */
export interface Saved {
  readonly appendKey: string
  readonly events: readonly AppendEvent[]
}

type Decided = Pick<Pending, 'command' | 'policy' | 'chosenKey'> & {
  readonly writes: readonly (DecidedWrite & { floats?: boolean })[]
}

function appendOf(record: Pending | ReceiptRecord): Pending {
  return 'status' in record ? record.append : record
}

function toSaved(append: Pending): Saved {
  return { appendKey: append.appendKey, events: firstEventsOf(append) }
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
  readonly #put: Pending[] = []
  readonly #resolved: ConflictRecord[] = []
  readonly #previews = new Map<string, Folded>()

  private constructor(replica: Replica, known: Map<string, Pending | ReceiptRecord>) {
    this.#replica = replica
    this.#known = known
  }

  static async begin(replica: Replica, requests: readonly WriteRequest[]): Promise<WriteGroup> {
    const keys = requests
      .map((request) => request.appendKey ?? ('repeated' in request && request.repeated && request.mintedKey))
      .filter((key) => typeof key === 'string')
    return new WriteGroup(replica, await replica.findOwn(keys))
  }

  save(): Promise<void> {
    return this.#replica.save({ put: this.#put, previews: this.#previews, receipts: this.#resolved })
  }

  async add(request: WriteRequest): Promise<Saved | undefined> {
    const { settings } = this.#replica
    const { limits, runtime, actor } = settings
    const appendKey =
      request.appendKey === undefined
        ? ('mintedKey' in request && request.mintedKey) || runtime.uuid()
        : checkKey(request.appendKey, 'appendKey', limits.maxNameBytes)
    if (request.kind === 'dismiss') return this.#dismiss(appendKey)
    if (request.kind === 'retry') return this.#retry(appendKey, request.input)

    const command = request.kind === 'execute' ? issueCommand(request, settings) : undefined
    const writes = request.kind === 'append' ? await readRawWrites(request.writes, settings) : []
    const earlier = this.#known.get(appendKey)
    if (earlier) {
      if (intentOf(appendOf(earlier), actor) === intentOf({ command, writes }, actor)) return toSaved(appendOf(earlier))
      throw new LedgerlineError(
        'append-key-reused',
        `The append key ${quote(appendKey)} was used for a different append.`,
      )
    }
    this.#replica.checkRoom(this.#put.length + 1)
    const decided = command ? await this.#decide(appendKey, command) : await this.#checkRaw(writes)
    return this.#enqueue(appendKey, { ...decided, chosenKey: request.appendKey !== undefined || undefined })
  }

  #folded(ref: EntityRef): Folded {
    return this.#previews.get(entityId(ref)) ?? this.#replica.folded(ref)
  }

  async #decide(appendKey: string, command: IssuedCommand): Promise<Decided> {
    const { rules, limits, actor } = this.#replica.settings
    const definition = findCommand(rules, command)
    if (!definition)
      throw new LedgerlineError(
        'upgrade-needed',
        `This version of the model does not know the command ${quote(command.name)}.`,
      )
    const prepared = await prepareCommand(
      rules,
      definition,
      command,
      { appendKey, actor, now: command.issuedAt ?? 0 },
      limits,
    )
    await this.#replica.states.load(prepared.targets)
    const states = prepared.targets.map((target) => {
      const { state, skipped } = this.#folded(target)
      if (skipped && definition.policy !== 'keep') {
        throw new LedgerlineError(
          'upgrade-needed',
          `${skipped.message} Until the app is upgraded, that entity takes only "keep" commands.`,
        )
      }
      return state
    })
    return { command, policy: definition.policy, writes: await decideCommand(prepared, states, limits) }
  }

  async #checkRaw(raw: readonly CheckedWrite[]): Promise<Decided> {
    await this.#replica.states.load(raw)
    for (const write of raw) checkExpectation(write, this.#folded(write))
    const writes = raw.map(({ expect, ...write }) => (expect === 'any' ? { ...write, floats: true } : write))
    return { policy: raw.every(({ expect }) => expect === 'any') ? 'keep' : 'ask', writes }
  }

  #enqueue(appendKey: string, { command, policy, writes, chosenKey }: Decided): Saved {
    const { outbox, meta, settings } = this.#replica
    const append: Pending = {
      order: outbox.nextOrder + this.#put.length,
      appendKey,
      chosenKey,
      command,
      policy,
      writes: writes.map((write) => link(write, this.#folded(write).head, settings.runtime.uuid)),
      seenSequence: meta.applied.sequence,
      onStale: policy === 'keep' ? 'keep' : undefined,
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

  #dismiss(appendKey: string): undefined {
    const conflict = this.#conflict(appendKey)
    if (!conflict.resolution) this.#resolve({ ...conflict, resolution: 'dismissed' })
  }

  /** A second call, such as from a double click, gives the append that the first one made. */
  async #retry(conflictKey: string, input: Json | undefined): Promise<Saved> {
    const conflict = this.#conflict(conflictKey)
    const { append, resolution, retriedAs = '' } = conflict
    if (resolution) {
      const retried = this.#known.get(retriedAs) ?? (await this.#replica.findOwn([retriedAs])).get(retriedAs)
      if (retried) return toSaved(appendOf(retried))
      throw new LedgerlineError('unknown-conflict', `The conflict ${quote(conflictKey)} was already ${resolution}.`)
    }
    const appendKey = this.#replica.settings.runtime.uuid()
    const saved = this.#enqueue(
      appendKey,
      append.command
        ? await this.#decide(appendKey, this.#reissue(append.command, input))
        : await this.#repeatRaw(append, input),
    )
    this.#resolve({ ...conflict, resolution: 'retried', retriedAs: appendKey })
    return saved
  }

  #reissue(command: IssuedCommand, input: Json | undefined): IssuedCommand {
    const { settings } = this.#replica
    if (input === undefined) return { ...command, issuedAt: settings.runtime.now() }
    const entity = settings.rules.commands.get(command.name)?.owner?.name
    const name = entity === undefined ? command.name : command.name.slice(entity.length + 1)
    return issueCommand({ entity, entityKey: command.entityKey, command: name, input }, settings)
  }

  /** The same events, on the entities as they are now. */
  async #repeatRaw({ policy, writes }: Pending, input: Json | undefined): Promise<Decided> {
    if (input !== undefined)
      throw new LedgerlineError('invalid-input', 'A raw append has no input. Retry it as it is, or dismiss it.')
    await this.#replica.states.load(writes)
    return { policy, writes: writes.map((write) => ({ ...write, events: write.events.map(contentOf) })) }
  }
}
