import { type AppendEvent, type ErrorCode, type Failure, sameJson } from '@ledgerline/shared'
import type { Engine } from '../../../../client/src/engine/engine.ts'
import type { Saved, WriteRequest } from '../../../../client/src/ledger/write-group.ts'
import type { Conflict, Outcome } from '../../../../client/src/results.ts'
import type { ConflictRecord, Pending } from '../../../../client/src/storage/records.ts'
import type { Scene } from '../world/scene.ts'
import { contentsOf } from './decision-check.ts'
import { type DiskImage, isShown } from './disk-image.ts'
import { rules } from './verdict.ts'
import type { WireCheck } from './wire-check.ts'

/** How a well-made call may fail. */
const ordinaryCodes: readonly ErrorCode[] = [
  'rejected',
  'stale',
  'upgrade-needed',
  'unknown-conflict',
  'append-key-reused',
  'storage-failed',
]

/** Holds one device to what it has told the app. */
export class OutcomeCheck {
  /** Filled by `checkEnd`. */
  readonly ended: Outcome[] = []
  /** The disk's last fault kept the engine from reading its receipts, and so from recognising a repeated call. */
  isBlind = false
  readonly #scene: Scene
  readonly #device: string
  readonly #image: DiskImage
  readonly #wire: WireCheck
  /** Appends that were cancelled before any copy had left the device. */
  readonly #cancelledInTime = new Set<string>()
  readonly #saved = new Map<string, readonly AppendEvent[]>()
  readonly #told: Outcome[] = []

  constructor(scene: Scene, device: string, image: DiskImage, wire: WireCheck) {
    this.#wire = wire
    this.#scene = scene
    this.#device = device
    this.#image = image
  }

