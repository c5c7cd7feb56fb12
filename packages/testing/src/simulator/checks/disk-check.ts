import { anonymousActor, type LedgerEvent, type Reason } from '@ledgerline/shared'
import type { Change } from '../../../../client/src/storage/contract.ts'
import {
  type ConfirmationRecord,
  lostLog,
  type Pending,
  type PendingWrite,
} from '../../../../client/src/storage/records.ts'
import { guestUser } from '../story.ts'
import type { Scene } from '../world/scene.ts'
import { DiskImage, isShown } from './disk-image.ts'
import { idOf, isSameChain } from './event-tree.ts'
import { rules } from './verdict.ts'
import type { WireCheck } from './wire-check.ts'

/** Checks a device's disk after each transaction, since a crash could leave it at any of them. */
export class DiskCheck {
  readonly image = new DiskImage()
  readonly #scene: Scene
  readonly #device: string
  readonly #actor: string
  readonly #wire: WireCheck
  /** Appends that were hidden while their cancellation went to the server. */
  readonly #cancelled = new Set<string>()

  constructor(scene: Scene, device: string, actor: string, wire: WireCheck) {
    this.#wire = wire
    this.#scene = scene
    this.#device = device
    this.#actor = actor
  }

  #fail(rule: string, detail: string): void {
    this.#scene.verdict.fail(rule, `${this.#device} ${detail}.`)
  }

  #checkEvents({ log, after, events }: NonNullable<Change['events']>): void {
    const stored = this.image.log(log)
    for (const [index, event] of log === lostLog ? [] : events.entries()) {
      const position = after + index
      if (stored[position] !== event || event.sequence !== position + 1)
        this.#fail(rules.order, `stored event ${event.sequence} out of order`)
      if (!this.#scene.log.hasHeld(event, stored[position - 1]))
        this.#fail(rules.immutable, `stored an event ${event.sequence} that no log had after the one before it`)
      const actor = event.actor ?? anonymousActor
      const known = this.#scene.tree.add({ ...event, actor }, this.#device)
      if (event.version !== known.version || (event.schemaVersion ?? 1) !== (known.schemaVersion ?? 1))
        this.#fail(rules.immutable, `stored event ${event.sequence} otherwise than it was committed`)
    }
  }

  #checkConfirmation({ append: { appendKey }, sequence }: ConfirmationRecord): void {
    const { log, narrator } = this.#scene
    const { applied } = this.image
    const isInLog = applied[sequence - 1]?.appendKey === appendKey && applied[sequence - 1]?.actor === this.#actor
    const isEmpty = (): boolean =>
      log.history.some((entry) => entry.appendKey === appendKey && !entry.isRefused && entry.events.length === 0)
    if (!isInLog && !(sequence <= applied.length && isEmpty()))
      this.#fail(rules.truth, `confirmed ${narrator.label(appendKey)} before its copy of the log showed it`)
  }

  #checkStale({ appendKey, writes, order }: Pending): void {
    const { tree, narrator, log } = this.#scene
    // A lost event can come back under a new ID, and a device cannot tell that it is the one that it saw.
    // So do the events behind an append whose cancellation came too late.
    const cameBack = (key: string): boolean => log.lostKeys.has(key) || this.#cancelled.has(key)
    for (const { previousId } of writes)
      for (let node = tree.get(previousId); node; node = node.previous) if (cameBack(node.appendKey)) return
    const shown = this.image.outbox.filter((other) => other.order < order && isShown(other))
    const stands = (write: PendingWrite): boolean => {
      const lane = shown.flatMap((other) => other.writes.filter((one) => idOf(one) === idOf(write)))
      const head = lane.flatMap(({ events }) => events).at(-1) ?? this.image.heads.get(idOf(write))
      return isSameChain(tree.get(write.previousId), tree.get(head?.eventId ?? null))
    }
    if (writes.every(stands))
      this.#fail(rules.atomic, `calls ${narrator.label(appendKey)} stale, though none of its entities has changed`)
  }

  /** A conflict that the server has not recorded is final only if no copy has been accepted, and none can be. */
  #checkConflict(append: Pending, { code }: Reason): void {
    const { log, tree, narrator } = this.#scene
    const { appendKey } = append
    if (code === 'stale') this.#checkStale(append)
    if (this.image.meta?.lostCopy && !append.cancelled)
      this.#fail(rules.recovery, `gave up ${narrator.label(appendKey)} while it had lost its copy of the log`)
    // If the key is another device's too, its acceptance may be why the server refused this one.
    const isRefused = log.history.some(
      (entry) => entry.appendKey === appendKey && (entry.isRefused || tree.isShared(appendKey)),
    )
    if (code === 'append-key-reused' || isRefused || this.#actor === guestUser) return
    const fail = (why: string): void => this.#fail(rules.atomic, `gave up ${narrator.label(appendKey)}, ${why}`)
    if (append.onStale && this.#wire.hasSent(appendKey)) fail('which the server may still commit')
    // A device that has not heard of a restore speaks of another log.
    if (!log.startsWith(this.image.applied) || tree.isShared(appendKey)) return
    const entry = log.entryFor(this.#actor, appendKey)
    if (entry?.restores === log.restores) fail('which the server has accepted')
    if (!entry && this.#wire.hasLiveCopy(appendKey)) fail('of which it has sent a copy that could still commit')
  }

  #checkLogWins(): void {
    const { inbox, applied } = this.image
    for (const {
      append: { appendKey },
      reason,
    } of inbox) {
      const isInLog = applied.some((event) => event.appendKey === appendKey && event.actor === this.#actor)
      if (isInLog && reason.code !== 'append-key-reused' && !this.#scene.tree.isReused(appendKey))
        this.#fail(rules.logWins, `has ${this.#scene.narrator.label(appendKey)} in its inbox and in its log`)
    }
  }

  /** A conflict is final, unless a log comes back that holds the append, or another device has sent it. */
  #checkOverturned(appendKey: string): void {
    const { log, tree, narrator } = this.#scene
    narrator.countPath('conflict overturned')
    if (!log.lostKeys.has(appendKey) && !tree.isShared(appendKey))
      this.#fail(rules.outcome, `had ${narrator.label(appendKey)} as a conflict, and takes that back`)
  }

  #checkRecovery(old: readonly LedgerEvent[], hadLostCopy: boolean): void {
    const { image } = this
    const kept = new Set([...image.applied, ...image.log(lostLog), ...image.outbox].map(({ appendKey }) => appendKey))
    for (const { append } of image.inbox) kept.add(append.appendKey)
    const dropped = old.find(({ appendKey }) => !kept.has(appendKey))
    if (dropped) this.#fail(rules.recovery, `dropped ${this.#scene.narrator.label(dropped.appendKey)} with the old log`)
    if (!image.meta?.recovery && !hadLostCopy) this.#fail(rules.recovery, 'swapped its log and does not tell the app')
  }

  #noteAppends({ outbox, inbox, receipts }: Change, before: readonly Pending[]): void {
    const { tree, narrator } = this.#scene
    for (const append of outbox?.put ?? []) {
      const old = before.find(({ appendKey }) => appendKey === append.appendKey)
      tree.addPending(append, this.#device, this.#actor)
      if (append.cancelled) this.#cancelled.add(append.appendKey)
      if (append.onStale === 'decide' && old && !old.onStale) narrator.onHandOver(this.#device, append.appendKey)
      if (old?.onStale && !append.onStale)
        this.#fail(rules.atomic, `forgot that the server may commit ${narrator.label(append.appendKey)} at any head`)
      if (append.undecided && !old && this.image.meta?.lostCopy) narrator.countPath('write saved undecided')
    }
    for (const { append, reason } of inbox?.put ?? []) {
      tree.addAuthor(append, this.#device, this.#actor)
      narrator.countPath(`conflict ${reason.code}`)
    }
    for (const receipt of receipts?.put ?? []) {
      // Under a key that was another append's, the log holds nothing of this one.
      if (receipt.status === 'conflict' && receipt.retriedAs && receipt.reason.code !== 'append-key-reused')
        tree.addRetry(receipt.append.appendKey, receipt.retriedAs, this.#device)
    }
  }

  onCommit(change: Change): void {
    const { narrator } = this.#scene
    const { image } = this
    const { outbox, inbox, meta } = image
    const swapped = meta && change.meta && change.meta.applied.log !== meta.applied.log ? image.applied : undefined
    // Not those that were conflicts already, here or on the device that exported them.
    const newConflicts = change.inbox?.put.filter(
      ({ append: { appendKey } }) => image.has(appendKey) && !image.isConflict(appendKey),
    )
    const confirmations =
      change.receipts?.put.flatMap((receipt) => (receipt.status === 'conflict' ? [] : receipt)) ?? []
    for (const { appendKey } of [...confirmations.map(({ append }) => append), ...(change.outbox?.put ?? [])])
      if (image.isConflict(appendKey)) this.#checkOverturned(appendKey)
    image.apply(change)
    narrator.onDiskCommit(this.#device, change, swapped !== undefined)

    if (change.events) this.#checkEvents(change.events)
    this.#noteAppends(change, outbox)
    const { stored } = image.meta ?? {}
    if (stored && stored.sequence !== image.log(stored.log).length)
      this.#fail(rules.durable, `has its cursor at ${stored.sequence}, and ${image.log(stored.log).length} events`)
    for (const { appendKey } of [...outbox, ...inbox.map(({ append }) => append)])
      if (!image.has(appendKey)) this.#fail(rules.durable, `has lost all trace of ${narrator.label(appendKey)}`)
    const waiting = [...image.outbox, ...image.inbox.map(({ append }) => append)].map(({ appendKey }) => appendKey)
    if (new Set(waiting).size < waiting.length) this.#fail(rules.atomic, 'holds one append key twice')
    for (const receipt of confirmations) this.#checkConfirmation(receipt)
    for (const { append, reason } of newConflicts ?? []) this.#checkConflict(append, reason)
    if (swapped) this.#checkRecovery(swapped, meta?.lostCopy !== undefined)
    this.#checkLogWins()
  }

  /** A power cut has left only these changes. */
  onRewind(changes: readonly Change[]): void {
    this.image.clear()
    for (const change of changes) this.image.apply(change)
  }
}