  #fail(rule: string, appendKey: string, detail: string): void {
    this.#scene.verdict.fail(rule, `On ${this.#device}, ${this.#scene.narrator.label(appendKey)} ${detail}.`)
  }

  onSaved({ appendKey, events }: Saved): void {
    if (!this.#image.has(appendKey)) this.#fail(rules.durable, appendKey, 'was reported saved, and is not on disk')
    if (!this.#saved.has(appendKey)) this.#saved.set(appendKey, events)
  }

  /** A `keep` command is given no state, so an `evolve` that throws is the only way for a state to refuse it. */
  #isKeep(request: WriteRequest): boolean {
    const retried = this.#image.inbox.find(({ append }) => append.appendKey === request.appendKey)?.append
    if (request.kind === 'retry' && retried?.policy === 'keep') return true
    const name =
      request.kind === 'execute'
        ? [request.entity, request.command].filter(Boolean).join('.')
        : (retried?.command?.name ?? '')
    return Object.values(this.#scene.plan.releases).some(({ rules }) => rules.commands.get(name)?.policy === 'keep')
  }

  /** `hasMoved` tells that the device's state changed after the call was made. */
  onRefused(request: WriteRequest, failure: Failure, hasMoved: boolean): void {
    const { verdict, narrator } = this.#scene
    narrator.onRefusedCall(this.#device, request, failure)
    // After a rollback, the inbox can hold what the model has no name for.
    const isSkew = request.kind === 'retry' && failure.code.startsWith('unknown-')
    const isOutdated = failure.code === 'model-error' && (hasMoved || request.kind === 'retry') && this.#isKeep(request)
    if (!ordinaryCodes.includes(failure.code) && !isSkew && !isOutdated)
      verdict.fail(failure.code === 'internal' ? rules.errors : rules.commands, `${failure.code}: ${failure.message}`)
    if (failure.code === 'rejected' && this.#image.meta?.lostCopy)
      verdict.fail(rules.recovery, `${this.#device} rejected a command while it had lost its copy of the log.`)
    const key = 'mintedKey' in request && request.mintedKey
    if (key && this.#image.has(key) && !this.isBlind) this.#fail(rules.atomic, key, 'threw, and is on disk')
  }

  /** A tab that has lost the store, and still runs, may yet send the append. */
  onCancelled(appendKey: string, hasOtherTab: boolean): void {
    if (this.#image.outbox.some((append) => append.appendKey === appendKey && isShown(append)))
      this.#fail(rules.view, appendKey, 'was cancelled, and is still shown')
    if (!hasOtherTab && !this.#wire.hasSent(appendKey)) this.#cancelledInTime.add(appendKey)
  }

  /** Each exported append is now this device's, under its key, unless the log has it under its first user's name. */
  onAdopted({ user, outbox, inbox }: { user: string; outbox: Pending[]; inbox: ConflictRecord[] }): void {
    const { tree, narrator } = this.#scene
    narrator.countPath('work adopted')
    for (const { appendKey, command, chosenKey } of [...outbox, ...inbox.map(({ append }) => append)]) {
      if (this.#image.applied.some((event) => event.appendKey === appendKey && event.actor === user)) continue
      const own = tree.authored.get(appendKey)?.find(({ device }) => device === this.#device)
      if (!this.#image.has(appendKey)) this.#fail(rules.durable, appendKey, 'was reported imported, and is not on disk')
      else if (own && !chosenKey && !sameJson(own.append.command, command))
        this.#fail(rules.outcome, appendKey, 'has another command than was exported')
    }
  }

  onTold = (outcome: Outcome): void => void this.#told.push(outcome)

  #faultOf(outcome: Outcome, first: readonly AppendEvent[], inbox: readonly Conflict[]): string | undefined {
    const { log, tree } = this.#scene
    const { appendKey, status } = outcome
    const author = tree.authored.get(appendKey)?.find(({ device }) => device === this.#device)
    const entry = author ? log.entryFor(author.actor, appendKey) : log.entries.get(appendKey)
    const isShared = tree.isShared(appendKey)
    const isInInbox = inbox.some((conflict) => conflict.appendKey === appendKey)
    if (isInInbox !== (status === 'conflict' && !outcome.resolution))
      return `has the outcome ${status}, and is ${isInInbox ? 'in' : 'not in'} the inbox`
    if (!sameJson(first, status === 'conflict' ? outcome.events : outcome.firstEvents))
      return 'has other first events than it was saved with'
    if (status === 'conflict') {
      if (outcome.retriedAs && !this.#image.has(outcome.retriedAs)) return 'was retried as an append that is gone'
      // A log that has come back shows nothing of an append that has no events.
      const isUnseen = entry?.events.length === 0 && log.lostKeys.has(appendKey)
      return entry && !entry.isRefused && !isShared && !isUnseen
        ? 'is a conflict, and the server has accepted it'
        : undefined
    }
    if (this.#cancelledInTime.has(appendKey) && !isShared) return `was cancelled before it was sent, and is ${status}`
    if (status !== (sameJson(first, outcome.events) ? 'confirmed' : 'changed')) return `is wrongly called ${status}`
    // A restore takes nothing from an append that has no events.
    if (outcome.events.length === 0 && log.lostKeys.has(appendKey) && (isShared || !entry?.events.length))
      return undefined
    if (!entry || entry.isRefused) return `is ${status}, and the log does not have it`
    if (!sameJson(contentsOf(entry.events), outcome.events)) return 'has other events than in the log'
    return entry.sequence === outcome.sequence ? undefined : `is at ${outcome.sequence}, not at ${entry.sequence}`
  }

  /** Call this once the device has converged. */
  async checkEnd(engine: Engine): Promise<void> {
    const { log, tree } = this.#scene
    const inbox = (await engine.read({ kind: 'conflicts' })) as Conflict[]
    // Appends that reached the disk count too, though a crash kept the app from hearing of them.
    for (const [appendKey, authors] of tree.authored) {
      const { writes, firstEvents } = authors.find(({ device }) => device === this.#device)?.append ?? {}
      const events = writes?.flatMap((write) => write.events.map((event) => ({ ...write, ...event })))
      if (events && !this.#saved.has(appendKey)) this.#saved.set(appendKey, firstEvents ?? contentsOf(events))
    }
    const checks = Array.from(this.#saved, async ([appendKey, first]) => {
      const outcome = await engine.outcome(appendKey)
      if (typeof outcome !== 'object') return this.#fail(rules.outcome, appendKey, `has the outcome ${outcome}`)
      const fault = this.#faultOf(outcome, first, inbox)
      if (fault) this.#fail(rules.outcome, appendKey, fault)
      this.ended.push(outcome)
      for (const told of this.#told) {
        // The disk's check has seen to it that only a log with the append in it takes a conflict back.
        const mayDiffer = log.lostKeys.has(appendKey) || (told.status === 'conflict' && tree.isShared(appendKey))
        if (told.appendKey !== appendKey || mayDiffer) continue
        if (told.status !== outcome.status || !sameJson(told.events, outcome.events))
          this.#fail(rules.outcome, appendKey, `settled as ${told.status}, and then as ${outcome.status}`)
      }
    })
    await Promise.all(checks)
  }
}
